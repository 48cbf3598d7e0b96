"""Lengths, resampling, bends and moments of polylines."""

import numpy as np


cdef float line_length(const Point* line, int count) noexcept nogil:
    cdef double total = 0
    cdef int i
    for i in range(1, count):
        total += gap(line[i - 1], line[i])
    return <float>total


cdef int points_at_spacing(float length, float spacing, int most) noexcept nogil:
    """How many equidistant points, both ends among them, come closest to `spacing`."""
    return <int>min(max(length / spacing + 1.5, 2), most)


cdef float resample_line(const Point* line, int count, Point* out, int wanted) noexcept nogil:
    """Write `wanted` (two or more) equidistant points, ends included. Returns the length."""
    cdef float length = line_length(line, count)
    cdef double step = length / (wanted - 1), walked = 0
    cdef float segment
    cdef int i, written = 1
    out[0] = line[0]
    for i in range(1, count):
        segment = gap(line[i - 1], line[i])
        while written < wanted - 1 and written * step < walked + segment:
            out[written] = between(line[i - 1], line[i], (written * step - walked) / segment)
            written += 1
        walked += segment
    for i in range(written, wanted):
        out[i] = line[count - 1]
    return length


cdef void round_off(Point* points, int size, int passes) noexcept nogil:
    """Smooth in place. The ends stay."""
    cdef Point before, here
    cdef int i
    for _ in range(passes):
        before = points[0]
        for i in range(1, size - 1):
            here = points[i]
            points[i] = between(here, between(before, points[i + 1], 0.5), 0.5)
            before = here


cdef float farthest_from_chord(const Point* line, int first, int last, int* at) noexcept nogil:
    """The greatest squared distance of an inner point from the segment between the ends."""
    cdef float squared, greatest = 0
    cdef int i
    for i in range(first + 1, last):
        squared = squared_gap_to_segment(line[i], line[first], line[last])
        # The margin settles ties alike at every scale: the first of equals wins.
        if squared > greatest * <float>1.0001:
            greatest = squared
            at[0] = i
    return greatest


cdef enum:
    BEND_LIMIT = 256


cdef int find_bends(
    const Point* line, int count, float tolerance, int* out, int most
) noexcept nogil:
    """Write the indices of both ends and of the bends between, in order. Returns how many.

    The chord method: cut at the point farthest from its chord, until none is farther than
    `tolerance` or `most` (two or more) indices are written.
    """
    cdef float depth[BEND_LIMIT]
    cdef int deepest[BEND_LIMIT]
    cdef int i, cut, found = 2
    out[0] = 0
    out[1] = count - 1
    depth[0] = farthest_from_chord(line, 0, count - 1, &deepest[0])
    while found < min(most, BEND_LIMIT):
        cut = 0
        for i in range(1, found - 1):
            if depth[i] > depth[cut]:
                cut = i
        if depth[cut] <= tolerance * tolerance:
            break
        for i in range(found - 1, cut, -1):
            out[i + 1] = out[i]
            if i < found - 1:
                depth[i + 1] = depth[i]
                deepest[i + 1] = deepest[i]
        out[cut + 1] = deepest[cut]
        found += 1
        for i in range(cut, cut + 2):
            depth[i] = farthest_from_chord(line, out[i], out[i + 1], &deepest[i])
    return found


cdef inline void add_segment(Moments* sums, Point a, Point b, double mass) noexcept nogil:
    # Along a segment, the mean of x is (a + b) / 2 and that of x² is (a² + ab + b²) / 3.
    cdef double ax = a.x, ay = a.y, bx = b.x, by = b.y
    sums.mass += mass
    sums.x += mass * (ax + bx) * 0.5
    sums.y += mass * (ay + by) * 0.5
    sums.xx += mass * (ax * ax + ax * bx + bx * bx) * (1.0 / 3.0)
    sums.yy += mass * (ay * ay + ay * by + by * by) * (1.0 / 3.0)


cdef void add_moments(Moments* sums, const Point* line, int count, float dot_mass) noexcept nogil:
    """Integrate along the line. One shorter than `dot_mass` is topped up to it at its start."""
    cdef double before = sums.mass
    cdef int i
    for i in range(1, count):
        add_segment(sums, line[i - 1], line[i], gap(line[i - 1], line[i]))
    if sums.mass - before < dot_mass:
        add_segment(sums, line[0], line[0], dot_mass - (sums.mass - before))


cdef void bounding_box(const Point* points, int count, Point* low, Point* high) noexcept nogil:
    cdef Point least = points[0], most = points[0]
    cdef int i
    for i in range(1, count):
        least = Point(min(least.x, points[i].x), min(least.y, points[i].y))
        most = Point(max(most.x, points[i].x), max(most.y, points[i].y))
    low[0] = least
    high[0] = most


def resample(const float[:, ::1] line, int wanted):
    """`wanted` equidistant points along line [count, 2], both ends among them."""
    cdef const Point* source = as_points(line)
    if wanted < 2:
        raise ValueError("resampling keeps both ends, so it needs two points or more")
    result = np.empty((wanted, 2), np.float32)
    cdef Point* out = <Point*>as_points(result)
    with nogil:
        resample_line(source, line.shape[0], out, wanted)
    return result


def bends(const float[:, ::1] line, float tolerance, int most=BEND_LIMIT):
    """Indices into line [count, 2] of its ends and its bends: `most` at most, the deepest."""
    cdef const Point* source = as_points(line)
    cdef int[BEND_LIMIT] indices
    cdef int found
    with nogil:
        found = find_bends(source, line.shape[0], tolerance, indices, most)
    return [indices[i] for i in range(found)]


def length_of(const float[:, ::1] line):
    """The length of line [count, 2]."""
    return line_length(as_points(line), line.shape[0])
