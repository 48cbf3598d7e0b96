"""Selection by Euclidean distance, and the distances of MQDF2, for many samples at once.

It uses no BLAS, whose threads would spin while the pad idles.
"""

from libc.math cimport INFINITY, fabsf

from kanjipad_core._kernels.vector cimport dot_rows

import numpy as np


cdef enum:
    # 127 × INPUT_STEPS × MOST_DIMENSIONS stays below 2³¹.
    INPUT_STEPS = 16383
    MOST_DIMENSIONS = 256
    MOST_AXES = 64


cdef float in_whole_numbers(const float* values, int count, short* out) noexcept nogil:
    """Returns the step that they count in."""
    cdef float largest = 1e-12, scale
    cdef int i
    for i in range(count):
        largest = max(largest, fabsf(values[i]))
    scale = INPUT_STEPS / largest
    for i in range(count):
        out[i] = <short>(<int>(values[i] * scale + <float>(INPUT_STEPS + 0.5)) - INPUT_STEPS)
    return 1 / scale


def projected(const float[:, ::1] rows, const float[:, ::1] matrix):
    """The product of rows [n, features] and a matrix [features, dimensions]."""
    cdef int width = matrix.shape[1], row, i, j
    if rows.shape[1] != matrix.shape[0] or not 0 < width <= MOST_DIMENSIONS:
        raise ValueError("the projection's shapes do not fit")
    result = np.empty((rows.shape[0], width), np.float32)
    cdef float[:, ::1] out = result
    cdef float sums[MOST_DIMENSIONS]
    cdef float value
    cdef const float* weights
    with nogil:
        for row in range(rows.shape[0]):
            for j in range(width):
                sums[j] = 0
            for i in range(rows.shape[1]):
                value, weights = rows[row, i], &matrix[i, 0]
                for j in range(width):
                    sums[j] += value * weights[j]
            for j in range(width):
                out[row, j] = sums[j]
    return result


def nearest(
    const float[:, ::1] points,
    const signed char[:, ::1] means,
    const float[::1] steps,
    const float[::1] bias,
    int wanted,
):
    """For points [n, d or more], the classes [n, wanted] with the highest x · μ + bias, in order.

    μ is means [classes, d] × steps. With −|μ|² / 2 in the bias, these are the nearest.
    `wanted` classes must have a finite bias.
    """
    cdef int count = means.shape[0], width = means.shape[1], row, i, at
    if (
        not (0 < width <= min(points.shape[1], MOST_DIMENSIONS) and 0 < wanted <= count)
        or steps.shape[0] != count or bias.shape[0] != count
    ):
        raise ValueError("the selection's shapes do not fit")
    result = np.zeros((points.shape[0], wanted), np.int32)
    cdef int[:, ::1] chosen = result
    cdef float[::1] values = np.empty(count, np.float32), best = np.empty(wanted, np.float32)
    cdef short whole[MOST_DIMENSIONS]
    cdef float step, value, floor
    with nogil:
        for row in range(points.shape[0]):
            step = in_whole_numbers(&points[row, 0], width, whole)
            dot_rows(&means[0, 0], count, width, whole, &values[0])
            for i in range(count):
                values[i] = values[i] * steps[i] * step + bias[i]
            for at in range(wanted):
                best[at] = -INFINITY
            floor = -INFINITY
            for i in range(count):
                value = values[i]
                if value > floor:
                    at = wanted - 1
                    while at and best[at - 1] < value:
                        best[at], chosen[row, at] = best[at - 1], chosen[row, at - 1]
                        at -= 1
                    best[at], chosen[row, at] = value, i
                    floor = best[wanted - 1]
    return result


def distances(
    const float[:, ::1] points,
    const int[:, ::1] chosen,
    const signed char[:, ::1] means,
    const float[::1] steps,
    const int[::1] axis_starts,
    const signed char[:, ::1] axes,
    const float[::1] axis_weights,
):
    """|x − μ|² − Σ w (a · (x − μ))² from points [n, d] to their chosen classes [n, k].

    A class owns a run of axes a [all, d]. With w = (1 − δ / λ) / |a|², this is δ times MQDF2's
    Mahalanobis distance.
    """
    cdef int width = means.shape[1], row, place, index, i, first, count
    if (
        not 0 < width <= MOST_DIMENSIONS or points.shape[1] != width or axes.shape[1] != width
        or chosen.shape[0] != points.shape[0] or steps.shape[0] != means.shape[0]
        or axis_starts.shape[0] != means.shape[0] + 1 or axis_weights.shape[0] != axes.shape[0]
    ):
        raise ValueError("the discriminant's shapes do not fit")
    result = np.empty((chosen.shape[0], chosen.shape[1]), np.float32)
    cdef float[:, ::1] out = result
    cdef float offset[MOST_DIMENSIONS]
    cdef float along[MOST_AXES]
    cdef short whole[MOST_DIMENSIONS]
    cdef float step, total
    with nogil:
        for row in range(chosen.shape[0]):
            for place in range(chosen.shape[1]):
                index, total = chosen[row, place], 0
                if not 0 <= index < means.shape[0]:
                    raise IndexError("there is no such class")
                for i in range(width):
                    offset[i] = points[row, i] - means[index, i] * steps[index]
                    total += offset[i] * offset[i]
                first = axis_starts[index]
                count = min(axis_starts[index + 1] - first, MOST_AXES)
                step = in_whole_numbers(offset, width, whole)
                dot_rows(&axes[first, 0], count, width, whole, along)
                for i in range(count):
                    total -= axis_weights[first + i] * (along[i] * step) * (along[i] * step)
                out[row, place] = max(total, <float>0)
    return result
