"""Klein's four normalisers by name, and his feature points."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._ink import Packed
from kanjipad_core._kernels import density, figure, normalise

SIDE = 256
FEATURE_SPACING = 20
_DOT_DENSITY_ALPHA = 2
_LINE_DENSITY_CELLS = 64
# Bounds on the work that a scribble can cause. No stroke of a real character comes near them.
_MOST_FEATURE_POINTS = 100
_MOST_INTERPOLATED_POINTS = 8192

Projections = Callable[[NDArray[np.uint8]], NDArray[np.floating]]


def feature_points(ink: Packed, normalisation: str) -> Packed:
    """Normalise to the 256 × 256 square, and keep points about 20 apart along each stroke."""
    if normalise.is_flat(ink):
        normalised = normalise.linear(ink, SIDE, keep_aspect=True)
    else:
        normalised = NORMALISERS[normalisation](ink)
    return figure.spaced(normalised, FEATURE_SPACING, _MOST_FEATURE_POINTS)


def _equalised(ink: Packed, cells: int, project: Projections) -> Packed:
    """Stretch each axis so that the image's projection onto it becomes level."""
    # Interpolated to under a cell a step: lines have no gaps, and bend with the map.
    points, starts = figure.spaced(normalise.linear(ink, cells), 0.5, _MOST_INTERPOLATED_POINTS)
    columns, rows = points.astype(np.intp).clip(0, cells - 1).T
    image = np.zeros((cells, cells), np.uint8)
    image[rows, columns] = 1
    for axis, projection in enumerate(project(image)):
        edges = np.concatenate([[0], np.cumsum(projection + 1e-6)])
        points[:, axis] = np.interp(points[:, axis], np.arange(cells + 1), edges / edges[-1] * SIDE)
    return Packed(points, starts)


def _dot_projections(image: NDArray[np.uint8]) -> NDArray[np.floating]:
    return np.array([image.sum(axis=0), image.sum(axis=1)], np.float64) + _DOT_DENSITY_ALPHA


def _line_projections(image: NDArray[np.uint8]) -> NDArray[np.floating]:
    densities = density.line_density(image)
    return np.array([densities.sum(axis=0), densities.sum(axis=1)], np.float64)


NORMALISERS: dict[str, Callable[[Packed], Packed]] = {
    "moment": lambda ink: normalise.moment(ink, SIDE),
    "linear": lambda ink: normalise.linear(ink, SIDE),
    "dot-density": lambda ink: _equalised(ink, SIDE, _dot_projections),
    "line-density": lambda ink: _equalised(ink, _LINE_DENSITY_CELLS, _line_projections),
}
