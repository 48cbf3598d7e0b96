"""Klein's four normalisers by name, and his feature points."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels import density, normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._kernels.strokes import spaced

SIDE = 256
FEATURE_SPACING = 20
_LINE_DENSITY_CELLS = 64
# Bounds on the work that a scribble can cause. No stroke of a real character comes near them.
_MOST_FEATURE_POINTS = 100
_MOST_INTERPOLATED_POINTS = 8192

Projections = Callable[[NDArray[np.uint8]], NDArray[np.floating]]


def feature_points(ink: Packed, normalisation: str) -> Packed:
    """Normalise to the 256 × 256 square, and keep points about 20 apart along each stroke."""
    return spaced(normalised(ink, normalisation), FEATURE_SPACING, _MOST_FEATURE_POINTS)


def normalised(ink: Packed, normalisation: str) -> Packed:
    """In the 256 × 256 square. A flat character keeps its aspect ratio, whatever the method."""
    if normalise.is_flat(ink):
        return normalise.linear(ink, SIDE, keep_aspect=True)
    return NORMALISERS[normalisation](ink)


def _equalised(ink: Packed, cells: int, project: Projections) -> Packed:
    """Stretch each axis so that the image's projection onto it becomes level."""
    # Interpolated to under a cell a step: lines have no gaps, and bend with the map.
    points, starts = spaced(normalise.linear(ink, cells), 0.5, _MOST_INTERPOLATED_POINTS)
    columns, rows = points.astype(np.intp).clip(0, cells - 1).T
    image = np.zeros((cells, cells), np.uint8)
    image[rows, columns] = 1
    for axis, projection in enumerate(project(image)):
        edges = np.concatenate([[0], np.cumsum(projection + 1e-6)])
        points[:, axis] = np.interp(points[:, axis], np.arange(cells + 1), edges / edges[-1] * SIDE)
    return Packed(points, starts)


def dot_density(ink: Packed, alpha: float = 2) -> Packed:
    return _equalised(ink, SIDE, lambda image: _projections(image) + alpha)


def line_density(ink: Packed) -> Packed:
    return _equalised(
        ink, _LINE_DENSITY_CELLS, lambda image: _projections(density.line_density(image))
    )


def _projections(densities: NDArray[np.uint8] | NDArray[np.float32]) -> NDArray[np.float64]:
    return np.array([densities.sum(axis=0), densities.sum(axis=1)], np.float64)


NORMALISERS: dict[str, Callable[[Packed], Packed]] = {
    "moment": lambda ink: normalise.moment(ink, SIDE),
    "linear": lambda ink: normalise.linear(ink, SIDE),
    "dot-density": dot_density,
    "line-density": line_density,
}
