"""Weighing the ink, the layout and the language against each other."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.ink.evidence import Evidence
from kanjipad_core._lines.ink.layout import Layout, log_probability

# How many characters would fit into the writing area, and how far that speaks for a lone one.
_ROOMS = (1.4, 2.2, 4.0)
_LONE_SHARES = (1.0, 0.0, -0.3)
# A line's length over its size, and how far it then has the outline of one character.
_LENGTHS = (1.15, 1.9)


class Weights(NamedTuple):
    """Relative to the engine's log odds between a piece's characters.

    `python -m tools.benchmark.lines.weights` chooses them.
    """

    language: float = 0.7
    most_surprise: float = 13.0
    doubt: float = 0.02
    fit: float = 0.4
    good_fit: float = 24.0
    wholeness: float = 0.5
    layout: float = 0.7
    kind: float = 0.6
    character: float = 4.0
    lone: float = 3.5
    compact: float = 2.0
    filled_area: float = 4.0


def bonuses(
    layout: Layout, evidence: Sequence[Evidence], room: float | None, weights: Weights
) -> NDArray[np.float32]:
    """What each option of each piece gains or loses beyond its own score, end to end."""
    options, kinds, fits, wholeness = zip(*evidence, strict=True)
    of_pieces = (
        weights.character
        + weights.fit * np.minimum(np.array(fits, np.float32) - weights.good_fit, 0)
        + weights.wholeness * log_probability(np.array(wholeness, np.float32))
        + weights.layout * log_probability(layout.odds)
    )
    starts, ends = layout.spans.T
    is_split = (starts == 0) & (ends < len(layout.order))
    of_pieces[is_split] -= _cost_of_splitting(layout.length, room, weights)
    owners = np.repeat(np.arange(len(kinds)), [*map(len, kinds)])
    of_kinds = layout.kind_odds[owners, np.concatenate(kinds)]
    # The engine is too sure of itself on strange ink, so its large margins are shrunk.
    scores = np.concatenate([each.scores for each in options])
    shrunk = -np.log1p(-weights.doubt * scores) / weights.doubt - scores
    of_options: NDArray[np.float32] = of_pieces[owners] + weights.kind * of_kinds + shrunk
    return of_options


def _cost_of_splitting(length: float, room: float | None, weights: Weights) -> float:
    filled = 0.0 if room is None else np.interp(room, _ROOMS, _LONE_SHARES)
    compactness = np.interp(length, _LENGTHS, (1, 0))
    return float(weights.lone + compactness * (weights.compact + weights.filled_area * filled))
