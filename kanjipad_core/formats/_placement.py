"""Ink for programs that take only whole numbers, and measure them against a writing area."""

import math
from typing import NamedTuple

import numpy as np

from kanjipad_core._ink import Floats, Sample, pack
from kanjipad_core.formats._values import LARGEST_WHOLE, is_whole

_USUAL_SIDE = 1000
# Below this size of a character, rounding to whole numbers would change its shape.
_SMALLEST_ROUNDED = 100
_MOST_STROKES_A_CHARACTER = 32
_INK_SHARE = 0.7
# As shares of the area. Zinnia reads ink that is smaller, or further from the middle, less well.
_LEAST_SHARE = 0.5
_MOST_OFF_CENTRE = 0.06


class Placed(NamedTuple):
    """Strokes in a square writing area that begins at (0, 0)."""

    strokes: list[Floats]
    side: int
    is_moved: bool


def roundable(sample: Sample, side: int) -> list[Floats]:
    """The strokes as they are or, if rounding would spoil them, with `side` for each character."""
    return list(sample.ink) if _bears_rounding(sample) else _fitted(sample, side).strokes


def in_writing_area(sample: Sample) -> Placed:
    """Ink does not know its own area. It stays as it is if some area suits it there."""
    if not sample.ink:
        return Placed([], _USUAL_SIDE, is_moved=False)
    if _bears_rounding(sample):
        points = np.concatenate(list(sample.ink))
        low, high = points.min(axis=0), points.max(axis=0)
        side = max(math.ceil(max((low + high).mean(), high.max())), 1)
        is_central = np.abs((low + high - side) / 2).max() <= _MOST_OFF_CENTRE * side
        size = (high - low).max()
        # A lone dot has no shape to misread.
        if low.min() >= 0 and (not size or (is_central and size >= _LEAST_SHARE * side)):
            return Placed(list(sample.ink), side, is_moved=False)
    return _fitted(sample, _USUAL_SIDE)


def whole_points(stroke: Floats) -> list[list[int]]:
    points: list[list[int]] = np.rint(stroke).astype(np.int64).tolist()
    return points


def _bears_rounding(sample: Sample) -> bool:
    if not sample.ink:
        return True
    points = np.concatenate(list(sample.ink))
    if np.abs(points).max() > LARGEST_WHOLE:
        return False
    size = np.ptp(points, axis=0).max()
    return is_whole(points) or size >= _SMALLEST_ROUNDED * _characters_in(sample)


def _fitted(sample: Sample, character_side: int) -> Placed:
    fitted, _ = pack(sample.ink)
    middle, side = fitted.points.max(axis=0) / 2, character_side * _characters_in(sample)
    shares = [0.5 + _INK_SHARE * (stroke - middle).astype(float) for stroke in fitted.strokes()]
    return Placed([np.rint(side * stroke) for stroke in shares], side, is_moved=True)


def _characters_in(sample: Sample) -> int:
    """About how many: a sentence needs more room than one character."""
    strokes = len(sample.ink)
    return max(min(len(sample.char or ""), strokes), math.ceil(strokes / _MOST_STROKES_A_CHARACTER))
