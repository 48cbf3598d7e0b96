"""Choose the weights of `_lines/ink/scoring.py`, so that readings with fewer errors score higher.

A reading's score is linear in the weights. So the best readings of each line are gathered under
a few trial weights, and a softmax margin between the better and the worse ones is maximised.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path

import numpy as np
from scipy.optimize import minimize

from kanjipad._cli.line_scoring import comparable, edit_distance
from kanjipad_core import Ink, model_ink
from kanjipad_core._arguments import Area
from kanjipad_core._ink import Floats
from kanjipad_core._lines.ink.reader import Examined, LineReader, Request
from kanjipad_core._lines.ink.scoring import MOST_SURPRISE, Weights
from kanjipad_core._lines.lattice import LanguageWeight
from kanjipad_core.engines._combined import CombinedEngine
from tools.benchmark.lines.sets import (
    hard_sets,
    labelled,
    square_around,
    unfinished,
    unseen_sentences,
)
from tools.benchmark.tables import ink_parser

_SEED = 1  # The figures are measured on lines of another, with other text.
_LONE_SETS = {"tomoe": 6, "learner": 3, "kana": 1, "sloppy": 4, "novice_kana": 8}  # every n-th
_UNFINISHED_SETS = {"tomoe": 10, "learner": 3}
_LONGEST_IN_A_SQUARE = 4
_ROUNDS = 2
_PATHS = 10
_TRIAL_SHIFT = 6.0
_MARGIN = 0.5  # for each error
_STRICTNESS = 2.0  # how surely the readings with the fewest errors are taken for the truth
_DECAY = 0.5  # towards the weights that are in use


class Case:
    """A line, and for each reading found so far, its errors and the terms of its score.

    The first term is the engine's own score, and the others follow `Weights`.
    """

    def __init__(self, text: str, examined: Sequence[Examined]) -> None:
        self.text = text
        self.readings: dict[tuple[int, ...], tuple[int, Floats]] = {}
        self._ways = [(each, _terms(each)) for each in examined]

    def gather(self, weights: Weights) -> None:
        language = LanguageWeight(weights.language, MOST_SURPRISE)
        for way, (examined, terms) in enumerate(self._ways):
            chars = [char for each in examined.evidence for char in each.options.chars]
            search = examined.lattice(weights).search("", language)
            for score, path in islice(search.paths(), _PATHS):
                if (way, *path) not in self.readings:
                    sums = terms[path].sum(axis=0)
                    sums[1] = (score - sums @ (1, *weights)) / weights.language
                    errors = self._errors("".join([chars[option] for option in path]))
                    self.readings[way, *path] = errors, sums

    def _errors(self, read: str) -> int:
        """A lone character counts only if it is split, since `recognize` otherwise reads it."""
        if len(self.text) == len(read) == 1:
            return 0
        return edit_distance(comparable(self.text), comparable(read))


def _terms(examined: Examined) -> Floats:
    """[options, 1 + weights]. The language model's term depends on the path, and is left at 0."""
    own = np.concatenate([each.options.scores for each in examined.evidence])
    units = [Weights(*row) for row in np.eye(len(Weights._fields)).tolist()]
    return np.column_stack([own, *map(examined.bonuses, units)]).astype(float)


def _samples(folder: Path) -> Iterator[tuple[str, Ink, Area | None]]:
    texts = unseen_sentences("tuning_sentences")
    for lines in hard_sets(folder, texts * 2, _SEED).values():
        for line, fill in zip(lines, cycle([None, 0.9])):
            is_short = len(line.text) <= _LONGEST_IN_A_SQUARE
            yield line.text, line.ink, square_around(line.ink, fill if is_short else None)
    # The neatest ink is the easiest to split, since its parts are clear characters too.
    neat = [(char, ink) for char in sorted(set("".join(texts))) if (ink := model_ink(char))]
    lone = [each for name, n in _LONE_SETS.items() for each in labelled(folder, name)[::n]]
    for (char, ink), fill in zip(neat + lone, cycle([None, 0.75, None, 0.5])):
        yield char, ink, square_around(ink, fill)
    begun = [each for name, n in _UNFINISHED_SETS.items() for each in labelled(folder, name)[1::n]]
    yield from unfinished(neat + begun)


def cases_of(samples: Iterable[tuple[str, Ink, Area | None]]) -> list[Case]:
    reader = LineReader(CombinedEngine(), {})
    return [
        Case(text, reader.examine(Request.checked(ink, area=area))) for text, ink, area in samples
    ]


def _fitted(cases: Sequence[Case], start: Weights) -> Weights:
    counts = [len(case.readings) for case in cases]
    firsts, owners = np.cumsum(counts) - counts, np.repeat(np.arange(len(cases)), counts)
    readings = [reading for case in cases for reading in case.readings.values()]
    errors, terms = map(np.array, zip(*readings, strict=True))
    terms -= terms[firsts][owners]
    scales = np.sqrt(np.mean(terms**2, axis=0)) + 0.05
    terms /= scales
    origin = np.array([1, *start]) * scales

    def soft_best(scores: Floats) -> tuple[float, Floats]:
        """The log-sum-exp over each line's readings, summed, and its gradient."""
        best = np.maximum.reduceat(scores, firsts)
        shares = np.exp(scores - best[owners])
        totals = np.add.reduceat(shares, firsts)
        return (best + np.log(totals)).sum(), (shares / totals[owners]) @ terms

    def loss(values: Floats) -> tuple[float, Floats]:
        scores, drift = terms @ values, values - origin
        worse, towards_worse = soft_best(scores + _MARGIN * errors)
        better, towards_better = soft_best(scores - _STRICTNESS * errors)
        gradient = towards_worse - towards_better + _DECAY * drift
        return worse - better + _DECAY * drift @ drift / 2, gradient

    values = minimize(loss, origin, jac=True, method="L-BFGS-B").x / scales
    return Weights(*(values[1:] / values[0]).round(2).tolist())


def choose(cases: Sequence[Case], start: Weights) -> Weights:
    # Readings with too many and too few characters must be among those gathered.
    trials = [
        start._replace(character=start.character + shift, split=start.split - 2 * shift)
        for shift in (0, _TRIAL_SHIFT, -_TRIAL_SHIFT)
    ]
    for _ in range(_ROUNDS):
        for trial in trials:
            for case in cases:
                case.gather(trial)
        trials = [_fitted(cases, start)]
    return trials[0]


if __name__ == "__main__":
    parser = ink_parser("python -m tools.benchmark.lines.weights", __doc__)
    print(choose(cases_of(_samples(parser.parse_args().ink)), Weights()))
