"""Products with one-byte weights, and the best of their results, for one sample at a time.

They use no BLAS, whose threads would make the slowest calls slower and spin while the pad idles.
"""

from libc.math cimport INFINITY, fabsf
from libc.string cimport memcpy

from .vector cimport LANES, dot_rows

import numpy as np


cdef enum:
    RUN = 32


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


def in_panels(rows):
    """Rows [outputs, inputs] as the vector loops read them: [outputs / 16, inputs / 2, 16, 2]."""
    padded = np.pad(rows, ((0, (LANES - len(rows) % LANES) % LANES), (0, 0)))
    return np.ascontiguousarray(padded.reshape(-1, LANES, rows.shape[1] // 2, 2).swapaxes(1, 2))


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


cdef inline bint is_lower(const float* values, Py_ssize_t a, Py_ssize_t b) noexcept nogil:
    return (values[a] < values[b]) | ((values[a] == values[b]) & (a > b))


cdef void sift_down(
    const float* values, Py_ssize_t* heap, Py_ssize_t size, Py_ssize_t at, Py_ssize_t index
) noexcept nogil:
    """Put `index` at or below the place `at` of a heap whose root is its lowest."""
    cdef Py_ssize_t child = 2 * at + 1
    while child < size:
        child += child + 1 < size and is_lower(values, heap[child + 1], heap[child])
        if not is_lower(values, heap[child], index):
            break
        heap[at] = heap[child]
        at, child = child, 2 * child + 1
    heap[at] = index


cdef Py_ssize_t find_highest(
    const float* values, Py_ssize_t count, Py_ssize_t* kept, Py_ssize_t room
) noexcept nogil:
    """`highest` into `kept`, by a heap. Returns how many there are."""
    cdef Py_ssize_t at, lowest, i = 0, found = 0
    while i < count and found < room:
        kept[found] = i
        found += values[i] > -INFINITY
        i += 1
    for at in range(found // 2 - 1, -1, -1):
        sift_down(values, kept, found, at, kept[at])
    cdef float floor = values[kept[0]] if found else INFINITY
    cdef int higher
    while i < count:
        # Most runs have nothing above the floor, and vector code tells so.
        higher = i + RUN > count
        if not higher:
            for at in range(RUN):
                higher += values[i + at] > floor
        for at in range(i, min(i + RUN, count) if higher else i):
            if values[at] > floor:
                sift_down(values, kept, found, 0, at)
                floor = values[kept[0]]
        i += RUN
    for at in range(found - 1, 0, -1):
        lowest = kept[0]
        sift_down(values, kept, at, 0, kept[at])
        kept[at] = lowest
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
