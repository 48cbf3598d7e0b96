"""Cutting a row into the pieces that may be characters. Constants are shares of their size."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._pictures.cover import INKED, Cover, runs_of

_LONGEST = 1.4
_LONGEST_UNCUT = 0.7
_LONGEST_SINGLE = 1.12
_CUT_SPACING = 0.2
_THICKEST_STROKE = 0.13  # that a cut may sever, in ink that is short enough to be one character
_SHORTEST_SEVERED = 0.33  # of a piece that touches both its neighbours
_SPECK = 0.004  # of a character's square


class Pieces(NamedTuple):
    """Piece i lies between the cuts `spans[i]`, in the order of their ends, and fills `boxes[i]`.

    A box is left, top, right and bottom. `lengths` add up to the same on every path. `severed` is
    how much ink a piece's two cuts go through.
    """

    spans: NDArray[np.int32]
    boxes: NDArray[np.int32]
    lengths: NDArray[np.float32]
    severed: NDArray[np.float32]


def cut(cover: Cover, size: float) -> Pieces | None:
    """None if there are only specks."""
    inked = cover > INKED
    joints = np.zeros(cover.shape[1] + 1)
    joints[1:-1] = np.minimum(cover[:, 1:], cover[:, :-1]).sum(axis=0) / size
    # Of equal joints, one beside a blanker column is likelier to lie between characters.
    ink = cover.sum(axis=0)
    costs = joints + 0.15 / size * np.minimum(np.append(ink, 0), np.insert(ink, 0, 0))
    slices = [
        pair
        for start, stop in runs_of(inked.any(axis=0))
        if ink[start:stop].sum() > _SPECK * size**2
        for pair in pairwise(_cuts(costs, start, stop, size))
    ]
    if not slices:
        return None
    lefts, rights = np.array(slices).T
    filled = np.array([inked[:, left:right].any(axis=1) for left, right in slices])
    tops, bottoms = filled.argmax(1).tolist(), (len(cover) - filled[:, ::-1].argmax(1)).tolist()
    gaps = np.concatenate([[size], lefts[1:] - rights[:-1], [size]])
    severed = np.where(gaps > 0, 0, joints[np.append(lefts, 0)])
    touching = (severed > _THICKEST_STROKE / 4).tolist()
    spans, boxes = [], []
    for last, (_, right) in enumerate(slices):
        top, bottom = tops[last], bottoms[last]
        for first in range(last, -1, -1):
            length = right - slices[first][0]
            if first < last and length > _LONGEST * size:
                break
            top, bottom = min(top, tops[first]), max(bottom, bottoms[first])
            if not (touching[first] and touching[last + 1] and length < _SHORTEST_SEVERED * size):
                spans.append((first, last + 1))
                boxes.append((slices[first][0], top, right, bottom))
    margins = np.minimum(gaps / size, _CUT_SPACING) / 2
    reached = np.cumsum([0, *((rights - lefts) / size + margins[:-1] + margins[1:])])
    starts, ends = np.array(spans).T
    return Pieces(
        np.array(spans, np.int32),
        np.array(boxes, np.int32),
        (reached[ends] - reached[starts]).astype(np.float32),
        (severed[starts] + severed[ends]).astype(np.float32),
    )


def _cuts(costs: NDArray[np.float64], start: int, stop: int, size: float) -> list[int]:
    """The ends of a run of ink, and the places in it where characters may touch."""
    cuts, spacing = [start, stop], max(round(_CUT_SPACING * size), 2)
    if stop - start > _LONGEST_UNCUT * size:
        most = _THICKEST_STROKE if stop - start <= _LONGEST_SINGLE * size else np.inf
        taken = bytearray(stop - start + spacing)
        for place in (
            np.argsort(costs[start + spacing : stop - spacing + 1], kind="stable")
        ).tolist():
            at = start + spacing + place
            if costs[at] > most:
                break
            if not any(taken[place + 1 : place + 2 * spacing]):
                taken[place + spacing] = 1
                is_valley = costs[at] <= min(costs[at - 1], costs[at + 1])
                if is_valley or costs[at] < _THICKEST_STROKE:
                    cuts.append(at)
    return sorted(cuts)
