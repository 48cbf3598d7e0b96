"""Paintings that differ each time, for sets of training pictures."""

import numpy as np

from kanjipad_core._ink import Floats, Ink, pack
from kanjipad_core._kernels.packed import Packed
from kanjipad_core.painting import Painting

_DISTORTION = ((0.07, 0.08), (0.05, 0.07))  # the spread of each entry of the matrix
_WEIGHTS = (0.7, 1.25)
_MARGIN = 0.07


def slanted(ink: Ink, mode: str, random: np.random.Generator) -> Painting:
    """With another slant, other proportions and another weight."""
    matrix = np.eye(2) + random.normal(0, _DISTORTION)
    strokes = [stroke @ matrix.T for stroke in pack(ink)[0].strokes()]
    changed = Ink(strokes, times=ink.times, pressures=ink.pressures)
    return Painting(changed, mode, weight=random.uniform(*_WEIGHTS))


def in_place_of(model: Ink, hand: Packed, mode: str, random: np.random.Generator) -> Painting:
    """`hand` at the size and place that `model` has in the unit square, which tell っ from つ."""
    (centre, extent), (place, room) = _box(hand.points.astype(float)), _box(np.vstack(list(model)))
    side = float(extent.max() / min(room.max(), 1 - 2 * _MARGIN))
    half = extent / side / 2 + _MARGIN
    area = (*(centre - place.clip(half, 1 - half) * side), side, side)
    return Painting(hand.strokes(), mode, area=area, weight=random.uniform(*_WEIGHTS))


def _box(points: Floats) -> tuple[Floats, Floats]:
    """The centre, and the width and height, which are never quite zero."""
    low, high = points.min(axis=0), points.max(axis=0)
    return (low + high) / 2, np.maximum(high - low, 1e-3)
