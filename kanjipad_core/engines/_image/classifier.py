"""Selection by Euclidean distance, then Kimura's modified quadratic discriminant (MQDF2).

The model is compressed: features are projected to fewer dimensions, and each character's mean
and principal axes are held in one byte a number.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._kernels import layers

FILE_NAME = "image.bin"
FORMAT_VERSION = 1


class Verdict(NamedTuple):
    """For some characters: a log likelihood, and the Mahalanobis part of it for each dimension."""

    indices: NDArray[np.intp]
    scores: NDArray[np.float32]
    misfits: NDArray[np.float32]


class Classifier:
    def __init__(self, arrays: _data_file.Arrays) -> None:
        self._arrays = arrays
        self.characters: str = arrays["characters"].tobytes().decode("utf-32-le")
        self.rarity: NDArray[np.float32] = arrays["rarity"]
        self._axes = arrays["axes"].reshape(*arrays["variances"].shape, -1)
        means = arrays["means"] * arrays["mean_steps"][:, None]
        self._half_squares = np.square(means).sum(axis=1) / 2

    def classify(
        self, features: NDArray[np.float32], bias: NDArray[np.float32], candidates: int
    ) -> Verdict:
        """`bias` is added to each character's score, in selection too."""
        arrays = self._arrays
        # einsum, because BLAS would start threads that spin while the pad idles.
        point = np.einsum("f,fd->d", features - arrays["centre"], arrays["projection"])
        # −|x − μ|² / 2, less the part that is the same for every μ.
        nearness = layers.dense(point, arrays["means"], arrays["mean_steps"]) - self._half_squares
        chosen = layers.highest(nearness + bias, candidates)

        offsets = point - arrays["means"][chosen] * arrays["mean_steps"][chosen, None]
        axes = self._axes[chosen].astype(np.float32)
        along = np.square(np.einsum("cad,cd->ca", axes, offsets)) / np.square(axes).sum(axis=2)
        # One constant δ stands for the variance in every direction but the principal axes.
        variances, delta = arrays["variances"][chosen], arrays["minor_variance"][0]
        rest = np.square(offsets).sum(axis=1) - along.sum(axis=1)
        distances = (along / variances).sum(axis=1) + rest / delta
        scores = bias[chosen] - (distances + np.log(variances / delta).sum(axis=1)) / 2
        return Verdict(chosen, scores, distances / len(point))


@cache
def load_classifier() -> Classifier:
    return Classifier(_data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION))
