"""Weighing the ink, the layout and the language against each other."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.ink.cutting.arrangements import STACKED
from kanjipad_core._lines.ink.cutting.kinds import Kind
from kanjipad_core._lines.ink.cutting.layout import Layout
from kanjipad_core._lines.ink.cutting.specks import FAR_SPECK
from kanjipad_core._lines.ink.evidence import Evidence
from kanjipad_core._weights import fitted

_GOOD_FIT = 14.0  # what the engine gives a kanji in an ordinary hand
_GOOD_KANA_FIT = 10.0
_MOST_CLARITY = 6.0
# The pen network knows few strange orders, so there is a limit to what it can hold against ink.
_LEAST_RATIO = -3.0
_LEAST_CHANCE = -7.0
# A line's length over its size, and how far it then has the outline of one character.
_LENGTHS, _COMPACTNESS = (1.15, 1.9), (1.0, 0.0)
# How many characters would fit into the writing area, and how far the ink then fills it.
_ROOMS, _FILLS = (1.4, 2.2), (1.0, 0.0)
_FEW_STROKES = 7
_USUAL_SURPLUS = 3  # Novices break strokes.
_MANY_STROKES = 14


class Weights(NamedTuple):
    """Relative to the engine's log odds between a piece's characters. Scores are linear in them."""

    language: float
    # Of each character:
    pen: float
    pen_kanji: float
    rare_kanji: float  # one that the pen network knows only as such
    kanji: float
    kanji_misfit: float
    kind: float
    small_kana: float
    small_kana_kind: float
    # Of each piece:
    character: float
    misfit: float
    stroke_misfit: float  # for each stroke, or one poor piece would be cheaper than several
    surplus_stroke: float
    dense_stroke: float  # Few characters have many, and every heap has.
    wholeness: float
    pen_wholeness: float
    layout: float
    out_of_turn: float  # It was written after something that is read later.
    interrupted: float  # Its strokes were not written one after the other.
    stacked_character: float
    stacked_layout: float
    # Of a last piece as the beginning of a character:
    unfinished: float
    unfinished_fit: float
    unfinished_rival: float
    unfinished_pen: float
    unfinished_stroke: float
    # Of a piece as a character that is written over another:
    rewritten: float
    rewritten_later: float  # after other characters
    rewritten_cover: float
    rewritten_stack: float
    rewritten_surplus: float  # for each stroke under it that one character would hardly have
    rewritten_layout: float
    # Of each insertion, and of its distances from its place and from the start of the row:
    insertion: float
    insertion_distance: float
    insertion_indent: float
    # Of all the ink as one character:
    lone_clarity: float
    lone_kanji: float
    lone_unfinished: float
    lone_unfinished_fit: float
    lone_unfinished_pen: float  # The top of 答 is as much two neighbours to the pen network.
    lone_unfinished_surplus: float
    lone_unfinished_area: float  # where the writing area is known, and may be that character's
    # Against all the ink as several:
    split: float
    split_down: float
    split_rows: float
    split_stack: float
    split_filled_area: float
    split_few_strokes: float  # They may be the beginning of a kanji.
    # Of each speck that is left out, and of its distance from the writing:
    speck: float
    speck_distance: float


@cache
def load_weights() -> Weights:
    return Weights(*fitted("line"))


@dataclass(frozen=True)
class Hypothesis:
    """One arrangement of the ink, with the strokes and the evidence of each of its pieces.

    `specks` are the distances and indices of the strokes that it leaves out. `length` is in
    character sizes, and so is `room`, the writing area's length. `insertions` are as in `Rows`.
    """

    flow: str
    rows: int
    layout: Layout
    groups: list[tuple[int, ...]]
    evidence: list[Evidence]
    is_out_of_turn: NDArray[np.bool_]
    is_interrupted: NDArray[np.bool_]
    specks: list[tuple[float, int]]
    length: float
    room: float | None
    insertions: tuple[tuple[float, float], ...]

    @property
    def is_lone(self) -> NDArray[np.bool_]:
        """For each piece, whether it is all the ink."""
        starts, ends = self.layout.spans.T
        return np.asarray(ends - starts == ends[-1])


def bonuses(hypothesis: Hypothesis, weights: Weights) -> NDArray[np.float32]:
    """What each option of each piece gains or loses beyond its own score, end to end."""
    layout, is_lone = hypothesis.layout, hypothesis.is_lone
    options, kinds_of_pieces, ratios, is_rare, shapes = zip(*hypothesis.evidence, strict=True)
    columns = np.array(shapes, np.float32).T
    fit, wholeness, pen_wholeness, beginning, stack, surplus, unfinished, covered, cover = columns
    counts = [*map(len, kinds_of_pieces)]
    owners, kinds = np.repeat(np.arange(len(counts)), counts), np.concatenate(kinds_of_pieces)
    is_kanji = kinds == Kind.KANJI.value
    good_fit = np.where(is_kanji[np.cumsum(counts) - counts], _GOOD_FIT, _GOOD_KANA_FIT)
    misfit, clarity = np.maximum(_GOOD_FIT - fit, 0), np.clip(fit - good_fit, 0, _MOST_CLARITY)
    starts, ends = layout.spans.T

    as_whole = (
        weights.character
        - weights.misfit * misfit
        - weights.stroke_misfit * np.maximum(good_fit - fit, 0) * (ends - starts - covered)
        - weights.surplus_stroke * np.maximum(surplus - _USUAL_SURPLUS, 0)
        - weights.dense_stroke * np.maximum(ends - starts - covered - _MANY_STROKES, 0)
        + weights.wholeness * wholeness
        + weights.pen_wholeness * np.maximum(pen_wholeness, _LEAST_CHANCE)
        + np.where(is_lone, weights.lone_clarity * clarity, 0)
    )
    beginning = np.maximum(beginning, _LEAST_CHANCE)
    as_begun_alone = (
        weights.lone_unfinished
        + weights.lone_unfinished_fit * fit
        + weights.lone_unfinished_pen * beginning
        - weights.lone_unfinished_surplus * np.maximum(ends - starts - _MANY_STROKES, 0)
        + (0 if hypothesis.room is None else weights.lone_unfinished_area)
    )
    as_begun = (
        weights.unfinished
        + weights.unfinished_fit * fit
        + weights.unfinished_pen * beginning
        + weights.unfinished_stroke * np.log(ends - starts)
        + np.where(is_lone, as_begun_alone, 0)
    )
    as_rewritten = (
        weights.rewritten
        + np.where(hypothesis.is_interrupted, weights.rewritten_later, 0)
        + weights.rewritten_cover * cover
        + weights.rewritten_stack * np.maximum(stack, _LEAST_CHANCE)
        - weights.rewritten_surplus * np.maximum(covered - _MANY_STROKES, 0)
        + weights.rewritten_layout * layout.odds
    )
    of_pieces = np.where(unfinished, as_begun, as_whole) + np.where(covered, as_rewritten, 0)
    of_pieces += _of_places(hypothesis, weights)
    as_kanji = weights.kanji - weights.kanji_misfit * misfit
    as_kanji[is_lone] -= weights.lone_kanji

    piece_kinds = np.where(covered[:, None], 0, layout.kind_odds)  # A pile's size says nothing.
    smallness = piece_kinds[:, Kind.SMALL_KANA] - piece_kinds[:, Kind.KANA]
    as_small = weights.small_kana + weights.small_kana_kind * smallness

    scores = np.concatenate([each.scores for each in options])
    ratio = np.maximum(np.concatenate(ratios), _LEAST_RATIO)
    kind_odds = piece_kinds[owners, kinds]
    of_wholes = (
        np.where(is_kanji, as_kanji[owners] + weights.pen_kanji * ratio, weights.pen * ratio)
        + np.where(is_kanji & np.concatenate(is_rare), weights.rare_kanji, 0)
        + weights.kind * kind_odds
        + np.where(kinds == Kind.SMALL_KANA.value, as_small[owners], 0)
    )
    of_options = np.where(unfinished[owners], weights.unfinished_rival * scores, of_wholes)
    return np.asarray(of_pieces[owners] + of_options, np.float32)


def _of_places(hypothesis: Hypothesis, weights: Weights) -> NDArray[np.floating]:
    """What each piece gains by where and when it was written. First pieces speak for the whole."""
    odds, is_lone = hypothesis.layout.odds, hypothesis.is_lone
    if hypothesis.flow == STACKED:
        gains = weights.stacked_character + weights.stacked_layout * odds
    else:
        gains = weights.layout * odds
    gains[hypothesis.is_out_of_turn] -= weights.out_of_turn
    gains[hypothesis.is_interrupted] -= weights.interrupted
    is_first = hypothesis.layout.spans[:, 0] == 0
    gains[is_first & ~is_lone] -= _cost_of_splitting(hypothesis, weights)
    for distance, _ in hypothesis.specks:
        gains[is_first] += weights.speck + weights.speck_distance * min(distance, FAR_SPECK)
    for distance, indent in hypothesis.insertions:
        gains[is_first] += weights.insertion + weights.insertion_distance * distance
        gains[is_first] += weights.insertion_indent * min(indent, 1)
    return gains


def _cost_of_splitting(hypothesis: Hypothesis, weights: Weights) -> float:
    if hypothesis.flow == STACKED:
        return weights.split_stack
    cost = weights.split
    if hypothesis.flow == "down":
        cost += weights.split_down
    if hypothesis.rows > 1:
        cost += weights.split_rows
    if hypothesis.room is not None:
        filled = np.interp(hypothesis.room, _ROOMS, _FILLS)
        filled *= np.interp(hypothesis.length, _LENGTHS, _COMPACTNESS)
        cost += weights.split_filled_area * float(filled)
        strokes = int(hypothesis.layout.spans[-1, 1])
        cost += weights.split_few_strokes * max(_FEW_STROKES - strokes, 0)
    return cost
