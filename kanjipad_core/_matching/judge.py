"""The judge: a tiny network that turns the measurements of a stroke match into log odds."""

from functools import cache

from kanjipad_core import _data_file
from kanjipad_core._matching.perceptron import Judge

FILE_NAME = "judge.bin"
FORMAT_VERSION = 2


@cache
def load_judge() -> Judge:
    return Judge(_data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION))
