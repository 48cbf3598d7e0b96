"""From each character's features to the arrays of the compressed classifier."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates

DIMENSIONS = 96
AXES = 16
_RIDGE = 0.05  # of the mean variance, so that whitening does not blow up noise
_SHRINKAGE = 0.5  # of each variance, towards δ: a hundred samples overstate the largest ones


def fit(characters: str, samples: Sequence[NDArray[np.float16]]) -> _data_file.Arrays:
    """`samples` holds the features [n, 256] of each character."""
    means = np.array([rows.mean(axis=0, dtype=np.float64) for rows in samples])
    centre, projection = means.mean(axis=0), _discriminants(samples, means)
    axes, variances, minor = [], [], []
    for rows, mean in zip(samples, means, strict=True):
        _, spreads, directions = np.linalg.svd((rows - mean) @ projection, full_matrices=False)
        every_variance = spreads**2 / (len(rows) - 1)
        axes.append(_in_bytes(directions[:AXES])[0].ravel())
        variances.append(every_variance[:AXES])
        minor.append(every_variance.sum() / DIMENSIONS)
    delta = np.mean(minor)
    stored_means, mean_steps = _in_bytes((means - centre) @ projection)
    templates = load_templates()
    return {
        "characters": np.frombuffer(characters.encode("utf-32-le"), "<u4"),
        "rarity": templates.rarity[[templates.index[char] for char in characters]],
        "centre": centre.astype("<f4"),
        "projection": projection.astype("<f4"),
        "means": stored_means,
        "mean_steps": mean_steps,
        "axes": np.array(axes),
        "variances": ((1 - _SHRINKAGE) * np.array(variances) + _SHRINKAGE * delta).astype("<f4"),
        "minor_variance": np.array([delta], "<f4"),
    }


def _discriminants(
    samples: Sequence[NDArray[np.float16]], means: NDArray[np.float64]
) -> NDArray[np.float64]:
    """Fisher's directions [256, DIMENSIONS], along which a character's own variance is about 1."""
    within = np.zeros((means.shape[1],) * 2)
    for rows in samples:
        within += np.cov(rows, rowvar=False) / len(samples)
    variances, directions = np.linalg.eigh(within)
    whitening = directions / np.sqrt(variances + _RIDGE * variances.mean())
    _, between = np.linalg.eigh(np.cov(means @ whitening, rowvar=False))
    projection: NDArray[np.float64] = whitening @ between[:, : -DIMENSIONS - 1 : -1]
    return projection


def _in_bytes(rows: NDArray[np.float64]) -> tuple[NDArray[np.int8], NDArray[np.float32]]:
    """Each row as whole numbers, and the step that they count in."""
    steps = np.abs(rows).max(axis=1) / 127
    return np.round(rows / steps[:, None]).astype(np.int8), steps.astype("<f4")
