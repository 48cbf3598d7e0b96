from .dice cimport Dice
from .draft cimport Draft


cdef void change_hooks(Draft* draft, Dice* dice, float dropped) noexcept nogil
cdef void add_flicks(Draft* draft, Dice* dice, float rate) noexcept nogil
cdef void straighten(Draft* draft, float tolerance) noexcept nogil
cdef void break_strokes(Draft* draft, Dice* dice, float rate) noexcept nogil
cdef void drop_stroke(Draft* draft, Dice* dice) noexcept nogil
cdef void add_stray(Draft* draft, Dice* dice) noexcept nogil
cdef void reorder(Draft* draft, Dice* dice, int swaps, int reach) noexcept nogil
cdef void reverse_strokes(Draft* draft, Dice* dice, float rate) noexcept nogil
cdef void join_strokes(Draft* draft, Dice* dice, float rate, float reach) noexcept nogil
