"""A trained tagger and its dictionary, and their file."""

from collections.abc import Mapping, Sequence
from importlib.resources.abc import Traversable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._errors import DataError
from kanjipad_core.engines._hmm import frames as frame_kernels
from kanjipad_core.engines._hmm import tagging
from kanjipad_core.engines._hmm.observations import Frames

FILE_NAME = "hmm.bin"
# Users keep these files. A change to the observations changes their meaning, too.
FORMAT_VERSION = 1
MOST_TAGS = 256


class Tagger(NamedTuple):
    """Tag k is the HMM of states state_starts[k]:state_starts[k + 1]. Probabilities are logs."""

    means: Frames
    variances: Frames
    moves: NDArray[np.float32]
    state_starts: NDArray[np.int32]
    bigram: NDArray[np.float32]
    stroke_tags: int  # The tags from this one on are off-strokes.

    def emissions(self, frames: Frames) -> NDArray[np.float32]:
        return frame_kernels.emissions(frames, self.means, self.variances)

    def tag(self, frames: Frames) -> tuple[float, list[int], list[int]]:
        """The log likelihood, the tags and the frame at which each begins."""
        emissions = self.emissions(frames)
        return tagging.tag(emissions, self.state_starts, self.moves, self.bigram, self.stroke_tags)


class Dictionary(NamedTuple):
    """Entry i spells the code point labels[i] as tags[entry_starts[i]:entry_starts[i + 1]]."""

    labels: NDArray[np.uint32]
    tags: NDArray[np.uint8]
    entry_starts: NDArray[np.int32]

    @staticmethod
    def of(entries: Sequence[tuple[bytes, str]]) -> "Dictionary":
        spellings, labels = zip(*sorted(entries), strict=True)
        return Dictionary(
            np.array([ord(label) for label in labels], "<u4"),
            np.frombuffer(b"".join(spellings), np.uint8),
            np.cumsum([0, *map(len, spellings)], dtype="<i4"),
        )


class Model(NamedTuple):
    tagger: Tagger
    dictionary: Dictionary

    def encode(self) -> bytes:
        arrays = self.tagger._asdict() | self.dictionary._asdict()
        arrays["stroke_tags"] = np.array([self.tagger.stroke_tags], "<i4")
        return _data_file.encode(arrays, FORMAT_VERSION)


def load_model(path: Traversable, cure: str) -> Model:
    arrays: Mapping[str, NDArray[np.generic]] = _data_file.load(path, FORMAT_VERSION, cure)
    if set(arrays) != {*Tagger._fields, *Dictionary._fields}:
        raise DataError(f"The data file {path} is not a model of the hmm engine. {cure}")
    fields = {**arrays, "stroke_tags": arrays["stroke_tags"].item()}
    return Model(
        Tagger._make(fields[name] for name in Tagger._fields),
        Dictionary._make(fields[name] for name in Dictionary._fields),
    )
