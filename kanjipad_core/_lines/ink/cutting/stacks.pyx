"""The runs of strokes that could be one character of a stack, and measurements of each.

The characters of a stack are written on top of each other, so only time parts them. Lengths are in
the stack's size, and places are counted from its centre.
"""

from libc.math cimport INFINITY, log
from libc.stdint cimport uint64_t

from kanjipad_core._kernels.geometry cimport Point, between, gap

from .joints cimport BARRED, FORCED

import numpy as np

cdef enum:
    MOST_STROKES = 26  # of a piece that has a cut inside
    CELLS = 8  # along each side of the grid in which overlap is counted

cdef enum:  # what is measured of a stroke
    LEFT
    TOP
    RIGHT
    BOTTOM
    FIRST_X
    FIRST_Y
    LAST_X
    LAST_Y
    IS_THERE
    STROKE_MEASURES

cdef enum:  # what is measured of a piece, after the strokes on both sides of both its cuts
    BOX = 4 * STROKE_MEASURES
    FIRST_HALF = BOX + 4
    SECOND_HALF = FIRST_HALF + 4
    LOG_STROKES = SECOND_HALF + 4
    LOG_COVER
    OVERLAP
    RETURN_X  # the pen's longest move up and to the left, which is where a new character begins
    RETURN_Y
    RETURN_PLACE
    PIECE_MEASURES

MEASURES = PIECE_MEASURES


cdef int bit_count(uint64_t bits) noexcept:
    cdef int count = 0
    while bits:
        bits &= bits - 1
        count += 1
    return count


cdef uint64_t cells_of(const Point* line, int count) noexcept:
    cdef uint64_t cells = 0
    cdef int i, step, steps, column, row
    cdef Point p
    for i in range(count):
        steps = 1 + <int>(2 * CELLS * min(gap(line[max(i - 1, 0)], line[i]), 2))
        for step in range(steps):
            p = between(line[i], line[max(i - 1, 0)], <float>step / steps)
            column = <int>min(max((p.x + <float>0.5) * CELLS, 0), CELLS - 1)
            row = <int>min(max((p.y + <float>0.5) * CELLS, 0), CELLS - 1)
            cells |= (<uint64_t>1) << (row * CELLS + column)
    return cells


cdef void join_boxes(const float[:, ::1] strokes, int start, int end, float* out) noexcept:
    cdef int stroke
    out[LEFT] = out[TOP] = INFINITY
    out[RIGHT] = out[BOTTOM] = -INFINITY
    for stroke in range(start, end):
        out[LEFT] = min(out[LEFT], strokes[stroke, LEFT])
        out[TOP] = min(out[TOP], strokes[stroke, TOP])
        out[RIGHT] = max(out[RIGHT], strokes[stroke, RIGHT])
        out[BOTTOM] = max(out[BOTTOM], strokes[stroke, BOTTOM])


cdef void measure_piece(
    const float[:, ::1] strokes, const uint64_t[::1] cells, int start, int end, float* out
) noexcept:
    """Row k + 1 of `strokes` is stroke k, and the first and last rows are blank."""
    cdef int k, total = 0, count = end - start
    cdef uint64_t covered = 0
    cdef float dx, dy
    for k in range(STROKE_MEASURES):
        out[k], out[STROKE_MEASURES + k] = strokes[start, k], strokes[start + 1, k]
        out[2 * STROKE_MEASURES + k] = strokes[end, k]
        out[3 * STROKE_MEASURES + k] = strokes[end + 1, k]
    join_boxes(strokes, start + 1, end + 1, out + BOX)
    join_boxes(strokes, start + 1, start + 1 + (count + 1) // 2, out + FIRST_HALF)
    join_boxes(strokes, start + 1 + count // 2, end + 1, out + SECOND_HALF)
    out[RETURN_X] = out[RETURN_Y] = out[RETURN_PLACE] = 0
    for k in range(start, end):
        total += bit_count(cells[k])
        covered |= cells[k]
        dx = strokes[k, LAST_X] - strokes[k + 1, FIRST_X]
        dy = strokes[k, LAST_Y] - strokes[k + 1, FIRST_Y]
        if k > start and dx + dy > out[RETURN_X] + out[RETURN_Y]:
            out[RETURN_X], out[RETURN_Y], out[RETURN_PLACE] = dx, dy, <float>(k - start) / count
    out[LOG_STROKES], out[LOG_COVER] = log(count), log(bit_count(covered))
    out[OVERLAP] = log(<float>total / bit_count(covered))


def stacked_pieces(points, starts, const signed char[::1] joints):
    """As `pieces`, for ink in the unit square. Also gives the stack's size there."""
    cdef int count = len(starts) - 1, outliers = count // 10
    lows = np.minimum.reduceat(points, starts[:count])
    highs = np.maximum.reduceat(points, starts[:count])
    # A long stack's outline is that of its few strays, so the outermost tenth is left out.
    low, high = np.sort(lows, axis=0)[outliers], np.sort(highs, axis=0)[count - 1 - outliers]
    centre, size = (low + high) / 2, max(float((high - low).max()), 0.1)
    placed = np.ascontiguousarray((points - centre) / size, np.float32)
    measured = np.zeros((count + 2, STROKE_MEASURES), np.float32)
    measured[1 : count + 1] = np.column_stack([
        (lows - centre) / size, (highs - centre) / size, placed[starts[:count]],
        placed[starts[1:] - 1], np.ones(count),
    ])
    cdef const float[:, ::1] strokes = measured, xys = placed
    cdef const int[::1] firsts = starts
    cdef uint64_t[::1] cells = np.empty(count, np.uint64)
    cdef int start, end, found = 0, own
    for start in range(count):
        cells[start] = cells_of(
            <const Point*>&xys[firsts[start], 0], firsts[start + 1] - firsts[start]
        )
    spans_array = np.empty((count * MOST_STROKES, 2), np.intc)
    measures_array = np.empty((len(spans_array), PIECE_MEASURES), np.float32)
    cdef int[:, ::1] spans = spans_array
    cdef float[:, ::1] measures = measures_array
    for end in range(1, count + 1):
        own = found
        for start in range(end - 1 if joints[end] != BARRED else -1, -1, -1):
            if found > own and end - start > MOST_STROKES:
                break
            if joints[start] != BARRED:
                measure_piece(strokes, cells, start, end, &measures[found, 0])
                spans[found, 0], spans[found, 1] = start, end
                found += 1
            if joints[start] == FORCED:
                break
    return spans_array[:found], measures_array[:found], size
