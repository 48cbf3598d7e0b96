"""Regions of a picture: the boxes of its patches, and what lies enclosed."""

import numpy as np


cdef enum:
    MOST_SWEEPS = 12  # A spiral would need more, and is no scene.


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


def reconstructed(const float[:, ::1] image):
    """For each pixel, the highest level at which a path leads to it from the image's border.

    This is reconstruction by dilation, in Vincent's sweeps, with four neighbours to a pixel.
    """
    cdef int height = image.shape[0], width = image.shape[1], sweep, i, j, row, column, step
    result = np.array(image)
    result[1:height - 1, 1:width - 1] = -np.inf
    cdef float[:, ::1] levels = result
    cdef float level
    cdef bint changed
    with nogil:
        for sweep in range(MOST_SWEEPS):
            changed, step = sweep == 0, -1 if sweep % 2 else 1
            for i in range(1, height - 1):
                row = i if step > 0 else height - 1 - i
                for j in range(1, width - 1):
                    column = j if step > 0 else width - 1 - j
                    level = max(levels[row - step, column], levels[row, column - step])
                    level = min(level, image[row, column])
                    if level > levels[row, column]:
                        levels[row, column], changed = level, True
            if not changed:
                break
    return result
