from kanjipad_core._kernels.limits cimport STROKE_LIMIT
from kanjipad_core._kernels.bitset cimport Bitset


cdef enum:
    OPTION_LIMIT = 6
    ROUND_LIMIT = 3


cdef struct Option:
    Bitset pieces
    float gain
    float merit  # Like the gain, but no greater for a span that merely takes more ink.
    int span
    bint backwards


# For each template stroke, its few spans of the greatest merit, in that order.
cdef struct OptionTable:
    int count
    int sizes[STROKE_LIMIT]
    float best_gains[STROKE_LIMIT]
    Option options[STROKE_LIMIT][OPTION_LIMIT]


cdef struct Assignment:
    Bitset used
    signed char choices[STROKE_LIMIT]  # an index into the stroke's options, or -1


cdef inline const Option* chosen(
    const OptionTable* table, const Assignment* assignment, int stroke
) noexcept nogil:
    if assignment.choices[stroke] < 0:
        return NULL
    return &table.options[stroke][assignment.choices[stroke]]


cdef inline float clear_options(OptionTable* table, int stroke) noexcept nogil:
    """Empty the stroke's options. Returns the merit that the first must beat."""
    table.sizes[stroke] = 0
    table.best_gains[stroke] = 0
    return -0.2


cdef float add_option(OptionTable* table, int stroke, Option option, float floor) noexcept nogil
cdef float assign(const OptionTable* table, int rounds, Assignment* assignment) noexcept nogil
