"""How some ink may be arranged: as rows, as columns or as a stack, with or without its specks."""

from collections.abc import Collection, Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed
from kanjipad_core._lines.ink.cutting.frame import Frame
from kanjipad_core._lines.ink.cutting.insertions import with_insertions
from kanjipad_core._lines.ink.cutting.pieces import pieces
from kanjipad_core._lines.ink.cutting.rows import Rows, find_rows
from kanjipad_core._lines.ink.cutting.specks import stroke_size
from kanjipad_core._lines.ink.cutting.stacks import stacked_pieces
from kanjipad_core._lines.lattice import DIRECTIONS

STACKED = "stacked"
FLOWS = (*DIRECTIONS, STACKED)

# The least length of a line over its breadth. Handwriting is often narrow, and seldom flat.
_LEAST_ASPECTS = {"across": 0.6, "down": 0.8}
# In character sizes, which are taken across the line: narrow writing makes a column's small.
_LONGEST_PIECE = {"across": 2.2, "down": 2.8}
MOST_CHARACTER_STROKES = 40
_THICKEST_ROW = 2.8  # in strokes' sizes
_MOST_BLOCKS = 3
_MOST_DETOURS = 0.12  # for each stroke
_MOST_SLIPS = 2
_MOST_ROWS_A_LENGTH = 3.5
_SHORTEST_ROWS = 1.4  # in their breadth: between one square character and two
_ROW_GAP = 0.25  # between rows that are laid end to end, in their thickness
_LEAST_STACKED_STROKE = 0.3  # the `stroke_size`, as a share of the stack


class Joint(IntEnum):
    """As in joints.pxd."""

    FREE = 0
    OPEN = 1
    FORCED = 2
    BARRED = 3


class Cutting(NamedTuple):
    """Piece i is the strokes `order[spans[i, 0]:spans[i, 1]]`. The rest is as in `Frame`."""

    flow: str
    rows: int
    order: NDArray[np.intp]
    spans: NDArray[np.int32]
    measures: NDArray[np.float32]
    size: float
    length: float
    insertions: tuple[tuple[float, float], ...] = ()


