"""Bend strokes until they lie on a skeleton: iterated closest points, from coarse to fine."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from tools.templates.glyphs.skeleton import SPACING, Points, points_along, tangents_of
from tools.templates.shape import Polyline

FAR = 0.12  # A point this far from any partner has none.
_TURN_WEIGHT = 0.05  # A right angle between two points counts as twice this distance.
# Each round: how far a displacement spreads, and whether it stays within its own stroke.
Schedule = Sequence[tuple[float, bool]]
LOOSE: Schedule = ((0.3, False), (0.2, False), (0.15, False), (0.12, False))
TIGHT: Schedule = (
    *LOOSE,
    (0.09, False),
    *((reach, True) for reach in (0.3, 0.15, 0.09, 0.06, 0.05)),
)


def squared_gaps(a: Points, b: Points) -> NDArray[np.float32]:
    """[len(a), len(b)], by place and by orientation. The direction of writing plays no part."""
    first, second = _features(a), _features(b)
    gaps: NDArray[np.float32] = first @ (-2 * second.T)
    gaps += np.square(first).sum(axis=1)[:, None]
    gaps += np.square(second).sum(axis=1)
    return gaps


def _features(points: Points) -> NDArray[np.float32]:
    x, y = points.tangents.T
    features = np.empty((len(x), 4), np.float32)
    features[:, :2] = points.places
    features[:, 2], features[:, 3] = _TURN_WEIGHT * (x * x - y * y), _TURN_WEIGHT * 2 * x * y
    return features


def misfits(shapes: Points, target: Points) -> Polyline:
    """For each shape, which its `lines` number, the mean distance to the target and from it."""
    gaps = squared_gaps(shapes, target)
    starts = np.flatnonzero(np.diff(shapes.lines, prepend=-1))
    to_target = np.sqrt(gaps.min(axis=1).clip(0, FAR**2))
    from_target = np.sqrt(np.minimum.reduceat(gaps, starts).clip(0, FAR**2)).mean(axis=1)
    means: Polyline = np.bincount(shapes.lines, to_target) / np.bincount(shapes.lines)
    return np.asarray((means + from_target) / 2)


def misfit(strokes: Sequence[Polyline], target: Points) -> float:
    """As a share of the square's side."""
    places, tangents, lines = points_along(strokes)
    return float(misfits(Points(places, tangents, 0 * lines), target)[0])


def bent(strokes: Sequence[Polyline], target: Points, schedule: Schedule = TIGHT) -> list[Polyline]:
    places, tangents, lines = points_along(strokes)
    along = np.arange(len(places), dtype=np.float32) * np.float32(SPACING)
    along_gaps = np.square(along[:, None] - along) + 100 * (lines[:, None] != lines)
    for reach, by_stroke in schedule:
        gaps = squared_gaps(Points(places, tangents, lines), target)
        # Each point goes to its nearest target point, and is drawn by those that it is nearest to.
        nearest, drawn = gaps.argmin(axis=1), gaps.argmin(axis=0)
        weights = 1 / (1 + gaps.min(axis=1) / FAR**2) ** 2
        moves = (target.places[nearest] - places) * weights[:, None]
        pulls = 1 / (1 + gaps.min(axis=0) / FAR**2) ** 2
        np.add.at(moves, drawn, (target.places - places[drawn]) * pulls[:, None])
        weights = weights + np.bincount(drawn, pulls, len(places))
        flat = Points(places, 0 * tangents, lines)
        apart = along_gaps if by_stroke else squared_gaps(flat, flat)
        kernel = np.exp(np.maximum(apart * np.float32(-0.5 / reach**2), -30), dtype=np.float32)
        sums = kernel @ np.column_stack([moves, weights]).astype(np.float32)
        places = places + 1.3 * sums[:, :2] / (sums[:, 2:] + 0.3)
        tangents = tangents_of(places, lines)
    return np.split(places, np.flatnonzero(np.diff(lines)) + 1)
