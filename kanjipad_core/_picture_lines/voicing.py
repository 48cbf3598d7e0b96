"""Voicing marks that stand apart from their kana: in a cell of their own, or above the row."""

import unicodedata
from collections.abc import Iterator
from functools import cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import script_of
from kanjipad_core._picture_lines.layout import Row
from kanjipad_core._picture_lines.scoring import ScoredRow, frequency_costs, is_among
from kanjipad_core._pictures.cover import INKED, runs_of
from kanjipad_core.engines._engine import ranked
from kanjipad_core.engines._image.classifier import PRINT, load_classifier
from kanjipad_core.engines._image.features import print_features

_MARKS = {"゛": "\u3099", "゜": "\u309a", '"': "\u3099", "°": "\u309a"}
_LEADING = 6  # of a shape's classes, among which the mark or the kana must be
_ABOVE_BONUS = 10.0  # in log odds: otherwise the mark is left out


def voiced(found: ScoredRow, row: Row) -> ScoredRow:
    """With a further piece for each kana and mark that make one character."""
    characters, added = load_classifier(PRINT).characters, []
    # A display that has no kanji has no quotation marks either.
    scripts = {script_of(characters[at]) for at in found.classes[found.best_path(), 0]}
    for mark in "゛゜" if "kanji" in scripts else _MARKS:
        for piece, place in np.argwhere(is_among(mark)[found.classes[:, :_LEADING]]).tolist():
            is_base = found.spans[:, 1] == found.spans[piece, 0]
            both = _with_mark(found, is_base, mark, found.scores[piece, place])
            both.spans[:, 1], both.boxes[:, 2] = found.spans[piece, 1], found.boxes[piece, 2]
            added.append(both)
    for mark, left in _marks_above(row):
        is_base = (found.boxes[:, 0] - row.size / 8 < left) & (left < found.boxes[:, 2])
        added.append(_with_mark(found, is_base, mark, _ABOVE_BONUS))
    return found.with_pieces(*added)


def _with_mark(row: ScoredRow, is_base: NDArray[np.bool_], mark: str, gain: float) -> ScoredRow:
    """A class that cannot take the mark stays as it is, and loses by that."""
    classes = _marked_classes(mark)[row.classes]
    takes = classes != row.classes
    kept = is_base & takes[:, :_LEADING].any(axis=1)
    scores = (row.scores + np.where(takes, gain, -np.inf).astype(np.float32))[kept].clip(-99)
    gains = scores - frequency_costs()[classes[kept]]
    order = np.arange(len(scores))[:, None], np.argsort(-gains, axis=1)
    return ScoredRow._make([*(field[kept] for field in row[:-1]), row.size])._replace(
        classes=classes[kept][order], scores=scores[order], gains=gains.max(axis=1)
    )


def _marks_above(row: Row) -> Iterator[tuple[str, int]]:
    """Each with its left edge. Ink that is nearer than a quarter of a size makes one shape."""
    if row.loose is None or (middle := row.top + row.middle) < row.size:
        return
    strip = row.loose[max(round(middle - 1.4 * row.size), 0) : round(middle - row.size / 3)]
    inked, reach, classifier = strip > INKED, int(row.size / 4), load_classifier(PRINT)
    for start, stop in runs_of(np.convolve(inked.any(axis=0), np.ones(reach)) > 0):
        heights = np.flatnonzero(inked[:, start:stop].any(axis=1))
        shape = strip[heights[0] : heights[-1] + 1, start : stop - reach + 1]
        if max(shape.shape) < 2 * row.size / 3:
            verdict = classifier.classify(print_features(shape), -classifier.rarity, _LEADING)
            leading = ranked(classifier.characters, verdict.indices, verdict.scores)
            yield from [(char, start) for char, _ in leading if char in _MARKS][:1]


@cache
def _marked_classes(mark: str) -> NDArray[np.int32]:
    """What each class becomes with the mark."""
    characters = load_classifier(PRINT).characters
    composed = (unicodedata.normalize("NFC", char + _MARKS[mark]) for char in characters)
    places = {char: at for at, char in enumerate(characters)}
    return np.array([places.get(char, at) for at, char in enumerate(composed)], np.int32)
