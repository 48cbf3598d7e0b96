"""Line density of a binary image, after Yamada, Yamamoto and Saito as Klein states it."""

import numpy as np


cdef void line_intervals(const unsigned char[:] row, float[:] out) noexcept nogil:
    """For each cell, the distance between the lines on either side of it.

    E1 and E2 are the nearest ends of a run of ink before and from the cell on; E3 and E4 are the
    nearest starts. -1 stands for none.
    """
    cdef int size = row.shape[0], i
    cdef int e1 = -1, e2 = next_edge(row, 0, 1), e3 = -1, e4 = next_edge(row, 0, -1)
    for i in range(size):
        if e2 == i - 1 and i:
            e1, e2 = e2, next_edge(row, i, 1)
        if e4 == i - 1 and i:
            e3, e4 = e4, next_edge(row, i, -1)
        if e2 < 0 and e3 < 0:
            out[i] = 4 * size
        elif e3 < 0 or e2 < 0 or (e1 < 0 and e4 < 0):
            out[i] = 2 * size
        elif e1 < 0:
            out[i] = e4 - e3
        elif e4 < 0:
            out[i] = e2 - e1
        else:
            out[i] = (e2 - e1 + e4 - e3) / 2.0


cdef int next_edge(const unsigned char[:] row, int start, int side) noexcept nogil:
    """The first inked cell from `start` on whose neighbour at `side` (1 or -1) is blank."""
    cdef int i
    for i in range(start, row.shape[0]):
        if row[i] and not (0 <= i + side < row.shape[0] and row[i + side]):
            return i
    return -1


def line_density(const unsigned char[:, ::1] image):
    """ρ for each cell of a square image [side, side] of zeros and ones."""
    cdef int side = image.shape[0], i, j
    if image.shape[1] != side:
        raise ValueError("the image must be square")
    result = np.empty((side, side), np.float32)
    cdef float[:, ::1] across = result
    cdef float[:, ::1] down = np.empty((side, side), np.float32)
    with nogil:
        for i in range(side):
            line_intervals(image[i, :], across[i, :])
            line_intervals(image[:, i], down[:, i])
        for i in range(side):
            for j in range(side):
                if across[i, j] + down[i, j] < 6 * side:
                    across[i, j] = side / min(across[i, j], down[i, j])
                else:
                    across[i, j] = 0
    return result
