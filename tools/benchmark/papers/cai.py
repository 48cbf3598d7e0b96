"""Table 1 of Cai, Uchida and Sakoe."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import Ink, Recognizer, Sample, check_stroke_order, model_ink
from kanjipad_core._ink import pack
from kanjipad_core.engines._correspondence import distances, linkers
from kanjipad_core.engines._correspondence.normalisers import feature_points
from tools.benchmark import measures
from tools.benchmark.ink_sets import load_set
from tools.benchmark.tables import Row

_MOST_STROKES = 13  # keeps cube search to a minute
# Recognition, and perfect correspondences in the right and in a wrong order, in percent.
_PAPER = {
    "hungarian": (99.17, 98.34, 95.75),
    "cube": (99.17, 98.34, 95.75),
    "beam": (99.15, 98.32, 95.53),
    "marriage": (98.54, 83.67, 73.66),
    "deviation": (96.59, 98.62, 47.79),
    "individual": (96.37, 68.55, 54.02),
    "direct": (93.38, 100.0, 0.0),
}


def _regular(samples: list[Sample]) -> list[Sample]:
    """The paper admits only the standard stroke count."""
    return [s for s in samples if len(model_ink(s.char or "") or ()) == len(s.ink) <= _MOST_STROKES]


def _distance_tables(folder: Path) -> Iterator[NDArray[np.float32]]:
    """For tomoe's characters that are in the standard order, so that the truth is the diagonal."""
    for sample in _regular(load_set(folder, "tomoe"))[::2]:
        report = check_stroke_order(sample.ink, sample.char or "")
        standard = model_ink(sample.char or "")
        if report and not report.faults and report.model == standard and len(sample.ink) > 1:
            written, model = _features(sample.ink), _features(report.model)
            table = [[distances.distance("dp", a, b) for b in model] for a in written]
            yield np.array(table, np.float32)


def _features(ink: Ink) -> list[NDArray[np.float32]]:
    return feature_points(pack(ink)[0], "moment").strokes()


def _slipped(count: int, random: np.random.Generator) -> list[int]:
    """An order in which one stroke is out of its place."""
    order = list(range(count))
    source, target = random.choice(count, 2, replace=False)
    order.insert(target, order.pop(source))
    return order


def linking(folder: Path) -> Iterator[Row]:
    """Cai's Table 1, with the DP-matching distance. The paper's figures are in brackets."""
    samples = _regular(load_set(folder, "learner") + load_set(folder, "sloppy"))[::2]
    tables, random = list(_distance_tables(folder)), np.random.default_rng(0)
    trials = [
        [(table, list(range(len(table)))) for table in tables],
        [(table, _slipped(len(table), random)) for table in tables],
    ]
    yield [
        "Linker",
        "First",
        "Perfect, right order",
        "Perfect, wrong order",
        "Time over hungarian's",
    ]
    times = []
    for linker, paper in _PAPER.items():
        recognizer = Recognizer("correspondence", distance="dp", linker=linker, coarse_rounds=3)
        result = measures.score(folder, measures.characters_of(recognizer.recognize), samples)
        times.append(result.median_ms)
        perfect = [
            100 * np.mean([linkers.link(linker, table[order]) == order for table, order in trial])
            for trial in trials
        ]
        pairs = zip([result.first, *perfect], paper, strict=True)
        cells = [f"{ours:.1f} ({theirs:.1f})" for ours, theirs in pairs]
        yield [linker, *cells, f"{times[-1] / times[0]:.1f}×"]
