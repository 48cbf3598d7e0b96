"""The default engine: a network shortlists, stroke matching decides, and rarity breaks ties."""

from collections.abc import Collection, Iterator
from operator import add, itemgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import SCRIPTS, full_size, script_indices
from kanjipad_core._hints import Hints
from kanjipad_core._kernels import normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._matching.judge import load_judge
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined.lessons import Lesson, Lessons
from kanjipad_core.engines._combined.network import load_network
from kanjipad_core.engines._engine import Engine, Ranking, best_of_each

_SHORTLIST = 30
_NEAR_TIE = 2.0  # in log odds behind the network's favourite
_GOOD_MATCH = 10.0  # The judge seldom scores higher.
_MATCHING_BUDGET = 1000  # in template strokes; it bounds the slowest calls
_FEWEST_MATCHED = 2
# The text before has only this share of its say in the shortlist, or kana would crowd it.
_EARLY_CONTEXT = 0.4
_RARITY_IN_CONTEXT = 0.4  # The language model knows rarity too.
_KANJI_RARITY = 0.35  # The commonest kanji are written less often than kana.

_NEAREST_LESSONS = 3
_UNRELATED_COSINE = 0.45
_NEUTRAL_COSINE = 0.3  # A lesson this near counts as much as the network's own favourite.
_COSINE_WEIGHT = 8.0
_DOUBT_WEIGHT = 0.5
_HOPELESS_LESSON = -4.0
_TAUGHT_WHOLENESS = 4.0


class Verdict(NamedTuple):
    ranking: Ranking
    wholeness: float = 0.0  # the log odds that the ink is one character, and no wrong cut
    is_taught: bool = False  # whether a lesson leads the ranking


class CombinedEngine(Engine):
    # Scores are log odds. The network and the judge see the same ink, so they overlap.
    network_weight = 0.7
    judge_weight = 1.0
    rarity_weight = 3.8

    def __init__(self) -> None:
        self._templates = load_templates()
        self._encoder, self._classifier = load_network()
        self._judge = load_judge()
        is_kanji = script_indices(self._templates.characters) == SCRIPTS.index("kanji")
        rarity = self._templates.rarity + np.float32(_KANJI_RARITY) * is_kanji
        self._prior = -self.rarity_weight * rarity
        self._lessons = Lessons()
        # Every template of a character is matched once, and the best of them again.
        starts = self._templates.stroke_starts[self._templates.template_starts]
        self._work: list[int] = (np.diff(starts) + self._templates.standard_stroke_counts).tolist()

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        return self.read(ink, hints, limit).ranking

    def read(
        self, ink: Packed, hints: Hints, limit: int, budget: int = _MATCHING_BUDGET
    ) -> Verdict:
        characters = self._templates.characters
        prepared = normalise.prepared(ink)
        embedding = self._encoder.embed(prepared)
        bias = hints.bias(characters)
        prior, early_bias = self._prior, bias
        if hints.has_context:
            prior, early_bias = _RARITY_IN_CONTEXT * prior, _EARLY_CONTEXT * bias
        shortlist, rough, top_logit, wholeness = self._classifier.shortlist(
            embedding, self.network_weight, prior, early_bias, _SHORTLIST
        )
        indices, scores = shortlist.tolist(), rough.tolist()
        matcher = Matcher(self._templates.table, prepared)
        judged = self._judged_contenders(matcher, shortlist, scores, budget)
        matched = len(judged)
        if hints.has_context:
            judged = np.add(judged, (1 - _EARLY_CONTEXT) * bias[shortlist[:matched]]).tolist()
        judged += [min(judged, default=0)] * (len(indices) - matched)
        # Those left unmatched are in order already, so only the first few can be among the best.
        pairs = zip(indices[: matched + limit], scores, judged, strict=False)
        scored = [(characters[index], score + more) for index, score, more in pairs]
        if limit > len(scored) == _SHORTLIST:
            scored += self._further(embedding, prior + early_bias, scored, limit)
        lessons = list(self._contending_lessons(embedding, top_logit, bias, hints.scripts))
        if not lessons:
            return Verdict(sorted(scored, key=itemgetter(1), reverse=True), wholeness)
        judged = self._judged(matcher.samples([lesson.prepared for lesson, _ in lessons]))
        matches = zip(lessons, judged, strict=True)
        taught = [(lesson.char, score + more) for (lesson, score), more in matches]
        ranking = best_of_each(scored + taught)
        if ranking[0] not in taught:
            return Verdict(ranking, wholeness)
        # The network may take a taught sign for a wrong cut.
        return Verdict(ranking, max(wholeness, _TAUGHT_WHOLENESS), is_taught=True)

    def _further(
        self, embedding: NDArray[np.float32], bonus: NDArray[np.float32], known: Ranking, limit: int
    ) -> Ranking:
        """Characters to follow `known`, whose order must not depend on how many are asked for."""
        characters, scores = self._templates.characters, dict(known)
        rough = self.network_weight * self._classifier.logits(embedding) + bonus
        order = np.argsort(-rough, kind="stable")[: min(limit, np.isfinite(rough).sum())]
        further = [index for index in order.tolist() if characters[index] not in scores]
        behind = rough[further] - rough[further[:1]] + min(scores.values())
        return list(zip([characters[index] for index in further], behind.tolist(), strict=True))

    def _judged(self, features: NDArray[np.float32]) -> list[float]:
        return [self.judge_weight * score for score in self._judge.scores(features).tolist()]

    def _judged_contenders(
        self, matcher: Matcher, shortlist: NDArray[np.intp], scores: list[float], budget: int
    ) -> list[float]:
        """The judge's scores for as much of the shortlist as could win."""
        indices = shortlist.tolist()
        first = self._worth_matching(indices, scores, max(scores, default=0) - _NEAR_TIE, budget)
        judged = self._judged(matcher.characters(shortlist[:first]))
        # The worse these fit, the further down a good match can overtake them.
        least = max(map(add, scores, judged), default=0) - self.judge_weight * _GOOD_MATCH
        end = self._worth_matching(indices, scores, least, budget)
        if end > first:
            judged += self._judged(matcher.characters(shortlist[first:end]))
        return judged

    def _worth_matching(
        self, indices: list[int], scores: list[float], least: float, budget: int
    ) -> int:
        work = 0
        for place, index in enumerate(indices):
            work += self._work[index]
            if place >= _FEWEST_MATCHED and (scores[place] < least or work > budget):
                return place
        return len(indices)

    def teach(self, char: str, ink: Packed) -> int:
        prepared = normalise.prepared(ink)
        embedding = self._encoder.embed(prepared)
        _, _, top_logit, _ = self._classifier.shortlist(embedding, 1, self._prior, -self._prior, 1)
        return self._lessons.add(char, prepared, self._doubt(char, embedding, top_logit), embedding)

    def forget(self, key: int) -> None:
        self._lessons.remove(key)

    def _doubt(self, char: str, embedding: NDArray[np.float32], top_logit: float) -> float:
        index = self._templates.index.get(full_size(char))
        return 0.0 if index is None else top_logit - self._classifier.logit(embedding, index)

    def _contending_lessons(
        self,
        embedding: NDArray[np.float32],
        top_logit: float,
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
            doubt = self._doubt(lesson.char, embedding, top_logit)
            score -= _DOUBT_WEIGHT * max(doubt - lesson.doubt, 0)
            if (index := self._templates.index.get(full_size(lesson.char))) is not None:
                score += float(bias[index])
            if score > _HOPELESS_LESSON:
                yield lesson, score
