"""From the ink's own units to those of painting, in which a character's square has the side 1."""

from typing import NamedTuple

import numpy as np

from kanjipad_core._arguments import Area
from kanjipad_core._ink import Ink, Strokes, pack
from kanjipad_core._kernels.packed import Packed
from kanjipad_core.painting._modes import Stroke

_INK_SHARE = 0.8  # of the square, as in the templates
_FARTHEST = 1000.0  # keeps any finite ink, in any area, finite in single precision


class Frame(NamedTuple):
    """The picture's corner and a character's side in the ink's units, and its extent in sides."""

    left: float
    top: float
    side: float
    extent: tuple[float, float] = (1.0, 1.0)

    def locate(self, area: Area) -> Area:
        """`area` in the units of painting."""
        with np.errstate(all="ignore"):
            far = np.subtract(area, (self.left, self.top, 0, 0)) / self.side
        least = (-_FARTHEST, -_FARTHEST, 1 / _FARTHEST, 1 / _FARTHEST)
        return Area(*np.nan_to_num(far).clip(least, _FARTHEST).tolist())


def placed(strokes: Strokes, area: Area | None) -> tuple[list[Stroke], Frame]:
    ink = strokes if isinstance(strokes, Ink) else Ink(strokes)
    if area is None and not ink:
        return [], Frame(0, 0, 1)
    if area is None:
        packed, (left, top, right, bottom) = pack(ink)
        lines = [stroke.points for stroke in centred(packed)]
        side = max(right - left, bottom - top) / _INK_SHARE or 1.0
        frame = Frame((left + right - side) / 2, (top + bottom - side) / 2, side)
    else:
        side = min(area.width, area.height)
        with np.errstate(over="ignore"):
            far = [(line - (area.left, area.top)) / side for line in ink]
        lines = [line.clip(-_FARTHEST, _FARTHEST).astype(np.float32) for line in far]
        extent = min(area.width / side, _FARTHEST), min(area.height / side, _FARTHEST)
        frame = Frame(area.left, area.top, side, extent)
    nothing = [None] * len(ink)
    return list(map(Stroke, lines, ink.times or nothing, ink.pressures or nothing)), frame


def centred(ink: Packed) -> list[Stroke]:
    """At a character's usual size, in the middle of the unit square."""
    low, high = ink.points.min(axis=0), ink.points.max(axis=0)
    points = (ink.points - (low + high) / 2) / ((high - low).max() or 1) * _INK_SHARE + 0.5
    return list(map(Stroke, Packed(points.astype(np.float32, copy=False), ink.starts).strokes()))
