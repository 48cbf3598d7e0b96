"""The small network that says which characters the ink could be."""

from functools import cache
from typing import NamedTuple

import numpy as np

from kanjipad_core import _data_file
from kanjipad_core._errors import DataError
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined.classifier import Classifier
from kanjipad_core.engines._combined.encoder import Encoder

FILE_NAME = "network.bin"
FORMAT_VERSION = 2


class Network(NamedTuple):
    encoder: Encoder
    classifier: Classifier

    @staticmethod
    def of(arrays: _data_file.Arrays) -> "Network":
        return Network(Encoder(arrays), Classifier(arrays, len(load_templates().characters)))


@cache
def load_network() -> Network:
    path = _data_file.shipped(FILE_NAME)
    arrays = _data_file.load(path, FORMAT_VERSION)
    if not np.array_equal(arrays["characters"], load_templates().arrays["characters"]):
        raise DataError(
            f"The data file {path} was trained on other characters than the templates hold. "
            "Reinstall Kanjipad, or retrain the network."
        )
    return Network.of(arrays)
