"""Kernels for finding rows: their slope, their middles, and which of them each stroke is in.

Boxes are rows of left, top, right and bottom, with x along the rows.
"""

from libc.math cimport INFINITY, fabsf

import numpy as np

cdef enum:
    BANDS_A_ROW = 8
    LEAST_PITCH = 7  # in bands

# In squared thicknesses, which is what a stroke pays for sticking out of its row.
cdef float ROW_COST = 0.15
cdef float CENTRING = 0.02
# In squared pitches, which is what a stroke pays for lying in the middle of the next row.
cdef float NEAR_SWITCH_COST = 0.3
cdef float FAR_SWITCH_COST = 0.02
cdef float FAR = 1.0  # in pitches along the row


def profiles(const float[:, ::1] boxes, const float[::1] slopes, float top, float step, int count):
    """For each slope, the ink in `count` sloping bands, each `step` high: [slopes, count].

    A stroke counts with its extent, spread evenly over its height and one band more.
    """
    result = np.zeros((slopes.shape[0], count), np.float32)
    cdef float[:, ::1] ink = result
    cdef int slope, stroke, band
    cdef float shift, first, last, density
    for slope in range(slopes.shape[0]):
        for stroke in range(boxes.shape[0]):
            shift = top + slopes[slope] * (boxes[stroke, 0] + boxes[stroke, 2]) / 2
            first = min(max((boxes[stroke, 1] - shift) / step - <float>0.5, 0), count - 1)
            last = min(max((boxes[stroke, 3] - shift) / step + <float>0.5, first + 1), count)
            density = max((boxes[stroke, 2] - boxes[stroke, 0]) / step, last - first)
            density /= last - first
            for band in range(<int>first, min(<int>last + 1, count)):
                ink[slope, band] += density * (min(last, band + 1) - max(first, band))
    return result


def row_middles(const float[::1] tops, const float[::1] bottoms):
    """Where rows of thickness 1 best cover these strokes, none of which lies above 0.

    Dynamic programming over the middles, for the least ink that sticks out and the fewest rows.
    """
    cdef int count = <int>(np.max(bottoms) * BANDS_A_ROW) + 1, stroke, row, band, before
    # What the strokes in the bands above [row, band] cost in a row whose middle is in band `row`.
    cdef float[:, ::1] above = np.zeros((count, count + 1), np.float32)
    cdef float[::1] costs = np.empty(count, np.float32)  # up to a row's middle
    cdef int[::1] sources = np.full(count, -1, np.intc)
    cdef float centre, away, beyond, cost, least = INFINITY
    cdef int last = 0
    for row in range(count):
        for stroke in range(tops.shape[0]):
            centre = (tops[stroke] + bottoms[stroke]) / 2
            away = fabsf(centre - (row + <float>0.5) / BANDS_A_ROW)
            beyond = max(away + bottoms[stroke] - centre - <float>0.5, 0)
            band = min(max(<int>(centre * BANDS_A_ROW), 0), count - 1)
            above[row, band + 1] += beyond * beyond + CENTRING * away * away
        for band in range(count):
            above[row, band + 1] += above[row, band]
        costs[row] = above[row, row]
        for before in range(row - LEAST_PITCH + 1):
            band = (before + row + 1) // 2
            cost = costs[before] + ROW_COST + above[before, band] - above[before, before]
            cost += above[row, row] - above[row, band]
            if cost < costs[row]:
                costs[row], sources[row] = cost, before
        cost = costs[row] + above[row, count] - above[row, row]
        if cost < least:
            least, last = cost, row
    middles = []
    while last >= 0:
        middles.append((last + 0.5) / BANDS_A_ROW)
        last = sources[last]
    return np.array(middles[::-1], np.float32)


def assigned(const float[::1] xs, const float[:, ::1] offsets):
    """Each stroke's row, by Viterbi: the pen seldom changes rows without a jump along them.

    Stroke i is at `xs[i]`, and `offsets[i, row]` from that row's middle, both in pitches.
    """
    cdef int count = offsets.shape[0], rows = offsets.shape[1], stroke, row, best = 0
    cdef float[::1] costs = np.zeros(rows, np.float32)
    cdef int[:, ::1] sources = np.empty((count, rows), np.intc)
    cdef float switched = INFINITY
    result = np.empty(count, np.intp)
    cdef Py_ssize_t[::1] out = result
    for stroke in range(count):
        if stroke:
            switched = costs[best] + (
                FAR_SWITCH_COST if fabsf(xs[stroke] - xs[stroke - 1]) > FAR else NEAR_SWITCH_COST
            )
        for row in range(rows):
            sources[stroke, row] = best if switched < costs[row] else row
            costs[row] = min(switched, costs[row]) + offsets[stroke, row] * offsets[stroke, row]
        for row in range(rows):
            if costs[row] < costs[best]:
                best = row
    for stroke in range(count - 1, -1, -1):
        out[stroke] = best
        best = sources[stroke, best]
    return result
