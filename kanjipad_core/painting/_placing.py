"""From the ink's own units to those of painting, in which a character's square has the side 1."""

import numpy as np

from kanjipad_core._arguments import Area
from kanjipad_core._ink import Ink, Strokes, pack
from kanjipad_core._kernels.packed import Packed
from kanjipad_core.painting._modes import Stroke

_INK_SHARE = 0.8  # of the square, as in the templates
_FARTHEST = 1000.0  # keeps any finite ink, in any area, finite in single precision


def placed(strokes: Strokes, area: Area | None) -> tuple[list[Stroke], tuple[float, float]]:
    """The strokes, and the picture's width and height."""
    ink = strokes if isinstance(strokes, Ink) else Ink(strokes)
    if area is None:
        lines, extent = (
            [stroke.points for stroke in centred(pack(ink)[0])] if ink else [],
            (1.0, 1.0),
        )
    else:
        side = min(area.width, area.height)
        with np.errstate(over="ignore"):
            far = [(line - (area.left, area.top)) / side for line in ink]
        lines = [line.clip(-_FARTHEST, _FARTHEST).astype(np.float32) for line in far]
        extent = min(area.width / side, _FARTHEST), min(area.height / side, _FARTHEST)
    nothing = [None] * len(ink)
    return list(map(Stroke, lines, ink.times or nothing, ink.pressures or nothing)), extent


def centred(ink: Packed) -> list[Stroke]:
    """At a character's usual size, in the middle of the unit square."""
    low, high = ink.points.min(axis=0), ink.points.max(axis=0)
    points = (ink.points - (low + high) / 2) / ((high - low).max() or 1) * _INK_SHARE + 0.5
    return list(map(Stroke, Packed(points.astype(np.float32, copy=False), ink.starts).strokes()))
