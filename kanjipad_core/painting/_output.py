"""Tracks as pixels and as SVG. `scale` is in pixels a unit, and `shape` is (height, width)."""

import cmath
import io
import math
from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels import raster
from kanjipad_core.painting._modes import Track

_PIXEL_TOLERANCE = 0.1
_SVG_UNITS = 1000  # to a character's square
_SVG_TOLERANCE = 0.3


def cover(
    tracks: Iterable[Track],
    scale: float,
    shape: tuple[int, int],
    origin: tuple[float, float] = (0, 0),
) -> NDArray[np.uint8]:
    """How far ink covers each pixel, from 0 to 255. `origin` is the pixel where (0, 0) lands."""
    image, shift = np.zeros(shape, np.uint8), np.array([*origin, 0], np.float32)
    for track in tracks:
        raster.fill_track(
            raster.thinned(track * np.float32(scale) + shift, _PIXEL_TOLERANCE), image
        )
    return image


def png(greys: NDArray[np.uint8]) -> bytes:
    from PIL import Image  # slow to load, and the pad's brush has no need of it

    file = io.BytesIO()
    Image.fromarray(greys).save(file, "PNG")
    return file.getvalue()


def svg(tracks: Iterable[Track], scale: float, shape: tuple[int, int]) -> str:
    height, width = shape
    view = f"0 0 {width / scale * _SVG_UNITS:.1f} {height / scale * _SVG_UNITS:.1f}"
    size = f'width="{width}" height="{height}" viewBox="{view}"'
    paths = "".join(f'<path d="{_outline(track * _SVG_UNITS)}"/>\n' for track in tracks)
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>\n{paths}</svg>\n'


def _outline(track: Track) -> str:
    """The hulls of neighbouring discs. All run the same way round, so they fill as one."""
    discs = [(complex(x, y), r) for x, y, r in raster.thinned(track, _SVG_TOLERANCE).tolist()]
    return "".join(_hull(*first, *second) for first, second in pairwise(discs))


def _hull(start: complex, start_radius: float, end: complex, end_radius: float) -> str:
    length, shrinkage = abs(end - start), start_radius - end_radius
    if length <= abs(shrinkage) + 0.05:
        start = end = start if shrinkage > 0 else end
        start_radius = end_radius = max(start_radius, end_radius)
        heading, spread = 0.0, math.pi / 2
    else:
        heading, spread = cmath.phase(end - start), math.acos(shrinkage / length)

    def rim(centre: complex, radius: float, angle: float) -> str:
        point = centre + cmath.rect(radius, heading + angle)
        return f"{point.real:.1f} {point.imag:.1f}"

    def arcs(centre: complex, radius: float, *angles: float) -> str:
        # In two halves: rounding would move the centre of an arc that is near a half circle.
        return "".join(f"A{radius:.1f} {radius:.1f} 0 0 1 {rim(centre, radius, a)}" for a in angles)

    front = f"M{rim(end, end_radius, -spread)}{arcs(end, end_radius, 0, spread)}"
    back = f"L{rim(start, start_radius, spread)}{arcs(start, start_radius, math.pi, -spread)}"
    return f"{front}{back}Z"
