"""Characters that begin with the strokes written so far."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._completion import sketches
from kanjipad_core._hints import Hints
from kanjipad_core._kernels import layers, normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._matching.judge import load_judge
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._engine import Ranking, ranked

# Weights are in log odds. Joined and broken strokes put the writer's count off the template's.
_COUNT_ERROR_COSTS = {0: 0.0, 1: 0.7, -1: 0.95, 2: 1.4}
_SKETCH_WEIGHT = 18.0
_RARITY_WEIGHT = 2.5
_JUDGE_WEIGHT = 0.35
# Dozens of characters begin with 言. Favouring those about half written gives each its turn as the
# strokes go on; nearly finished ones are among the matches by then.
_TIMING_WEIGHT = 4.0
_TIMELY_SHARE = 0.6
_SHORTLIST = 44


class _Beginning(NamedTuple):
    rough_score: float
    prior: float
    owner: int
    template: int
    strokes: int


class _Table(NamedTuple):
    """The beginnings of one length, a row each."""

    templates: NDArray[np.intp]
    owners: NDArray[np.intp]
    sketches: NDArray[np.int8]
    scales: NDArray[np.float32]
    priors: NDArray[np.float32]


class Completer:
    def __init__(self) -> None:
        self._templates = load_templates()
        self._judge = load_judge()
        self._by_count: dict[int, _Table] = {}

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        prepared = normalise.prepared(ink)
        sketch = sketches.sketch(prepared)
        bias = hints.bias(self._templates.characters)
        wanted = min(max(_SHORTLIST, 2 * limit), self._templates.table.size)
        found = sorted(self._similar(sketch, ink.stroke_count, bias, 2 * wanted))
        # Of each character, the beginning that looks most alike.
        likeliest = {beginning.owner: beginning for beginning in found}
        shortlist = sorted(likeliest.values(), reverse=True)[:wanted]
        if not shortlist:
            return []
        _, priors, *indices = zip(*shortlist, strict=True)
        # On Windows, NumPy 1 would choose 32 bits.
        owners, templates, counts = np.array(indices, np.intp)
        evidence = Matcher(self._templates.table, prepared).beginnings(templates, counts)
        scores = np.array(priors) + _JUDGE_WEIGHT * self._judge.scores(evidence)
        return ranked(self._templates.characters, owners, scores)

    def _similar(
        self, sketch: NDArray[np.float32], written: int, bias: NDArray[np.float32], most: int
    ) -> Iterator[_Beginning]:
        for error, cost in _COUNT_ERROR_COSTS.items():
            count = written + error
            if count < 1:
                continue
            table = self._table(count)
            priors = table.priors + bias[table.owners] - cost
            if error < 0:
                priors[self._templates.stroke_counts[table.templates] <= written] = -np.inf
            scores = layers.dense(sketch, table.sketches, table.scales) + priors
            rows = layers.highest(scores, most)
            columns = (scores, priors, table.owners, table.templates)
            for row in zip(*(column[rows].tolist() for column in columns), strict=True):
                yield _Beginning._make((*row, count))

    def _table(self, count: int) -> _Table:
        """Made on first use: all of them together would be ten times the size of the templates."""
        if count not in self._by_count:
            templates, rows = sketches.beginnings(self._templates.table, count)
            owners = self._templates.owners[templates].astype(np.intp)
            scales = np.full(len(rows), _SKETCH_WEIGHT * sketches.STEP, np.float32)
            shares = count / self._templates.stroke_counts[templates].astype(np.float32)
            priors = -_RARITY_WEIGHT * self._templates.rarity[owners]
            priors -= _TIMING_WEIGHT * np.log(shares / _TIMELY_SHARE) ** 2
            self._by_count[count] = _Table(templates, owners, rows, scales, priors)
        return self._by_count[count]


@cache
def load_completer() -> Completer:
    return Completer()
