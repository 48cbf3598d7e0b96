"""A shaky hand: small waves along most of the ink, which would pass for bends and loops.

Lengths are shares of the character's size.
"""

from libc.math cimport atan2f, fabsf

from .geometry cimport (
    Point, between, find_bends, gap, line_length, points_at_spacing, resample_line
)
from .strokes cimport (
    BUFFER_POINTS, InkView, clear, close_stroke, next_stroke, simplify, size_of, stroke_of, view_of
)

cdef float WAVE_DEPTH = 0.012
cdef float SHORT_LEG = 0.25
# In radians for each unit of length. Hardly any steady stroke of the real sets turns so much.
cdef float WAVY_TURNING = 4
cdef float WAVY_SHARE = 0.55  # of the ink: the zigzags of a quick hand are in a few strokes only
cdef float STEADY_LENGTH = 0.2  # added to each stroke, so that a short hook is no wave
cdef float SPACING = 0.015

cdef enum:
    MOST_POINTS = 256
    FEWEST_TURNS = 3
    REACH = 5  # of the moving average, in points to either side


cdef bint is_wavy(const Point* line, int size, float length) noexcept nogil:
    cdef int bends[MOST_POINTS]
    cdef int i, count = find_bends(line, size, WAVE_DEPTH, bends, MOST_POINTS)
    cdef float turning = 0
    cdef Point a, b, c
    for i in range(1, count - 1):
        a, b, c = line[bends[i - 1]], line[bends[i]], line[bends[i + 1]]
        if max(gap(a, b), gap(b, c)) < SHORT_LEG:
            a, c = Point(b.x - a.x, b.y - a.y), Point(c.x - b.x, c.y - b.y)
            turning += fabsf(atan2f(a.x * c.y - a.y * c.x, a.x * c.x + a.y * c.y))
    return turning > WAVY_TURNING * (length + STEADY_LENGTH)


cdef bint is_shaky(InkView ink) noexcept nogil:
    cdef float length, total = 0, wavy = 0
    cdef int stroke, size
    for stroke in range(ink.count):
        size = size_of(ink, stroke)
        length = line_length(stroke_of(ink, stroke), size)
        total += length
        if size >= FEWEST_TURNS + 2 and is_wavy(stroke_of(ink, stroke), size, length):
            wavy += length
    return wavy > WAVY_SHARE * total


cdef void average(const Point* line, int size, Point* out) noexcept nogil:
    """A moving average. Beyond its ends the line is mirrored through them, so that they stay."""
    cdef int i, k, last = size - 1, reach = min(<int>REACH, last)
    cdef Point p, total
    for i in range(size):
        total = Point(0, 0)
        for k in range(i - reach, i + reach + 1):
            if k < 0:
                p = between(line[-k], line[0], 2)
            elif k > last:
                p = between(line[2 * last - k], line[last], 2)
            else:
                p = line[k]
            total = Point(total.x + p.x, total.y + p.y)
        out[i] = Point(total.x / (2 * reach + 1), total.y / (2 * reach + 1))


cdef void steady(InkBuffer* buffer, float noise) noexcept nogil:
    """Smooth simplified ink if it is shaky, and simplify it again."""
    cdef InkView ink = view_of(buffer)
    if not is_shaky(ink):
        return
    cdef InkBuffer smooth
    cdef Point spaced[MOST_POINTS]
    cdef Point once[MOST_POINTS]
    cdef int stroke, size, most = min(<int>MOST_POINTS, BUFFER_POINTS // ink.count)
    cdef const Point* line
    clear(&smooth)
    for stroke in range(ink.count):
        line = stroke_of(ink, stroke)
        size = points_at_spacing(line_length(line, size_of(ink, stroke)), SPACING, most)
        resample_line(line, size_of(ink, stroke), spaced, size)
        average(spaced, size, once)
        average(once, size, next_stroke(&smooth))
        close_stroke(&smooth, size)
    simplify(view_of(&smooth), max(noise, WAVE_DEPTH), buffer)
