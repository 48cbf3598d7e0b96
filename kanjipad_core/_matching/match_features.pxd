from .alignment cimport Alignment
from .spans cimport Spans


# Only floats, so that a row of an array can hold one.
cdef struct MatchFeatures:
    float cost
    float unwarped_cost
    float warp
    float written_strokes
    float template_strokes
    float written_length
    # Over the linked strokes.
    float place
    float worst_place
    float shape
    float worst_shape
    float turn
    float worst_turn
    float stretch
    float worst_stretch
    float ends
    float worst_end
    float elastic
    float worst_elastic
    float contact
    float worst_contact
    # What is left over on either side.
    float missing
    float missing_length
    float missing_isolation
    float spare
    float spare_length
    float spare_isolation
    float tail_length
    float longest_tail
    # The writer's habits.
    float joins
    float joins_out_of_order
    float ligature_length
    float ligature_detour
    float lifts
    float backwards
    float backwards_length
    float order_breaks


cdef float order_breaks(const Spans* ink, const Alignment* alignment) noexcept nogil
cdef void measure_match(
    const Spans* ink, const Alignment* alignment, MatchFeatures* out
) noexcept nogil
