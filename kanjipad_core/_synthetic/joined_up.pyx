"""A small letter from someone who writes joined-up, and keeps the joins on a letter alone.

Lengths are shares of the writing square.
"""

from libc.string cimport memcpy

from kanjipad_core._kernels.geometry cimport (
    Point, between, bounding_box, gap, line_length, resample_line
)

from .draft cimport LINE_POINTS, DraftStroke
from .random_state cimport chance, uniform

cdef float X_HEIGHT = 0.55
cdef float DOT_LENGTH = 0.12
cdef float BARE_STEM_WIDTH = 0.25


cdef enum:
    JOIN_POINTS = 12


cdef void curve(Point start, Point corner, Point end, Point* out) noexcept nogil:
    """A quadratic Bézier curve of JOIN_POINTS points."""
    cdef int i
    cdef float share
    for i in range(JOIN_POINTS):
        share = <float>i / (JOIN_POINTS - 1)
        out[i] = between(between(start, corner, share), between(corner, end, share), share)


cdef void splice(
    DraftStroke* line, const Point* first, int first_size, const Point* second, int second_size
) noexcept nogil:
    cdef Point both[LINE_POINTS + JOIN_POINTS]
    memcpy(both, first, first_size * sizeof(Point))
    memcpy(both + first_size, second, second_size * sizeof(Point))
    line.size = min(first_size + second_size, LINE_POINTS - 2)
    resample_line(both, first_size + second_size, line.points, line.size)


cdef void lead_in(DraftStroke* line, Random* random, Point low, Point high) noexcept nogil:
    """Rise from the left to a stroke that starts downward, or lengthen one that starts upward."""
    cdef Point join[JOIN_POINTS]
    cdef float rise
    cdef Point corner, start, end = line.points[0], ahead = line.points[min(3, line.size - 1)]
    start.x = min(end.x, low.x + 0.1) - uniform(random, 0.1, 0.35)
    if ahead.y > end.y:
        # A stem is reached from the baseline. That would make an N of a v.
        rise = X_HEIGHT if ahead.x - end.x < 0.25 * (ahead.y - end.y) else X_HEIGHT / 2
        start.y = min(end.y + rise * uniform(random, 0.75, 1.15), high.y)
        corner = between(Point(end.x, start.y), between(start, end, 0.5), uniform(random, 0.2, 1))
    else:
        start.x = between(start, end, 0.3).x
        start.y = min(end.y + uniform(random, 0.1, 0.6), high.y)
        corner = between(ahead, end, 1 + 0.4 * gap(start, end) / max(gap(ahead, end), <float>0.01))
    curve(start, corner, end, join)
    splice(line, join, JOIN_POINTS - 1, line.points, line.size)


cdef void lead_out(DraftStroke* line, Random* random) noexcept nogil:
    """Go on as the stroke was heading, and turn to the right."""
    cdef Point join[JOIN_POINTS]
    cdef Point start = line.points[line.size - 1], behind = line.points[max(line.size - 3, 0)]
    if start.x < behind.x - 0.02:
        return
    cdef Point corner = between(
        behind, start, 1 + uniform(random, 0.03, 0.08) / max(gap(behind, start), <float>0.01)
    )
    cdef Point end = corner
    end.x += uniform(random, 0.08, 0.28)
    end.y -= uniform(random, 0, 0.12)
    curve(start, corner, end, join)
    splice(line, line.points, line.size, join + 1, JOIN_POINTS - 1)


cdef void join_up(Draft* draft, Random* random) noexcept nogil:
    cdef DraftStroke* body = &draft.lines[0]
    cdef const DraftStroke* last = &draft.lines[draft.count - 1]
    cdef bint is_dotted = draft.count == 2 and line_length(last.points, last.size) < DOT_LENGTH
    if draft.count > 1 and not is_dotted:
        return  # Who lifts the pen inside a letter is printing it.
    cdef Point low, high
    bounding_box(body.points, body.size, &low, &high)
    if not is_dotted and high.x - low.x < BARE_STEM_WIDTH:
        return  # With joins it would be a 1 or an L.
    # A letter that starts with its bowl is begun afresh.
    cdef bint starts_left = body.points[0].x - low.x < 0.3 * (high.x - low.x)
    if (is_dotted or starts_left) and chance(random, 0.8):
        lead_in(body, random, low, high)
        if is_dotted and chance(random, 0.4):
            draft.count = 1  # Dots are put in after the word, or forgotten.
    if chance(random, 0.7):
        lead_out(body, random)
