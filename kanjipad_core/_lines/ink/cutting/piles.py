"""Piles: a character of a row, and another that was written over it to replace it."""

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed
from kanjipad_core._lines.ink.cutting.arrangements import as_stack
from kanjipad_core._lines.ink.cutting.layout import lay_out

_MOST_PIECES = 60
_MOST_STARTS = 3
_LEAST_SIDE = 0.4  # of the pile's longer one, so that 一 and 1 can cover something
_LEAST_COVER = 0.25


def top_starts(ink: Packed) -> list[int]:
    """The likeliest first strokes of the top character of a pile."""
    layout = lay_out(as_stack(ink).cut(), _MOST_PIECES)
    if layout is None:
        return []
    starts, ends = layout.spans[(-layout.odds).argsort()].T
    return [int(start) for start in starts[(ends == ink.stroke_count) & (starts > 0)]][
        :_MOST_STARTS
    ]


def cover(boxes: NDArray[np.float64], start: int) -> float:
    """The share of the earlier strokes' box that lies in that of the later; 0 if it is small."""
    boxes = boxes / max(float(np.abs(boxes).max()), np.finfo(float).tiny)
    lows = np.minimum.reduceat(boxes[:, :2], [0, start])
    highs = np.maximum.reduceat(boxes[:, 2:], [0, start])
    least = _LEAST_SIDE * float((highs.max(axis=0) - lows.min(axis=0)).max())
    spare = np.maximum(least - (highs - lows), 0) / 2
    lows, highs = lows - spare, highs + spare
    shared = np.maximum(highs.min(axis=0) - lows.max(axis=0), 0).prod()
    share = float(shared / (highs[0] - lows[0]).prod()) if shared else 0.0
    return share if share >= _LEAST_COVER else 0.0
