"""Products with one-byte weights, and the best of their results, for one sample at a time.

They use no BLAS, whose threads would make the slowest calls slower and spin while the pad idles.
"""

from libc.math cimport fabsf
from libc.string cimport memcpy

from .vector cimport dot_rows

import numpy as np


cdef float quantise(const float* values, int count, short* out) noexcept nogil:
    """Write the values as whole steps, INPUT_STEPS at most either way. Returns the step."""
    cdef float size, largest = 1e-12
    cdef int i, bits, most_bits
    # Positive floats are in the order of their bits, and compilers vectorise a maximum of those.
    memcpy(&most_bits, &largest, sizeof(int))
    for i in range(count):
        size = fabsf(values[i])
        memcpy(&bits, &size, sizeof(int))
        most_bits = max(most_bits, bits)
    memcpy(&largest, &most_bits, sizeof(int))
    cdef float scale = INPUT_STEPS / largest
    for i in range(count):
        out[i] = <short>(<int>(values[i] * scale + <float>(INPUT_STEPS + 0.5)) - INPUT_STEPS)
    return largest / INPUT_STEPS


def dense(const float[::1] inputs, const signed char[:, ::1] rows, const float[::1] scales):
    """scales × (rows · inputs), for one-byte rows [outputs, inputs]."""
    cdef int width = inputs.shape[0], count = scales.shape[0], i
    if not 0 < width <= WIDEST_INPUT or rows.shape[1] != width or rows.shape[0] != count:
        raise ValueError("the dense layer's shapes do not fit")
    result = np.empty(count, np.float32)
    cdef float[::1] out = result
    cdef short whole[WIDEST_INPUT]
    cdef float step
    if count == 0:
        return result
    with nogil:
        step = quantise(&inputs[0], width, whole)
        dot_rows(&rows[0, 0], count, width, whole, &out[0])
        for i in range(count):
            out[i] *= scales[i] * step
    return result


cdef Py_ssize_t find_highest(
    const float* values, Py_ssize_t count, Py_ssize_t* kept, Py_ssize_t room
) noexcept nogil:
    """`highest` into `kept`. Returns how many there are."""
    cdef Py_ssize_t i, at, found = 0
    cdef float floor = -3e38
    for i in range(count if room else 0):
        if not values[i] > floor:
            continue
        found = min(found + 1, room)
        at = found - 1
        while at and values[kept[at - 1]] < values[i]:
            kept[at] = kept[at - 1]
            at -= 1
        kept[at] = i
        if found == room:
            floor = values[kept[found - 1]]
    return found


def highest(const float[::1] values, int wanted):
    """The indices of the `wanted` highest finite values, highest first, the earlier of equals."""
    result = np.empty(max(min(wanted, values.shape[0]), 0), np.intp)
    cdef Py_ssize_t[::1] kept = result
    cdef Py_ssize_t count = kept.shape[0]
    if count:
        with nogil:
            count = find_highest(&values[0], values.shape[0], &kept[0], count)
    return result[:count]
