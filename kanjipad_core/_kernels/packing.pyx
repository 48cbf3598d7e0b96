"""Check the caller's strokes and copy them into flat arrays."""

cimport cython
from libc.math cimport isfinite

from .limits cimport INK_STROKE_LIMIT, POINT_LIMIT, STROKE_LIMIT

from collections.abc import Mapping, Set

import numpy as np

from kanjipad_core._errors import InkError

MAX_STROKES = INK_STROKE_LIMIT
CHARACTER_STROKES = STROKE_LIMIT
MAX_POINTS = POINT_LIMIT


cdef Py_ssize_t sequence_length(object value) except -2:
    """The length of an ordered collection, or -1 for anything else."""
    if type(value) is list or type(value) is tuple:
        return len(value)
    if isinstance(value, (str, bytes, bytearray, Mapping, Set)):
        return -1
    try:
        return len(value)
    except TypeError:
        return -1
    except OverflowError:
        return POINT_LIMIT + 1


# The caller's lists can shrink while they are read: another thread may own them.
@cython.boundscheck(True)
cdef int copy_points(object stroke, Py_ssize_t number, double* out, Py_ssize_t count) except -1:
    cdef Py_ssize_t i
    for i in range(count):
        try:
            point = stroke[i]
            if sequence_length(point) == 2:
                x, y = point[0], point[1]
                if type(x) is not bool and type(y) is not bool:
                    out[2 * i] = x
                    out[2 * i + 1] = y
                    continue
        except (TypeError, ValueError, LookupError, OverflowError):
            pass
        raise InkError(f"stroke {number}, point {i + 1} is not a pair of numbers (x, y)")
    return 0


def gather(strokes):
    """Return (points [total, 2] float64, starts [strokes + 1] int32), or raise InkError."""
    cdef Py_ssize_t i, k, count, total = 0, stroke_count = sequence_length(strokes)
    if stroke_count < 0:
        raise InkError(f"ink must be a sequence of strokes, not {type(strokes).__name__}")
    if stroke_count > INK_STROKE_LIMIT:
        raise InkError(f"ink has {stroke_count:,} strokes; the limit is {MAX_STROKES:,}")
    cdef list listed = list(strokes)[:stroke_count]
    starts_array = np.zeros(len(listed) + 1, np.int32)
    cdef int[::1] starts = starts_array
    for i, stroke in enumerate(listed):
        count = sequence_length(stroke)
        if count < 0:
            raise InkError(f"stroke {i + 1} is not a sequence of points")
        if count == 0:
            raise InkError(f"stroke {i + 1} has no points")
        if count > POINT_LIMIT - total:
            raise InkError(f"ink has more points than the limit of {MAX_POINTS:,}")
        total += count
        starts[i + 1] = total

    points_array = np.empty((total, 2))
    cdef double[:, ::1] points = points_array
    for i, stroke in enumerate(listed):
        count = starts[i + 1] - starts[i]
        if type(stroke) is np.ndarray and stroke.dtype.kind != "O":
            if stroke.shape != (count, 2) or stroke.dtype.kind not in "fiu":
                raise InkError(f"stroke {i + 1} is not an array of number pairs (x, y)")
            points_array[starts[i]:starts[i + 1]] = stroke
        else:
            copy_points(stroke, i + 1, &points[starts[i], 0], count)
        for k in range(starts[i], starts[i + 1]):
            if not (isfinite(points[k, 0]) and isfinite(points[k, 1])):
                raise InkError(f"stroke {i + 1}, point {k - starts[i] + 1} is not finite")
    return points_array, starts_array


def fit(const double[:, ::1] points):
    """Fit points [total, 2] into the unit square, keeping their aspect ratio.

    Returns them as float32, and their (left, top, right, bottom) before the fit.
    """
    fitted_array = np.zeros((points.shape[0], 2), np.float32)
    cdef float[:, ::1] fitted = fitted_array
    cdef double low[2]
    cdef double high[2]
    cdef double half_side
    cdef Py_ssize_t i, axis
    if points.shape[0] == 0:
        return fitted_array, (0.0, 0.0, 0.0, 0.0)
    with nogil:
        for axis in range(2):
            low[axis] = high[axis] = points[0, axis]
            for i in range(points.shape[0]):
                low[axis] = min(low[axis], points[i, axis])
                high[axis] = max(high[axis], points[i, axis])
        # Halves, because the difference of two finite doubles can overflow.
        half_side = max(high[0] / 2 - low[0] / 2, high[1] / 2 - low[1] / 2)
        if half_side > 0:
            for i in range(points.shape[0]):
                for axis in range(2):
                    fitted[i, axis] = <float>((points[i, axis] / 2 - low[axis] / 2) / half_side)
    return fitted_array, (low[0], low[1], high[0], high[1])
