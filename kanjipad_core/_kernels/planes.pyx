"""Direction planes: where the ink runs, and which way. They are the network's input."""

from libc.math cimport fabsf, sqrtf

from .figure cimport InkView, checked_view, size_of, stroke_of
from .geometry cimport Point, between, gap

import numpy as np


cdef enum:
    CELLS = 16
    DIRECTIONS = 8

SHAPE = (CELLS, CELLS, DIRECTIONS)

cdef float CELLS_PER_UNIT = 14  # the grid covers a little more than the moment frame's ±0.5
cdef float DOT_LENGTH = 0.06


cdef inline void deposit(float* planes, Point p, int direction, float amount) noexcept nogil:
    """Share `amount` among the four cells around p. Ink outside the grid lands on its edge."""
    cdef float edge = CELLS - 1.001
    cdef float x = min(max(p.x * CELLS_PER_UNIT + <float>(CELLS - 1) / 2, <float>0), edge)
    cdef float y = min(max(p.y * CELLS_PER_UNIT + <float>(CELLS - 1) / 2, <float>0), edge)
    cdef int column = <int>x, row = <int>y
    cdef float* cell = planes + (row * CELLS + column) * DIRECTIONS + direction
    x -= column
    y -= row
    cdef float lower = amount * y, upper = amount - lower
    cell[0] += upper - upper * x
    cell[DIRECTIONS] += upper * x
    cell[CELLS * DIRECTIONS] += lower - lower * x
    cell[(CELLS + 1) * DIRECTIONS] += lower * x


cdef void draw_segment(float* planes, Point a, Point b) noexcept nogil:
    # A vector is the sum of a part along the nearest axis and one along the nearest diagonal.
    cdef float dx = (b.x - a.x) * CELLS_PER_UNIT, dy = (b.y - a.y) * CELLS_PER_UNIT
    cdef float major = max(fabsf(dx), fabsf(dy)), minor = min(fabsf(dx), fabsf(dy))
    cdef int axis = (0 if dx > 0 else 4) if fabsf(dx) > fabsf(dy) else (2 if dy > 0 else 6)
    cdef int diagonal = (1 if dx > 0 else 3) if dy > 0 else (7 if dx > 0 else 5)
    cdef int step, steps = <int>min(major * 2 + 1, 4 * CELLS)
    cdef Point p
    for step in range(steps):
        p = between(a, b, (step + <float>0.5) / steps)
        deposit(planes, p, axis, (major - minor) / steps)
        deposit(planes, p, diagonal, minor * sqrtf(2) / steps)


cdef void draw_stroke(float* planes, const Point* line, int count) noexcept nogil:
    cdef float length = 0
    cdef int i
    for i in range(1, count):
        draw_segment(planes, line[i - 1], line[i])
        length += gap(line[i - 1], line[i])
    # A tap has no direction, but must still show.
    if length < DOT_LENGTH:
        for i in range(DIRECTIONS):
            deposit(planes, line[0], i, (DOT_LENGTH - length) * CELLS_PER_UNIT / DIRECTIONS)


def direction_planes(prepared):
    """Planes [16, 16, 8] of prepared ink: rows, columns, and directions clockwise from east."""
    cdef InkView ink = checked_view(prepared)
    result = np.zeros(SHAPE, np.float32)
    cdef float[:, :, ::1] view = result
    cdef float* planes = &view[0, 0, 0]
    cdef int i
    with nogil:
        for i in range(ink.count):
            draw_stroke(planes, stroke_of(ink, i), size_of(ink, i))
        # About linear for faint ink and a square root beyond, so that retracing counts little.
        for i in range(CELLS * CELLS * DIRECTIONS):
            planes[i] = sqrtf(4 * planes[i] + 1) - 1
    return result
