"""How well a way to see a picture reads, and which of its ink may be no text at all."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import script_of
from kanjipad_core._language.model import load_language_model
from kanjipad_core._language.surprise import MOST_SURPRISE
from kanjipad_core._picture_lines.scoring import ScoredRow, is_plain
from kanjipad_core.engines._image.classifier import PRINT, load_classifier

_NEUTRAL_DOUBT = 0.9  # A piece with more speaks against its layout.
_MOST_LOSS = 0.3
# In nats. What is not text is a string of surprises.
_USUAL_SURPRISE = 6.0
_SURPRISE_DOUBT = 0.035
# The more characters, the less likely is a low mean doubt to be chance.
_GOOD_COUNTS, _GOOD_DOUBTS = (3, 10), (0.45, 0.6)
_LEAST_GOOD_SHARE = 0.7
_LEAST_GOOD_COUNT = 3
_ODD_DOUBT = 0.4  # above the median
_MOST_CLEAN_ODDITY = 0.12
LARGEST_FURIGANA = 0.66  # of the size of the text
_SCRAP_DOUBT, _JAPANESE_FAVOUR = 0.33, 0.35  # above the best row's
_CLEAR_DOUBT = 0.2
_SHORT_COUNTS, _SHORTNESS_DOUBT = (2, 10), 0.15
_SIGNS_DOUBT = 0.3
_KANJI_WEIGHT = 1.5  # They are the least likely to fit by chance.
_LEAST_SHAPELY = 0.2  # of the characters; the dots of a screentone read well too


class Attempt(NamedTuple):
    """A way to see the picture. `evidence` is the area that reads well, less what does not.

    `length` and `doubt` are those of the characters that are more than a dot or a bar, while
    `sizes` has the longer side of each. `share` is how much of the ink is read. `oddity` is the
    share of characters far more doubtful than most, and `japanese` that of kanji and kana.
    """

    direction: str
    rows: list[ScoredRow]
    evidence: float
    length: int
    sizes: NDArray[np.float64]
    doubt: float
    share: float
    oddity: float
    japanese: float

    @property
    def suspicion(self) -> float:
        """The doubt that it is text at all. Any shapes read as a few signs and letters."""
        shortness = float(np.interp(self.length, _SHORT_COUNTS, (_SHORTNESS_DOUBT, 0)))
        return self.doubt + shortness + _SIGNS_DOUBT * (1 - self.japanese)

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
    text: str
    boxes: NDArray[np.float64]
    doubts: NDArray[np.float64]
    plain: NDArray[np.bool_]
    evidence: float

    @property
    def sizes(self) -> NDArray[np.float64]:
        longer: NDArray[np.float64] = (self.boxes[:, 2:] - self.boxes[:, :2]).max(axis=1)
        return longer

    @property
    def japanese(self) -> NDArray[np.bool_]:
        return _are_in(self.text, "kanji", "hiragana", "katakana") & ~self.plain


def judged(direction: str, rows: list[ScoredRow], share: float) -> Attempt:
    """Furigana is left out, and so is a row that reads far worse than the best."""
    paths = _paths(rows)
    paths = [path for path, after in pairwise(paths) if not _is_furigana(path, after)] + paths[-1:]
    lead = max(paths, key=lambda path: path.evidence)
    kept = [path for path in paths if path is lead or not _is_scrap(path, lead)]
    evidence = sum(path.evidence for path in kept)
    evidence += sum(min(path.evidence, 0) for path in paths if all(path is not k for k in kept))
    paths = kept
    doubts = np.concatenate([path.doubts for path in paths])
    counted = doubts[~np.concatenate([path.plain for path in paths])]
    doubt = float(counted.mean()) if len(counted) >= _LEAST_SHAPELY * len(doubts) else np.inf
    oddity = float(np.mean(doubts > np.median(doubts) + _ODD_DOUBT))
    rows = [path.row for path in paths]
    sizes = np.concatenate([path.sizes for path in paths])
    japanese = np.concatenate([path.japanese for path in paths]).mean()
    return Attempt(direction, rows, evidence, len(counted), sizes, doubt, share, oddity, japanese)


def _is_furigana(path: _Path, after: _Path) -> bool:
    size, gap = np.median(path.sizes), after.boxes[:, 1].min() - path.boxes[:, 3].max()
    is_small = size < LARGEST_FURIGANA * np.quantile(after.sizes, 0.75) and not path.plain.all()
    return bool(is_small and gap < size / 2 and _are_in(after.text, "kanji").any())


def _is_scrap(path: _Path, lead: _Path) -> bool:
    """Scraps of a drawing read as signs and letters, and seldom as kanji or kana."""
    allowed = lead.doubts.mean() + _SCRAP_DOUBT + _JAPANESE_FAVOUR * path.japanese.mean()
    return bool(lead.evidence > 0 and path.doubts.mean() > allowed)


def _are_in(text: str, *scripts: str) -> NDArray[np.bool_]:
    return np.array([script_of(char) in scripts for char in text])


def surprises_of(text: str, preceding: str = "") -> NDArray[np.float64]:
    model, found = load_language_model(), []
    state = model.state_after(preceding)
    for char in text:
        surprise, state = model.automaton.follow(state, model.symbol(char)[0])
        found.append(min(surprise, MOST_SURPRISE))
    return np.array(found)


def _paths(rows: list[ScoredRow]) -> list[_Path]:
    characters, paths, before = load_classifier(PRINT).characters, [], ""
    for row in rows:
        path = row.best_path()
        text = "".join(characters[index] for index in row.classes[path, 0].tolist())
        doubts = row.doubts[path] + _SURPRISE_DOUBT * (surprises_of(text, before) - _USUAL_SURPRISE)
        before += text
        # Nor does a character that only repeats show that this is text.
        repeats = [char in text[max(at - 2, 0) : at] for at, char in enumerate(text)]
        plain = is_plain(row.classes[path, 0]) | (
            repeats & _are_in(text, "digit", "latin", "symbol")
        )
        sides = row.boxes[path, 2:] - row.boxes[path, :2]
        # 一 is a bar, but its square holds a character as any other does.
        is_one = np.array([char == "一" for char in text]) & (doubts < _CLEAR_DOUBT)
        areas = np.where(is_one, sides.max(axis=1) ** 2 / 2, sides.prod(axis=1))
        # Squared, so that a little that reads well outweighs much that hardly reads.
        margins = (_NEUTRAL_DOUBT - doubts).clip(-_MOST_LOSS, _NEUTRAL_DOUBT)
        gains = margins * np.abs(margins) * areas
        gains[_are_in(text, "kanji") & (gains > 0)] *= _KANJI_WEIGHT
        evidence = float(np.where(plain & ~is_one, gains.clip(max=0), gains).sum())
        paths.append(_Path(row, text, row.boxes[path], doubts, plain, evidence))
    return paths
