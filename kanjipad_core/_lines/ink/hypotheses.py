"""Every way in which some ink may be arranged and cut, with the evidence for each piece."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._errors import InkError
from kanjipad_core._lines.ink.cutting.arrangements import (
    MOST_CHARACTER_STROKES,
    STACKED,
    Cutting,
    arrangements,
)
from kanjipad_core._lines.ink.cutting.layout import Layout, lay_out
from kanjipad_core._lines.ink.cutting.piles import cover, top_starts
from kanjipad_core._lines.ink.cutting.specks import choices_of_specks
from kanjipad_core._lines.ink.evidence import Evidence, examine, examine_beginning, may_be_turned
from kanjipad_core._lines.ink.request import Request
from kanjipad_core._lines.ink.scoring import Hypothesis
from kanjipad_core._lines.lattice import DIRECTIONS
from kanjipad_core.engines._combined import CombinedEngine

PieceCache: TypeAlias = dict[tuple[object, ...], Any]
_Known = TypeVar("_Known")

_CACHED_PIECES = 4000  # besides those of the last line
_MOST_PIECES = 1000  # that the engine reads for one line; it bounds the slowest call
# These only save time. They are log probabilities, under which a hypothesis is not worth reading.
_LEAST_STACK = -5.0
_LEAST_PILE = -3.0
_LEAST_BEGINNING = -4.0
_MOST_BEGINNINGS = 2
_LONGEST_BEGINNING = 6.0  # in character sizes


class HypothesisBuilder:
    """For one request. `cache` holds what was said of each piece of recent ones.

    Threads may share it, since each change is one operation of a dict, and a lost one does no harm.
    """

    def __init__(self, engine: CombinedEngine, cache: PieceCache, request: Request) -> None:
        self._engine, self._cache, self._request = engine, cache, request
        self._used: PieceCache = {}

    def hypotheses(self) -> list[Hypothesis]:
        """Of finished characters. Only the first with each choice of specks has a lone piece."""
        request = self._request
        # The user has said what these are.
        claimed = [group for group in (*request.corrections, request.opened) if group]
        found = [
            hypothesis
            for specks in choices_of_specks(request.writing.boxes, claimed)
            for hypothesis in self._without(specks)
        ]
        if len(self._cache) > len(self._used) + _CACHED_PIECES:
            self._cache.clear()
            self._cache.update(self._used)
        return found

    def with_beginnings(self, hypothesis: Hypothesis) -> Hypothesis:
        """With copies of its likeliest last pieces, as the first strokes of a character."""
        spans, groups, evidence = hypothesis.layout.spans, hypothesis.groups, hypothesis.evidence
        last = np.flatnonzero(spans[:, 1] == spans[-1, 1]).tolist()
        last = [piece for piece in last if not evidence[piece].shape.covered]
        left_out = {index for _, index in hypothesis.specks}
        newest = max(set(range(len(self._request.writing.strokes))) - left_out)
        is_lone = hypothesis.is_lone
        likely = [piece for piece in last if evidence[piece].shape.beginning > _LEAST_BEGINNING]
        likely.sort(key=lambda piece: -evidence[piece].shape.beginning)
        begun = {
            piece: found
            for piece in {*likely[:_MOST_BEGINNINGS], *(each for each in last if is_lone[each])}
            if groups[piece][-1] == newest
            and self._request.corrections.get(groups[piece]) is None
            and (found := self._beginning(groups[piece], evidence[piece]))
        }
        return _with_copies(hypothesis, [*begun.items()])

    def _with_rewritings(self, hypothesis: Hypothesis) -> Hypothesis:
        """With copies of the pieces that may be piles, as the character on top."""
        if hypothesis.flow == STACKED:
            return hypothesis
        is_pile = np.array([each.shape.stack for each in hypothesis.evidence]) > _LEAST_PILE
        piles = np.flatnonzero((is_pile | hypothesis.is_interrupted) & ~hypothesis.is_lone)
        copies = [
            (piece, top)
            for piece in piles.tolist()
            for top in self._tops(hypothesis.groups[piece], hypothesis.evidence[piece])
        ]
        return _with_copies(hypothesis, copies)

    def _without(self, specks: list[tuple[float, int]]) -> Iterator[Hypothesis]:
        request, writing = self._request, self._request.writing
        is_kept = np.ones(len(writing.strokes), bool)
        is_kept[[index for _, index in specks]] = False
        kept, places = np.flatnonzero(is_kept), is_kept.cumsum() - 1

        def own(group: Sequence[int]) -> list[int]:
            return [int(places[index]) for index in group if is_kept[index]]

        ink, side = writing.fitted(kept)
        ways = arrangements(ink, [request.direction] if request.direction else DIRECTIONS)
        has_lone = False
        for way in ways:
            if way.flow == STACKED and not self._may_be_stacked(tuple(kept.tolist())):
                continue
            cutting = way.cut([*map(own, request.corrections)], own(request.opened))
            barred = np.flatnonzero(np.isin(cutting.order, own(request.barred)))
            span = (int(barred[0]), int(barred[-1]) + 1) if len(barred) else None
            try:
                layout = lay_out(cutting, _MOST_PIECES // len(ways), span)
            except InkError:
                if way.flow != STACKED:
                    raise
                continue
            if layout is None:
                continue
            if layout.spans[-1, 0] == 0:
                if has_lone:
                    layout = layout.of(slice(-1))
                has_lone = True
            if len(layout.spans):
                examined = self._examined(cutting, layout, kept, specks, side)
                yield _with_given(request, self._with_rewritings(examined))
        # 氵 and the top of 答 are too long for a piece of the line that they look like.
        is_free = not (has_lone or request.corrections or request.barred)
        if is_free and len(kept) <= MOST_CHARACTER_STROKES:
            cutting = ways[0].cut([range(len(kept))])
            if cutting.length <= _LONGEST_BEGINNING and (layout := lay_out(cutting, 1)):
                yield self._examined(cutting, layout, kept, specks, side)

    def _may_be_stacked(self, group: tuple[int, ...]) -> bool:
        if len(group) > MOST_CHARACTER_STROKES or self._request.opened:
            return True
        return bool(self._request.corrections) or self._whole(group).shape.stack > _LEAST_STACK

    def _examined(
        self,
        cutting: Cutting,
        layout: Layout,
        kept: NDArray[np.intp],
        specks: list[tuple[float, int]],
        side: float,
    ) -> Hypothesis:
        request, flow = self._request, cutting.flow
        order = kept[cutting.order].tolist()
        groups = [tuple(sorted(order[start:end])) for start, end in layout.spans.tolist()]
        evidence = [self._whole(group, may_be_turned(len(group), flow)) for group in groups]
        starts, ends = layout.spans.T
        firsts, lasts = kept.searchsorted(np.array([(own[0], own[-1]) for own in groups]).T)
        # Where the stroke before each piece's first is read. The very first has none before it.
        came_from = np.append(len(order), cutting.order.argsort())[firsts]
        room = None
        if request.area and (size := cutting.size * side):
            room = (request.area.height if flow == "down" else request.area.width) / size
        return Hypothesis(
            flow,
            cutting.rows,
            layout,
            groups,
            evidence,
            (starts > 0) & (came_from >= starts),
            lasts - firsts >= ends - starts,
            specks,
            cutting.length,
            room,
            cutting.insertions,
        )

    def _whole(self, group: tuple[int, ...], turned: bool = False) -> Evidence:
        piece, scripts = self._request.writing.piece, self._request.scripts
        return self._recalled(
            turned, group, lambda: examine(self._engine, piece(group), scripts, turned)
        )

    def _beginning(self, group: tuple[int, ...], whole: Evidence) -> Evidence | None:
        piece, scripts = self._request.writing.piece, self._request.scripts
        return self._recalled(
            "begun", group, lambda: examine_beginning(piece(group), scripts, whole)
        )

    def _tops(self, group: tuple[int, ...], whole: Evidence) -> list[Evidence]:
        """The top character begins where the pen came back to the pile, or as in a stack."""
        writing = self._request.writing
        returns = [at for at in range(1, len(group)) if group[at] - group[at - 1] > 1][-1:]

        def tops() -> Iterator[Evidence]:
            is_stack = whole.shape.stack > _LEAST_PILE and len(group) > 1
            for start in {*returns, *(top_starts(writing.piece(group)) if is_stack else ())}:
                if share := cover(writing.boxes[list(group)], start):
                    top = self._whole(group[start:])
                    shape = top.shape._replace(stack=whole.shape.stack, covered=start, cover=share)
                    yield top._replace(shape=shape)

        return self._recalled(("tops", *returns), group, lambda: [*tops()])

    def _recalled(self, what: object, group: tuple[int, ...], find: Callable[[], _Known]) -> _Known:
        request = self._request
        key = (request.scripts, what, *map(request.writing.fingerprints.__getitem__, group))
        known: _Known | None = self._cache.get(key)
        if known is None:
            known = self._cache[key] = find()
        self._used[key] = known
        return known


def settled(
    request: Request, groups: Sequence[tuple[int, ...]], specks: Sequence[tuple[float, int]]
) -> dict[int, str]:
    """The pieces whose character the user has given."""
    left_out = {index for _, index in specks}
    given = {
        tuple(index for index in group if index not in left_out): char
        for group, char in request.corrections.items()
        if char
    }
    return {piece: given[group] for piece, group in enumerate(groups) if given and group in given}


def _with_given(request: Request, hypothesis: Hypothesis) -> Hypothesis:
    """The user's own characters are among the options, however unlike the ink they are."""
    evidence = [*hypothesis.evidence]
    for piece, char in settled(request, hypothesis.groups, hypothesis.specks).items():
        evidence[piece] = evidence[piece].including(char)
    return replace(hypothesis, evidence=evidence)


def _with_copies(hypothesis: Hypothesis, copies: list[tuple[int, Evidence]]) -> Hypothesis:
    """Each copy is of a piece, with other evidence."""
    if not copies:
        return hypothesis
    pairs = sorted([*enumerate(hypothesis.evidence), *copies], key=itemgetter(0))
    pieces = [piece for piece, _ in pairs]
    return replace(
        hypothesis,
        layout=hypothesis.layout.of(pieces),
        groups=[hypothesis.groups[piece] for piece in pieces],
        evidence=[evidence for _, evidence in pairs],
        is_out_of_turn=hypothesis.is_out_of_turn[pieces],
        is_interrupted=hypothesis.is_interrupted[pieces],
    )
