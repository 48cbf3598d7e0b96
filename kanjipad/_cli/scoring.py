"""Accuracy and speed of a recogniser on labelled ink."""

import os
import time
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kanjipad_core import Ink, Sample, ordinary_form, read_text_lines


@dataclass(frozen=True, slots=True)
class Evaluation:
    """`first`, `five` and `ten` are percentages of `count`. With no samples, all are zero."""

    count: int
    first: float
    five: float
    ten: float
    median_ms: float
    p99_ms: float
    confusions: Counter[tuple[str, str]]


class Trial(NamedTuple):
    """One recognition."""

    label: str
    candidates: Sequence[str]
    milliseconds: float

    @property
    def first(self) -> str:
        return self.candidates[0] if self.candidates else ""


def read_twins(path: str | os.PathLike[str]) -> dict[str, str]:
    """For each label, the characters that count as a correct first candidate.

    A line holds a label and then its twins. Lines that begin with # are comments.
    """
    twins: dict[str, str] = {}
    for line in read_text_lines(path):
        if (chars := "".join(line.split())) and not chars.startswith("#"):
            twins[chars[0]] = twins.get(chars[0], "") + chars
    return twins


def evaluate(
    recognize: Callable[[Ink], Sequence[str]],
    samples: Iterable[Sample],
    twins: Mapping[str, str] | None = None,
) -> Evaluation:
    """Time `recognize` on each sample, and score it. Raises ValueError for a missing label."""

    def trials() -> Iterator[Trial]:
        for number, sample in enumerate(samples, 1):
            if not sample.char:
                raise ValueError(f"sample {number} has no label")
            started = time.perf_counter()
            candidates = list(recognize(sample.ink))
            yield Trial(sample.char, candidates, 1000 * (time.perf_counter() - started))

    return score_trials(trials(), twins)


def score_trials(trials: Iterable[Trial], twins: Mapping[str, str] | None) -> Evaluation:
    """A twin counts as a correct first candidate; among five and ten only the label itself does.

    A label whose code point merely repeats another counts as that one, which is what is offered.
    A miss with no candidates is a confusion with "".
    """
    milliseconds = array("d")
    confusions: Counter[tuple[str, str]] = Counter()
    among_five = among_ten = 0
    for trial in trials:
        label, accepted = trial.label, {trial.label, ordinary_form(trial.label)}
        milliseconds.append(trial.milliseconds)
        if trial.first not in accepted.union((twins or {}).get(label, "")):
            confusions[label, trial.first] += 1
        among_five += not accepted.isdisjoint(trial.candidates[:5])
        among_ten += not accepted.isdisjoint(trial.candidates[:10])
    count = len(milliseconds)
    if not count:
        return Evaluation(0, 0.0, 0.0, 0.0, 0.0, 0.0, confusions)
    median, p99 = median_and_p99(milliseconds)
    return Evaluation(
        count=count,
        first=100 * (count - confusions.total()) / count,
        five=100 * among_five / count,
        ten=100 * among_ten / count,
        median_ms=median,
        p99_ms=p99,
        confusions=confusions,
    )


def median_and_p99(values: Sequence[float]) -> tuple[float, float]:
    median, p99 = np.percentile(values or [0.0], [50, 99]).tolist()
    return median, p99
