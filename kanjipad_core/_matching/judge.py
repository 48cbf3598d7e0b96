"""The judge: a tiny network that turns the measurements of a stroke match into log odds."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file

FILE_NAME = "judge.bin"
FORMAT_VERSION = 1


def inputs(evidence: NDArray[np.float32]) -> NDArray[np.float32]:
    """Errors matter by their ratios, down to a floor that keeps zero finite."""
    logarithms: NDArray[np.float32] = np.log(evidence + np.float32(0.02))
    return logarithms


class Judge:
    def __init__(self, arrays: _data_file.Arrays) -> None:
        self._direct: NDArray[np.float32] = arrays["direct"]
        self._hidden: NDArray[np.float32] = arrays["hidden"]
        self._bias: NDArray[np.float32] = arrays["bias"]
        self._output: NDArray[np.float32] = arrays["output"]

    def scores(self, evidence: NDArray[np.float32]) -> NDArray[np.float32]:
        """One score for each row of a `Matcher`'s evidence. Only their differences have meaning."""
        values = inputs(evidence)
        hidden = np.maximum(values @ self._hidden + self._bias, 0)
        scores: NDArray[np.float32] = values @ self._direct + hidden @ self._output
        return scores


@cache
def load_judge() -> Judge:
    return Judge(_data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION))
