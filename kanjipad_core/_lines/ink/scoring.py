"""Weighing the ink, the layout and the language against each other."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.ink.evidence import Evidence
from kanjipad_core._lines.ink.kinds import Kind
from kanjipad_core._lines.ink.layout import Layout

MOST_SURPRISE = 13.0  # It bounds the language model's say.
_GOOD_FIT = 14.0  # what the engine gives a kanji in an ordinary hand
_GOOD_KANA_FIT = 10.0
_MOST_CLARITY = 6.0
_DOUBTFUL_KIND = -2.0  # in log odds
# A line's length over its size, and how far it then has the outline of one character.
_LENGTHS, _COMPACTNESS = (1.15, 1.9), (1.0, 0.0)
# How many characters would fit into the writing area, and how far the ink then fills it.
_ROOMS, _FILLS = (1.4, 2.2), (1.0, 0.0)
_FEW_STROKES = 7


class Weights(NamedTuple):
    """Relative to the engine's log odds between a piece's characters. Scores are linear in them.

    `python -m tools.benchmark.lines.weights` fits them.
    """

    language: float = 1.05
    clarity: float = 0.13  # The better the best character fits, the less a rival is believed.
    # Of each character:
    character: float = 4.0
    misfit: float = 0.45
    kanji: float = 3.6
    kanji_misfit: float = 0.3
    wholeness: float = 0.55
    layout: float = 0.55
    kind: float = 0.45
    wrong_kind: float = 1.8  # of what is worse than doubtful, as a full-sized ょ is
    # For all the ink as one clear character, against it as a kanji, and against cutting it at all:
    lone_clarity: float = 1.2
    lone_kanji: float = 0.5
    split: float = 3.6  # above the fitted 3.0, to keep 99% of lone characters whole
    split_down: float = 4.5
    split_filled_area: float = 2.0
    split_few_strokes: float = 2.1  # They may be the beginning of a kanji.


def bonuses(
    layout: Layout,
    evidence: Sequence[Evidence],
    direction: str,
    room: float | None,
    weights: Weights,
) -> NDArray[np.float32]:
    """What each option of each piece gains or loses beyond its own score, end to end."""
    options, kinds_of_pieces, fits, wholeness = zip(*evidence, strict=True)
    fit = np.array(fits, np.float32)
    misfit = np.maximum(_GOOD_FIT - fit, 0)
    starts, ends = layout.spans.T
    is_lone = ends - starts == len(layout.order)
    of_pieces = (
        weights.character
        - weights.misfit * misfit
        + weights.wholeness * np.array(wholeness, np.float32)
        + weights.layout * layout.odds
    )
    of_pieces[(starts == 0) & ~is_lone] -= _cost_of_splitting(layout, direction, room, weights)
    as_kanji = weights.kanji - weights.kanji_misfit * misfit
    as_kanji[is_lone] -= weights.lone_kanji

    counts = [*map(len, kinds_of_pieces)]
    owners, kinds = np.repeat(np.arange(len(counts)), counts), np.concatenate(kinds_of_pieces)
    is_kanji = kinds == Kind.KANJI.value
    good_fit = np.where(is_kanji[np.cumsum(counts) - counts], _GOOD_FIT, _GOOD_KANA_FIT)
    clarity = np.clip(fit - good_fit.astype(np.float32), 0, _MOST_CLARITY)
    of_pieces[is_lone] += weights.lone_clarity * clarity[is_lone]
    kind_odds = layout.kind_odds[owners, kinds]
    of_options: NDArray[np.float32] = (
        of_pieces[owners]
        + is_kanji * as_kanji[owners]
        + weights.kind * kind_odds
        + weights.wrong_kind * np.minimum(kind_odds - _DOUBTFUL_KIND, 0)
        + weights.clarity * clarity[owners] * np.concatenate([each.scores for each in options])
    )
    return of_options


def _cost_of_splitting(
    layout: Layout, direction: str, room: float | None, weights: Weights
) -> float:
    cost = weights.split + weights.split_down * (direction == "down")
    if room is not None:
        filled = np.interp(room, _ROOMS, _FILLS) * np.interp(layout.length, _LENGTHS, _COMPACTNESS)
        cost += weights.split_filled_area * float(filled)
        cost += weights.split_few_strokes * max(_FEW_STROKES - len(layout.order), 0)
    return cost
