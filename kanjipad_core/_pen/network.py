"""Loading and running the pen network."""

import unicodedata
from functools import cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._characters import full_size
from kanjipad_core._kernels import layers, normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._pen.classes import Other
from kanjipad_core._pen.convolution import Convolution
from kanjipad_core._pen.trajectory import trajectory

FILE_NAME = "pen.bin"
FORMAT_VERSION = 1


class PenNetwork:
    """Its classes are its `characters`, and then the members of `Other`."""

    def __init__(self, arrays: _data_file.Arrays) -> None:
        self.characters: str = arrays["characters"].tobytes().decode("utf-32-le")
        self.index = {char: index for index, char in enumerate(self.characters)}
        self.log_shares: NDArray[np.float32] = arrays["log_shares"]
        self._arrays = arrays
        self._classes: dict[str, int] = {}
        self._convolutions = [
            Convolution(*self._layer(f"convolution{depth}"), stride)
            for depth, stride in enumerate(arrays["strides"].tolist())
        ]

    def class_of(self, char: str) -> int:
        """A small kana has that of its large one."""
        if (found := self._classes.get(char)) is None:
            alike = full_size(unicodedata.normalize("NFKC", char)[0])
            rare = len(self.characters) + Other.RARE_KANJI
            found = self._classes[char] = self.index.get(char, self.index.get(alike, rare))
        return found

    def log_ratios(self, ink: Packed) -> NDArray[np.float32]:
        """How much likelier the ink is for each class than for any piece of any line."""
        maps = trajectory(normalise.prepared(ink), ink)
        for convolution in self._convolutions:
            maps = convolution.apply(maps)
        logits = self._dense("classify", self._dense("embed", maps.ravel()))
        joint = logits + self.log_shares
        top = joint.max()
        logits -= top + np.log(np.exp(joint - top).sum())
        return logits

    def _dense(self, name: str, inputs: NDArray[np.float32]) -> NDArray[np.float32]:
        rows, scales, bias = self._layer(name)
        return layers.dense(inputs, rows, scales) + bias

    def _layer(
        self, name: str
    ) -> tuple[NDArray[np.int8], NDArray[np.float32], NDArray[np.float32]]:
        arrays = self._arrays
        return arrays[f"{name}.weights"], arrays[f"{name}.scales"], arrays[f"{name}.bias"]


@cache
def load_pen_network() -> PenNetwork:
    return PenNetwork(_data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION))
