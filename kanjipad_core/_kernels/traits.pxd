from .geometry cimport Point
from .vector cimport TRAIT_POINTS, Trait, TraitBlock


# A stroke as equidistant points.
cdef struct Outline:
    float length
    Point points[TRAIT_POINTS]


cdef void describe(const Outline* outline, Trait* trait) noexcept nogil
cdef void put_in_block(const Trait* trait, TraitBlock* blocks, int index) noexcept nogil
