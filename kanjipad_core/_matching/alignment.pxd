from .assignment cimport OptionTable, Assignment
from kanjipad_core._kernels.strokes cimport InkView
from kanjipad_core._kernels.limits cimport STROKE_LIMIT
from .spans cimport Spans
from .stroke_distance cimport Resampled


# One template laid over the ink.
cdef struct Alignment:
    int count
    Resampled strokes[STROKE_LIMIT]
    OptionTable table
    Assignment assignment
    float cost
    float unwarped_cost
    float warp


cdef void lay(InkView template, const Spans* ink, Alignment* alignment) noexcept nogil
cdef void warp_and_link(const Spans* ink, Alignment* alignment) noexcept nogil
cdef void span_merits(
    const Resampled* stroke, const Spans* ink, float* forward, float* backward
) noexcept nogil
