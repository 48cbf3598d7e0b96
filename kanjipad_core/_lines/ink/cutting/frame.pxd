cdef enum:
    BANDS = 8  # across the line


# x runs along the line and y across it, less the line's slope.
cdef struct Stroke:
    float left, top, right, bottom
    float first_x, first_y, last_x, last_y
    float length
    float size  # of the characters around it
    float middle  # the y of the line around it
    float band_lefts[BANDS]
    float band_rights[BANDS]


cdef class Frame:
    cdef unsigned char[::1] memory
    cdef Stroke* strokes
    cdef int count
    cdef float slope
    cdef readonly float size
    cdef readonly float length
    cdef readonly float narrowness

    cdef void measure_strokes(self, const float[:, ::1] points, const int[::1] starts) noexcept
    cdef float fitted_slope(self) noexcept
    cdef void find_line(self, const Py_ssize_t[::1] by_x, float[:, ::1] extents) noexcept
    cdef void fill_bands(self, const float[:, ::1] points, const int[::1] starts) noexcept
    cdef bint is_late(self, int stroke, float front) noexcept
    cdef int end_of_run(self, int start, float front) noexcept
    cdef int place_of_run(self, const int[::1] order, int start, int end) noexcept
