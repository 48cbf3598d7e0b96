"""Characters that begin with the strokes written so far."""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._hints import Hints
from kanjipad_core._ink import Packed
from kanjipad_core._judge import load_judge
from kanjipad_core._kernels import layers, normalise, sketches
from kanjipad_core._kernels.figure import Library
from kanjipad_core._kernels.matching import Matcher
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._engine import Ranking, best_of_each

# Weights are in log odds. Joined and broken strokes put the writer's count off the template's.
_COUNT_ERROR_COSTS = {0: 0.0, 1: 1.5, -1: 2.0, 2: 3.0}
_SKETCH_WEIGHT = 50.0
_RARITY_WEIGHT = 5.0
_JUDGE_WEIGHT = 1.0
_SHORTLIST = 24


class _Beginnings(NamedTuple):
    templates: NDArray[np.intp]
    owners: NDArray[np.intp]
    sketches: NDArray[np.int8]
    scales: NDArray[np.float32]


class Completer:
    def __init__(self) -> None:
        self._templates = load_templates()
        self._library = Library(self._templates)
        self._judge = load_judge()
        self._by_count: dict[int, _Beginnings] = {}

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        prepared = normalise.prepared(ink)
        sketch = sketches.sketch(prepared)
        prior = hints.bias() + _RARITY_WEIGHT * self._templates.prior
        wanted = min(max(_SHORTLIST, 2 * limit), self._library.size)
        # For each character, its likeliest beginning: the score, the template and the strokes.
        likeliest: dict[int, tuple[float, int, int]] = {}
        for error, cost in _COUNT_ERROR_COSTS.items():
            count = ink.stroke_count + error
            if count < 1:
                continue
            table = self._beginnings(count)
            scores = layers.dense(sketch, table.sketches, table.scales) + prior[table.owners] - cost
            if error < 0:
                scores[self._templates.stroke_counts[table.templates] <= ink.stroke_count] = -np.inf
            for row in layers.highest(scores, 2 * wanted).tolist():
                found = (float(scores[row]), int(table.templates[row]), count)
                owner = int(table.owners[row])
                likeliest[owner] = max(likeliest.get(owner, found), found)
        shortlist = sorted(likeliest.items(), key=lambda item: -item[1][0])[:wanted]
        if not shortlist:
            return []
        rough, templates, counts = map(np.array, zip(*(item[1] for item in shortlist), strict=True))
        evidence = Matcher(self._library, prepared).beginnings(templates, counts)
        final = rough + _JUDGE_WEIGHT * self._judge.scores(evidence)
        characters = (self._templates.characters[owner] for owner, _ in shortlist)
        return best_of_each(zip(characters, final.tolist(), strict=True))

    def _beginnings(self, count: int) -> _Beginnings:
        """Made on first use: all of them together would be ten times the size of the templates."""
        if count not in self._by_count:
            templates, rows = sketches.beginnings(self._library, count)
            owners = self._templates.owners[templates].astype(np.intp)
            scales = np.full(len(rows), _SKETCH_WEIGHT * sketches.STEP, np.float32)
            self._by_count[count] = _Beginnings(templates, owners, rows, scales)
        return self._by_count[count]


@cache
def load_completer() -> Completer:
    return Completer()
