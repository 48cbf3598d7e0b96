"""From each class's features to the arrays of a compressed classifier."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates

_RIDGE = 0.05  # of the mean variance, so that whitening does not blow up noise
_SHRINKAGE = 0.5  # of each variance, towards δ: a hundred samples overstate the largest ones
_RARE_AS = {"♥": "♡", "―": "…"}  # These have no templates.


class Size(NamedTuple):
    """The dimensions of a model, those that select, and the samples that earn a class an axis."""

    dimensions: int = 96
    selecting: int = 96
    samples_to_an_axis: float = 2.5
    most_axes: int = 24


def fit(
    characters: str, samples: Sequence[NDArray[np.float16]], size: Size | None = None
) -> _data_file.Arrays:
    """`samples` holds the features [n, f] of each class."""
    size = size or Size()
    means = np.array([rows.mean(axis=0, dtype=np.float32) for rows in samples])
    centre, projection = means.mean(axis=0), _discriminants(samples, means, size.dimensions)
    directions, spreads, totals = [], [], []
    for rows, mean in zip(samples, means, strict=True):
        _, singular, principal = np.linalg.svd((rows - mean) @ projection, full_matrices=False)
        count = min(int(len(rows) / size.samples_to_an_axis), size.most_axes)
        every_variance = singular**2 / (len(rows) - 1)
        directions.append(_in_bytes(principal[:count])[0])
        spreads.append(every_variance[:count])
        totals.append(every_variance.sum())
    delta = np.mean(totals) / size.dimensions
    ratios = [(1 - _SHRINKAGE) * variances / delta + _SHRINKAGE for variances in spreads]
    axes = np.concatenate(directions)
    squares = np.einsum("ad,ad->a", axes, axes, dtype=np.float32)
    stored_means, mean_steps = _in_bytes((means - centre) @ projection)
    templates = load_templates()
    known = [templates.index[_RARE_AS.get(char, char)] for char in characters]
    return {
        "characters": np.frombuffer(characters.encode("utf-32-le"), "<u4"),
        "rarity": templates.rarity[known],
        "centre": centre.astype("<f4"),
        "projection": np.ascontiguousarray(projection, "<f4"),
        "selecting": np.array([size.selecting], "<i4"),
        "means": stored_means,
        "mean_steps": mean_steps,
        "axis_starts": np.cumsum([0, *map(len, directions)]).astype("<i4"),
        "axes": axes,
        "axis_weights": ((1 - 1 / np.concatenate(ratios)) / squares).astype("<f4"),
        "determinants": np.array([np.log(each).sum() for each in ratios], "<f4"),
        "minor_variance": np.array([delta], "<f4"),
    }


def _discriminants(
    samples: Sequence[NDArray[np.float16]], means: NDArray[np.float32], dimensions: int
) -> NDArray[np.float32]:
    """Fisher's directions [f, dimensions], along which a class's own variance is about 1."""
    within, counts = np.zeros((means.shape[1],) * 2), [len(rows) for rows in samples]
    for rows, mean in zip(samples, means, strict=True):
        offsets = rows - mean
        within += offsets.T @ offsets
    variances, directions = np.linalg.eigh(within / sum(counts))
    whitening = directions / np.sqrt(variances + _RIDGE * variances.mean())
    _, between = np.linalg.eigh(np.cov(means @ whitening, rowvar=False, fweights=counts))
    projection: NDArray[np.float32] = (whitening @ between[:, : -dimensions - 1 : -1]).astype("f4")
    return projection


def _in_bytes(rows: NDArray[np.float32]) -> tuple[NDArray[np.int8], NDArray[np.float32]]:
    """Each row as whole numbers, and the step that they count in."""
    steps = np.abs(rows).max(axis=1) / 127
    return np.round(rows / steps[:, None]).astype(np.int8), steps.astype("<f4")
