"""The centre lines of a glyph."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage
from skimage.morphology import skeletonize

from kanjipad_core._kernels import geometry
from tools.templates.shape import Polyline
from tools.typefaces import Typeface, printed

SPACING = 0.025
_EM_PIXELS = 128
_INK_SHARE = 0.78  # of the unit square, as in KanjiVG
_NEIGHBOURS = [(0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1)]

Pixel = tuple[int, int]


class Points(NamedTuple):
    """Equidistant points along lines: places [n, 2], unit tangents [n, 2], line numbers [n]."""

    places: Polyline
    tangents: Polyline
    lines: NDArray[np.intp]

    def where(self, mask: NDArray[np.bool_] | slice) -> "Points":
        return Points(self.places[mask], self.tangents[mask], self.lines[mask])


class Skeleton(NamedTuple):
    """Lines from junction to junction, their points, and the patch of ink that each point is in."""

    branches: list[Polyline]
    points: Points
    patches: NDArray[np.intp]


def evenly(line: Polyline, spacing: float = SPACING) -> Polyline:
    single = np.ascontiguousarray(line, np.float32)
    count = max(round(geometry.length_of(single) / spacing) + 1, 2)
    return geometry.resample(single, count).astype(np.float64)


def points_along(lines: Sequence[Polyline], spacing: float = SPACING) -> Points:
    even = [evenly(line, spacing) for line in lines]
    numbers = np.repeat(np.arange(len(even)), [len(line) for line in even])
    places = np.concatenate(even)
    return Points(places, tangents_of(places, numbers), numbers)


def tangents_of(places: Polyline, lines: NDArray[np.intp]) -> Polyline:
    steps = np.diff(places, axis=0) * (lines[1:] == lines[:-1])[:, None]
    sums = np.zeros_like(places)
    sums[1:] += steps
    sums[:-1] += steps
    return unit(sums)


def unit(vectors: Polyline) -> Polyline:
    result: Polyline = vectors / (np.hypot(vectors[..., :1], vectors[..., 1:]) + 1e-9)
    return result


def skeleton_of(char: str, typeface: Typeface) -> Skeleton | None:
    """Centred in the unit square, at KanjiVG's size. None for a blank glyph."""
    ink = np.asarray(printed(char, typeface, _EM_PIXELS)) < 160
    if not ink.any():
        return None
    patches, _ = ndimage.label(ink, np.ones((3, 3)))
    thin = skeletonize(ink)
    pen_width = ink.sum() / thin.sum()
    paths = list(_paths(thin, spur=1.2 * pen_width))
    if not paths:
        return None
    pixels = np.concatenate(paths)
    middle, side = (pixels.min(axis=0) + pixels.max(axis=0)) / 2, np.ptp(pixels, axis=0).max() or 1
    branches = [(_smoothed(path) - middle)[:, ::-1] * _INK_SHARE / side + 0.5 for path in paths]
    points = points_along(branches)
    branch_patches = np.array([patches[tuple(path[0])] for path in paths], np.intp)
    return Skeleton(branches, points, branch_patches[points.lines])


def _smoothed(path: NDArray[np.intp]) -> Polyline:
    smooth: Polyline = path.astype(np.float64)
    for _ in range(3):
        smooth[1:-1] = (smooth[:-2] + smooth[1:-1] + smooth[2:]) / 3
    return smooth


def _paths(thin: NDArray[np.bool_], spur: float) -> Iterator[NDArray[np.intp]]:
    """Runs of pixels between ends and junctions, less the spurs that thinning leaves at corners."""
    pixels = {(row, column) for row, column in np.argwhere(thin).tolist()}
    around = {
        (y, x): [
            (y + dy, x + dx)
            for dy, dx in _NEIGHBOURS
            if (y + dy, x + dx) in pixels
            and not (dy and dx and ((y + dy, x) in pixels or (y, x + dx) in pixels))
        ]
        for y, x in sorted(pixels)
    }
    walked: set[tuple[Pixel, Pixel]] = set()
    # Ends and junctions first; what is left then are rings.
    for start in sorted(around, key=lambda pixel: len(around[pixel]) == 2):
        if not around[start]:
            yield np.array([start, start])
        for step in around[start]:
            if (start, step) in walked:
                continue
            path = [start, step]
            while len(around[path[-1]]) == 2 and path[-1] != start:
                path.append(next(pixel for pixel in around[path[-1]] if pixel != path[-2]))
            walked.update(pairwise(path), pairwise(path[::-1]))
            if len(path) > spur or max(len(around[start]), len(around[path[-1]])) < 3:
                yield np.array(path)
