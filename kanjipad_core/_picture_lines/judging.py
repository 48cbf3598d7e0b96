"""How well a way to see a picture reads, and which of its ink may be no text at all."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._language.model import load_language_model
from kanjipad_core._picture_lines.scoring import ScoredRow, is_plain
from kanjipad_core.engines._image.classifier import PRINT, load_classifier

_NEUTRAL_DOUBT = 0.9  # A piece with more speaks against its layout.
_MOST_LOSS = 0.2
# In nats. What is not text is a string of surprises.
_USUAL_SURPRISE, _MOST_SURPRISE = 6.0, 12.0
_SURPRISE_DOUBT = 0.035
# The more characters, the less likely is a low mean doubt to be chance.
_GOOD_COUNTS, _GOOD_DOUBTS = (3, 10), (0.45, 0.6)
_LEAST_GOOD_SHARE = 0.7
_LEAST_GOOD_COUNT = 3
_ODD_DOUBT = 0.4  # above the median
_MOST_CLEAN_ODDITY = 0.12


class Attempt(NamedTuple):
    """A way to see the picture. `evidence` is the area that reads well, less what does not.

    `length` and `doubt` are those of the characters that are more than a dot or a bar. `share` is
    how much of the ink is read, and `oddity` the share of characters far more doubtful than most.
    """

    direction: str
    rows: list[ScoredRow]
    evidence: float
    length: int
    doubt: float
    share: float
    oddity: float

    @property
    def is_good(self) -> bool:
        is_enough = self.length >= _LEAST_GOOD_COUNT and self.share >= _LEAST_GOOD_SHARE
        return is_enough and self.doubt < float(np.interp(self.length, _GOOD_COUNTS, _GOOD_DOUBTS))

    @property
    def is_clean(self) -> bool:
        return self.is_good and self.oddity <= _MOST_CLEAN_ODDITY


class _Path(NamedTuple):
    """The best path through a row."""

    row: ScoredRow
    doubts: NDArray[np.float64]
    plain: NDArray[np.bool_]
    evidence: float


def judged(direction: str, rows: list[ScoredRow], share: float) -> Attempt:
    """Among rows that read, one that speaks against itself is left out."""
    paths = _paths(rows)
    evidence = sum(path.evidence for path in paths)
    if evidence > 0:
        paths = [path for path in paths if path.evidence >= 0 or path.plain.all()]
    doubts = np.concatenate([path.doubts for path in paths])
    counted = doubts[~np.concatenate([path.plain for path in paths])]
    doubt = float(counted.mean()) if counted.size else np.inf
    oddity = float(np.mean(doubts > np.median(doubts) + _ODD_DOUBT))
    kept = [path.row for path in paths]
    return Attempt(direction, kept, evidence, len(counted), doubt, share, oddity)


def surprises_of(text: str, preceding: str = "") -> NDArray[np.float64]:
    model, found = load_language_model(), []
    state = model.state_after(preceding)
    for char in text:
        surprise, state = model.automaton.follow(state, model.symbol(char)[0])
        found.append(min(surprise, _MOST_SURPRISE))
    return np.array(found)


def _paths(rows: list[ScoredRow]) -> list[_Path]:
    characters, paths, before = load_classifier(PRINT).characters, [], ""
    for row in rows:
        path = row.best_path()
        text = "".join(characters[index] for index in row.classes[path, 0].tolist())
        doubts = row.doubts[path] + _SURPRISE_DOUBT * (surprises_of(text, before) - _USUAL_SURPRISE)
        before += text
        plain = is_plain(row.classes[path, 0])
        areas = (row.boxes[path, 2:] - row.boxes[path, :2]).prod(axis=1)
        gains = (_NEUTRAL_DOUBT - doubts).clip(-_MOST_LOSS) * areas
        evidence = float(np.where(plain, gains.clip(max=0), gains).sum())
        paths.append(_Path(row, doubts, plain, evidence))
    return paths
