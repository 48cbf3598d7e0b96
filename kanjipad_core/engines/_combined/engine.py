"""The default engine: a network shortlists, stroke matching decides, and rarity breaks ties."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import full_size
from kanjipad_core._hints import Hints
from kanjipad_core._kernels import layers, normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._matching.judge import load_judge
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined.lessons import Lesson, Lessons
from kanjipad_core.engines._combined.network import load_network
from kanjipad_core.engines._engine import Engine, Ranking, best_of_each, ranked

_SHORTLIST = 30
_MATCHING_MARGIN = 4.0  # in log odds; matching hardly ever makes up more
_MATCHING_BUDGET = 300  # in template strokes; it bounds the slowest calls
_FEWEST_MATCHED = 2

_NEAREST_LESSONS = 3
_UNRELATED_COSINE = 0.45
_NEUTRAL_COSINE = 0.3  # A lesson this near counts as much as the network's own favourite.
_COSINE_WEIGHT = 8.0
_DOUBT_WEIGHT = 0.5


class Answer(NamedTuple):
    ranking: Ranking
    wholeness: float = 0.0  # the log odds that the ink is one character, and no wrong cut


class CombinedEngine(Engine):
    # Scores are log odds. The network and the judge see the same ink, so they overlap.
    network_weight = 0.7
    judge_weight = 1.0
    rarity_weight = 3.5

    def __init__(self) -> None:
        self._templates = load_templates()
        self._network = load_network()
        self._judge = load_judge()
        self._prior = -self.rarity_weight * self._templates.rarity
        self._lessons = Lessons()
        # Every template of a character is matched once, and the best of them again.
        starts = self._templates.stroke_starts[self._templates.template_starts]
        self._work = np.diff(starts) + self._templates.standard_stroke_counts

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        return self.read(ink, hints, limit).ranking

    def read(self, ink: Packed, hints: Hints, limit: int) -> Answer:
        prepared = normalise.prepared(ink)
        embedding = self._network.embed(prepared)
        logits = self._network.logits(embedding)
        bias = hints.bias(self._templates.characters)
        rough = self.network_weight * logits + self._prior + bias
        shortlist = layers.highest(rough, min(max(_SHORTLIST, limit), len(rough)))
        scores = rough[shortlist]

        matched = self._worth_matching(shortlist[:_SHORTLIST], scores[:_SHORTLIST])
        matcher = Matcher(self._templates.table, prepared)
        judged = self._judged(matcher.characters(shortlist[:matched]))
        scores[:matched] += judged
        scores[matched:] += judged.min()

        known = ranked(self._templates.characters, shortlist, scores)
        lessons = list(self._contending_lessons(embedding, logits, bias, hints.scripts))
        if not lessons:
            return Answer(known)
        judged = self._judged(matcher.samples([lesson.prepared for lesson, _ in lessons]))
        pairs = zip(lessons, judged.tolist(), strict=True)
        taught = [(lesson.char, score + more) for (lesson, score), more in pairs]
        return Answer(best_of_each(known + taught))

    def _judged(self, evidence: NDArray[np.float32]) -> NDArray[np.float32]:
        return self.judge_weight * self._judge.scores(evidence)

    def _worth_matching(self, shortlist: NDArray[np.intp], scores: NDArray[np.float32]) -> int:
        affordable = self._work[shortlist].cumsum() <= _MATCHING_BUDGET
        contending = scores > scores[0] - _MATCHING_MARGIN
        return max(int(np.count_nonzero(affordable & contending)), _FEWEST_MATCHED)

    def teach(self, char: str, ink: Packed) -> int:
        prepared = normalise.prepared(ink)
        embedding = self._network.embed(prepared)
        doubt = self._doubt(char, self._network.logits(embedding))
        return self._lessons.add(char, prepared, doubt, embedding)

    def forget(self, key: int) -> None:
        self._lessons.remove(key)

    def _doubt(self, char: str, logits: NDArray[np.float32]) -> float:
        index = self._templates.index.get(full_size(char))
        return 0.0 if index is None else -float(logits[index])

    def _contending_lessons(
        self,
        embedding: NDArray[np.float32],
        logits: NDArray[np.float32],
        bias: NDArray[np.float32],
        scripts: Collection[str],
    ) -> Iterator[tuple[Lesson, float]]:
        """Each with its score before matching."""
        nearest = self._lessons.nearest(embedding, scripts, _NEAREST_LESSONS)
        for place, (lesson, cosine) in enumerate(nearest):
            if cosine < _UNRELATED_COSINE:
                return
            # Of two lessons with the same ink, the newer is a correction.
            score = _COSINE_WEIGHT * (cosine - _NEUTRAL_COSINE) - place * 1e-3
            # A lesson excuses the doubt that its own ink raised, and no more: 末 must not take 未.
            score -= _DOUBT_WEIGHT * max(self._doubt(lesson.char, logits) - lesson.doubt, 0)
            if (index := self._templates.index.get(full_size(lesson.char))) is not None:
                score += float(bias[index])
            if score > -_MATCHING_MARGIN:
                yield lesson, score
