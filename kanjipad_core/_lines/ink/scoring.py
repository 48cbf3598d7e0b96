"""Weighing the ink, the layout and the language against each other."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.ink.evidence import Evidence
from kanjipad_core._lines.ink.layout import Layout, log_probability

# How many characters would fit into the writing area, and how far that speaks for a lone one.
_ROOMS = (1.2, 2.0, 4.0)
_LONE_SHARES = (1.0, 0.0, -0.3)


class Weights(NamedTuple):
    """Relative to the engine's log odds between a piece's characters.

    `python -m tools.benchmark.lines.weights` chooses them.
    """

    language: float = 0.7
    most_surprise: float = 13.0
    fit: float = 0.4
    good_fit: float = 24.0
    wholeness: float = 0.5
    layout: float = 0.7
    kind: float = 0.6
    character: float = 4.0
    lone: float = 3.5
    filled_area: float = 4.0


def bonuses(
    layout: Layout, evidence: Sequence[Evidence], room: float | None, weights: Weights
) -> NDArray[np.float32]:
    """What each option of each piece gains or loses beyond its own score, end to end."""
    _, kinds, fits, wholeness = zip(*evidence, strict=True)
    of_pieces = (
        weights.character
        + weights.fit * np.minimum(np.array(fits, np.float32) - weights.good_fit, 0)
        + weights.wholeness * log_probability(np.array(wholeness, np.float32))
        + weights.layout * log_probability(layout.odds)
    )
    if tuple(layout.spans[-1]) == (0, len(layout.order)):
        share = 0.0 if room is None else float(np.interp(room, _ROOMS, _LONE_SHARES))
        of_pieces[-1] += weights.lone + weights.filled_area * share
    owners = np.repeat(np.arange(len(kinds)), [*map(len, kinds)])
    of_kinds = layout.kind_odds[owners, np.concatenate(kinds)]
    of_options: NDArray[np.float32] = of_pieces[owners] + weights.kind * of_kinds
    return of_options
