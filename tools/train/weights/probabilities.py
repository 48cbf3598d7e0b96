"""Fitting what turns scores into probabilities, by the likelihood of the labels."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np
from scipy.optimize import minimize, minimize_scalar

from kanjipad_core import ENGINES, Candidate, Ink, Recognizer
from kanjipad_core._calibration import COMPARED, Calibration
from kanjipad_core._ink import Floats
from kanjipad_core._lines.ink.reader import paths_of
from kanjipad_core._lines.ink.request import Request
from kanjipad_core._lines.ink.scoring import Weights
from kanjipad_core._lines.readings import best_readings
from tools.benchmark.ink_sets import FILES
from tools.benchmark.lines.real import judged_characters
from tools.benchmark.lines.sets import labelled, unfinished
from tools.benchmark.parts import part_samples
from tools.train.weights.lines import Case

Samples = Sequence[tuple[str, Ink]]

_FROM_A_SET = 300
_OTHER_ENGINES_STEP = 4
_UNFINISHED_STEP = 4
_TEMPERATURES = (0.5, 8.0)
_LEAST_CHANCE = 1e-3  # Some labels are wrong.


def calibrations(folder: Path) -> Iterator[tuple[str, Calibration]]:
    sets = {name: labelled(folder, name) for name in FILES}
    whole = [each for own in sets.values() for each in own[:: max(len(own) // _FROM_A_SET, 1)]]
    begun = [(char, ink) for char, ink, _ in unfinished(sets["tomoe"][::5] + sets["learner"])]
    # Ink that is no character shows how little a poor fit is worth.
    mixed = whole + begun[::_UNFINISHED_STEP]
    for engine in ENGINES:
        samples = mixed if engine == ENGINES[0] else mixed[::_OTHER_ENGINES_STEP]
        yield engine, _calibration(Recognizer(engine).recognize, samples)
    # On the same ink, so that the two compare.
    parts = [(sample.char or "", sample.ink) for _, sample in part_samples(folder, 8)]
    for name in ("complete", "containing"):
        yield name, _calibration(getattr(Recognizer(), name), whole[::3] + begun + parts)


def _calibration(read: Callable[[Ink, int], list[Candidate]], samples: Samples) -> Calibration:
    answers = [(char, read(ink, COMPARED)) for char, ink in samples]
    answers = [(char, found) for char, found in answers if len(found) == COMPARED]
    scores = np.array([[each.score for each in found] for _, found in answers])
    is_right = np.array([[each.char == char for each in found] for char, found in answers])
    # The search goes best in scores of about unit size.
    middle, spread = float(np.median(scores[:, 0])), float(np.median(scores[:, 0] - scores[:, -1]))

    def calibration(values: Floats) -> Calibration:
        sharpness = float(values[0]) / spread
        return Calibration(sharpness, float(values[1]) + sharpness * middle, abs(float(values[2])))

    def loss(values: Floats) -> float:
        chances = np.array([*map(calibration(values).probabilities, scores.tolist())])
        of_truth = np.where(is_right.any(1), (chances * is_right).sum(1), 1 - chances.sum(1))
        return float(-np.log(of_truth + _LEAST_CHANCE).mean() + 1e-5 * values @ values)

    return calibration(minimize(loss, np.array([4.0, -4.0, 2.0]), method="L-BFGS-B").x)


def line_temperature(cases: Sequence[Case], weights: Weights) -> float:
    """For the characters of the best readings of the real lines."""
    as_written = (case for case in cases if case.sample.group == case.sample.writer)
    real = [(case, Request.checked(case.sample.ink)) for case in as_written]

    def loss(temperature: float) -> float:
        total = 0.0
        for case, request in real:
            rivals = [paths_of(request, each, weights, temperature) for each in case.hypotheses]
            for is_right, chance in judged_characters(
                case.sample.text, best_readings(rivals, 1)[0]
            ):
                total -= np.log((chance if is_right else 1 - chance) + _LEAST_CHANCE)
        return total

    return round(float(minimize_scalar(loss, bounds=_TEMPERATURES, options={"xatol": 0.02}).x), 2)
