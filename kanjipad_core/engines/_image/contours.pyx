"""From pixels to features: resampling, Sobel's gradient, direction planes and their blur."""

from libc.math cimport M_PI, expf, fabsf, sinf, sqrtf
from libc.string cimport memset

import numpy as np


cdef enum:
    PLACES = 8
    DIRECTIONS = 8  # of the gradient; opposite ones are 4 apart, and give the same contour
    FEATURES = DIRECTIONS * PLACES * PLACES
    LARGEST_SIDE = 64
    PADDED = LARGEST_SIDE + 2
    PRINT_SIDE = 40

cdef float REACH = 3  # of a Gaussian, in standard deviations
cdef float SPREAD = 0.5  # of the Gaussian that samples a cell, as a share of the cell or of a pixel
cdef float MOMENT_SPAN = 4.2  # standard deviations of the ink that the normalised square covers
cdef float PIXEL_VARIANCE = 0.25  # keeps a hairline's span above nothing


# Part of a picture. `step` floats lie between its rows.
cdef struct Window:
    const float* pixels
    Py_ssize_t step
    int height
    int width


cdef inline float gaussian(float offset, float sigma) noexcept nogil:
    return expf(-offset * offset / (2 * sigma * sigma)) / (sigma * sqrtf(2 * <float>M_PI))


cdef void sample_rows(
    Window source, const float* edges, int cells, float* line, float* out
) noexcept nogil:
    """out[column, cell] is the column's Gaussian mean around each cell: a transposed result."""
    cdef int cell, row, column
    cdef float centre, sigma, weight
    cdef const float* pixels
    for cell in range(cells):
        centre = (edges[cell] + edges[cell + 1] - 1) / 2
        sigma = SPREAD * max(edges[cell + 1] - edges[cell], <float>1)
        memset(line, 0, source.width * sizeof(float))
        for row in range(
            <int>max(centre - REACH * sigma + 1, <float>0),
            <int>min(centre + REACH * sigma + 1, <float>source.height),
        ):
            weight, pixels = gaussian(row - centre, sigma), source.pixels + row * source.step
            for column in range(source.width):
                line[column] += weight * pixels[column]
        for column in range(source.width):
            out[column * cells + cell] = line[column]


cdef void sample(
    Window source, const float* rows, const float* columns, int side, float* scratch, float* out
) noexcept nogil:
    """`scratch` holds (side + 1) × the source's width floats."""
    cdef float line[LARGEST_SIDE]
    sample_rows(source, rows, side, scratch + side * source.width, scratch)
    sample_rows(Window(scratch, side, source.width, side), columns, side, line, out)


cdef void fill_blur(int side, float* blur) noexcept nogil:
    """Weights [side, PLACES], with Liu's width for sampling at an interval t: σ = √2 t / π."""
    cdef float interval = <float>side / PLACES, sigma = sqrtf(2) * interval / <float>M_PI, offset
    cdef int pixel, place
    for pixel in range(side):
        for place in range(PLACES):
            offset = pixel + <float>0.5 - (place + <float>0.5) * interval
            # The cut keeps clear of denormal numbers, which are very slow.
            blur[pixel * PLACES + place] = gaussian(offset, sigma) * (fabsf(offset) < 4 * sigma)


cdef void blur_planes(const float* image, int side, const float* blur, float* out) noexcept nogil:
    """Share each gradient between its two nearest directions. out is [direction, row, column]."""
    cdef float padded[PADDED * PADDED]
    cdef float planes[DIRECTIONS * LARGEST_SIDE]
    cdef float blurred[PLACES * DIRECTIONS * LARGEST_SIDE]
    cdef Py_ssize_t row, column, place, direction, i, step = side + 2, count = DIRECTIONS * side
    cdef const float* above
    cdef const float* level
    cdef const float* below
    cdef float x, y, weight, total, zero = 0, two = 2, root = sqrtf(2)
    memset(padded, 0, step * step * sizeof(float))
    memset(blurred, 0, PLACES * count * sizeof(float))
    for row in range(side):
        for column in range(side):
            padded[(row + 1) * step + column + 1] = image[row * side + column]
    for row in range(side):
        for column in range(side):
            above = &padded[row * step + column]
            level, below = above + step, above + 2 * step
            x = above[2] - above[0] + two * (level[2] - level[0]) + below[2] - below[0]
            y = below[0] - above[0] + two * (below[1] - above[1]) + below[2] - above[2]
            planes[column] = max(y - fabsf(x), zero)
            planes[LARGEST_SIDE + column] = max(x - fabsf(y), zero)
            planes[2 * LARGEST_SIDE + column] = root * max(min(x, y), zero)
            planes[3 * LARGEST_SIDE + column] = root * max(min(x, -y), zero)
            planes[4 * LARGEST_SIDE + column] = max(-y - fabsf(x), zero)
            planes[5 * LARGEST_SIDE + column] = max(-x - fabsf(y), zero)
            planes[6 * LARGEST_SIDE + column] = root * max(min(-x, -y), zero)
            planes[7 * LARGEST_SIDE + column] = root * max(min(-x, y), zero)
        for place in range(PLACES):
            weight = blur[row * PLACES + place]
            for direction in range(DIRECTIONS if weight else 0):
                for column in range(side):
                    blurred[place * count + direction * side + column] += (
                        weight * planes[direction * LARGEST_SIDE + column]
                    )
    memset(out, 0, FEATURES * sizeof(float))
    for row in range(PLACES):
        for direction in range(DIRECTIONS):
            for column in range(side):
                total = blurred[row * count + direction * side + column]
                for i in range(PLACES):
                    out[(direction * PLACES + row) * PLACES + i] += (
                        total * blur[column * PLACES + i]
                    )


