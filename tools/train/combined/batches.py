"""Batches of synthetic handwriting. Each depends only on the seed and the step."""

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import is_small_kana, script_of
from kanjipad_core._kernels import normalise, planes
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import Templates
from tools.train.combined.wrong_cuts import KINDS, WrongCuts

# Kana and letters are few, but vary the most and are written the most.
_SCRIPT_WEIGHTS = {"kanji": 1, "hiragana": 7, "katakana": 5, "latin": 6, "digit": 6, "symbol": 1.2}
WRONG_CUT_SHARE = 0.09
_HASTE = 0.35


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
    """The classes are the characters, and after them the kinds of wrong cut."""

    def __init__(self, templates: Templates, size: int, seed: int) -> None:
        self._writer, self._wrong_cuts = SyntheticWriter(templates), WrongCuts(templates)
        self._size, self._seed = size, seed
        self._shares = sampling_shares(templates)
        wrong = np.full(len(KINDS), WRONG_CUT_SHARE / len(KINDS))
        self.class_shares = np.concatenate([(1 - WRONG_CUT_SHARE) * self._shares, wrong])

    def inks(self, step: int) -> list[tuple[Packed, int]]:
        """Prepared ink, each with its class."""
        random = np.random.default_rng([self._seed, step])
        wrong = round(self._size * WRONG_CUT_SHARE)
        labels = random.choice(len(self._shares), self._size - wrong, p=self._shares).tolist()
        samples = list(zip(self._writer.write(labels, random, haste=_HASTE), labels, strict=True))
        samples += [
            (ink, len(self._shares) + kind) for ink, kind in self._wrong_cuts.write(wrong, random)
        ]
        return [(normalise.prepared(ink), label) for ink, label in samples]

    def at(self, step: int) -> tuple[NDArray[np.float32], NDArray[np.int64]]:
        """Direction planes and their classes."""
        inks, labels = zip(*self.inks(step), strict=True)
        return np.stack([planes.direction_planes(ink) for ink in inks]), np.array(labels, np.int64)

    def of_one(self, character: int, count: int) -> NDArray[np.float32]:
        """Direction planes of tidy samples."""
        inks = self._writer.write([character] * count, np.random.default_rng(character), tidy=True)
        return np.stack([planes.direction_planes(normalise.prepared(ink)) for ink in inks])
