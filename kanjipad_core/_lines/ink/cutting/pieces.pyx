"""The runs of strokes that could be one character, and measurements of how each lies on its line.

Cut k lies before the k-th stroke in reading order. Lengths are in character sizes.
"""

from libc.math cimport INFINITY, log

from .frame cimport BANDS, Frame, Stroke
from .joints cimport BARRED, FORCED, FREE

import numpy as np

cdef enum:
    SIGHT = 16  # strokes on either side of a cut
    MOST_STROKES = 40  # of a piece that has a cut inside
    MOST_PIECES = 24  # that end at one cut

cdef enum:  # what is measured of a cut
    GAP  # between the boxes of the ink before and after
    CLEARANCE  # the same, but between ink at the same height
    MOVE_ALONG
    MOVE_ACROSS
    LIFT_HEIGHT
    LANDING_HEIGHT
    LAST_WIDTH
    LAST_HEIGHT
    NEXT_WIDTH
    NEXT_HEIGHT
    IS_END
    CUT_MEASURES

cdef enum:  # what is measured of a piece, after its two cuts
    WIDTH = 2 * CUT_MEASURES
    HEIGHT
    LOG_WIDTH
    LOG_HEIGHT
    TOP
    BOTTOM
    LOG_STROKES
    LOG_LENGTH
    LOG_LINE_LENGTH
    NARROWNESS
    USUAL_GAP
    INNER_PLACE  # of the widest cut inside, which is then measured up to MOVE_ACROSS
    INNER_CUT
    PIECE_MEASURES = INNER_CUT + MOVE_ACROSS + 1

MEASURES = PIECE_MEASURES

cdef float LEAST_GAP = -0.55
cdef float LEAST_CLEARANCE = -0.35
cdef float FARTHEST = 1.5  # Longer distances say no more.
cdef float LONG_LINE = 6
cdef float LOG_FLOOR = 0.05
cdef float LONE_ALLOWANCE = 1.5  # One character alone may be this much longer than one of many.


cdef inline float clipped(float distance) noexcept nogil:
    return min(max(distance, -FARTHEST), FARTHEST)


cdef void measure_cut(const Stroke* strokes, const int[::1] order, int cut, float* out) noexcept:
    cdef const Stroke* last = &strokes[order[cut - 1]]
    cdef const Stroke* next = &strokes[order[cut]]
    cdef const Stroke* stroke
    cdef float size = (last.size + next.size) / 2, right = -INFINITY, left = INFINITY
    cdef float clearance = INFINITY
    cdef float rights[BANDS]
    cdef float lefts[BANDS]
    cdef int k, band
    for band in range(BANDS):
        rights[band], lefts[band] = -INFINITY, INFINITY
    for k in range(max(cut - SIGHT, 0), cut):
        stroke = &strokes[order[k]]
        right = max(right, stroke.right)
        for band in range(BANDS):
            rights[band] = max(rights[band], stroke.band_rights[band])
    for k in range(cut, min(cut + SIGHT, order.shape[0])):
        stroke = &strokes[order[k]]
        left = min(left, stroke.left)
        for band in range(BANDS):
            lefts[band] = min(lefts[band], stroke.band_lefts[band])
    for band in range(BANDS):
        clearance = min(clearance, lefts[band] - rights[band])
    out[GAP] = clipped((left - right) / size)
    out[CLEARANCE] = min(clipped(clearance / size), out[GAP] - LEAST_GAP)
    out[MOVE_ALONG] = clipped((next.first_x - last.last_x) / size)
    out[MOVE_ACROSS] = clipped((next.first_y - last.last_y) / size)
    out[LIFT_HEIGHT] = clipped((last.last_y - last.middle) / size)
    out[LANDING_HEIGHT] = clipped((next.first_y - next.middle) / size)
    out[LAST_WIDTH] = clipped((last.right - last.left) / size)
    out[LAST_HEIGHT] = clipped((last.bottom - last.top) / size)
    out[NEXT_WIDTH] = clipped((next.right - next.left) / size)
    out[NEXT_HEIGHT] = clipped((next.bottom - next.top) / size)


