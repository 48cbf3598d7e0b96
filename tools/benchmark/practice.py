"""How well a stroke is judged as it is made, on real ink that has the standard order."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from kanjipad_core import Ink, check_stroke_order
from kanjipad_core._matching.stroke_distance import distance
from tools.benchmark.ink_sets import load_set
from tools.benchmark.tables import Row

SIDES = {"tomoe": 300, "learner": 1000}  # of the square that each was written in
_STEPS = {"tomoe": 7, "learner": 1}
_ALIKE = 0.2  # in stroke distance, where they lie
_SEED = 0


class Verdicts(NamedTuple):
    """For each trial, whether it came out rightly."""

    next_accepted: list[bool]
    later_refused: list[bool]
    second_refused: list[bool]  # the stroke after the next
    alike_refused: list[bool]  # the same, if it looks like the next and lies beside it


def verdicts(folder: Path, name: str, step: int = 1) -> Verdicts:
    """Each stroke is tried after the true ones before it, and so are later ones in its stead."""
    found, random, area = Verdicts([], [], [], []), np.random.default_rng(_SEED), SIDES[name]

    def is_accepted(char: str, ink: Ink, strokes: list[int]) -> bool:
        report = check_stroke_order([ink[i] for i in strokes], char, area=(0, 0, area, area))
        assert report
        return report.right_so_far or not report.faults

    for char, ink, model in in_standard_order(folder, name, step):
        for turn in range(len(ink)):
            found.next_accepted.append(is_accepted(char, ink, [*range(turn + 1)]))
            if turn + 1 < len(ink):
                later = int(random.integers(turn + 1, len(ink)))
                found.later_refused.append(not is_accepted(char, ink, [*range(turn), later]))
                found.second_refused.append(not is_accepted(char, ink, [*range(turn), turn + 1]))
                if distance(*(model[at].astype(np.float32) for at in (turn, turn + 1)))[0] < _ALIKE:
                    found.alike_refused.append(found.second_refused[-1])
    return found


def in_standard_order(folder: Path, name: str, step: int) -> Iterator[tuple[str, Ink, Ink]]:
    """As the check of a whole character finds it. Each comes with its label and its model."""
    for sample in load_set(folder, name)[::step]:
        report = check_stroke_order(sample.ink, sample.char or "")
        if report and not (report.faults or report.variant or report.assembled):
            yield sample.char or "", sample.ink, report.model


def practice(folder: Path) -> Iterator[Row]:
    """The percentage of strokes that `check_stroke_order` judges rightly where they lie."""
    heading = ["Set", "Strokes", "The next, accepted", "Any later one, refused"]
    yield [*heading, "The next but one, refused", "The same, if alike and near"]
    for name in SIDES:
        found = verdicts(folder, name, _STEPS[name])
        shares = (f"{100 * np.mean(each):.1f}" for each in found)
        yield [name, f"{len(found.next_accepted):,}", *shares]
