"""Distances between observations, and their likelihood under the states' Gaussians."""

from libc.math cimport INFINITY, sqrtf

import numpy as np

STATE_LIMIT = MOST_STATES
# The frames of a ligature fit no state. Capped, a few of them cannot sink the right character.
OUTLIER_COST = 9.0


cdef float mahalanobis(const float* a, const float* b, const float* precision) noexcept nogil:
    cdef float d[FEATURES]
    cdef float total = 0
    cdef int i, j
    for i in range(FEATURES):
        d[i] = difference(a[i], b[i], i)
    for i in range(FEATURES):
        for j in range(FEATURES):
            total += d[i] * precision[i * FEATURES + j] * d[j]
    return sqrtf(max(total, <float>0))


cdef float warped(
    const float* a, int n, const float* b, int m, const float* precision, float* row
) noexcept nogil:
    """D(i, j) = d(i, j) + the least of D(i - 1, j), D(i - 1, j - 1) and D(i, j - 1)."""
    cdef float diagonal, left
    cdef int i, j
    for j in range(m):
        row[j] = INFINITY
    for i in range(n):
        diagonal, left = INFINITY if i else 0, INFINITY
        for j in range(m):
            left = min(diagonal, row[j], left)
            left += mahalanobis(a + i * FEATURES, b + j * FEATURES, precision)
            diagonal, row[j] = row[j], left
    return row[m - 1]


def check_runs(const float[:, ::1] frames, const int[::1] starts):
    """Sequence i is frames[starts[i]:starts[i + 1]], and none may be empty."""
    if (
        frames.shape[1] != FEATURES or starts.shape[0] < 2 or starts[0] != 0
        or starts[starts.shape[0] - 1] != frames.shape[0] or np.diff(starts).min() < 1
    ):
        raise ValueError("the starts do not fit the frames")


def pairwise(const float[:, ::1] frames, const int[::1] starts, const float[:, ::1] precision):
    """The DTW distance of every pair of sequences, in the condensed order that SciPy takes."""
    check_runs(frames, starts)
    if precision.shape[0] != FEATURES or precision.shape[1] != FEATURES:
        raise ValueError("the precision must have the shape [4, 4]")
    cdef Py_ssize_t count = starts.shape[0] - 1, a, b, at = 0
    result = np.empty(count * (count - 1) // 2)
    cdef double[::1] out = result
    cdef float[::1] row = np.empty(frames.shape[0], np.float32)
    with nogil:
        for a in range(count):
            for b in range(a + 1, count):
                out[at] = warped(
                    &frames[starts[a], 0], starts[a + 1] - starts[a],
                    &frames[starts[b], 0], starts[b + 1] - starts[b], &precision[0, 0], &row[0],
                )
                at += 1
    return result


def emissions(const float[:, ::1] frames, const float[:, ::1] means, const float[:, ::1] variances):
    """Log densities [frames, states] of diagonal Gaussians, up to one constant."""
    cdef Py_ssize_t states = means.shape[0], t, s
    if not frames.shape[1] == means.shape[1] == variances.shape[1] == FEATURES or (
        variances.shape[0] != states
    ):
        raise ValueError("the shapes of the frames and the states do not fit")
    result = np.empty((frames.shape[0], states), np.float32)
    cdef float[:, ::1] out = result
    # One feature a row, so that the loop over the states is a vector loop.
    cdef const float[:, ::1] centres = np.array(np.transpose(means), order="C")
    cdef const float[:, ::1] halves = np.array(0.5 / np.transpose(variances), order="C")
    cdef const float[::1] peaks = -0.5 * np.log(variances).sum(axis=1)
    cdef float cap = OUTLIER_COST, value, d
    cdef float* row
    cdef int k
    with nogil:
        for t in range(frames.shape[0]):
            row = &out[t, 0]
            for s in range(states):
                row[s] = peaks[s]
            for k in range(FEATURES):
                value = frames[t, k]
                for s in range(states):
                    d = difference(value, centres[k, s], k)
                    row[s] -= min(d * d * halves[k, s], cap)
    return result