def pieces(Frame frame, const int[::1] order, const signed char[::1] joints, float longest):
    """Spans [pieces, 2] between cuts, in the order of their ends, and their measures.

    `joints` says of each cut whether it can be made. A piece is at most `longest`, unless there is
    no way round it.
    """
    cdef int count = frame.count, k, cut_count = 1
    cdef float[:, ::1] measured = np.zeros((count + 1, CUT_MEASURES), np.float32)
    cdef int[::1] cuts = np.zeros(count + 1, np.intc)
    cdef float gap, gaps = LOG_FLOOR, squared_gaps = 0
    measured[0, IS_END] = measured[count, IS_END] = 1
    for k in range(1, count + 1):
        if k < count:
            measure_cut(frame.strokes, order, k, &measured[k, 0])
            gap = max(measured[k, GAP], 0)
            gaps, squared_gaps = gaps + gap, squared_gaps + gap * gap
            if joints[k] == BARRED or joints[k] == FREE and (
                measured[k, GAP] < LEAST_GAP or measured[k, CLEARANCE] < LEAST_CLEARANCE
            ):
                continue
        cuts[cut_count] = k
        cut_count += 1

    spans_array = np.empty((cut_count * MOST_PIECES + 1, 2), np.intc)
    measures_array = np.empty((len(spans_array), PIECE_MEASURES), np.float32)
    cdef int[:, ::1] spans = spans_array
    cdef float[:, ::1] measures = measures_array
    cdef int found = 0, first, last, start, end, inner
    cdef bint is_lone = frame.length <= LONE_ALLOWANCE * longest, is_short
    cdef float* out
    for last in range(1, cut_count):
        end, inner = cuts[last], 0
        for first in range(last - 1, -1, -1):
            start = cuts[first]
            if first < last - 1:
                k = cuts[first + 1]
                if joints[k] == FORCED:
                    break
                if not inner or openness(measured, k) > openness(measured, inner):
                    inner = k
            out = &measures[found, 0]
            is_short = last - first <= MOST_PIECES and end - start <= MOST_STROKES
            if inner and not is_short and not (is_lone and end == count):
                break
            measure_piece(frame.strokes, order, start, end, inner, measured, out)
            if inner and not (is_short and out[WIDTH] <= longest):
                if not (is_lone and end == count):
                    break
                if start:
                    continue
            out[LOG_LINE_LENGTH] = log(min(frame.length, LONG_LINE) + LOG_FLOOR)
            out[NARROWNESS] = frame.narrowness
            out[USUAL_GAP] = squared_gaps / gaps
            spans[found, 0], spans[found, 1] = start, end
            found += 1
    return spans_array[:found], measures_array[:found]


cdef inline float openness(const float[:, ::1] measured, int cut) noexcept:
    return measured[cut, GAP] + measured[cut, CLEARANCE]


cdef void measure_piece(
    const Stroke* strokes,
    const int[::1] order,
    int start,
    int end,
    int inner,
    const float[:, ::1] measured,
    float* out,
) noexcept:
    cdef float left = INFINITY, top = INFINITY, right = -INFINITY, bottom = -INFINITY
    cdef float size = 0, middle = 0, length = 0, inner_x = 0
    cdef const Stroke* stroke
    cdef int k
    for k in range(start, end):
        stroke = &strokes[order[k]]
        if k == inner:
            inner_x = right
        left, right = min(left, stroke.left), max(right, stroke.right)
        top, bottom = min(top, stroke.top), max(bottom, stroke.bottom)
        size, middle, length = size + stroke.size, middle + stroke.middle, length + stroke.length
    size, middle = size / (end - start), middle / (end - start)
    for k in range(CUT_MEASURES):
        out[k], out[CUT_MEASURES + k] = measured[start, k], measured[end, k]
    out[WIDTH], out[HEIGHT] = (right - left) / size, (bottom - top) / size
    out[LOG_WIDTH], out[LOG_HEIGHT] = log(out[WIDTH] + LOG_FLOOR), log(out[HEIGHT] + LOG_FLOOR)
    out[TOP], out[BOTTOM] = clipped((top - middle) / size), clipped((bottom - middle) / size)
    out[LOG_STROKES], out[LOG_LENGTH] = log(end - start), log(length / size + LOG_FLOOR)
    out[INNER_PLACE] = (inner_x - left) / size if inner else 0
    for k in range(MOVE_ACROSS + 1):
        out[INNER_CUT + k] = measured[inner, k] if inner else 0
    if not inner:
        out[INNER_CUT + GAP] = out[INNER_CUT + CLEARANCE] = LEAST_GAP


def shortfalls(const int[:, ::1] spans, const float[::1] scores):
    """For each piece, how far the best path through it falls short of the best of all.

    Also gives the pieces of that best path, from the last to the first, if there is any.
    """
    cdef int count = spans.shape[0], last = spans[count - 1, 1], piece, start, end
    cdef double[::1] before = np.full(last + 1, -np.inf), after = np.full(last + 1, -np.inf)
    cdef int[::1] arrivals = np.zeros(last + 1, np.intc)  # the best piece that ends at each cut
    shortfalls_array = np.empty(count)
    cdef double[::1] shortfalls = shortfalls_array
    before[0] = after[last] = 0
    for piece in range(count):
        start, end = spans[piece, 0], spans[piece, 1]
        if before[start] + scores[piece] > before[end]:
            before[end], arrivals[end] = before[start] + scores[piece], piece
    for piece in range(count - 1, -1, -1):
        start, end = spans[piece, 0], spans[piece, 1]
        after[start] = max(after[start], after[end] + scores[piece])
        shortfalls[piece] = before[last] - before[start] - scores[piece] - after[end]
    best_path, end = [], last
    while end and before[last] > -INFINITY:
        best_path.append(arrivals[end])
        end = spans[arrivals[end], 0]
    return shortfalls_array, best_path
