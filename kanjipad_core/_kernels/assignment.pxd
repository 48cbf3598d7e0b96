from .limits cimport STROKE_LIMIT
from .pieces cimport Pieces


cdef enum:
    OPTION_LIMIT = 6
    ROUND_LIMIT = 3


cdef struct Option:
    Pieces pieces
    float gain
    float merit  # Like the gain, but no greater for a span that merely takes more ink.
    int span
    bint backwards


# For each template stroke, its few spans of the greatest merit, in that order.
cdef struct Menu:
    int count
    int sizes[STROKE_LIMIT]
    float best_gains[STROKE_LIMIT]
    Option options[STROKE_LIMIT][OPTION_LIMIT]


cdef struct Seating:
    Pieces used
    signed char choices[STROKE_LIMIT]  # an index into the stroke's options, or -1


cdef inline const Option* chosen(
    const Menu* menu, const Seating* seating, int stroke
) noexcept nogil:
    if seating.choices[stroke] < 0:
        return NULL
    return &menu.options[stroke][seating.choices[stroke]]


cdef inline float open_menu(Menu* menu, int stroke) noexcept nogil:
    """Empty the stroke's options. Returns the merit that the first must beat."""
    menu.sizes[stroke] = 0
    menu.best_gains[stroke] = 0
    return -0.2


cdef float offer(Menu* menu, int stroke, Option option, float floor) noexcept nogil
cdef float assign(const Menu* menu, int rounds, Seating* seating) noexcept nogil
