"""Kanji that have the ink as a part."""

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
from kanjipad_core.engines._combined.network import load_network
from kanjipad_core.engines._engine import Ranking, ranked

# Weights are in log odds. Joined and broken strokes put the writer's count off the part's.
_COUNT_ERROR_COSTS = {0: 0.0, 1: 1.0, -1: 1.5, 2: 2.0}
_SKETCH_WEIGHT = 50.0
_RARITY_WEIGHT = 6.0
_DEPTH_COST = 2.0  # People make out a half of a kanji sooner than a part of a part.
_PROPORTION_WEIGHT = 1.0  # Tall ink is a side more often than a top or a foot.
_SKETCHED_KINDS = 20
_NETWORK_KINDS = 6
_SKETCHES_A_KIND = 6


class _Table(NamedTuple):
    """Parts of one stroke count, a row each."""

    parts: NDArray[np.intp]
    sketches: NDArray[np.int8]
    scales: NDArray[np.float32]


class PartFinder:
    """A part is some strokes of a standard template. Parts of one kind are the same component."""

    def __init__(self) -> None:
        self._templates = templates = load_templates()
        self._owners = templates.arrays["part_owners"].astype(np.intp)
        self._kinds = templates.arrays["part_kinds"].astype(np.intp)
        self._masks: NDArray[np.uint64] = templates.arrays["part_strokes"]
        self._hosts = templates.template_starts[self._owners].astype(np.intp)
        self._counts, self._log_aspects = sketches.measure_parts(
            templates.table, self._hosts, self._masks
        )
        self._priors = -_RARITY_WEIGHT * templates.rarity[self._owners]
        self._priors -= _DEPTH_COST * np.log2(templates.arrays["part_depths"], dtype=np.float32)
        # The parts of kind k are _by_kind[_kind_starts[k] : _kind_starts[k + 1]], commonest first.
        self._by_kind = np.lexsort((-self._priors, self._kinds))
        names = templates.arrays["kind_characters"].tolist()
        self._kind_starts = np.searchsorted(self._kinds[self._by_kind], np.arange(len(names) + 1))
        self._kind_of = {chr(code): kind for kind, code in enumerate(names) if code}
        self._by_count: dict[int, _Table] = {}

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        prepared = normalise.prepared(ink)
        examples = np.array(sorted({*self._sketched(prepared), *self._named(prepared)}), np.intp)
        if not len(examples):
            return []
        shapes = sketches.parts(self._templates.table, self._hosts[examples], self._masks[examples])
        fits = load_judge().scores(Matcher(self._templates.table, prepared).samples(shapes))
        groups = [self._of_kind(kind) for kind in self._kinds[examples].tolist()]
        parts = np.concatenate(groups)
        width, height = ink.points.max(axis=0) + 0.05
        scores = np.repeat(fits, list(map(len, groups))) + self._priors[parts]
        scores -= _PROPORTION_WEIGHT * (self._log_aspects[parts] - np.log(width / height)) ** 2
        scores += hints.bias(self._templates.characters)[self._owners[parts]]
        # A kanji may have the part twice, and a kind may have been matched in several forms.
        best = layers.highest(scores.astype(np.float32), min(6 * limit, len(scores)))
        return ranked(self._templates.characters, self._owners[parts[best]], scores[best])

    def _of_kind(self, kind: int) -> NDArray[np.intp]:
        return self._by_kind[self._kind_starts[kind] : self._kind_starts[kind + 1]]

    def _sketched(self, prepared: Packed) -> list[int]:
        """Of each kind that looks alike at a glance, the part that looks most alike."""
        sketch = sketches.sketch(prepared)
        found: list[tuple[float, int]] = []
        for error, cost in _COUNT_ERROR_COSTS.items():
            table = self._table(prepared.stroke_count + error)
            scores = layers.dense(sketch, table.sketches, table.scales) - cost
            rows = layers.highest(scores, 3 * _SKETCHED_KINDS)
            found += zip(scores[rows].tolist(), table.parts[rows].tolist(), strict=True)
        best: dict[int, int] = {}
        for _, part in sorted(found, reverse=True):
            best.setdefault(self._kinds[part], part)
        return list(best.values())[:_SKETCHED_KINDS]

    def _named(self, prepared: Packed) -> list[int]:
        """Parts that are characters too, which the network knows however sloppy they are."""
        encoder, classifier = load_network()
        zeros = np.zeros(classifier.characters, np.float32)
        indices, *_ = classifier.shortlist(encoder.embed(prepared), 1, zeros, zeros, _NETWORK_KINDS)
        kinds = (self._kind_of.get(self._templates.characters[index]) for index in indices.tolist())
        return [int(self._of_kind(kind)[0]) for kind in kinds if kind is not None]

    def _table(self, count: int) -> _Table:
        """Made on first use, from the commonest few parts of each kind."""
        if count not in self._by_count:
            parts = self._by_kind[self._counts[self._by_kind] == count]
            kinds = self._kinds[parts]
            parts = parts[np.arange(len(parts)) - np.searchsorted(kinds, kinds) < _SKETCHES_A_KIND]
            rows = sketches.of_parts(self._templates.table, self._hosts[parts], self._masks[parts])
            scales = np.full(len(rows), _SKETCH_WEIGHT * sketches.STEP, np.float32)
            self._by_count[count] = _Table(parts, rows, scales)
        return self._by_count[count]


@cache
def load_part_finder() -> PartFinder:
    return PartFinder()
