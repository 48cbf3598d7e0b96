"""Lines for measuring: the composed sets, and harder ones that are composed here from real ink."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from kanjipad_core import Ink, model_ink, read_samples, script_of
from kanjipad_core._arguments import Area
from kanjipad_core._characters import VOICING_STROKES, full_size
from kanjipad_core._ink import pack
from tools.benchmark.ink_sets import HABITS, load_set
from tools.train.lines.composing import Glyph, Hand, compose
from tools.train.lines.samples import LineWriter

_HARDEST_FIRST = ("sloppy", "novice_kana", "latin", "kana", "tomoe")
_BEGINNING_LENGTHS = (2, 5)
_SYLLABLE = ("きしちにひみりぎじび", "やゆよゃゅょ", "うくん")
_WORD = re.compile("[一-鿿々]{2,}|[ァ-ー]{2,}|[一-鿿][ぁ-ん](?=。)")


class Written(NamedTuple):
    text: str
    glyphs: list[Glyph]

    @property
    def ink(self) -> Ink:
        return Ink([stroke for glyph in self.glyphs for stroke in glyph])


def sentences_in(folder: Path) -> list[str]:
    return (folder / "sentences.txt").read_text("utf-8").splitlines()[1:]


def unseen_sentences() -> list[str]:
    return sentences_in(Path(__file__).parent)


def labelled(folder: Path, name: str) -> list[tuple[str, Ink]]:
    return [(sample.char or "", sample.ink) for sample in read_samples(folder / f"{name}.jsonl")]


def square_around(ink: Ink, fill: float | None) -> Area | None:
    """A square writing area, of whose side the ink takes the share `fill`."""
    if fill is None:
        return None
    left, top, right, bottom = pack(ink)[1]
    side = max(right - left, bottom - top, 1e-9) / fill
    return Area(left, top, side, side)


def unfinished(samples: Iterable[tuple[str, Ink]]) -> Iterator[tuple[str, Ink, Area | None]]:
    """Characters at some pen-up before the last, in a square area that the whole would fill."""
    random = np.random.default_rng(0)
    for char, ink in samples:
        if len(ink) > 2:
            yield char, ink[: int(random.integers(2, len(ink)))], square_around(ink, 0.75)


@cache
def _glyphs(folder: Path) -> dict[str, list[Ink]]:
    """For each character, its samples in the hardest set that has it."""
    found: dict[str, list[Ink]] = {}
    for name in reversed(_HARDEST_FIRST):
        own = defaultdict(list)
        for sample in load_set(folder, name):
            own[sample.char or ""].append(sample.ink)
        found |= own
    return found


class HardWriter:
    """Sloppy kanji and novices' kana. Other kanji are `tomoe`'s, half of them with strokes joined.

    Voicing marks come from the templates, and signs and capitals from the synthetic writer.
    """

    def __init__(self, folder: Path, seed: int) -> None:
        self._glyphs, self._random = _glyphs(folder), np.random.default_rng(seed)
        self._synthetic = LineWriter(self._random)

    def quickly(self, texts: Iterable[str]) -> Iterator[Written]:
        """Across, with the proportions and gaps of natives' quick writing."""
        for text in texts:
            slant, slope = self._random.normal(0, (0.06, 0.02))
            yield self._write(text, replace(Hand(), slant=slant, slope=slope), "across")

    def in_any_hand(self, texts: Iterable[str], direction: str) -> Iterator[Written]:
        return (self._write(text, Hand.any(self._random), direction) for text in texts)

    def in_rows(self, text: str, length: int, direction: str) -> Written:
        """Rows or columns of `length` characters, in one hand."""
        hand, glyphs = replace(Hand.any(self._random), growth=0.0), []
        pitch = self._random.uniform(1.15, 1.6)
        step = np.array((0, pitch) if direction == "across" else (-pitch * hand.narrowness, 0))
        for row, start in enumerate(range(0, len(text), length)):
            own = self._write(text[start : start + length], hand, direction).glyphs
            glyphs += [[stroke + row * step for stroke in glyph] for glyph in own]
        return Written(text, glyphs)

    def fragments(self, texts: Iterable[str]) -> Iterator[str]:
        """The first few characters of each, as a line is while it is being written."""
        return (text[: self._random.integers(*_BEGINNING_LENGTHS)] for text in texts)

    def unrelated(self, count: int) -> Iterator[Written]:
        """Kanji that spell no word, as a rare name may. They are `tomoe`'s, unchanged."""
        kanji = [
            c for c, inks in self._glyphs.items() if len(inks) == 1 and script_of(c) == "kanji"
        ]
        for _ in range(count):
            text = "".join(self._random.choice(kanji, self._random.integers(*_BEGINNING_LENGTHS)))
            glyphs = [list(self._glyphs[char][0]) for char in text]
            hand = Hand.any(self._random)
            yield Written(text, compose(text, glyphs, hand, "across", self._random))

    def syllables(self, count: int) -> Iterator[str]:
        """Kana in which only the size tells びよう from びょう."""
        for _ in range(count):
            yield "".join(self._random.choice([*choices]) for choices in _SYLLABLE)

    def _write(self, text: str, hand: Hand, direction: str) -> Written:
        text = "".join(filter(model_ink, text))
        glyphs = [self._glyph(full_size(char)) for char in text]
        return Written(text, compose(text, glyphs, hand, direction, self._random))

    def _glyph(self, char: str) -> Glyph:
        base, *marks = list(unicodedata.normalize("NFD", char))
        if marks and marks[0] in VOICING_STROKES and base in self._glyphs:
            return self._voiced(self._glyph(base), char, VOICING_STROKES[marks[0]])
        if not (inks := self._glyphs.get(char)):
            return self._synthetic.glyph(char)
        ink = inks[self._random.integers(len(inks))]
        if len(inks) == 1 and script_of(char) == "kanji" and self._random.random() < 0.5:
            return HABITS["joined"](ink, self._random)
        return list(ink)

    def _voiced(self, base: Glyph, char: str, count: int) -> Glyph:
        body = [stroke.astype(float) for stroke in pack(base)[0].strokes()]
        marks = [
            stroke.astype(float) for stroke in pack((model_ink(char) or [])[-count:])[0].strokes()
        ]
        corner = self._random.normal((np.concatenate(body)[:, 0].max() - 0.03, -0.1), 0.06)
        side = self._random.uniform(0.18, 0.3)
        return [*body, *(stroke * side + corner for stroke in marks)]


