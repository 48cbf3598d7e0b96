"""Batches of hasty synthetic characters, and of wrong cuts through synthetic lines."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import script_of
from kanjipad_core._ink import pack_character
from kanjipad_core._kernels import normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._lines.ink.cutting.arrangements import STACKED
from kanjipad_core._pen.classes import Other
from kanjipad_core._pen.trajectory import trajectory
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import Templates
from tools.train.combined.batches import sampling_shares
from tools.train.lines.samples import LineWriter

_MOST_RARITY = 0.46  # of a kanji with a class of its own: JIS level 1, and those for names
_COMMON_KANJI_WEIGHT = 5.0
_OTHER_SHARES = (0.015, 0.055, 0.05, 0.11, 0.05)
_HASTE = 0.75  # Learners are among the rest, so that a strange order is no great surprise.
_LINE_LENGTH = 8
_CUTS_A_LINE = 14
_MOST_STROKES = 36


class Batches:
    """The classes are the `known` characters, as indices of templates, and then the `Other`s."""

    def __init__(self, templates: Templates, size: int, seed: int) -> None:
        self._random = np.random.default_rng(seed)
        self._writer, self._lines = SyntheticWriter(templates), LineWriter(self._random, templates)
        self._size, self._seed = size, seed
        is_kanji = np.array([script_of(char) == "kanji" for char in templates.characters])
        is_rare = is_kanji & (templates.rarity > _MOST_RARITY)
        shares = sampling_shares(templates)
        shares[is_kanji] *= _COMMON_KANJI_WEIGHT * np.exp(-3.5 * templates.rarity[is_kanji])
        self.known = np.flatnonzero(~is_rare & (shares > 0))
        self._rare = np.flatnonzero(is_rare)
        own = shares[self.known] * (1 - sum(_OTHER_SHARES)) / shares[self.known].sum()
        self.class_shares = np.concatenate([own, _OTHER_SHARES])

    def at(self, step: int) -> tuple[NDArray[np.float32], NDArray[np.int64]]:
        """Trajectories and their classes, which depend only on the seed and the step."""
        self._random.bit_generator.state = np.random.PCG64([self._seed, step]).state
        inks, labels = zip(*self.inks(), strict=True)
        steps = [trajectory(normalise.prepared(ink), ink) for ink in inks]
        return np.stack(steps), np.array(labels, np.int64)

    def inks(self) -> Iterator[tuple[Packed, int]]:
        random, first_other = self._random, len(self.known)
        labels = random.choice(len(self.class_shares), self._size, p=self.class_shares)
        counts = np.bincount(labels, minlength=len(self.class_shares))[first_other:]
        own = labels[labels < first_other]
        characters = [*self.known[own], *random.choice(self._rare, counts[Other.RARE_KANJI])]
        own = np.append(own, [first_other] * counts[Other.RARE_KANJI]).astype(int)
        yield from zip(
            self._writer.write(characters, random, haste=_HASTE), own.tolist(), strict=True
        )
        begun = random.choice(self.known, 4 * counts[Other.BEGINNING])
        for ink in self._writer.write(begun, random, haste=_HASTE):
            if ink.stroke_count > 1 and counts[Other.BEGINNING]:
                counts[Other.BEGINNING] -= 1
                kept = random.integers(1, ink.stroke_count)
                yield pack_character(ink.strokes()[:kept])[0], first_other + Other.BEGINNING
            if not counts[Other.BEGINNING]:
                break
        while counts[Other.FRAGMENT :].any():
            for ink, kind in self._wrong_cuts(self._direction(counts), counts):
                yield ink, first_other + kind

    def _direction(self, wanted: NDArray[np.intp]) -> str:
        if wanted[Other.STACK]:
            return STACKED
        return "down" if self._random.random() < 0.25 else "across"

    def _wrong_cuts(
        self, direction: str, wanted: NDArray[np.intp]
    ) -> Iterator[tuple[Packed, Other]]:
        """Runs of strokes from one line, which are counted off `wanted`."""
        random = self._random
        _, glyphs = self._lines.line(direction, _LINE_LENGTH)
        strokes = [stroke for glyph in glyphs for stroke in glyph]
        bounds = np.cumsum([0, *map(len, glyphs)]).tolist()
        for _ in range(2 * _CUTS_A_LINE):
            length = random.choice((1, 2, 3, 4), p=(0.3, 0.48, 0.17, 0.05))
            first = random.integers(_LINE_LENGTH - length + 1)
            start, end = bounds[first], bounds[first + length]
            # Most rivals of a right cut are right at one end, or at both.
            if length == 1 or random.random() < 0.35:
                start = random.integers(start, bounds[first + 1])
            if random.random() < 0.35:
                end = random.integers(max(bounds[first + length - 1], start), end) + 1
            several = Other.STACK if direction == STACKED else Other.NEIGHBOURS
            kind = Other.FRAGMENT if length == 1 else several
            is_wrong = length > 1 or start > bounds[first]
            if is_wrong and wanted[kind] and end - start <= _MOST_STROKES:
                wanted[kind] -= 1
                yield pack_character(strokes[start:end])[0], kind
