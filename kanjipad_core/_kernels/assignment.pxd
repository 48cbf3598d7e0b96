from .limits cimport STROKE_LIMIT
from .pieces cimport Pieces


cdef enum:
    OPTION_LIMIT = 6


cdef struct Option:
    Pieces pieces
    float gain
    int span
    bint backwards


# For each template stroke, its few best spans, best first.
cdef struct Menu:
    int count
    int sizes[STROKE_LIMIT]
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


cdef float offer(Menu* menu, int stroke, Option option) noexcept nogil
cdef float assign(const Menu* menu, int rounds, Seating* seating) noexcept nogil
