"""Direction planes: where the ink runs, and which way. They are the network's input."""

from libc.math cimport fabsf, sqrtf
from libc.string cimport memset

from .strokes cimport InkView, checked_view, size_of, stroke_of
from .geometry cimport Point, between, gap

import numpy as np

# The grid covers a little more than the moment frame's ±0.5.
cdef Grid FINE = Grid(FINE_CELLS, FINE_DIRECTIONS, 14)
SHAPE = (FINE.cells, FINE.cells, FINE.directions)

cdef float DOT_LENGTH = 0.06


cdef inline void deposit(
    Grid grid, float* planes, Point p, int direction, float amount
) noexcept nogil:
    """Share `amount` among the four cells around p. Ink outside the grid lands on its edge."""
    cdef float edge = grid.cells - <float>1.001, middle = <float>(grid.cells - 1) / 2
    cdef float x = min(max(p.x * grid.cells_per_unit + middle, <float>0), edge)
    cdef float y = min(max(p.y * grid.cells_per_unit + middle, <float>0), edge)
    cdef int column = <int>x, row = <int>y
    cdef float* cell = planes + (row * grid.cells + column) * grid.directions
    cell += direction & (grid.directions - 1)
    x -= column
    y -= row
    cdef float lower = amount * y, upper = amount - lower
    cell[0] += upper - upper * x
    cell[grid.directions] += upper * x
    cell[grid.cells * grid.directions] += lower - lower * x
    cell[(grid.cells + 1) * grid.directions] += lower * x


cdef void draw_segment(Grid grid, float* planes, Point a, Point b) noexcept nogil:
    # A vector is the sum of a part along the nearest axis and one along the nearest diagonal.
    cdef float dx = (b.x - a.x) * grid.cells_per_unit, dy = (b.y - a.y) * grid.cells_per_unit
    cdef float major = max(fabsf(dx), fabsf(dy)), minor = min(fabsf(dx), fabsf(dy))
    cdef int axis = (0 if dx > 0 else 4) if fabsf(dx) > fabsf(dy) else (2 if dy > 0 else 6)
    cdef int diagonal = (1 if dx > 0 else 3) if dy > 0 else (7 if dx > 0 else 5)
    cdef int step, steps = <int>min(major * 2 + 1, 4 * grid.cells)
    cdef Point p
    for step in range(steps):
        p = between(a, b, (step + <float>0.5) / steps)
        deposit(grid, planes, p, axis, (major - minor) / steps)
        deposit(grid, planes, p, diagonal, minor * sqrtf(2) / steps)


cdef void draw_stroke(Grid grid, float* planes, const Point* line, int count) noexcept nogil:
    cdef float lacking = DOT_LENGTH
    cdef int i
    for i in range(1, count):
        draw_segment(grid, planes, line[i - 1], line[i])
        lacking -= gap(line[i - 1], line[i])
    # A tap has no direction, but must still show.
    for i in range(grid.directions if lacking > 0 else 0):
        deposit(grid, planes, line[0], i, lacking * grid.cells_per_unit / grid.directions)


cdef void draw_planes(InkView ink, Grid grid, float* planes) noexcept nogil:
    """Fill planes [cells, cells, directions] from ink in its moment frame."""
    cdef int i, size = grid.cells * grid.cells * grid.directions
    memset(planes, 0, size * sizeof(float))
    for i in range(ink.count):
        draw_stroke(grid, planes, stroke_of(ink, i), size_of(ink, i))
    # About linear for faint ink and a square root beyond, so that retracing counts little.
    for i in range(size):
        planes[i] = sqrtf(4 * planes[i] + 1) - 1


cdef void draw_fine_planes(InkView ink, float* planes) noexcept nogil:
    draw_planes(ink, FINE, planes)


def direction_planes(prepared):
    """Planes [16, 16, 8] of prepared ink: rows, columns, and directions clockwise from east."""
    cdef InkView ink = checked_view(prepared)
    result = np.empty(SHAPE, np.float32)
    cdef float[:, :, ::1] planes = result
    with nogil:
        draw_fine_planes(ink, &planes[0, 0, 0])
    return result
