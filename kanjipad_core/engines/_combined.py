"""The default engine: a network shortlists, stroke matching decides, and rarity breaks ties."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._hints import Hints
from kanjipad_core._ink import Packed
from kanjipad_core._judge import load_judge
from kanjipad_core._kernels import layers, normalise
from kanjipad_core._kernels.figure import Library
from kanjipad_core._kernels.matching import Matcher
from kanjipad_core._network import load_network
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._engine import Ranking, best_of_each
from kanjipad_core.engines._lessons import Lessons

# Scores are in log odds. The network and the judge see the same ink, so neither counts in full.
NETWORK_WEIGHT = 0.6
JUDGE_WEIGHT = 1.0
RARITY_WEIGHT = 5.0

_SHORTLIST = 30
_MATCHING_MARGIN = 6.0  # Matching hardly ever makes up more than this.
_MATCHING_STROKES = 130  # Candidates × strokes: a bound on the slowest calls.
_FEWEST_MATCHED = 2

_NEAREST_LESSONS = 3
_UNRELATED_COSINE = 0.45
_NEUTRAL_COSINE = 0.7  # A lesson this near counts as much as the network's own favourite.
_COSINE_WEIGHT = 12.0


class CombinedEngine:
    def __init__(self) -> None:
        self._templates = load_templates()
        self._library = Library(self._templates)
        self._network = load_network()
        self._judge = load_judge()
        self._prior = RARITY_WEIGHT * self._templates.prior
        self._lessons = Lessons()

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        prepared = normalise.prepared(ink)
        embedding = self._network.embed(prepared)
        logits = self._network.logits(embedding)
        rough = NETWORK_WEIGHT * (logits - logits.max()) + self._prior + hints.bias()
        shortlist = layers.highest(rough, min(max(_SHORTLIST, limit), len(rough)))
        scores = rough[shortlist]

        contenders = np.count_nonzero(scores > scores[0] - _MATCHING_MARGIN)
        matched = max(
            min(contenders, _SHORTLIST, _MATCHING_STROKES // ink.stroke_count), _FEWEST_MATCHED
        )
        matcher = Matcher(self._library, prepared)
        judged = JUDGE_WEIGHT * self._judge.scores(matcher.characters(shortlist[:matched]))
        scores[:matched] += judged
        scores[matched:] += judged.min()

        characters = [self._templates.characters[index] for index in shortlist.tolist()]
        known = zip(characters, scores.tolist(), strict=True)
        return best_of_each([*known, *self._taught(embedding, matcher, hints)])

    def teach(self, char: str, ink: Packed) -> int:
        prepared = normalise.prepared(ink)
        return self._lessons.add(char, prepared, self._network.embed(prepared))

    def forget(self, key: int) -> None:
        self._lessons.remove(key)

    def _taught(
        self, embedding: NDArray[np.float32], matcher: Matcher, hints: Hints
    ) -> Iterator[tuple[str, float]]:
        nearest = self._lessons.nearest(embedding, hints.scripts, _NEAREST_LESSONS)
        related = [(lesson, cosine) for lesson, cosine in nearest if cosine > _UNRELATED_COSINE]
        if not related:
            return
        judged = self._judge.scores(matcher.samples([lesson.prepared for lesson, _ in related]))
        for place, (lesson, cosine) in enumerate(related):
            likeness = _COSINE_WEIGHT * (cosine - _NEUTRAL_COSINE)
            # Of two lessons with the same ink, the newer is a correction.
            yield lesson.char, JUDGE_WEIGHT * float(judged[place]) + likeness - place * 1e-3
