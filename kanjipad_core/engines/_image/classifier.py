"""Selection by Euclidean distance, then Kimura's modified quadratic discriminant (MQDF2).

A model is compressed: features are projected to fewer dimensions, and each class's mean and
principal axes are held in one byte a number. Rare characters have fewer axes.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core.engines._image import discriminant

FILE_NAME = "image.bin"
FORMAT_VERSION = 2
# The file's two models. Each array's name begins with one of these.
WRITING, PRINT = "writing_", "print_"


class Verdict(NamedTuple):
    """For some classes: a log likelihood, and the Mahalanobis part of it for each dimension."""

    indices: NDArray[np.int32]
    scores: NDArray[np.float32]
    misfits: NDArray[np.float32]


class Classifier:
    def __init__(self, arrays: _data_file.Arrays) -> None:
        self.arrays = arrays
        self.characters: str = arrays["characters"].tobytes().decode("utf-32-le")
        self.rarity: NDArray[np.float32] = arrays["rarity"]
        # The first dimensions tell most, and selection may use only those.
        self._heads = np.ascontiguousarray(arrays["means"][:, : arrays["selecting"][0]])
        squares = np.einsum("cd,cd->c", self._heads, self._heads, dtype=np.float32)
        self._half_squares = squares * np.square(arrays["mean_steps"]) / 2

    def classify(
        self, features: NDArray[np.float32], bias: NDArray[np.float32], candidates: int
    ) -> Verdict:
        """For one sample. `bias` is added to each class's score, in selection too."""
        indices, scores, misfits = self.classify_each(features.reshape(1, -1), bias, candidates)
        return Verdict(indices[0], scores[0], misfits[0])

    def classify_each(
        self, features: NDArray[np.float32], bias: NDArray[np.float32], candidates: int
    ) -> Verdict:
        """For features [n, f]. Each part of the verdict is [n, candidates]."""
        arrays, steps = self.arrays, self.arrays["mean_steps"]
        points = discriminant.projected(features - arrays["centre"], arrays["projection"])
        wanted = min(candidates, int(np.isfinite(bias).sum()))
        chosen = discriminant.nearest(points, self._heads, steps, bias - self._half_squares, wanted)
        axes = arrays["axis_starts"], arrays["axes"], arrays["axis_weights"]
        # One constant δ stands for the variance in every direction but the principal axes.
        distances = discriminant.distances(points, chosen, arrays["means"], steps, *axes)
        distances /= arrays["minor_variance"]
        scores = bias[chosen] - (distances + arrays["determinants"][chosen]) / np.float32(2)
        return Verdict(chosen, scores, distances / np.float32(points.shape[1]))


@cache
def load_classifier(model: str) -> Classifier:
    """WRITING or PRINT."""
    own = ((name, array) for name, array in _shipped().items() if name.startswith(model))
    return Classifier({name.removeprefix(model): array for name, array in own})


@cache
def _shipped() -> _data_file.Arrays:
    return _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION, mapped=True)
