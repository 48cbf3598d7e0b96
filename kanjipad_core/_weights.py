"""The few dozen global settings that `python -m tools.train.weights` fits to real handwriting."""

from functools import cache

from kanjipad_core import _data_file

FILE_NAME = "weights.bin"
FORMAT_VERSION = 1


@cache
def fitted(name: str) -> tuple[float, ...]:
    return tuple(_load()[name].tolist())


@cache
def _load() -> _data_file.Arrays:
    return _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION)
