"""The first guess at the stroke tags: clusters of strokes, and a state count for each."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kanjipad_core.engines._hmm import frames as frame_kernels
from kanjipad_core.engines._hmm.observations import Frames, differences, joined

_AVERAGE_STATES = 3  # A
_FEWEST_STATES = 2  # One state has no order, and would take a stroke from either end.


def precision_of(frames: Frames) -> NDArray[np.float32]:
    """The inverse covariance that the Mahalanobis distance needs."""
    covariance = np.cov(frames.T) + 1e-4 * np.eye(frames.shape[1])
    return np.asarray(np.linalg.inv(covariance), np.float32, order="C")


def cluster_strokes(
    strokes: Sequence[Frames], precision: NDArray[np.float32], count: int
) -> list[list[Frames]]:
    """Up to `count` clusters, merged bottom-up by the group average of their DTW distances."""
    from scipy.cluster.hierarchy import fcluster, linkage

    tree = linkage(frame_kernels.pairwise(*joined(strokes), precision), "average")
    labels = fcluster(tree, count, "maxclust")
    return [
        [strokes[i] for i in np.flatnonzero(labels == label).tolist()]
        for label in np.unique(labels)
    ]


def state_counts(clusters: Sequence[Sequence[Frames]], precision: NDArray[np.float32]) -> list[int]:
    """More states for strokes that change more from frame to frame; A for an average cluster."""
    variations = []
    for strokes in clusters:
        steps = np.concatenate([differences(stroke[1:], stroke[:-1]) for stroke in strokes])
        variations.append(np.sqrt(((steps @ precision) * steps).sum(axis=1)).mean())
    counts = np.ceil(_AVERAGE_STATES * np.array(variations) / max(np.mean(variations), 1e-9))
    return [int(count) for count in counts.clip(_FEWEST_STATES, frame_kernels.STATE_LIMIT)]
