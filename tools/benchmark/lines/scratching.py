"""How often `scratched_out` takes a scribble, and how often it takes writing for one."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from kanjipad_core import Ink, Recognizer, scratched_out
from tools.benchmark.ink_sets import FILES, HABITS, load_set
from tools.benchmark.lines import rearranged
from tools.benchmark.lines.sets import Written
from tools.train.scribbling import scribble

SEED = 0
_SCRIBBLES_A_LINE = 3


def exactly_erased(recognizer: Recognizer, inks: Iterable[Ink]) -> list[bool]:
    """For synthetic scribbles over one letter of a line, as it is read: whether just that goes."""
    random, found = np.random.default_rng(SEED), []
    for ink in inks:
        (reading,) = recognizer.recognize_line(ink, 1)
        letters = [each for each in reading.segments if each.candidates[0].char.isalnum()]
        for place in random.permutation(len(letters))[:_SCRIBBLES_A_LINE]:
            own = letters[place].strokes
            over = scribble(np.concatenate([ink[index] for index in own]), random)
            found.append(scratched_out([*ink, over], reading=reading) == own)
    return found


def false_alarms(inks: Iterable[Ink]) -> list[bool]:
    """For each stroke as it is written, whether it erases anything."""
    return [bool(scratched_out(list(ink)[: end + 1])) for ink in inks for end in range(len(ink))]


def real_writing(folder: Path, lines: Sequence[Written]) -> Iterator[tuple[str, list[Ink]]]:
    """`lines` are real ones."""
    random = np.random.default_rng(SEED)
    stacks = [rearranged.stacked(line, random) for line in lines]
    yield "Real lines", [line.ink for line in lines]
    yield "The same, stacked", [line.ink for line in stacks]
    yield "Single characters", [each.ink for name in FILES for each in load_set(folder, name)]
    yield "`joined`", [each.ink for each in load_set(folder, "joined")]
    joined = (
        [stroke for glyph in line.glyphs for stroke in HABITS["joined"](Ink(glyph), random)]
        for line in stacks
    )
    yield "Real lines, stacked and joined", [*map(Ink, joined)]
