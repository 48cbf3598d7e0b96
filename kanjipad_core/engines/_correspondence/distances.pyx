"""Klein's four stroke distances and Cai's, between strokes of n and m points. All are symmetric."""

from libc.math cimport INFINITY, M_PI, atan2f, fabsf
from libc.stdlib cimport abs

from kanjipad_core._kernels.strokes cimport size_of, stroke_of
from kanjipad_core._kernels.geometry cimport as_points
from kanjipad_core._kernels.limits cimport STROKE_LIMIT


cdef inline float city_block(Point a, Point b) noexcept nogil:
    return fabsf(a.x - b.x) + fabsf(a.y - b.y)


cdef inline int partner(int i, int n, int m) noexcept nogil:
    """j(i): the point of the longer stroke that faces point i of the shorter."""
    return <int>(<long long>(n - 1) * i // (m - 1)) if m > 1 else 0


cdef float endpoint(const Point* a, int n, const Point* b, int m) noexcept nogil:
    return city_block(a[0], b[0]) + city_block(a[n - 1], b[m - 1])


cdef float initial(const Point* a, int n, const Point* b, int m) noexcept nogil:
    cdef float total = 0
    cdef int i
    for i in range(min(n, m)):
        total += city_block(a[i], b[i])
    return total * max(n, m) / min(n, m)


cdef float whole(const Point* a, int n, const Point* b, int m) noexcept nogil:
    if n < m:
        return whole(b, m, a, n)
    cdef float total = 0
    cdef int i
    for i in range(m):
        total += city_block(a[partner(i, n, m)], b[i])
    return total / m


cdef float directional(const Point* a, int n, const Point* b, int m) noexcept nogil:
    if n < m:
        return directional(b, m, a, n)
    cdef float total = 0
    cdef Point here, before = a[0]
    cdef int i
    for i in range(1, m):
        here = a[partner(i, n, m)]
        total += fabsf(here.x - before.x - (b[i].x - b[i - 1].x))
        total += fabsf(here.y - before.y - (b[i].y - b[i - 1].y))
        before = here
    return total / m


cdef enum:
    SECTORS = 16
    SHORTER_STROKE_POINTS = 128

cdef float SECTOR_COST = 12  # as much as this many of the square's 256 units


cdef inline int sector(const Point* line, int count, int i) noexcept nogil:
    """The quantised direction in which the pen leaves point i, or arrives at the last."""
    i = min(i, count - 2)
    if i < 0:
        return 0
    cdef float angle = atan2f(line[i + 1].y - line[i].y, line[i + 1].x - line[i].x)
    return <int>(angle * <float>(SECTORS / (2 * M_PI)) + <float>(SECTORS + 0.5)) % SECTORS


cdef float matched(const Point* a, int n, const Point* b, int m) noexcept nogil:
    """DP matching on position and direction: the best warp's sum, over the longer one's points."""
    if n < m:
        return matched(b, m, a, n)
    cdef float row[SHORTER_STROKE_POINTS]
    cdef int sectors[SHORTER_STROKE_POINTS]
    cdef float diagonal, left
    cdef int i, j, own, turn
    # Feature points are capped below this, and only one side is ever a concatenation.
    m = min(m, <int>SHORTER_STROKE_POINTS)
    for j in range(m):
        row[j], sectors[j] = INFINITY, sector(b, m, j)
    for i in range(n):
        diagonal, left, own = INFINITY if i else 0, INFINITY, sector(a, n, i)
        for j in range(m):
            turn = abs(own - sectors[j])
            left = min(diagonal, row[j], left)
            left += city_block(a[i], b[j]) + SECTOR_COST * min(turn, SECTORS - turn)
            diagonal, row[j] = row[j], left
    return row[m - 1] / n


cdef void tabulate_endpoints(InkView rows, InkView columns, float* out) noexcept nogil:
    """The coarse stage's hot loop: with the ends side by side, it is a vector loop."""
    cdef Point firsts[STROKE_LIMIT]
    cdef Point lasts[STROKE_LIMIT]
    cdef Point first, last
    cdef Py_ssize_t i, j
    for j in range(columns.count):
        firsts[j] = columns.points[columns.starts[j]]
        lasts[j] = columns.points[columns.starts[j + 1] - 1]
    for i in range(rows.count):
        first, last = rows.points[rows.starts[i]], rows.points[rows.starts[i + 1] - 1]
        for j in range(columns.count):
            out[i * columns.count + j] = city_block(first, firsts[j]) + city_block(last, lasts[j])


cdef void tabulate(InkView rows, InkView columns, Distance d, float* out) noexcept nogil:
    """Fill out [rows, columns] with the distance of each pair of strokes."""
    cdef int i, j
    if d == endpoint:
        tabulate_endpoints(rows, columns, out)
        return
    for i in range(rows.count):
        for j in range(columns.count):
            out[i * columns.count + j] = d(
                stroke_of(rows, i), size_of(rows, i), stroke_of(columns, j), size_of(columns, j)
            )


cdef Distance named(str name) except NULL:
    if name == "endpoint":
        return endpoint
    if name == "initial":
        return initial
    if name == "whole":
        return whole
    if name == "directional":
        return directional
    if name == "dp":
        return matched
    raise ValueError(f"there is no stroke distance {name!r}")


def distance(str name, const float[:, ::1] a, const float[:, ::1] b):
    """The distance `name` between the strokes a [n, 2] and b [m, 2]."""
    return named(name)(as_points(a), a.shape[0], as_points(b), b.shape[0])
