from .assignment cimport Menu, Seating
from .figure cimport InkView
from .limits cimport STROKE_LIMIT
from .spans cimport Spans
from .traits cimport Outline


# One template laid over the ink.
cdef struct Fit:
    int count
    Outline strokes[STROKE_LIMIT]
    Menu menu
    Seating seating
    float cost
    float unwarped_cost
    float warp


cdef void lay(InkView template, const Spans* ink, Fit* fit) noexcept nogil
cdef void warp_and_link(const Spans* ink, Fit* fit) noexcept nogil
cdef void span_merits(
    const Outline* stroke, const Spans* ink, float* forward, float* backward
) noexcept nogil
