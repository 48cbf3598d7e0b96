"""Normalisers: they take away a character's position, size and proportions."""

from libc.math cimport sqrt

from .blots cimport drop_blots
from .strokes cimport InkView, checked_view, simplify, size_of, stroke_of, to_packed, view_of
from .geometry cimport Moments, Point, add_moments, as_points, bounding_box, gap
from .tremor cimport steady

import numpy as np

from kanjipad_core._kernels.packed import Packed

# All lengths are shares of the character's size.
cdef float DOT_MASS = 0.02  # so that ink of taps alone has moments too
cdef float NOISE = 0.006  # wobble below this is the device's, not the writer's
cdef float COARSEST_PIXEL = 0.04
cdef float TINY = 1e-6
cdef double OWN_AXIS_SHARE = 0.85
cdef float FLAT_RATIO = 3


# The map p -> (p - centre) * scale.
cdef struct Frame:
    Point centre
    Point scale


cdef inline Point framed(Point p, Frame frame) noexcept nogil:
    return Point((p.x - frame.centre.x) * frame.scale.x, (p.y - frame.centre.y) * frame.scale.y)


cdef Moments ink_moments(InkView ink) noexcept nogil:
    cdef Moments sums = Moments(0, 0, 0, 0, 0)
    cdef int stroke
    for stroke in range(ink.count):
        add_moments(&sums, stroke_of(ink, stroke), size_of(ink, stroke), DOT_MASS)
    return sums


cdef Frame moment_frame(const Moments* sums, double own_share) noexcept nogil:
    """Centre on the centroid and divide by δ = 4σ, so that most ink lies within ±0.5.

    An axis's variance is mixed with the larger one's: `own_share` 1 removes the aspect ratio.
    """
    cdef double x = sums.x / sums.mass, y = sums.y / sums.mass
    cdef double xx = sums.xx / sums.mass - x * x, yy = sums.yy / sums.mass - y * y
    cdef double shared = max(xx, yy) * (1 - own_share)
    cdef Frame frame
    frame.centre = Point(x, y)
    frame.scale.x = 0.25 / sqrt(max(xx * own_share + shared, <double>TINY))
    frame.scale.y = 0.25 / sqrt(max(yy * own_share + shared, <double>TINY))
    return frame


cdef void normalise_in_place(InkBuffer* buffer) noexcept nogil:
    """Into a moment frame that compresses the aspect ratio but keeps some: 一 stays flat."""
    cdef Moments sums = ink_moments(view_of(buffer))
    cdef Frame frame = moment_frame(&sums, OWN_AXIS_SHARE)
    cdef int i
    for i in range(buffer.starts[buffer.count]):
        buffer.points[i] = framed(buffer.points[i], frame)


cdef float pixel_size(InkView ink) noexcept nogil:
    """The size of a pixel if the ink is a staircase of them, as a mouse draws it, or else 0."""
    cdef float step, least = COARSEST_PIXEL
    cdef int i, steps = 0, moves = 0
    cdef Point a, b
    for i in range(1, ink.starts[ink.count]):
        a, b = ink.points[i - 1], ink.points[i]
        step = gap(a, b)
        moves += step > 0
        if step > 0 and (a.x == b.x or a.y == b.y):
            if step < 0.9 * least:
                least, steps = step, 0
            steps += step < 1.1 * least
    return least if steps >= 8 and 4 * steps > moves else 0


def prepared(packed, bint keep_blots=False):
    """Ink of about unit size, simplified, steady, without blots, in its compressed moment frame."""
    cdef InkView ink = checked_view(packed)
    cdef InkBuffer buffer
    cdef float noise
    with nogil:
        noise = max(NOISE, 1.1 * pixel_size(ink))
        simplify(ink, noise, &buffer)
        steady(&buffer, noise)
        if not keep_blots:
            drop_blots(&buffer)
        normalise_in_place(&buffer)
    return to_packed(view_of(&buffer))


cdef Point box_size(InkView ink, Point* centre) noexcept nogil:
    cdef Point low, high
    bounding_box(ink.points, ink.starts[ink.count], &low, &high)
    centre[0] = Point((low.x + high.x) / 2, (low.y + high.y) / 2)
    return Point(max(high.x - low.x, TINY), max(high.y - low.y, TINY))


cdef object in_square(object packed, InkView ink, Frame frame, float side):
    points = np.empty_like(packed.points)
    cdef Point* out = <Point*>as_points(points)
    cdef int i
    with nogil:
        for i in range(ink.starts[ink.count]):
            out[i] = framed(ink.points[i], frame)
            out[i] = Point((out[i].x + 0.5) * side, (out[i].y + 0.5) * side)
    return Packed(points, packed.starts)


def is_flat(packed):
    """Whether one side of the bounding box is over three times the other."""
    cdef Point centre
    cdef Point size = box_size(checked_view(packed), &centre)
    return max(size.x, size.y) > FLAT_RATIO * min(size.x, size.y)


def linear(packed, float side, bint keep_aspect=False):
    """Stretch the bounding box over the square from 0 to `side`, or centre it there."""
    cdef InkView ink = checked_view(packed)
    cdef Frame frame
    cdef Point size = box_size(ink, &frame.centre)
    if keep_aspect:
        size.x = size.y = max(size.x, size.y)
    frame.scale = Point(1 / size.x, 1 / size.y)
    return in_square(packed, ink, frame, side)


def moment(packed, float side):
    """Map the centroid to the square's centre, and 4σ on each axis to its side."""
    cdef InkView ink = checked_view(packed)
    cdef Moments sums
    with nogil:
        sums = ink_moments(ink)
    return in_square(packed, ink, moment_frame(&sums, 1), side)
