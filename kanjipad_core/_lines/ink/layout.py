"""Cutting a line into pieces, and judging each by its size, its place and its gaps alone."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._errors import InkError
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._lines.ink.frame import Frame
from kanjipad_core._lines.ink.pieces import pieces, shortfalls

FILE_NAME = "layout.bin"
FORMAT_VERSION = 1
LAYERS = 3
MAX_CHARACTERS = 500

# In character sizes, which are taken across the line: narrow writing makes a column's small.
_LONGEST_PIECE = {"across": 2.2, "down": 2.8}
_MOST_SHORTFALL = 10.0  # in log odds; the engine is not asked about a piece that is less likely
_LEAST_KIND_ODDS = -7.0


class Cutting(NamedTuple):
    """Piece i is the strokes `order[spans[i, 0]:spans[i, 1]]`. The rest is as in `Frame`."""

    order: NDArray[np.int32]
    spans: NDArray[np.int32]
    measures: NDArray[np.float32]
    size: float
    length: float


class Layout(NamedTuple):
    """The likely pieces of a `Cutting`.

    `odds` are the log odds that each is a character. `kind_odds` [pieces, kinds] say how much
    likelier than usual each `Kind` then is, as a logarithm.
    """

    order: NDArray[np.int32]
    spans: NDArray[np.int32]
    odds: NDArray[np.float32]
    kind_odds: NDArray[np.float32]
    size: float
    length: float


def cut(ink: Packed, direction: str, groups: Sequence[Sequence[int]] = ()) -> Cutting:
    """Each of `groups` lists strokes that are known to be one character."""
    frame = Frame(ink.points if direction == "across" else ink.points[:, ::-1].copy(), ink.starts)
    order, numbers = frame.reading_order(), np.zeros(ink.stroke_count, np.int32)
    if groups:
        places = order.argsort()
        for number, group in enumerate(map(list, groups), 1):
            numbers[group] = number
            places[group] = np.sort(places[group])[len(group) // 2]
        order = order[places[order].argsort(kind="stable")]
    spans, measures = pieces(frame, order, numbers[order], _LONGEST_PIECE[direction])
    return Cutting(order, spans, measures, frame.size, frame.length)


def lay_out(cutting: Cutting, direction: str, most: int) -> Layout:
    """The likeliest path's pieces, and others up to `most`. Raises InkError if it is too long."""
    arrays, values = _load_network(), cutting.measures
    for layer in range(LAYERS):
        values = np.maximum(values, 0) if layer else values
        values = values @ arrays[f"{direction}{layer}.weights"]
        values += arrays[f"{direction}{layer}.bias"]
    odds = values[:, 0]
    behind, best_path = shortfalls(cutting.spans, -np.logaddexp(0, -odds))
    if len(best_path) > MAX_CHARACTERS:
        raise InkError(
            f"the line has about {len(best_path):,} characters; the limit is {MAX_CHARACTERS}"
        )
    behind[best_path] = -np.inf
    likely = np.flatnonzero(behind <= _MOST_SHORTFALL)
    if len(likely) > most:
        likely = np.sort(behind.argsort(kind="stable")[: max(most, len(best_path))])
    kinds = values[likely, 1:]
    kinds -= kinds.max(axis=1, keepdims=True)
    kinds -= np.log(np.exp(kinds).sum(axis=1, keepdims=True)) + arrays[f"{direction}.usual"]
    kind_odds = np.maximum(kinds, _LEAST_KIND_ODDS)
    order, spans, _, size, length = cutting
    return Layout(order, spans[likely], odds[likely], kind_odds, size, length)


@cache
def _load_network() -> _data_file.Arrays:
    return _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION)
