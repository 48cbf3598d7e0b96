"""Pixels: filling the track of a moving disc, and finding the connected patches of a picture."""

from libc.math cimport fabsf, sqrtf

from .geometry cimport norm

import numpy as np


cdef enum:
    LONGEST_STRETCH = 32  # keeps thinning linear in the number of discs


cdef struct Disc:
    float x
    float y
    float radius


cdef inline int pixel(float place, int count) noexcept nogil:
    """The pixel at `place`, kept from 0 to `count`. NaN gives 0."""
    return <int>min(place, count) if place > 0 else 0


cdef void fill_between(Disc a, Disc b, unsigned char[:, ::1] image) noexcept nogil:
    """Cover the convex hull of two discs, with an edge one pixel wide."""
    cdef float dx = b.x - a.x, dy = b.y - a.y, growth = b.radius - a.radius
    cdef float length = norm(dx, dy)
    if length <= fabsf(growth) + <float>1e-4:
        a = b = b if growth > 0 else a
        dx, dy, growth, length = 1e-4, 0, 0, 1e-4
    # The disc whose rim is nearest to a point lies ahead of its foot by lean × its distance.
    cdef float lean = growth / sqrtf(length * length - growth * growth)
    cdef float reach = max(a.radius, b.radius) + 1, inverse = 1 / (length * length)
    cdef float x, y, first, last, share, radius, cover
    cdef int row, column, height = image.shape[0], width = image.shape[1]
    cdef unsigned char* pixels
    for row in range(pixel(min(a.y, b.y) - reach, height), pixel(max(a.y, b.y) + reach, height)):
        y = row + <float>0.5 - a.y
        first = dx * min(max((y - reach) / dy, <float>0), <float>1) if dy else 0
        last = dx * min(max((y + reach) / dy, <float>0), <float>1) if dy else dx
        pixels = &image[row, 0]
        for column in range(
            pixel(a.x + min(first, last) - reach, width),
            pixel(a.x + max(first, last) + reach, width),
        ):
            if pixels[column] == 255:
                continue  # most are, because neighbouring hulls overlap
            x = column + <float>0.5 - a.x
            share = (x * dx + y * dy + lean * fabsf(x * dy - y * dx)) * inverse
            share = min(max(share, <float>0), <float>1)
            radius = a.radius + growth * share
            cover = radius + <float>0.5 - norm(x - dx * share, y - dy * share)
            # A line thinner than a pixel covers only that share of it.
            cover = min(max(min(cover, 2 * radius), <float>0), <float>1)
            pixels[column] = max(pixels[column], <unsigned char>(cover * 255 + <float>0.5))


cdef bint lies_between(const Disc* track, int first, int last, float tolerance) noexcept nogil:
    """Whether the discs inside a stretch are those that its ends imply."""
    cdef Disc a = track[first], b = track[last]
    cdef float dx = b.x - a.x, dy = b.y - a.y, share
    cdef float inverse = 1 / max(dx * dx + dy * dy, <float>1e-12)
    cdef int i
    for i in range(first + 1, last):
        share = ((track[i].x - a.x) * dx + (track[i].y - a.y) * dy) * inverse
        share = min(max(share, <float>0), <float>1)
        if (
            norm(a.x + dx * share - track[i].x, a.y + dy * share - track[i].y)
            + fabsf(a.radius + (b.radius - a.radius) * share - track[i].radius)
        ) > tolerance:
            return False
    return True


cdef const Disc* as_track(const float[:, ::1] discs) except NULL:
    if discs.shape[0] < 2 or discs.shape[1] != 3:
        raise ValueError("a track must have the shape [2 or more, 3]")
    return <const Disc*>&discs[0, 0]


def thinned(const float[:, ::1] discs, float tolerance):
    """Fewer of discs [n, 3], whose track's edge lies within `tolerance` of the old one."""
    cdef const Disc* track = as_track(discs)
    result = np.array(discs)
    cdef Disc* kept = <Disc*>as_track(result)
    cdef int count = 1, first = 0, last
    with nogil:
        for last in range(2, discs.shape[0]):
            if last - first > LONGEST_STRETCH or not lies_between(track, first, last, tolerance):
                first = last - 1
                kept[count] = track[first]
                count += 1
        kept[count] = track[discs.shape[0] - 1]
    return result[:count + 1]


def fill_track(const float[:, ::1] discs, unsigned char[:, ::1] image):
    """Add to image [height, width] the cover, 0 to 255, of a disc moving through discs [n, 3]."""
    cdef const Disc* track = as_track(discs)
    cdef int i
    with nogil:
        for i in range(discs.shape[0] - 1 if image.shape[1] else 0):
            fill_between(track[i], track[i + 1], image)


def patches(const unsigned char[:, ::1] image):
    """For each pixel, the number from 1 of its 8-connected patch of non-zero pixels, or 0."""
    cdef int height = image.shape[0], width = image.shape[1]
    result = np.zeros((height, width), np.int32)
    cdef int[:, ::1] numbers = result
    cdef int[::1] waiting = np.empty(height * width, np.int32)
    cdef int count = 0, size, seed, here, row, column
    with nogil:
        for seed in range(height * width):
            if not (&image[0, 0])[seed] or (&numbers[0, 0])[seed]:
                continue
            count += 1
            (&numbers[0, 0])[seed] = count
            waiting[0], size = seed, 1
            while size:
                size -= 1
                here = waiting[size]
                for row in range(max(here // width - 1, 0), min(here // width + 2, height)):
                    for column in range(max(here % width - 1, 0), min(here % width + 2, width)):
                        if image[row, column] and not numbers[row, column]:
                            numbers[row, column] = count
                            waiting[size] = row * width + column
                            size += 1
    return result
