"""The sets of real handwriting, and seeded writing habits applied to one of them."""

import math
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

import numpy as np

from kanjipad_core import Ink, Sample, read_samples
from kanjipad_core._ink import Floats, pack
from kanjipad_core._kernels import geometry

FILES = ("tomoe", "learner", "sloppy", "kana", "novice_kana", "latin")
SPLICED = "spliced"  # kanji beyond JIS X 0208, composed from parts of tomoe's
_HABIT_STROKES = 8
_BENT = 0.04  # of the character's size, from the stroke's chord

Habit = Callable[[Ink, np.random.Generator], list[Floats]]


def _shuffled(ink: Ink, random: np.random.Generator) -> list[Floats]:
    return [ink[index] for index in random.permutation(len(ink)).tolist()]


def _reversed(ink: Ink, random: np.random.Generator) -> list[Floats]:
    return [stroke[::-1] if random.random() < 0.3 else stroke for stroke in ink]


def _joined(ink: Ink, random: np.random.Generator) -> list[Floats]:
    strokes = [ink[0]]
    for stroke in ink[1:]:
        strokes.append(np.vstack([strokes.pop(), stroke]) if random.random() < 0.5 else stroke)
    return strokes


def _broken(ink: Ink, _: np.random.Generator) -> list[Floats]:
    strokes: list[Floats] = []
    for stroke, fitted in zip(ink, pack(ink)[0].strokes(), strict=True):
        corner = geometry.bends(fitted, _BENT, 3)[1:-1]
        strokes += [stroke[: corner[0] + 1], stroke[corner[0] :]] if corner else [stroke]
    return strokes


def _missing(ink: Ink, random: np.random.Generator) -> list[Floats]:
    left_out = random.integers(len(ink))
    return [stroke for index, stroke in enumerate(ink) if index != left_out]


def _unfinished(percent: int, ink: Ink, _: np.random.Generator) -> list[Floats]:
    return list(ink[: math.ceil(len(ink) * percent / 100)])


HABITS: dict[str, Habit] = {
    "shuffled": _shuffled,
    "reversed": _reversed,
    "joined": _joined,
    "broken": _broken,
    "missing": _missing,
}
UNFINISHED: dict[str, Habit] = {
    "unfinished_70": partial(_unfinished, 70),
    "unfinished_50": partial(_unfinished, 50),
}


@cache
def load_set(folder: Path, name: str) -> list[Sample]:
    """One of FILES or SPLICED, or of HABITS or UNFINISHED applied to tomoe's longer characters."""
    if name in (*FILES, SPLICED):
        return list(read_samples(folder / f"{name}.jsonl"))
    habit, random = (HABITS | UNFINISHED)[name], np.random.default_rng(0)
    return [
        Sample(Ink(habit(sample.ink, random)), sample.char, sample.writer)
        for sample in load_set(folder, "tomoe")
        if len(sample.ink) >= _HABIT_STROKES
    ]
