"""Klein's four stroke distances, between strokes of n and m feature points. All are symmetric."""

from libc.math cimport fabsf

from .geometry cimport as_points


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


cdef Distance named(str name) except NULL:
    if name == "endpoint":
        return endpoint
    if name == "initial":
        return initial
    if name == "whole":
        return whole
    if name == "directional":
        return directional
    raise ValueError(f"there is no stroke distance {name!r}")


def distance(str name, const float[:, ::1] a, const float[:, ::1] b):
    """The distance `name` between the strokes a [n, 2] and b [m, 2]."""
    return named(name)(as_points(a), a.shape[0], as_points(b), b.shape[0])
