"""Specks: tiny marks away from the writing, as a resting hand or a dropped pen leaves them.

Lengths are in `stroke_size`s.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_LARGE_STROKE_RANK = 0.8
_TINY = 0.16
_NEAR = 0.5  # A mark this near to the writing is part of it.
FAR_SPECK = 2.0  # One this far is not, and between the two it is tried both ways.
_MOST_IN_DOUBT = 2


def stroke_size(boxes: NDArray[np.floating]) -> float:
    """The extent of a large stroke, which is a little under the size of a character."""
    extents = np.sort((boxes[:, 2:] - boxes[:, :2]).max(axis=1))
    weights = extents.cumsum()
    return float(extents[weights.searchsorted(_LARGE_STROKE_RANK * weights[-1])])


def distances(points: NDArray[np.floating], boxes: NDArray[np.floating]) -> NDArray[np.floating]:
    """From each point to each box: [points, boxes]."""
    outside = np.maximum(boxes[:, :2] - points[:, None], points[:, None] - boxes[:, 2:]).clip(0)
    return np.asarray(np.hypot(outside[..., 0], outside[..., 1]))


def choices_of_specks(
    boxes: NDArray[np.float64], claimed: Sequence[Sequence[int]]
) -> list[list[tuple[float, int]]]:
    """The sets of strokes to leave out, with their distances. None is all of a `claimed` group."""
    specks = _possible_specks(boxes)
    indices = {index for _, index in specks}
    kept = {index for group in claimed if indices.issuperset(group) for index in group}
    specks = [(distance, index) for distance, index in specks if index not in kept]
    certain = max(
        sum(distance >= FAR_SPECK for distance, _ in specks), len(specks) - _MOST_IN_DOUBT
    )
    return [specks[:count] for count in range(certain, len(specks) + 1)]


def _possible_specks(boxes: NDArray[np.float64]) -> list[tuple[float, int]]:
    """Each one's distance from the writing and its index, the farthest first."""
    boxes = boxes / max(float(np.abs(boxes).max()), np.finfo(float).tiny)
    size = stroke_size(boxes)
    is_tiny = (boxes[:, 2:] - boxes[:, :2]).max(axis=1) < _TINY * size
    loose, writing = np.flatnonzero(is_tiny), boxes[~is_tiny]
    away = np.full(len(loose), np.inf)
    # The dots of … are each near the one before.
    while len(loose) and len(writing):
        away = np.minimum(away, distances(boxes[loose, :2], writing).min(axis=1) / size)
        is_near = away < _NEAR
        writing, loose, away = boxes[loose[is_near]], loose[~is_near], away[~is_near]
    return sorted(zip(away.tolist(), loose.tolist(), strict=True), reverse=True)
