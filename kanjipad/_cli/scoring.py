"""Accuracy and speed of a recogniser on labelled ink."""

import os
import time
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from kanjipad_core import Ink, Sample, read_text_lines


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
    """Time `recognize` on each sample and score its candidates against the label.

    A twin counts as a correct first candidate; among five and ten only the label itself does.
    A miss with no candidates is a confusion with "". Raises ValueError for a missing label.
    """
    milliseconds = array("d")
    confusions: Counter[tuple[str, str]] = Counter()
    among_five = among_ten = 0
    for sample in samples:
        label = sample.char
        if not label:
            raise ValueError(f"sample {len(milliseconds) + 1} has no label")
        started = time.perf_counter()
        candidates = list(recognize(sample.ink))
        milliseconds.append(1000 * (time.perf_counter() - started))
        first = candidates[0] if candidates else ""
        if first not in (label, *(twins or {}).get(label, "")):
            confusions[label, first] += 1
        among_five += label in candidates[:5]
        among_ten += label in candidates[:10]
    count = len(milliseconds)
    if not count:
        return Evaluation(0, 0.0, 0.0, 0.0, 0.0, 0.0, confusions)
    median, p99 = np.percentile(milliseconds, [50, 99]).tolist()
    return Evaluation(
        count=count,
        first=100 * (count - confusions.total()) / count,
        five=100 * among_five / count,
        ten=100 * among_ten / count,
        median_ms=median,
        p99_ms=p99,
        confusions=confusions,
    )
