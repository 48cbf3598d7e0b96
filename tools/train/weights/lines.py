"""The weights of `_lines/ink/scoring.py`, so that readings with fewer errors score higher.

A reading's score is linear in the weights. So the best readings of each line are gathered under
a few trial weights, and a softmax margin between the better and the worse ones is maximised.
"""

from collections.abc import Iterable, Sequence
from itertools import islice

import numpy as np
from scipy.optimize import minimize

from kanjipad._cli.line_scoring import comparable, edit_distance
from kanjipad_core._ink import Floats
from kanjipad_core._language.surprise import MOST_SURPRISE
from kanjipad_core._lines.ink.hypotheses import HypothesisBuilder
from kanjipad_core._lines.ink.request import Request
from kanjipad_core._lines.ink.scoring import Hypothesis, Weights, bonuses
from kanjipad_core._lines.lattice import LanguageWeight, Lattice
from kanjipad_core.engines._combined import CombinedEngine
from tools.train.weights.cases import Labelled

# Only where the search for readings begins.
START = Weights(*[0.0] * len(Weights._fields))._replace(
    language=1.0,
    pen=0.4,
    pen_kanji=0.4,
    kanji=3.0,
    kind=0.5,
    character=2.0,
    misfit=0.5,
    wholeness=0.5,
    layout=0.5,
    stacked_layout=0.5,
    unfinished=-3.0,
    rewritten=-5.0,
    split=3.0,
    split_stack=3.0,
)
_ROUNDS = 3
_PATHS = 6
_HINTS = (0.0, 6.0, -6.0, 20.0)  # for the label's characters, so that other readings are found
_MARGIN = 0.5  # for each error
_STRICTNESS = 2.0  # how surely the readings with the fewest errors are taken for the truth
_DECAY = 0.3  # towards START
_REAL_WEIGHT = 2.0
_SPLIT_ERRORS = 4  # Whoever writes a single kanji must not pay for lines.


class Case:
    """A line, and for each reading found so far, its errors and the terms of its score.

    The first term is the engine's own score, and the others follow `Weights`.
    """

    def __init__(self, sample: Labelled, hypotheses: Sequence[Hypothesis]) -> None:
        self.sample, self.hypotheses = sample, hypotheses
        self.readings: dict[tuple[int, ...], tuple[float, Floats]] = {}
        self._terms = [_terms(each) for each in hypotheses]

    def gather(self, weights: Weights, hint: float = 0.0) -> None:
        language, vector = LanguageWeight(weights.language, MOST_SURPRISE), np.array([1, *weights])
        for way, (hypothesis, terms) in enumerate(zip(self.hypotheses, self._terms, strict=True)):
            options = [each.options for each in hypothesis.evidence]
            chars = [char for each in options for char in each.chars]
            is_wanted = np.array([char in self.sample.text for char in chars])
            if len(self.sample.text) == 1:
                is_wanted = np.repeat(hypothesis.is_lone, [len(each.chars) for each in options])
            hints = hint * is_wanted
            gains = (terms[:, 1:] @ vector[1:] + hints).astype(np.float32)
            search = Lattice(hypothesis.layout.spans, options, gains).search("", language)
            for score, path in islice(search.paths(), _PATHS):
                if (way, *path) not in self.readings:
                    sums = terms[path].sum(axis=0, dtype=float)
                    sums[1] = (score - hints[path].sum() - sums @ vector) / weights.language
                    errors = self._errors("".join([chars[option] for option in path]), hypothesis)
                    self.readings[way, *path] = errors, sums

    def errors_under(self, weights: Weights) -> float:
        """Those of the best reading that has been gathered."""
        return max(self.readings.values(), key=lambda each: each[1] @ (1, *weights))[0]

    def _errors(self, read: str, hypothesis: Hypothesis) -> float:
        """A lone character counts only if it is split, since `recognize` otherwise reads it."""
        text, is_real = self.sample.text, self.sample.is_real
        if len(text) == 1:
            has_specks = "specks" in self.sample.group
            return _SPLIT_ERRORS if len(read) > 1 else float(has_specks != bool(hypothesis.specks))
        errors: float = edit_distance(
            comparable(text, letters_only=is_real), comparable(read, letters_only=is_real)
        )
        if is_real:  # or any doubtful ink would best be read as signs
            errors += 0.25 * edit_distance(
                *(comparable(each).translate(_STOPS) for each in (text, read))
            )
        return errors


_STOPS = str.maketrans("。,.", "、、、")


def _terms(hypothesis: Hypothesis) -> Floats:
    """[options, 1 + weights]. The language model's term depends on the path, and is left at 0."""
    own = np.concatenate([each.options.scores for each in hypothesis.evidence])
    units = [Weights(*row) for row in np.eye(len(Weights._fields)).tolist()]
    return np.column_stack([own, *(bonuses(hypothesis, unit) for unit in units)])


def examined(samples: Iterable[Labelled]) -> list[tuple[Labelled, list[Hypothesis]]]:
    engine, found = CombinedEngine(), []
    for sample in samples:
        builder = HypothesisBuilder(engine, {}, Request.checked(sample.ink, area=sample.area))
        found.append((sample, [*map(builder.with_beginnings, builder.hypotheses())]))
    return found


def fitted_weights(cases: Sequence[Case]) -> Weights:
    weights = START
    for _ in range(_ROUNDS):
        for case in cases:
            for hint in _HINTS:
                case.gather(weights, hint)
        weights = best_for(cases)
    return weights


def best_for(cases: Sequence[Case]) -> Weights:
    """For the readings that have been gathered."""
    counts = [len(case.readings) for case in cases]
    firsts, owners = np.cumsum(counts) - counts, np.repeat(np.arange(len(cases)), counts)
    readings = [reading for case in cases for reading in case.readings.values()]
    errors, terms = map(np.array, zip(*readings, strict=True))
    importance = np.array([_REAL_WEIGHT if case.sample.is_real else 1 for case in cases])
    terms -= terms[firsts][owners]
    scales = np.sqrt(np.mean(terms**2, axis=0)) + 0.05
    terms /= scales
    origin = np.array([1, *START]) * scales / 2

    def soft_best(scores: Floats) -> tuple[float, Floats]:
        """The log-sum-exp over each line's readings, summed, and its gradient."""
        best = np.maximum.reduceat(scores, firsts)
        shares = np.exp(scores - best[owners])
        totals = np.add.reduceat(shares, firsts)
        return importance @ (best + np.log(totals)), (
            shares * (importance / totals)[owners]
        ) @ terms

    def loss(values: Floats) -> tuple[float, Floats]:
        scores, drift = terms @ values, values - origin
        worse, towards_worse = soft_best(scores + _MARGIN * errors)
        better, towards_better = soft_best(scores - _STRICTNESS * errors)
        gradient = towards_worse - towards_better + _DECAY * drift
        return worse - better + _DECAY * drift @ drift / 2, gradient

    values = minimize(loss, origin, jac=True, method="L-BFGS-B", tol=1e-7).x / scales
    return Weights(*(values[1:] / values[0]).round(3).tolist())
