"""The pen's way over the paper and through the air, in steps of equal time.

Ink need not have times, so time is taken to pass with distance. A step sums what happens in it,
so that nothing falls between two samples.
"""

from libc.math cimport fabsf, logf, sqrtf

from kanjipad_core._kernels.geometry cimport Point, between, bounding_box, gap
from kanjipad_core._kernels.strokes cimport InkView, checked_view, size_of, stroke_of

import numpy as np

cdef enum:
    STEPS = 64

cdef enum:  # the channels of a step
    INK = 0  # how far it goes in each of eight directions, clockwise from east
    AIR = 8  # the same, in four
    X = 12
    Y
    LANDINGS
    LIFTS
    LOG_DURATION  # of the whole character
    LOG_ASPECT
    CHANNELS

SHAPE = (STEPS, CHANNELS)

cdef float AIR_PACE = 0.6
cdef float REST = 0.06  # the time of landing, and of lifting, so that a dot takes some too


cdef struct Clock:
    float now  # in steps
    float steps_per_unit
    float* steps


cdef void move(Clock* clock, Point a, Point b, float duration, int kind) noexcept nogil:
    """`kind` is the first of the channels that it counts in."""
    cdef float dx = b.x - a.x, dy = b.y - a.y, length = max(gap(a, b), <float>1e-9)
    cdef float major = max(fabsf(dx), fabsf(dy)) / length
    cdef float minor = min(fabsf(dx), fabsf(dy)) / length
    cdef int axis = (0 if dx > 0 else 4) if fabsf(dx) > fabsf(dy) else (2 if dy > 0 else 6)
    cdef int diagonal = (1 if dx > 0 else 3) if dy > 0 else (7 if dx > 0 else 5)
    cdef float start = clock.now, span = duration * clock.steps_per_unit, first, share
    cdef float* step
    cdef Point middle
    cdef int index
    clock.now += span
    for index in range(<int>start, min(<int>clock.now + 1, <int>STEPS) if span > 0 else 0):
        first = max(start, <float>index)
        share = min(clock.now, <float>(index + 1)) - first
        middle = between(a, b, (first + share / 2 - start) / span)
        step = clock.steps + index * CHANNELS
        step[X] += 3 * share * middle.x
        step[Y] += 3 * share * middle.y
        if kind == INK:
            step[INK + axis] += 2 * share * (major - minor)
            step[INK + diagonal] += 2 * share * minor * sqrtf(2)
        elif kind == AIR:
            step[AIR + (0 if dx > 0 else 2)] += 2 * share * fabsf(dx) / length
            step[AIR + (1 if dy > 0 else 3)] += 2 * share * fabsf(dy) / length
        else:
            step[kind] += 2 * share


cdef void follow(InkView ink, Clock* clock) noexcept nogil:
    cdef const Point* line
    cdef int stroke, i, size
    for stroke in range(ink.count):
        line, size = stroke_of(ink, stroke), size_of(ink, stroke)
        if stroke:
            move(clock, line[-1], line[0], AIR_PACE * gap(line[-1], line[0]), AIR)
        move(clock, line[0], line[0], REST, LANDINGS)
        for i in range(1, size):
            move(clock, line[i - 1], line[i], gap(line[i - 1], line[i]), INK)
        move(clock, line[size - 1], line[size - 1], REST, LIFTS)


cdef float duration_of(InkView ink) noexcept nogil:
    cdef float total = 2 * REST * ink.count
    cdef int stroke, i
    for stroke in range(ink.count):
        for i in range(max(ink.starts[stroke], 1), ink.starts[stroke + 1]):
            total += gap(ink.points[i - 1], ink.points[i]) * (
                AIR_PACE if i == ink.starts[stroke] else 1
            )
    return total


def trajectory(prepared, packed):
    """Steps [64, 18] of `prepared` ink. Its proportions are taken from the original, `packed`."""
    cdef InkView ink = checked_view(prepared), original = checked_view(packed)
    result = np.zeros(SHAPE, np.float32)
    cdef float[:, ::1] steps = result
    cdef float duration = duration_of(ink), width, height, margin
    cdef Clock clock = Clock(0, STEPS / duration, &steps[0, 0])
    cdef Point low, high
    cdef int index
    with nogil:
        follow(ink, &clock)
        bounding_box(original.points, original.starts[original.count], &low, &high)
        width, height = high.x - low.x, high.y - low.y
        margin = 0.1 * max(width, height) + 1e-9
        steps[0, LOG_DURATION] = logf(duration / 6)
        steps[0, LOG_ASPECT] = logf((width + margin) / (height + margin))
        for index in range(1, STEPS):
            steps[index, LOG_DURATION] = steps[0, LOG_DURATION]
            steps[index, LOG_ASPECT] = steps[0, LOG_ASPECT]
    return result
