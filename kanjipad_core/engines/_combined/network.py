"""The small network that says which characters the ink could be."""

import zlib
from functools import cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._errors import DataError
from kanjipad_core._kernels import layers, planes
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._templates import Templates, load_templates

FILE_NAME = "network.bin"
FORMAT_VERSION = 1


def alphabet_checksum(templates: Templates) -> int:
    """Ties a network's outputs to the characters that it was trained on."""
    return zlib.crc32(templates.characters.encode())


class Network:
    def __init__(self, arrays: _data_file.Arrays) -> None:
        self._arrays = arrays
        self._convolutions = [
            (
                layers.in_panels(arrays[f"convolution{index}.weights"]),
                arrays[f"convolution{index}.bias"],
                stride,
            )
            for index, stride in enumerate(arrays["strides"].tolist())
        ]

    def embed(self, prepared: Packed) -> NDArray[np.float32]:
        """A vector that is alike for ink that looks alike."""
        maps = planes.direction_planes(prepared)
        for weights, bias, stride in self._convolutions:
            maps = layers.convolution(maps, weights, bias, stride)
        return self._dense("embed", maps.ravel())

    def logits(self, embedding: NDArray[np.float32]) -> NDArray[np.float32]:
        """Each character's log likelihood, less that of the likeliest."""
        logits = self._dense("classify", embedding)
        logits -= logits.max()
        return logits

    def _dense(self, name: str, inputs: NDArray[np.float32]) -> NDArray[np.float32]:
        arrays = self._arrays
        outputs = layers.dense(inputs, arrays[f"{name}.weights"], arrays[f"{name}.scales"])
        outputs += arrays[f"{name}.bias"]
        return outputs


@cache
def load_network() -> Network:
    path = _data_file.shipped(FILE_NAME)
    arrays = _data_file.load(path, FORMAT_VERSION)
    if arrays["alphabet"][0] != alphabet_checksum(load_templates()):
        raise DataError(
            f"The data file {path} was trained on other characters than the templates hold. "
            "Reinstall Kanjipad, or retrain the network."
        )
    return Network(arrays)
