"""A small dense network in floats, with a rectifier between its layers."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

LAYERS = 3


def perceptron(
    arrays: Mapping[str, NDArray[Any]], name: str, values: NDArray[np.float32]
) -> NDArray[np.float32]:
    """[samples, inputs] to [samples, outputs]. The keys of its `arrays` begin with `name`."""
    for layer in range(LAYERS):
        values = np.maximum(values, 0) if layer else values
        values = values @ arrays[f"{name}{layer}.weights"]
        values += arrays[f"{name}{layer}.bias"]
    return values