class Arrangement(NamedTuple):
    """One of FLOWS, with the strokes in reading order and the row of each of them there."""

    flow: str
    ink: Packed
    frame: Frame | None  # of the rows laid end to end, in which the strokes are in `frame_order`
    frame_order: NDArray[np.intp]
    order: NDArray[np.intp]
    rows: NDArray[np.intp]
    insertions: tuple[tuple[float, float], ...] = ()  # as in `Rows`

    def cut(self, groups: Sequence[Sequence[int]] = (), opened: Sequence[int] = ()) -> Cutting:
        """Each of `groups` is one character. `opened` is whole ones, and can be cut anywhere."""
        order, numbers = self.order, np.zeros(len(self.order), int)
        rows = self.rows
        if groups or opened:
            places = order.argsort()
            for number, group in enumerate(map(list, (opened, *groups)), 1):
                numbers[group] = number
                places[group] = np.sort(places[group])[len(group) // 2] if group else 0
            order = order[places[order].argsort(kind="stable")]
            rows, numbers = rows[places[order]], numbers[order]
        joints = np.full(len(order) + 1, Joint.FORCED, np.int8)
        is_forced = (np.diff(numbers) != 0) | (np.diff(rows) != 0)
        inner = np.array([Joint.FREE, Joint.OPEN, Joint.BARRED])[np.minimum(numbers[1:], 2)]
        joints[1:-1] = np.where(is_forced, Joint.FORCED, inner)
        if self.frame is None:
            spans, measures, size = stacked_pieces(*_reordered(self.ink, order), joints)
            return Cutting(self.flow, 1, order, spans, measures, size, 1)
        in_frame = self.frame_order.argsort()[order].astype(np.int32)
        spans, measures = pieces(self.frame, in_frame, joints, _LONGEST_PIECE[self.flow])
        size, length, count = self.frame.size, self.frame.length, int(self.rows[-1]) + 1
        return Cutting(self.flow, count, order, spans, measures, size, length, self.insertions)


def arrangements(ink: Packed, directions: Collection[str] = DIRECTIONS) -> list[Arrangement]:
    """Those that are worth reading, of ink in the unit square. There is at least one."""
    lows, highs = (each.reduceat(ink.points, ink.starts[:-1]) for each in (np.minimum, np.maximum))
    boxes = np.hstack([lows, highs])
    found = list(_lines(ink, boxes, directions))
    if ink.stroke_count > 1 and stroke_size(boxes) > _LEAST_STACKED_STROKE:
        found.append(as_stack(ink))
    return found


def as_line(ink: Packed, direction: str, rows: Rows | None = None) -> Arrangement:
    points = ink.points if direction == "across" else ink.points[:, ::-1].copy()
    line, numbers = Packed(points, ink.starts), np.zeros(ink.stroke_count, np.intp)
    by_row = np.arange(ink.stroke_count)
    if rows:
        by_row = rows.numbers.argsort(kind="stable")
        numbers = rows.numbers[by_row]
        line = _end_to_end(_reordered(line, by_row), numbers, rows)
    frame = Frame(*line)
    order = frame.reading_order()
    insertions = rows.insertions if rows else ()
    return Arrangement(direction, ink, frame, by_row, by_row[order], numbers, insertions)


def as_stack(ink: Packed) -> Arrangement:
    order = np.arange(ink.stroke_count)
    return Arrangement(STACKED, ink, None, order, order, np.zeros_like(order))


def _lines(
    ink: Packed, boxes: NDArray[np.float32], directions: Collection[str]
) -> Iterator[Arrangement]:
    views = {
        direction: boxes if direction == "across" else np.ascontiguousarray(boxes[:, [1, 0, 3, 2]])
        for direction in directions
    }
    blocks = [
        (direction, rows.reversed() if direction == "down" else rows)  # from right to left
        for direction, own in views.items()
        for rows in find_rows(own)
    ]
    blocks.sort(key=lambda block: block[1].detours)
    # Few people jump about much more than they must.
    most = 1 + min(ink.stroke_count * _MOST_DETOURS, ink.stroke_count**0.5)
    if blocks:
        most = min(most, 1.5 * blocks[0][1].detours + 2)
    blocks = [block for block in blocks[:_MOST_BLOCKS] if block[1].detours <= most]
    for direction, own in views.items():
        length, breadth = own[:, 2:].max(axis=0).tolist()
        if length >= _LEAST_ASPECTS[direction] * breadth or len(directions) == 1:
            line = as_line(ink, direction)
            if not _is_too_thick(line, boxes):
                blocks = [block for block in blocks if _is_orderly(block[1], views[block[0]])]
                yield line
            elif not blocks:
                yield line
    for direction, rows in blocks:
        yield as_line(ink, direction, rows)
    for direction, rows in blocks[:1]:
        for mended in with_insertions(rows, views[direction]):
            yield as_line(ink, direction, mended)


def _is_orderly(rows: Rows, boxes: NDArray[np.float32]) -> bool:
    """Not the tops and the bottoms of one row, nor each of its characters as a column."""
    count, length = len(rows.middles), float(boxes[:, 2].max())
    if rows.detours > count + _MOST_SLIPS or count > _MOST_ROWS_A_LENGTH * length / rows.thickness:
        return False
    breadths = [np.ptp(boxes[rows.numbers == row, 1::2]) for row in range(count)]
    return length > _SHORTEST_ROWS * float(np.median(breadths))


def _is_too_thick(line: Arrangement, boxes: NDArray[np.float32]) -> bool:
    """To be one row, with too many strokes to be one character."""
    if not line.frame or len(boxes) <= MOST_CHARACTER_STROKES:
        return False
    return line.frame.size > _THICKEST_ROW * stroke_size(boxes)


def _reordered(ink: Packed, order: NDArray[np.intp]) -> Packed:
    counts = np.diff(ink.starts)[order]
    starts = np.append(0, counts.cumsum()).astype(np.int32)
    taken = np.arange(starts[-1]) + np.repeat(ink.starts[order] - starts[:-1], counts)
    return Packed(ink.points.take(taken, axis=0), starts)


def _end_to_end(ink: Packed, numbers: NDArray[np.intp], rows: Rows) -> Packed:
    """One level line of the rows, whose strokes are sorted by their `numbers`."""
    xs, ys = ink.points.T
    firsts = ink.starts[numbers.searchsorted(np.arange(len(rows.middles)))]
    counts = np.diff(firsts, append=len(xs))
    lefts, rights = np.minimum.reduceat(xs, firsts), np.maximum.reduceat(xs, firsts)
    rooms = rights - lefts + np.float32(_ROW_GAP * rows.thickness)
    points = np.empty_like(ink.points)
    points[:, 0] = xs + np.repeat(rooms.cumsum() - rooms - lefts, counts)
    points[:, 1] = ys - np.float32(rows.slope) * xs - np.repeat(rows.middles, counts)
    return Packed(points, ink.starts)
