"""From the ink of a line to its readings."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from operator import attrgetter
from typing import TypeAlias

import numpy as np

from kanjipad_core._ink import Strokes
from kanjipad_core._language.surprise import MOST_SURPRISE
from kanjipad_core._lines.ink.cutting.arrangements import STACKED
from kanjipad_core._lines.ink.cutting.specks import distances
from kanjipad_core._lines.ink.hypotheses import HypothesisBuilder, PieceCache, settled
from kanjipad_core._lines.ink.request import Request
from kanjipad_core._lines.ink.scoring import Hypothesis, Weights, bonuses, load_weights
from kanjipad_core._lines.lattice import LEAST_CANDIDATES, LanguageWeight, Lattice
from kanjipad_core._lines.readings import Flow, Paths, Place, best_readings
from kanjipad_core._results import Candidate, Reading, Segment
from kanjipad_core._weights import fitted
from kanjipad_core.engines._combined import CombinedEngine
from kanjipad_core.engines._engine import Engine

# Up to so many candidates for these strokes as one character.
Alone: TypeAlias = Callable[[Strokes, int], list[Candidate]]

_LEAST_RIVAL = 0.02  # the probability from which one character and several are listed together
_RIVALS = 3


class LineReader:
    """`cache` holds what was said of each piece, so a pen-up costs only the new ones."""

    def __init__(self, engine: Engine, cache: PieceCache, alone: Alone) -> None:
        self._engine, self._cache, self._alone = engine, cache, alone

    def read(self, request: Request, limit: int) -> list[Reading]:
        # The other engines cannot cut.
        if not isinstance(self._engine, CombinedEngine) or len(request.writing.strokes) == 1:
            return self._lone_readings(request, [], 1.0, limit)[:limit]
        builder = HypothesisBuilder(self._engine, self._cache, request)
        hypotheses = builder.hypotheses()
        if not hypotheses:
            return []
        # If finished strokes are best read as one character, unfinished ones only add to that.
        may_be_one = any(hypothesis.is_lone.any() for hypothesis in hypotheses)
        search = _Search(request, hypotheses) if may_be_one else None
        if search is None or search.lone_winner is None:
            search = _Search(request, [*map(builder.with_beginnings, hypotheses)])
        if (winner := search.lone_winner) is None:
            return search.readings(limit)
        score, share = search.best_score, search.lone_share
        lone = self._lone_readings(request, winner.specks, share, limit)
        rivals = [
            replace(rival, score=lone[0].score + rival.score - score)
            for rival in (search.of_several(_RIVALS) if share < 1 - _LEAST_RIVAL else [])
            if rival.probability > _LEAST_RIVAL
        ]
        return sorted([*lone, *rivals], key=attrgetter("score"), reverse=True)[:limit]

    def cuts(self, request: Request) -> Iterator[Reading]:
        """The best reading, and then those of other cuts through the `opened` strokes."""
        if not isinstance(self._engine, CombinedEngine):
            return
        hypotheses = HypothesisBuilder(self._engine, self._cache, request).hypotheses()
        opened, tried = set(request.opened), set[tuple[int, ...]]()
        while hypotheses and (found := _Search(request, hypotheses, tried).best()):
            yield found
            inside = [each.strokes for each in found.segments if opened.issuperset(each.strokes)]
            # The largest piece is the likeliest to be two characters, or to have taken a stroke.
            if not inside or (largest := max(inside, key=len)) in tried:
                return
            tried.add(largest)

    def _lone_readings(
        self, request: Request, specks: Sequence[tuple[float, int]], share: float, limit: int
    ) -> list[Reading]:
        """All the ink as each candidate in turn, or as the character that it is fixed to be."""
        writing, left_out = request.writing, {index for _, index in specks}
        everything = tuple(range(len(writing.strokes)))
        kept = [index for index in everything if index not in left_out]
        strokes = [writing.strokes[index] for index in kept]
        candidates = firsts = self._alone(strokes, max(limit, LEAST_CANDIDATES))
        if char := request.corrections.get(everything):
            best = max([each.score for each in candidates], default=0.0)
            firsts = [Candidate(char, best, probability=1.0)]
            candidates = [replace(each, probability=0.0) for each in candidates]
        box, ignored = writing.box(kept).as_area(), tuple(sorted(left_out))

        def reading(first: Candidate) -> Reading:
            others = (each for each in candidates if each.char != first.char)
            segment = Segment(everything, (first, *others), box, ignored)
            direction, chance = request.direction or "across", share * first.probability
            return Reading(first.char, first.score, (segment,), direction, first.rejected, chance)

        return [*map(reading, firsts)]


class _Search:
    """The paths of all the hypotheses, against each other."""

    def __init__(
        self, request: Request, hypotheses: Sequence[Hypothesis], barred: Collection[object] = ()
    ) -> None:
        weights, (temperature,) = load_weights(), fitted("line temperature")
        self._hypotheses = hypotheses
        self._paths = [paths_of(request, each, weights, temperature, barred) for each in hypotheses]
        self._firsts = [next(iter(each), (-np.inf, [])) for each in self._paths]
        self.best_score = max(score for score, _ in self._firsts)

    @cached_property
    def lone_winner(self) -> Hypothesis | None:
        """The best hypothesis, if it is best as one character."""
        scores = [score for score, _ in self._firsts]
        best = scores.index(self.best_score)
        return self._hypotheses[best] if len(self._firsts[best][1]) == 1 else None

    @cached_property
    def lone_share(self) -> float:
        total = np.logaddexp.reduce([each.log_mass for each in self._paths])
        shares = (
            np.exp(paths.log_mass - total) * paths.piece_shares[hypothesis.is_lone].sum()
            for paths, hypothesis in zip(self._paths, self._hypotheses, strict=True)
        )
        return min(float(sum(shares)), 1.0)

    def best(self) -> Reading | None:
        return next(iter(best_readings(self._paths, 1)), None)

    def of_several(self, limit: int) -> list[Reading]:
        return best_readings(self._paths, limit, least_length=2)

    def readings(self, limit: int) -> list[Reading]:
        """Of readings as one character, the best and the likely. The rest crowd out words."""
        found = best_readings(self._paths, limit)
        lone = [reading for reading in found if len(reading.segments) == 1]
        kept = lone[:1] + [each for each in lone[1:] if each.probability > _LEAST_RIVAL]
        if len(kept) == len(lone):
            return found
        return sorted([*kept, *self.of_several(limit)], key=attrgetter("score"), reverse=True)[
            :limit
        ]


def paths_of(
    request: Request,
    hypothesis: Hypothesis,
    weights: Weights,
    temperature: float,
    barred: Collection[object] = (),
) -> Paths:
    """`barred` has the strokes of pieces that no path may take."""
    options, gains = [each.options for each in hypothesis.evidence], bonuses(hypothesis, weights)
    if barred:
        is_barred = [group in barred for group in hypothesis.groups]
        gains[np.repeat(is_barred, [len(each.chars) for each in options])] = -np.inf
    given = settled(request, hypothesis.groups, hypothesis.specks)
    lattice = Lattice(hypothesis.layout.spans, options, gains, given)
    direction = "down" if hypothesis.flow == "down" else request.direction or "across"
    language = LanguageWeight(weights.language, MOST_SURPRISE)
    hosts = _hosts(request, hypothesis)

    def locate(piece: int) -> Place:
        group, shape = hypothesis.groups[piece], hypothesis.evidence[piece].shape
        strokes, ignored = group, group[: shape.covered]
        if specks := [speck for speck, at in hosts if at in group]:
            strokes, ignored = (tuple(sorted([*each, *specks])) for each in (strokes, ignored))
        box = request.writing.box(group[shape.covered :]).as_area()
        return Place(strokes, box, shape.is_unfinished, ignored)

    flow = Flow(direction, hypothesis.flow == STACKED, 0 if request.direction else hypothesis.rows)
    return Paths(lattice, locate, flow, request.preceding, language, temperature)


def _hosts(request: Request, hypothesis: Hypothesis) -> list[tuple[int, int]]:
    """Each speck with the stroke whose segment takes it: the nearest, unless the user has said."""
    specks, boxes = [index for _, index in hypothesis.specks], request.writing.boxes
    hosts = []
    for speck in specks:
        own = next((group for group in request.corrections if speck in group), range(len(boxes)))
        others = [index for index in own if index not in specks]
        away = distances(boxes[[speck], :2] / 4, boxes[others] / 4)  # or it may overflow
        hosts.append((speck, others[int(away.argmin())]))
    return hosts
