"""Writing that goes on in a new row or column, because the canvas was full."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad._model.ink.strokes import Box, Strokes, box_around

_FEWEST_STROKES = 3
# Lengths are in heights of a row.
_SHORTEST_ROW = 1.5
_LOWEST_ROW = 0.8  # a later row counts as at least this high
_LEAST_RETURN = 1.0
_MOST_OVERLAP = 0.1
_LARGEST_STROKE = 1.4
_GAP = 0.25
_UNMOVED = (0.0, 0.0)


class Unwrapped(NamedTuple):
    places: list[NDArray[np.float64]]  # with each later row moved to the end of the line
    first_row: list[int]  # the indices of its strokes


def unwrapped(strokes: Strokes) -> Unwrapped | None:
    """None for one row."""
    boxes = [stroke.box for stroke in strokes]
    # Turned a quarter to the left, columns from the right are rows from the top.
    turned = [Box(box.top, -box.right, box.bottom, -box.left) for box in boxes]
    ways = _shifts(boxes), [(-y, x) for x, y in _shifts(turned)]
    shifts = min(ways, key=lambda way: way.count(_UNMOVED))
    first_row = [index for index, shift in enumerate(shifts) if shift == _UNMOVED]
    if len(first_row) == len(strokes):
        return None
    places = [stroke.places + shift for stroke, shift in zip(strokes, shifts, strict=True)]
    return Unwrapped(places, first_row)


def _shifts(boxes: list[Box]) -> list[tuple[float, float]]:
    """How far each stroke must move to join the first row."""
    rest = dict(enumerate(boxes))
    line = box_around(rest.pop(index) for index in _top_row(rest, 0.0))
    shifts, end = [_UNMOVED] * len(boxes), line.right
    while rest:
        row = _top_row(rest, _LOWEST_ROW * line.height)
        whole = box_around(rest.pop(index) for index in row)
        start = end + _GAP * line.height
        for index in row:
            shifts[index] = (start - whole.left, line.centre[1] - whole.centre[1])
        end = start + whole.width
    return shifts


def _top_row(boxes: dict[int, Box], least_height: float) -> list[int]:
    """The strokes before the pen went back and down, and any that were added to them later."""
    indices = list(boxes)
    row = boxes[indices[0]]
    for count, box in enumerate(boxes.values()):
        size = max(row.height, least_height)
        floor = row.bottom - _MOST_OVERLAP * size
        is_full = count >= _FEWEST_STROKES and row.width >= _SHORTEST_ROW * size
        if is_full and box.top >= floor and box.left <= row.right - _LEAST_RETURN * size:
            later = {index: boxes[index] for index in indices[count:]}
            if all(_may_follow(one, row, floor, size) for one in later.values()):
                return indices[:count] + [i for i, one in later.items() if one.centre[1] < floor]
        row = row.union(box)
    return indices


def _may_follow(stroke: Box, row: Box, floor: float, size: float) -> bool:
    """If the pen comes up again beside it, `row` was only the top of a character, as in 会う."""
    is_beside = abs(stroke.centre[0] - row.centre[0]) > row.width / 2 + _GAP * size
    is_too_large = max(stroke.width, stroke.height) > _LARGEST_STROKE * size
    return not (is_too_large or (is_beside and stroke.top < floor))
