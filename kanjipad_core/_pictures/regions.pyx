"""The boxes of a picture's patches."""

import numpy as np


def patch_boxes(const int[:, ::1] patches):
    """Left, top, right, bottom and area [n, 5] of the patches that are numbered from 1 to n."""
    cdef int count = np.max(patches, initial=0), row, column, number
    result = np.zeros((count, 5), np.int32)
    cdef int[:, ::1] out = result
    with nogil:
        for row in range(patches.shape[0]):
            for column in range(patches.shape[1]):
                number = patches[row, column] - 1
                if number < 0:
                    continue
                if not out[number, 4]:
                    out[number, 0], out[number, 1] = column, row
                out[number, 0] = min(out[number, 0], column)
                out[number, 2] = max(out[number, 2], column + 1)
                out[number, 3] = row + 1
                out[number, 4] += 1
    return result
