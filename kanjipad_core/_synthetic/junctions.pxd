from .draft cimport DRAFT_STROKES, Draft
from .random_state cimport Random


# One end of a stroke lies on the point `at` of the stroke `host`.
cdef struct Junction:
    int stroke
    bint is_start
    int host
    int at


cdef struct Junctions:
    int count
    Junction items[2 * DRAFT_STROKES]


cdef void find_junctions(const Draft* draft, Junctions* out) noexcept nogil
cdef void close_junctions(Draft* draft, const Junctions* junctions, float care) noexcept nogil
cdef void raise_branches(Draft* draft, Random* random, float rise) noexcept nogil
