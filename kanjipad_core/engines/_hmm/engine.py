"""Recognition: the dictionary entry whose HMMs make the frames likeliest."""

import os
from pathlib import Path

import numpy as np

from kanjipad_core import _data_file
from kanjipad_core._characters import OTHER_SIZE
from kanjipad_core._hints import Hints
from kanjipad_core._kernels import layers
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._templates import load_templates
from kanjipad_core._text import ordinary_form
from kanjipad_core.engines._engine import Engine, Ranking, ranked
from kanjipad_core.engines._hmm.decoding import Decoder
from kanjipad_core.engines._hmm.model import FILE_NAME, load_model
from kanjipad_core.engines._hmm.observations import observe

_BEAM = 2000.0  # in log likelihood
_MOST_TOKENS = 3000
_MOST_ENTRIES = 1000
_RARITY_WEIGHT = 10.0  # Likelihoods of different shapes differ by tens or hundreds.


class HmmEngine(Engine):
    def __init__(self, model: str | os.PathLike[str] | None = None) -> None:
        if model is None:
            loaded = load_model(_data_file.shipped(FILE_NAME), _data_file.REINSTALL)
        else:
            loaded = load_model(Path(model), "Give a file that `kanjipad train hmm` wrote.")
        self._tagger, (labels, tags, starts) = loaded
        self._decoder = Decoder(tags, starts, self._tagger.state_starts, self._tagger.moves)
        codes, self._owners = np.unique(labels, return_inverse=True)
        self._characters = "".join(ordinary_form(chr(code)) for code in codes.tolist())
        # The paper's characters are equally likely. This only settles near ties, as of ヨ and 彐.
        templates = load_templates()
        rarity = dict(zip(templates.characters, templates.rarity.tolist(), strict=True))
        self._tie_breaks = -_RARITY_WEIGHT * np.array(
            [rarity.get(c, 0) for c in self._characters], "f"
        )

    @property
    def characters(self) -> str:
        other_sizes = [OTHER_SIZE[char] for char in self._characters if char in OTHER_SIZE]
        return "".join(sorted({*self._characters, *other_sizes}))

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        bias = (hints.bias(self._characters) + self._tie_breaks)[self._owners]
        emissions = self._tagger.emissions(observe(ink).frames)
        scores = self._decoder.decode(emissions, np.isfinite(bias), _BEAM, _MOST_TOKENS) + bias
        best = layers.highest(scores, _MOST_ENTRIES)
        return ranked(self._characters, self._owners[best], scores[best])
