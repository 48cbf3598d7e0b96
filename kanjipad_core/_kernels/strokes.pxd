from libc.stdint cimport uint64_t

from .geometry cimport Point
from .limits cimport STROKE_LIMIT


cdef enum:
    BUFFER_POINTS = 4096


# A character small enough for the stack: stroke i is points[starts[i]:starts[i + 1]].
cdef struct InkBuffer:
    int count
    int starts[STROKE_LIMIT + 1]
    Point points[BUFFER_POINTS]


# The same layout over memory that belongs to someone else.
cdef struct InkView:
    int count
    const int* starts
    const Point* points


cdef inline InkView view_of(const InkBuffer* buffer) noexcept nogil:
    return InkView(buffer.count, &buffer.starts[0], &buffer.points[0])


cdef inline const Point* stroke_of(InkView ink, int stroke) noexcept nogil:
    return ink.points + ink.starts[stroke]


cdef inline int size_of(InkView ink, int stroke) noexcept nogil:
    return ink.starts[stroke + 1] - ink.starts[stroke]


cdef inline void clear(InkBuffer* buffer) noexcept nogil:
    buffer.count = 0
    buffer.starts[0] = 0


cdef inline Point* next_stroke(InkBuffer* buffer) noexcept nogil:
    """Where the points of a new stroke go, before `close_stroke` counts them."""
    return buffer.points + buffer.starts[buffer.count]


cdef inline void close_stroke(InkBuffer* buffer, int size) noexcept nogil:
    buffer.starts[buffer.count + 1] = buffer.starts[buffer.count] + size
    buffer.count += 1


cdef InkView checked_view(object packed) except *
cdef object to_packed(InkView ink)
cdef void simplify(InkView ink, float tolerance, InkBuffer* out) noexcept nogil


cdef class TemplateTable:
    cdef readonly int size
    cdef const int[::1] template_starts
    cdef const int[::1] stroke_starts
    cdef const int[::1] point_starts
    cdef const unsigned char[::1] shared_depths
    cdef const unsigned char[:, ::1] points
    cdef float step

    cdef int check(self, int template) except -1
    cdef int stroke_count(self, int template) noexcept nogil
    cdef void load(self, int template, int most_strokes, InkBuffer* out) noexcept nogil
    cdef void load_part(self, int template, uint64_t mask, InkBuffer* out) noexcept nogil