cdef void moment_edges(Window source, float* rows, float* columns) noexcept nogil:
    """The edges of cells that are centred on the ink, and span MOMENT_SPAN of its deviations."""
    cdef double mass = 1e-9, x = 0, y = 0, xx = 0, yy = 0, value
    cdef int row, column, i
    for row in range(source.height):
        for column in range(source.width):
            value = source.pixels[row * source.step + column]
            mass += value
            x, xx = x + value * column, xx + value * column * column
            y, yy = y + value * row, yy + value * row * row
    x, y = x / mass, y / mass
    cdef float width = MOMENT_SPAN * sqrtf(xx / mass - x * x + PIXEL_VARIANCE)
    cdef float height = MOMENT_SPAN * sqrtf(yy / mass - y * y + PIXEL_VARIANCE)
    # The aspect ratio is compressed, not removed, so that 一 stays flat.
    cdef float longer = max(width, height)
    width /= sqrtf(sinf(<float>M_PI / 2 * width / longer))
    height /= sqrtf(sinf(<float>M_PI / 2 * height / longer))
    for i in range(PRINT_SIDE + 1):
        rows[i] = y + 0.5 + (<float>i / PRINT_SIDE - 0.5) * height
        columns[i] = x + 0.5 + (<float>i / PRINT_SIDE - 0.5) * width


def resampled(const float[:, ::1] image, const float[::1] rows, const float[::1] columns):
    """The mean [side, side] of an image around each cell, whose edges [side + 1] are in pixels."""
    cdef int side = rows.shape[0] - 1, height = image.shape[0], width = image.shape[1]
    if not (0 < side <= LARGEST_SIDE and height and width) or columns.shape[0] != side + 1:
        raise ValueError("the image or its cells have no fitting shape")
    result = np.empty((side, side), np.float32)
    cdef float[:, ::1] out = result
    cdef float[::1] scratch = np.empty((side + 1) * width, np.float32)
    cdef Window source = Window(&image[0, 0], width, height, width)
    with nogil:
        sample(source, &rows[0], &columns[0], side, &scratch[0], &out[0, 0])
    return result


def blurred_planes(const float[:, ::1] image):
    """How much gradient a square image has in each direction, around each place: [8, 8, 8].

    The first four directions are down, right, down right and up right; the rest are opposite.
    """
    cdef int side = image.shape[0]
    if not 0 < side <= LARGEST_SIDE or image.shape[1] != side:
        raise ValueError(f"the image must be square, with a side of at most {LARGEST_SIDE}")
    result = np.empty((DIRECTIONS, PLACES, PLACES), np.float32)
    cdef float[:, :, ::1] out = result
    cdef float blur[LARGEST_SIDE * PLACES]
    with nogil:
        fill_blur(side, blur)
        blur_planes(&image[0, 0], side, blur, &out[0, 0, 0])
    return result


def moment_planes(const float[:, ::1] image, const int[:, ::1] boxes):
    """`blurred_planes` [n, 512] of boxes [n, 4] of an image, each normalised by its moments.

    A box is left, top, right and bottom.
    """
    cdef int i, width = image.shape[1]
    for i in range(boxes.shape[0]):
        if boxes.shape[1] != 4 or not (
            0 <= boxes[i, 0] < boxes[i, 2] <= width
            and 0 <= boxes[i, 1] < boxes[i, 3] <= image.shape[0]
        ):
            raise ValueError("a box is empty, or lies outside the image")
    result = np.empty((boxes.shape[0], FEATURES), np.float32)
    cdef float[:, ::1] out = result
    cdef float[::1] scratch = np.empty((PRINT_SIDE + 1) * width + 1, np.float32)
    cdef float blur[PRINT_SIDE * PLACES]
    cdef float square[PRINT_SIDE * PRINT_SIDE]
    cdef float rows[PRINT_SIDE + 1]
    cdef float columns[PRINT_SIDE + 1]
    cdef Window source
    with nogil:
        fill_blur(PRINT_SIDE, blur)
        for i in range(boxes.shape[0]):
            source.pixels, source.step = &image[boxes[i, 1], boxes[i, 0]], width
            source.height, source.width = boxes[i, 3] - boxes[i, 1], boxes[i, 2] - boxes[i, 0]
            moment_edges(source, rows, columns)
            sample(source, rows, columns, PRINT_SIDE, &scratch[0], square)
            blur_planes(square, PRINT_SIDE, blur, &out[i, 0])
    return result
