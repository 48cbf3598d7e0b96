"""Rows of writing, found by where the ink lies.

x runs along the rows, so columns are found in mirrored ink.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.ink.cutting import bands
from kanjipad_core._lines.ink.cutting.specks import stroke_size

_STEEPEST = 0.27  # 15°
_MOST_SLOPES = 41
_BANDS_A_STROKE = 8
_MOST_BANDS = 1000
_PEN_PRIOR = 0.2  # the share of its sharpness that a profile loses at _STEEPEST from the pen's
_LEVEL_PRIOR = 8.0  # in variances across the rows; it keeps short ones level
_JUMP = 2.5  # in strokes' sizes
_THICKNESSES = (1.15, 1.55, 2.1)  # in strokes' sizes: kana are a few large ones, kanji many small
_MOST_ROWS = 60
# In thicknesses, the least for all the rows together.
_SHORTEST = 1.0
_LOWEST = 1.4


class Rows(NamedTuple):
    """Stroke i is in row `numbers[i]`, whose middle is y = `middles[row]` + `slope` x.

    `insertions` has, for each row that was put into another, its distance from its place, and
    from the start of that row.
    """

    numbers: NDArray[np.intp]
    middles: NDArray[np.float32]
    slope: float
    thickness: float
    insertions: tuple[tuple[float, float], ...] = ()

    @property
    def detours(self) -> int:
        """How often the pen goes to another row than the next."""
        steps = np.diff(self.numbers, prepend=0)
        return int(np.count_nonzero((steps < 0) | (steps > 1)))

    def reversed(self) -> "Rows":
        return self._replace(numbers=self.numbers.max() - self.numbers, middles=self.middles[::-1])


def find_rows(boxes: NDArray[np.float32]) -> list[Rows]:
    """The different ways in which strokes with these boxes in the unit square may be several."""
    size, (length, height) = stroke_size(boxes), boxes[:, 2:].max(axis=0).tolist()
    most = min(length / _SHORTEST, height / _LOWEST)
    thicknesses = [each * size for each in _THICKNESSES if height / _MOST_ROWS < each * size < most]
    if not thicknesses:
        return []
    slope, xs = _slope(boxes, size, length, height), (boxes[:, 0] + boxes[:, 2]) / 2
    tops, bottoms = (boxes[:, edge] - np.float32(slope) * xs for edge in (1, 3))
    top, centres, found = tops.min(), (tops + bottoms) / 2, {}
    for thickness in map(np.float32, thicknesses):
        middles = bands.row_middles((tops - top) / thickness, (bottoms - top) / thickness)
        if len(middles) < 2:
            break
        middles = top + middles * thickness
        pitch = np.diff(middles).min()
        rows = bands.assigned(xs / pitch, (centres[:, None] - middles) / pitch)
        used = np.flatnonzero(np.bincount(rows))
        if len(used) > 1:
            numbers = used.searchsorted(rows)
            found[numbers.tobytes()] = Rows(numbers, middles[used], slope, float(thickness))
    return list(found.values())


def _slope(boxes: NDArray[np.float32], size: float, length: float, height: float) -> float:
    """That of the sharpest projection profile."""
    top, span = -_STEEPEST * length - size, height + 2 * (_STEEPEST * length + size)
    step = max(size / _BANDS_A_STROKE, span / _MOST_BANDS)
    # At the end of a row, neighbouring slopes part by a quarter of a stroke's size.
    steps = min(round(4 * _STEEPEST * length / size), _MOST_SLOPES // 2)
    slopes = np.linspace(-_STEEPEST, _STEEPEST, 2 * steps + 1, dtype=np.float32)
    profiles = bands.profiles(boxes, slopes, top, step, int(span / step))
    sharpness = (profiles * np.sqrt(profiles)).sum(axis=1)
    surprise = ((slopes - _slope_of_pen(boxes, size)) / _STEEPEST) ** 2
    return float(slopes[(sharpness * (1 - _PEN_PRIOR * surprise)).argmax()])


def _slope_of_pen(boxes: NDArray[np.float32], size: float) -> float:
    """Ridge regression within the runs that the pen writes without a jump. Close rows need it."""
    middles = (boxes[:, :2] + boxes[:, 2:]) / 2
    is_jump = np.abs(np.diff(middles, axis=0, prepend=middles[:1])).max(axis=1) > _JUMP * size
    firsts = np.append(0, np.flatnonzero(is_jump))
    counts = np.diff(firsts, append=len(boxes))
    xs, ys = (middles - np.repeat(np.add.reduceat(middles, firsts) / counts[:, None], counts, 0)).T
    return float(xs @ ys / (xs @ xs + _LEVEL_PRIOR * ys @ ys + size**2))
