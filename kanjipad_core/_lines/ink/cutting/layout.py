"""Judging each piece by its size, its place and its gaps alone."""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._errors import InkError
from kanjipad_core._kernels.perceptron import perceptron
from kanjipad_core._lines.ink.cutting.arrangements import Cutting
from kanjipad_core._lines.ink.cutting.pieces import shortfalls

FILE_NAME = "layout.bin"
FORMAT_VERSION = 2
MAX_CHARACTERS = 500

_MOST_SHORTFALL = 10.0  # in log odds; the engine is not asked about a piece that is less likely
_LEAST_KIND_ODDS = -7.0


class Layout(NamedTuple):
    """The likely pieces of a `Cutting`.

    `odds` are the log odds that each is a character. `kind_odds` [pieces, kinds] say how much
    likelier than usual each `Kind` then is, as a logarithm.
    """

    spans: NDArray[np.int32]
    odds: NDArray[np.float32]
    kind_odds: NDArray[np.float32]

    def of(self, pieces: slice | list[int]) -> "Layout":
        return Layout(self.spans[pieces], self.odds[pieces], self.kind_odds[pieces])


def lay_out(cutting: Cutting, most: int, barred: tuple[int, int] | None = None) -> Layout | None:
    """The likeliest path's pieces, and others up to `most`. Raises InkError if it is too long.

    None if no path avoids the span `barred`.
    """
    arrays, flow, spans = _load_network(), cutting.flow, cutting.spans
    values = perceptron(arrays, flow, cutting.measures)
    odds = values[:, 0]
    chances = np.minimum(odds, 0) - np.log1p(np.exp(-np.abs(odds)))
    if barred:
        chances[(spans == barred).all(axis=1)] = -np.inf
    behind, best_path = shortfalls(spans, chances)
    if not best_path:
        return None
    if len(best_path) > MAX_CHARACTERS:
        raise InkError(
            f"the line has about {len(best_path):,} characters; the limit is {MAX_CHARACTERS}"
        )
    behind[best_path] = -np.inf
    # The top of 答 has the outline of two characters, but all the ink may always be one.
    if not barred and spans[-1, 0] == 0:
        behind[-1] = min(behind[-1], _MOST_SHORTFALL)
    likely = np.flatnonzero(behind <= _MOST_SHORTFALL)
    if len(likely) > most:
        likely = np.sort(behind.argsort(kind="stable")[: max(most, len(best_path))])
    kinds = values[likely, 1:]
    kinds -= kinds.max(axis=1, keepdims=True)
    kinds -= np.log(np.exp(kinds).sum(axis=1, keepdims=True)) + arrays[f"{flow}.usual"]
    return Layout(spans[likely], odds[likely], np.maximum(kinds, _LEAST_KIND_ODDS))


@cache
def _load_network() -> _data_file.Arrays:
    return _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION)
