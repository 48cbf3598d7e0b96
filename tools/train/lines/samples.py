"""Synthetic lines, cut into pieces whose truth is known."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import full_size
from kanjipad_core._ink import Floats, pack
from kanjipad_core._language.model import FIRST_KNOWN, load_language_model
from kanjipad_core._lines.ink.cutting.arrangements import STACKED, arrangements, as_stack
from kanjipad_core._lines.ink.cutting.kinds import Kind, kind_of
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import Templates, load_templates
from tools.train.lines.composing import Glyph, Hand, compose, model_extent

NO_CHARACTER = -1
_LENGTHS = (1, 2, 3, 4, 6, 9, 14)
_LENGTH_SHARES = (0.3, 0.2, 0.12, 0.1, 0.1, 0.1, 0.08)
_TEXT_LENGTH = 40_000
_ODD_SHARE = 0.06  # of characters that are drawn from a kind at random, so that each is seen
_LATIN_SHARE = 0.06
_NOTE_SHARE = 0.55
_IN_NOTES = list("()(),.,.0123456789")
_UNFINISHED_SHARE = 0.3
_EXTRA_STROKES_KEPT = 0.25
_RESTORED = 0.7
_LEAST_EXTENT = 0.3


class LineWriter:
    def __init__(self, random: np.random.Generator, templates: Templates | None = None) -> None:
        self._random = random
        self._templates = templates or load_templates()
        self._writer = SyntheticWriter(self._templates)
        characters = self._templates.characters
        self._by_kind = [[char for char in characters if kind_of(char) == kind] for kind in Kind]
        self._letters = [char for char in characters if char.isascii() and char.isalnum()]
        self._text = "".join(filter(self._templates.index.__contains__, self._babble()))

    def _babble(self) -> Iterator[str]:
        """Text drawn from the language model."""
        model = load_language_model()
        state = model.state_after("")
        for _ in range(_TEXT_LENGTH):
            sums = np.exp(-model.automaton.costs(state)[FIRST_KNOWN:]).cumsum()
            index = int(sums.searchsorted(np.float32(self._random.random()) * sums[-1]))
            _, state = model.automaton.follow(state, FIRST_KNOWN + index)
            yield model.characters[index]

    def glyph(self, char: str, *, tidy: bool = False, hasty: bool = False) -> Glyph:
        """With few stray dots, and near the model's proportions: a `Hand` has its own."""
        char = full_size(char)
        index = self._templates.index[char]
        while True:
            (ink,) = self._writer.write([index], self._random, tidy=tidy, haste=hasty)
            is_clean = ink.stroke_count <= self._templates.standard_stroke_counts[index]
            if is_clean or self._random.random() < _EXTRA_STROKES_KEPT:
                break
        stretch = (_aspect(model_extent(char)) / _aspect(np.ptp(ink.points, axis=0))) ** _RESTORED
        points = ink.points * (stretch, 1.0)
        return [points[start:end] for start, end in pairwise(ink.starts.tolist())]

    def line(self, direction: str, length: int | None = None) -> tuple[str, list[Glyph]]:
        """Of `length` whole characters, or else of any length and perhaps unfinished."""
        random = self._random
        text = self._some_text(length or random.choice(_LENGTHS, p=_LENGTH_SHARES))
        is_note = random.random() < _NOTE_SHARE
        hand = Hand.noting(random) if is_note else Hand.any(random)
        tidy = random.random() < (0.2 if is_note else 0.5)
        glyphs = [self.glyph(char, tidy=tidy, hasty=is_note) for char in text]
        if len(text) == 1:
            hand = replace(hand, narrowness=random.triangular(0.55, 1, 1.45))
        *before, last = compose(text, glyphs, hand, direction, random)
        if length is None and random.random() < _UNFINISHED_SHARE:
            last = last[: random.integers(len(last)) + 1]
        return text, [*before, last]

    def _some_text(self, length: int) -> str:
        random = self._random
        start = random.integers(len(self._text) - length)
        chars = list(self._text[start : start + length])
        if random.random() < _LATIN_SHARE:
            first = int(random.integers(length))
            for place in range(first, min(first + int(random.integers(2, 8)), length)):
                chars[place] = self._one_of(self._letters)
        for place in range(length):
            if random.random() < _ODD_SHARE:
                chars[place] = self._one_of(self._by_kind[random.integers(len(Kind))])
            elif random.random() < (0.4 if length == 1 else _ODD_SHARE):
                chars[place] = self._one_of(self._by_kind[Kind.KANJI])
            elif length > 1 and random.random() < _ODD_SHARE:
                chars[place] = self._one_of(_IN_NOTES)
        return "".join(chars)

    def _one_of(self, chars: list[str]) -> str:
        return chars[self._random.integers(len(chars))]


def _aspect(extent: Floats) -> float:
    width, height = np.maximum(extent, _LEAST_EXTENT * extent.max()) + 1e-9
    return float(width / height)


def labelled_pieces(
    text: str, glyphs: list[Glyph], written: str
) -> Iterator[tuple[str, NDArray[np.float32], NDArray[np.int8]]]:
    """For each flow that the line would be cut in: its pieces' measures, and their kinds."""
    strokes = [stroke for glyph in glyphs for stroke in glyph]
    owners = np.repeat(np.arange(len(text)), [len(glyph) for glyph in glyphs])
    kinds = np.array([*map(kind_of, text)], np.int8)
    ink = pack(strokes)[0]
    lines = (each for each in arrangements(ink) if each.flow != STACKED and not each.rows.any())
    for arrangement in [as_stack(ink)] if written == STACKED else lines:
        cutting, direction = arrangement.cut(), arrangement.flow
        ordered, (starts, ends) = owners[cutting.order], cutting.spans.T
        runs = np.append(0, np.cumsum(ordered[1:] != ordered[:-1]))
        is_whole = (runs[starts] == runs[ends - 1]) & (
            ends - starts == np.bincount(owners)[ordered[starts]]
        )
        is_whole &= direction == written or len(text) == 1
        yield direction, cutting.measures, np.where(is_whole, kinds[ordered[starts]], NO_CHARACTER)
