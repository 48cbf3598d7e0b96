"""Laying a brush shape along a line, and fitting a stroke to the legs of stroke types."""

from libc.math cimport INFINITY, atan2f, fabsf
from libc.string cimport memcpy

from kanjipad_core._kernels.geometry cimport Point, as_points, between, gap, line_length, round_off

import numpy as np


cdef enum:
    CURVE_STEPS = 3  # the fewest discs between two knots
    MOST_STEPS = 96
    MOST_LEGS = 6


cdef struct Knot:
    float along
    float across
    float radius


# The columns of the table that `fit_legs` takes.
cdef struct Leg:
    float heading
    float spread
    float shortest
    float longest


cdef inline Knot blend(Knot a, Knot b, float share) noexcept nogil:
    return Knot(
        a.along + (b.along - a.along) * share,
        a.across + (b.across - a.across) * share,
        a.radius + (b.radius - a.radius) * share,
    )


cdef void place(const Point* line, int count, float step, Knot knot, float* disc) noexcept nogil:
    """The disc for a knot. Past its ends, the line runs straight on."""
    cdef float at = knot.along / step
    cdef int i = <int>min(max(at, 0), count - 2)
    cdef Point centre = between(line[i], line[i + 1], min(max(at - i, 0), 1))
    # A chord of several steps, or the normal would jump from step to step.
    cdef Point before = line[max(i - 2, 0)], after = line[min(i + 3, count - 1)]
    cdef float chord = gap(before, after)
    cdef float x = (after.x - before.x) / chord if chord else 0.6
    cdef float y = (after.y - before.y) / chord if chord else 0.8
    cdef float beyond = min(knot.along, 0) + max(knot.along - step * (count - 1), 0)
    disc[0] = centre.x + x * beyond - y * knot.across
    disc[1] = centre.y + y * beyond + x * knot.across
    disc[2] = knot.radius


def lay(const float[:, ::1] line, float step, const float[:, ::1] knots):
    """Discs [n, 3] of x, y and radius along line [count, 2], whose points are `step` apart.

    knots [3 or more, 3] are the control points of a quadratic B-spline in the distance along the
    line, the distance to its right, and the radius.
    """
    cdef const Point* points = as_points(line)
    cdef int count = line.shape[0], last = knots.shape[0] - 1, written = 1, i, j, steps
    if count < 2 or last < 2 or knots.shape[1] != 3 or not step > 0:
        raise ValueError("laying needs two points a step apart, and three knots")
    cdef const Knot* knot = <const Knot*>&knots[0, 0]
    result = np.empty((last * MOST_STEPS, 3), np.float32)
    cdef float[:, ::1] discs = result
    cdef Knot start = knot[0], end, here
    cdef float share
    with nogil:
        place(points, count, step, start, &discs[0, 0])
        for i in range(1, last):
            end = knot[last] if i == last - 1 else blend(knot[i], knot[i + 1], 0.5)
            steps = <int>min(CURVE_STEPS + fabsf(end.along - start.along) / step, MOST_STEPS)
            for j in range(1, steps + 1):
                share = <float>j / steps
                here = blend(blend(start, knot[i], share), blend(knot[i], end, share), share)
                place(points, count, step, here, &discs[written, 0])
                written += 1
            start = end
    return result[:written]


def smoothed(const float[:, ::1] line, int passes):
    """A copy of line [count, 2] without its jitter. The ends stay."""
    result = np.array(line)
    round_off(<Point*>as_points(result), line.shape[0], passes)
    return result


cdef float fit(
    const float[::1] headings, float step, const Leg* legs, int count,
    unsigned char[:, ::1] entered, int* cuts,
) noexcept nogil:
    """Share the steps out among the legs in order, so that their headings miss least."""
    cdef float costs[MOST_LEGS]
    cdef float miss, length, total
    cdef int steps = headings.shape[0], i, leg
    for leg in range(count):
        costs[leg] = INFINITY if leg else 0
    for i in range(steps):
        for leg in range(min(count - 1, i), -1, -1):
            entered[i, leg] = leg and costs[leg - 1] < costs[leg]
            miss = fabsf(headings[i] - legs[leg].heading)
            miss = min(miss, 360 - miss)
            # In right angles. Inside the spread, a miss only settles ties.
            miss = (max(miss - legs[leg].spread, 0) + <float>0.05 * miss) / 90
            costs[leg] = costs[leg - entered[i, leg]] + miss * step
    total = costs[count - 1]
    if total == INFINITY:
        return total
    leg = count - 1
    cuts[0], cuts[count] = 0, steps
    for i in range(steps - 1, 0, -1):
        if entered[i, leg]:
            cuts[leg] = i
            leg -= 1
    for leg in range(count):
        length = (cuts[leg + 1] - cuts[leg]) * step
        total += max(legs[leg].shortest - length, 0) + max(length - legs[leg].longest, 0)
    return total


def fit_legs(
    const float[:, ::1] line, const float[:, ::1] legs, const int[::1] starts, float leg_cost
):
    """The type that fits the equidistant line [count, 2] best, its cost, and where its legs end.

    Type i has the rows `starts[i]:starts[i + 1]` of legs [n, 4]: a heading and its spread in
    degrees, and the least and greatest length. The cost is a length.
    """
    cdef const Point* points = as_points(line)
    cdef int steps = line.shape[0] - 1, best = 0, i, count
    counts = np.diff(starts)
    if (
        steps < 1 or legs.shape[1] != 4 or starts[0] or starts[len(counts)] != legs.shape[0]
        or counts.min() < 1 or counts.max() > MOST_LEGS
    ):
        raise ValueError("the line and the table of legs do not fit")
    cdef float[::1] headings = np.empty(steps, np.float32)
    cdef unsigned char[:, ::1] entered = np.empty((steps, MOST_LEGS), np.uint8)
    cdef int cuts[MOST_LEGS + 1]
    cdef int best_cuts[MOST_LEGS + 1]
    cdef float step = line_length(points, steps + 1) / steps, angle, cost, least = INFINITY
    cdef int best_count = 1
    with nogil:
        best_cuts[0], best_cuts[1] = 0, steps
        for i in range(steps):
            angle = atan2f(points[i + 1].y - points[i].y, points[i + 1].x - points[i].x)
            headings[i] = angle * <float>57.29578 + (360 if angle < 0 else 0)
        for i in range(starts.shape[0] - 1):
            count = starts[i + 1] - starts[i]
            cost = fit(headings, step, <const Leg*>&legs[starts[i], 0], count, entered, cuts)
            cost += leg_cost * (count - 1)
            if cost < least:
                least, best, best_count = cost, i, count
                memcpy(best_cuts, cuts, sizeof(cuts))
    return best, least, [best_cuts[i] for i in range(best_count + 1)]
