"""Seeded synthetic handwriting, for training. No accuracy figure comes from it."""

import unicodedata
from collections.abc import Iterable, Iterator

import numpy as np

from kanjipad_core._characters import VOICING_STROKES, script_of
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._synthetic import writer
from kanjipad_core._templates import Templates


class SyntheticWriter:
    def __init__(self, templates: Templates) -> None:
        self._starts = templates.template_starts
        self._template_table = templates.table
        self._characters = templates.characters
        # The standard form is what most people learn, however many variants there are.
        # That of a letter or digit is print, which nobody is taught to write.
        self._standard_shares = np.array([0 if c.isascii() else 0.2 for c in self._characters])

    def write(
        self,
        characters: Iterable[int],
        random: np.random.Generator,
        *,
        tidy: bool = False,
        haste: float = 0.0,
    ) -> Iterator[Packed]:
        """One sample for each character index, from one of its templates.

        `haste` is the share of them that are scrawled.
        """
        indices = np.fromiter(characters, np.intp)
        first, end = self._starts[indices], self._starts[indices + 1]
        is_standard = random.random(len(first)) < self._standard_shares[indices]
        templates = np.where(is_standard, first, random.integers(first, end))
        seeds = random.integers(2**63, size=len(indices))
        for index, template, seed in zip(indices, templates, seeds, strict=True):
            hasty = haste > 0 and random.random() < haste
            char = self._characters[index]
            marks = VOICING_STROKES.get(unicodedata.normalize("NFD", char)[1:], 0)
            is_kanji = script_of(char) == "kanji"
            yield writer.write(
                self._template_table, template, seed, is_kanji, tidy, marks, char.islower(), hasty
            )
