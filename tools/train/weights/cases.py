"""The ink that the line reader's weights are fitted to."""

from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

import numpy as np

from kanjipad_core import Ink, Recognizer, model_ink, script_of, standard_form
from kanjipad_core._arguments import Area
from tools.benchmark.lines import rearranged
from tools.benchmark.lines.sets import (
    HardWriter,
    Written,
    hard_sets,
    labelled,
    sentences_in,
    square_around,
    unfinished,
    with_a_stroke_last,
)
from tools.train.lines.composing import Hand, compose

_SEED = 1  # The composed figures are measured on lines of another, with other text.
_LONE_SETS = {"tomoe": 8, "learner": 2, "kana": 1, "sloppy": 2, "novice_kana": 6, "spliced": 6}
_UNFINISHED_SETS = {"tomoe": 10, "learner": 3}  # every n-th
_LONGEST_IN_A_SQUARE = 4
_RARE_NAMES = 60
_FEWEST_BEGUN = 3
_MOVED_LINES = 40


class Labelled(NamedTuple):
    """`group` names its kind. Real lines are labelled exactly only in their letters and digits."""

    group: str
    text: str
    ink: Ink
    area: Area | None = None
    writer: str = ""  # of a real line

    @property
    def is_real(self) -> bool:
        return bool(self.writer)


def fitting_set(folder: Path, notes: Sequence[Path]) -> Iterator[Labelled]:
    """`notes` are files of real single rows, one for each writer."""
    random, texts = np.random.default_rng(_SEED), sentences_in(Path(__file__).parent)
    for path in notes:
        yield from _real(path, random)
    hard = hard_sets(folder, texts, _SEED)
    for name, lines in hard.items():
        for line, fill in zip(lines, cycle([None, 0.9])):
            is_short = len(line.text) <= _LONGEST_IN_A_SQUARE
            area = square_around(line.ink, fill if is_short else None)
            yield Labelled(name, line.text, line.ink, area)
    for line in hard["beginnings"] + hard["words, across"][::2]:
        if len(last := line.glyphs[-1]) > 2:
            ink = line.ink[: -int(random.integers(1, len(last) - 1))]
            yield Labelled("unfinished words", line.text, ink)
    yield from _rare_names(random)
    yield from _rearranged(folder, texts, random)
    yield from _lone(folder, texts, random)


def _real(path: Path, random: np.random.Generator) -> Iterator[Labelled]:
    """As written, and moved: heaped up, a poor hand is the likeliest to pass for one character."""
    writer, samples = path.stem, labelled(path.parent, path.stem)
    for text, ink in samples:
        yield Labelled(writer, text, ink, writer=writer)
    step = max(len(samples) // _MOVED_LINES, 1)
    for line in rearranged.segmented(Recognizer(), samples[::step]):
        for change in (rearranged.stacked, rearranged.wrapped):
            group = f"{writer}, {change.__name__}"
            yield Labelled(group, line.text, change(line, random).ink, writer=writer)


def _rare_names(random: np.random.Generator) -> Iterator[Labelled]:
    """The templates of an old form or of any kanji, beside a common one."""
    kanji = [char for char in Recognizer().characters if script_of(char) == "kanji"]
    old = [char for char in kanji if standard_form(char) != char and char.encode("cp932", "ignore")]
    for choices in [old, kanji] * (_RARE_NAMES // 2):
        text = "".join(random.permutation([random.choice(choices), random.choice([*"田山川井本"])]))
        glyphs = [list(model_ink(char) or []) for char in text]
        placed = compose(text, glyphs, Hand.any(random), "across", random)
        yield Labelled("rare names", text, Written(text, placed).ink)


def _rearranged(folder: Path, texts: list[str], random: np.random.Generator) -> Iterator[Labelled]:
    writer = HardWriter(folder, _SEED)
    short = [*writer.fragments(texts)]
    for line in writer.in_any_hand([*texts[::3], *short[::2]], "stacked"):
        yield Labelled("stacked", line.text, line.ink, square_around(line.ink, 0.75))
    for line in writer.in_any_hand(short[1::2], "across"):
        yield Labelled("specks", line.text, rearranged.with_specks(line.ink, 1, random))
    for line, direction in zip(writer.quickly(short), cycle(["across", "across", "down"])):
        if len(line.text) > 2:
            ink = writer.in_rows(line.text, 2, direction).ink
            yield Labelled("rows of two", line.text, ink, square_around(ink, 0.9))
    for line in writer.quickly(texts[1::6]):
        late = rearranged.with_a_character_last(rearranged.wrapped(line, random), random)
        yield Labelled("rows", line.text, late.ink)
    slips = {
        "rewritten": rearranged.with_a_character_rewritten,
        "inserted": rearranged.with_a_character_inserted,
    }
    for name, slip in slips.items():
        for line in writer.quickly(text[: random.integers(3, 10)] for text in texts):
            yield Labelled(name, line.text, slip(line, random).ink)
    for line in writer.quickly(short):
        yield Labelled("a stroke late", line.text, with_a_stroke_last(line, random))
    for line in writer.in_any_hand(short, "stacked"):
        if len(last := line.glyphs[-1]) > 2:
            ink = line.ink[: -int(random.integers(1, len(last) - 1))]
            yield Labelled("stacked, unfinished", line.text, ink, square_around(ink, 0.75))


def _lone(folder: Path, texts: list[str], random: np.random.Generator) -> Iterator[Labelled]:
    # The neatest ink is the easiest to split, since its parts are clear characters too.
    neat = [(char, ink) for char in sorted(set("".join(texts))) if (ink := model_ink(char))]
    real = [each for name, n in _LONE_SETS.items() for each in labelled(folder, name)[::n]]
    for (char, ink), fill in zip(neat + real, cycle([None, 0.75, None, 0.5])):
        yield Labelled("lone", char, ink, square_around(ink, fill))
    for char, ink in real[::12]:
        strokes = list(ink)
        strokes.append(strokes.pop(random.integers(len(strokes))))
        yield Labelled("lone, a stroke late", char, Ink(strokes))
        size = float(np.ptp(np.concatenate(strokes), axis=0).max())
        yield Labelled("lone, specks", char, rearranged.with_specks(ink, size, random))
    begun = [each for name, n in _UNFINISHED_SETS.items() for each in labelled(folder, name)[1::n]]
    for char, ink, area in unfinished(neat + begun):
        yield Labelled("lone, unfinished", char, ink, area)
    # The pad reads after every stroke, and a few strokes look most like something else.
    for char, ink in neat + begun:
        if len(ink) > _FEWEST_BEGUN:
            count = int(random.integers(_FEWEST_BEGUN, max(len(ink) // 2, _FEWEST_BEGUN) + 2))
            area = square_around(ink, random.uniform(0.65, 0.9))
            yield Labelled("lone, begun", char, Ink(list(ink)[:count]), area)
