"""Writing that goes on in a new row or column, because the canvas was full."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad._model.ink.strokes import Box, Strokes, box_around

# Lengths are in heights of the first row.
_SHORTEST_ROW = 2.2
_FEWEST_STROKES = 5
_LEAST_RETURN = 1.4
_MOST_OVERLAP = 0.1
_LARGEST_STROKE = 1.4
_GAP = 0.25


class Unwrapped(NamedTuple):
    places: list[NDArray[np.float64]]  # with each later row moved to the end of the line
    first_row: int  # how many strokes it has


def unwrapped(strokes: Strokes) -> Unwrapped | None:
    """None for one row."""
    boxes = [stroke.box for stroke in strokes]
    # Turned a quarter to the left, columns from the right are rows from the top.
    turned = [Box(box.top, -box.right, box.bottom, -box.left) for box in boxes]
    shifts = _shifts(boxes) or [(-y, x) for x, y in _shifts(turned)]
    if not shifts:
        return None
    places = [stroke.places + shift for stroke, shift in zip(strokes, shifts, strict=True)]
    return Unwrapped(places, shifts.count((0.0, 0.0)))


def _shifts(boxes: list[Box]) -> list[tuple[float, float]]:
    """How far each stroke must move, or nothing if they all lie in one row."""
    first, *later = _rows(boxes)
    line = box_around(first)
    if not later or any(
        max(box.width, box.height) > _LARGEST_STROKE * line.height for row in later for box in row
    ):
        return []
    shifts, end = [(0.0, 0.0)] * len(first), line.right
    for row in later:
        whole = box_around(row)
        start = end + _GAP * line.height
        shifts += [(start - whole.left, line.centre[1] - whole.centre[1])] * len(row)
        end = start + whole.width
    return shifts


def _rows(boxes: list[Box]) -> list[list[Box]]:
    rows, whole = [[boxes[0]]], boxes[0]
    for box in boxes[1:]:
        size = whole.height
        if (
            len(rows[-1]) >= _FEWEST_STROKES
            and whole.width >= _SHORTEST_ROW * size
            and box.top >= whole.bottom - _MOST_OVERLAP * size
            and box.left <= whole.right - _LEAST_RETURN * size
        ):
            rows.append([box])
            whole = box
        else:
            rows[-1].append(box)
            whole = whole.union(box)
    return rows
