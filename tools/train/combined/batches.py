"""Batches of synthetic handwriting. Each depends only on the seed and the step."""

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import is_small_kana, script_of
from kanjipad_core._kernels import normalise, planes
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import Templates

# Kana and letters are few, but vary the most and are written the most.
_SCRIPT_WEIGHTS = {"kanji": 1, "hiragana": 4, "katakana": 3, "latin": 4, "digit": 4, "symbol": 1}


def sampling_shares(templates: Templates) -> NDArray[np.float64]:
    """The share of the samples that each character gets."""
    weights = np.exp(-1.3 * templates.rarity.astype(np.float64))
    weights *= [_SCRIPT_WEIGHTS[script_of(char)] for char in templates.characters]
    # Simple characters have the nearest neighbours.
    weights *= 1 + 4 / (1 + templates.standard_stroke_counts)
    # The network cannot see size, so it learns each kana once.
    weights *= [not is_small_kana(char) for char in templates.characters]
    return weights / float(weights.sum())


class Batches:
    def __init__(self, templates: Templates, size: int, seed: int) -> None:
        self._writer = SyntheticWriter(templates)
        self._size, self._seed = size, seed
        self.shares = sampling_shares(templates)

    def at(self, step: int) -> tuple[NDArray[np.float32], NDArray[np.int64]]:
        """Direction planes and their character indices."""
        random = np.random.default_rng([self._seed, step])
        labels = random.choice(len(self.shares), self._size, p=self.shares)
        written = self._writer.write(labels, random)
        return np.stack([planes.direction_planes(normalise.prepared(w)) for w in written]), labels
