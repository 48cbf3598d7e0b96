from libc.math cimport sqrtf


cdef struct Point:
    float x
    float y


# Sums along the ink of 1, x, y, x² and y².
cdef struct Moments:
    double mass
    double x
    double y
    double xx
    double yy


cdef inline float norm(float x, float y) noexcept nogil:
    return sqrtf(x * x + y * y)


cdef inline float gap(Point a, Point b) noexcept nogil:
    return norm(a.x - b.x, a.y - b.y)


cdef inline Point between(Point a, Point b, float share) noexcept nogil:
    return Point(a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share)


cdef inline float squared_gap(Point a, Point b) noexcept nogil:
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)


cdef inline float squared_gap_to_segment(Point p, Point a, Point b) noexcept nogil:
    cdef float along = (p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)
    along *= 1 / max(squared_gap(a, b), <float>1e-20)
    return squared_gap(p, between(a, b, min(max(along, <float>0), <float>1)))


cdef inline const Point* as_points(const float[:, ::1] points) except NULL:
    if points.shape[0] == 0 or points.shape[1] != 2:
        raise ValueError("points must have the shape [count, 2] and not be empty")
    return <const Point*>&points[0, 0]


cdef float line_length(const Point* line, int count) noexcept nogil
cdef int points_at_spacing(float length, float spacing, int most) noexcept nogil
cdef float resample_line(const Point* line, int count, Point* out, int wanted) noexcept nogil
cdef void round_off(Point* points, int size, int passes) noexcept nogil
cdef int find_bends(
    const Point* line, int count, float tolerance, int* out, int most
) noexcept nogil
cdef void add_moments(Moments* sums, const Point* line, int count, float dot_mass) noexcept nogil
cdef void bounding_box(const Point* points, int count, Point* low, Point* high) noexcept nogil
