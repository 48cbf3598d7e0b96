from .dice cimport Dice
from .draft cimport Draft


cdef void move_components(Draft* draft, Dice* dice, float amount) noexcept nogil
cdef void vary_strokes(Draft* draft, Dice* dice, float amount) noexcept nogil
cdef void warp(Draft* draft, Dice* dice, float amount) noexcept nogil
cdef void slant(Draft* draft, Dice* dice, float amount) noexcept nogil