def with_marks_last(line: Written) -> Ink:
    """Every voicing mark is added after the rest of the line."""
    bodies, marks = [], []
    for char, glyph in zip(line.text, line.glyphs, strict=True):
        count = VOICING_STROKES.get(unicodedata.normalize("NFD", char)[-1], 0)
        bodies += glyph[: len(glyph) - count]
        marks += glyph[len(glyph) - count :]
    return Ink(bodies + marks)


def with_a_stroke_last(line: Written, random: np.random.Generator) -> Ink:
    """Any one stroke is forgotten, and added after the rest of the line."""
    strokes = list(line.ink)
    strokes.append(strokes.pop(random.integers(len(strokes))))
    return Ink(strokes)


def hard_sets(folder: Path, texts: Sequence[str], seed: int) -> dict[str, list[Written]]:
    writer = HardWriter(folder, seed)
    words = dict.fromkeys(_WORD.findall("".join(texts)))
    return {
        "quick": list(writer.quickly(texts)),
        "any hand, across": list(writer.in_any_hand(texts[::2], "across")),
        "any hand, down": list(writer.in_any_hand(texts[1::4], "down")),
        "beginnings": list(writer.in_any_hand(writer.fragments(texts), "across")),
        "words, across": list(writer.in_any_hand(words, "across")),
        "words, down": list(writer.in_any_hand([*words][::3], "down")),
        "small or large kana": list(
            writer.in_any_hand(writer.syllables(len(texts) // 2), "across")
        ),
        "neat, unrelated kanji": list(writer.unrelated(len(texts) // 2)),
    }
