"""The accuracy measurements, shared by the benchmark and the tests that guard its figures."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from kanjipad._cli.scoring import Evaluation, evaluate, read_twins
from kanjipad_core import Candidate, Ink, Recognizer, Sample, check_stroke_order, model_ink
from tools.benchmark.ink_sets import FILES, HABITS, SPLICED, UNFINISHED, load_set

Reader = Callable[[Ink], Sequence[str]]

RESTRICTED = "latin_restricted"
SETS = (*FILES, RESTRICTED, SPLICED, *HABITS, *UNFINISHED)


def characters_of(method: Callable[[Ink], list[Candidate]]) -> Reader:
    return lambda ink: [candidate.char for candidate in method(ink)]


def score(folder: Path, reader: Reader, samples: Sequence[Sample]) -> Evaluation:
    return evaluate(reader, samples, read_twins(folder / "twins.txt"))


def accuracy(folder: Path, recognizer: Recognizer, name: str) -> Evaluation:
    """The recogniser on one of SETS."""
    if name == RESTRICTED:
        restricted = partial(recognizer.recognize, scripts=["latin", "digit"])
        return score(folder, characters_of(restricted), load_set(folder, "latin"))
    method = recognizer.complete if name in UNFINISHED else recognizer.recognize
    return score(folder, characters_of(method), load_set(folder, name))


def taught_sloppy(folder: Path) -> tuple[Recognizer, list[Sample]]:
    """A recogniser taught the first sloppy sample of each character, and the other samples."""
    recognizer = Recognizer()
    by_label: dict[str, list[Sample]] = defaultdict(list)
    for sample in load_set(folder, "sloppy"):
        by_label[sample.char or ""].append(sample)
    for label, samples in by_label.items():
        recognizer.teach(label, samples[0].ink)
    return recognizer, [sample for samples in by_label.values() for sample in samples[1:]]


def links_kept_when_shuffled(folder: Path) -> float:
    """The percentage of tomoe's characters of standard stroke count whose links stay the same."""
    random = np.random.default_rng(0)
    kept = []
    for sample in load_set(folder, "tomoe"):
        label, ink = sample.char or "", sample.ink
        if len(model_ink(label) or ()) == len(ink):
            order = random.permutation(len(ink)).tolist()
            shuffled = _drawn_strokes(Ink([ink[index] for index in order]), label)
            plain = _drawn_strokes(ink, label)
            kept.append(shuffled == [plain[index] for index in order])
    return 100 * float(np.mean(kept))


def _drawn_strokes(ink: Ink, label: str) -> list[tuple[int, ...]]:
    report = check_stroke_order(ink, label)
    return list(report.links) if report else []
