"""The engine of Li and Dodd, "A Similarity Measure for On-line Handprinted Kanji Character
Recognition"."""

from functools import cache
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import whole_number
from kanjipad_core._hints import Hints
from kanjipad_core._kernels import normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._templates import Source, load_templates
from kanjipad_core.engines._engine import Engine, Ranking, ranked
from kanjipad_core.engines._primitives import similarity

_SIDE = 128
_CATEGORIES = 16
_SIMILARITY_PER_LOG_ODDS = 0.01


def describe(ink: Packed) -> NDArray[np.float32]:
    return similarity.describe(normalise.linear(ink, _SIDE, keep_aspect=True))


def selection_similarity(counts: NDArray[np.intp], others: NDArray[np.intp]) -> NDArray[np.float64]:
    """Of one count of each category with those [characters, categories] of others."""
    shared = np.minimum(counts, others).sum(axis=1)
    similarity: NDArray[np.float64] = shared / (counts.sum() + others.sum(axis=1) - shared)
    return similarity


class PrimitivesEngine(Engine):
    rejects_below = 0.6

    def __init__(self, candidates: int = 3000) -> None:
        self._candidates = whole_number("candidates", candidates, least=1)
        self._templates = load_templates()
        self._table, self._counts = _described_templates()
        # The kinds of an assembled shape's strokes are a guess, and this method goes by them.
        standards = self._templates.template_starts[:-1]
        self._is_covered = self._templates.sources[standards] != Source.ASSEMBLED

    @property
    def characters(self) -> str:
        return "".join(compress(self._templates.characters, self._is_covered))

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        templates, described = self._templates, describe(ink)
        bias = hints.bias(self._templates.characters)[templates.owners]
        counts = np.bincount(described[:, -1].astype(np.intp), minlength=_CATEGORIES)
        allowed = np.flatnonzero(np.isfinite(bias) & self._is_covered[templates.owners])
        order = np.argsort(-selection_similarity(counts, self._counts)[allowed], kind="stable")
        chosen = allowed[order[: self._candidates]]
        scores = similarity.similarities(described, self._table, templates.stroke_starts, chosen)
        scores += _SIMILARITY_PER_LOG_ODDS * bias[chosen]
        return ranked(templates.characters, templates.owners[chosen], scores)


@cache
def _described_templates() -> tuple[NDArray[np.float32], NDArray[np.intp]]:
    """The primitives of every template stroke, and each template's count of each category."""
    templates = load_templates()
    each = np.arange(len(templates.sources))
    table = np.concatenate([describe(templates.packed(template)) for template in each.tolist()])
    counts = np.zeros((len(each), _CATEGORIES), np.intp)
    np.add.at(counts, (np.repeat(each, templates.stroke_counts), table[:, -1].astype(np.intp)), 1)
    return table, counts
