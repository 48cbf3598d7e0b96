"""How the kernels hold a character, and how they read the templates."""

from libc.string cimport memcpy

from .geometry cimport as_points, find_bends, line_length, points_at_spacing, resample_line

import numpy as np

from kanjipad_core._kernels.packed import Packed


cdef InkView checked_view(object packed) except *:
    """A view of a `Packed`, which must outlive it."""
    cdef const float[:, ::1] points = packed.points
    cdef const int[::1] starts = packed.starts
    cdef int i, count = starts.shape[0] - 1
    if not 0 < count <= STROKE_LIMIT or starts[0] != 0 or starts[count] != points.shape[0]:
        raise ValueError("the stroke starts do not fit the points")
    for i in range(count):
        if starts[i] >= starts[i + 1]:
            raise ValueError("a stroke has no points")
    return InkView(count, &starts[0], as_points(points))


cdef object to_packed(InkView ink):
    cdef int total = ink.starts[ink.count]
    points = np.empty((total, 2), np.float32)
    memcpy(<Point*>as_points(points), ink.points, total * sizeof(Point))
    return Packed(points, np.array([ink.starts[i] for i in range(ink.count + 1)], np.int32))


cdef enum:
    SIMPLIFIED_POINTS = 128


cdef void simplify(InkView ink, float tolerance, InkBuffer* out) noexcept nogil:
    """Keep only ends and bends, so that neither sampling rate nor pixel steps matter."""
    cdef int kept[SIMPLIFIED_POINTS]
    cdef int most = min(<int>SIMPLIFIED_POINTS, BUFFER_POINTS // ink.count)
    cdef int stroke, i, size
    clear(out)
    for stroke in range(ink.count):
        size = find_bends(stroke_of(ink, stroke), size_of(ink, stroke), tolerance, kept, most)
        for i in range(size):
            next_stroke(out)[i] = stroke_of(ink, stroke)[kept[i]]
        close_stroke(out, size)


def spaced(packed, float spacing, int most, int least=2):
    """Each stroke as equidistant points about `spacing` apart, from `least` to `most` of them."""
    cdef InkView ink = checked_view(packed)
    starts_array = np.zeros(ink.count + 1, np.int32)
    cdef int[::1] starts = starts_array
    cdef int i
    with nogil:
        for i in range(ink.count):
            starts[i + 1] = starts[i] + max(least, 2, points_at_spacing(
                line_length(stroke_of(ink, i), size_of(ink, i)), spacing, most
            ))
    points = np.empty((starts[ink.count], 2), np.float32)
    cdef Point* out = <Point*>as_points(points)
    with nogil:
        for i in range(ink.count):
            resample_line(
                stroke_of(ink, i), size_of(ink, i), out + starts[i], starts[i + 1] - starts[i]
            )
    return Packed(points, starts_array)


cdef class TemplateTable:
    """The arrays of the templates, for use without the GIL. Points run from 0 to `grid`."""

    def __init__(self, arrays, int grid):
        self.template_starts = arrays["template_starts"]
        self.stroke_starts = arrays["stroke_starts"]
        self.point_starts = arrays["point_starts"]
        self.shared_depths = arrays["shared_depths"]
        self.points = arrays["points"]
        self.size = self.stroke_starts.shape[0] - 1
        self.step = 1.0 / grid

    cdef int check(self, int template) except -1:
        if not 0 <= template < self.size:
            raise IndexError(f"there is no template {template}")
        return 0

    cdef int stroke_count(self, int template) noexcept nogil:
        return self.stroke_starts[template + 1] - self.stroke_starts[template]

    cdef void load(self, int template, int most_strokes, InkBuffer* out) noexcept nogil:
        """The template's first `most_strokes` strokes, in the unit square."""
        cdef const int* starts = &self.point_starts[self.stroke_starts[template]]
        cdef const unsigned char* stored = &self.points[starts[0], 0]
        cdef float step = self.step
        cdef int i
        out.count = min(self.stroke_count(template), most_strokes)
        for i in range(out.count + 1):
            out.starts[i] = starts[i] - starts[0]
        for i in range(out.starts[out.count]):
            out.points[i] = Point(stored[2 * i] * step, stored[2 * i + 1] * step)

    cdef void load_part(self, int template, uint64_t mask, InkBuffer* out) noexcept nogil:
        """Those of the template's strokes whose bits are set in `mask`."""
        cdef const int* starts = &self.point_starts[self.stroke_starts[template]]
        cdef const unsigned char* stored
        cdef int stroke, i
        clear(out)
        for stroke in range(min(self.stroke_count(template), 64)):
            if mask >> stroke & 1:
                stored = &self.points[starts[stroke], 0]
                for i in range(starts[stroke + 1] - starts[stroke]):
                    next_stroke(out)[i] = Point(
                        stored[2 * i] * self.step, stored[2 * i + 1] * self.step
                    )
                close_stroke(out, starts[stroke + 1] - starts[stroke])
