from .random_state cimport Random
from .draft cimport Draft


cdef void change_hooks(Draft* draft, Random* random, float dropped) noexcept nogil
cdef void add_flicks(Draft* draft, Random* random, float rate) noexcept nogil
cdef void straighten(Draft* draft, float tolerance) noexcept nogil
cdef void break_strokes(Draft* draft, Random* random, float rate) noexcept nogil
cdef void drop_stroke(Draft* draft, Random* random) noexcept nogil
cdef void add_stray(Draft* draft, Random* random) noexcept nogil
cdef void reorder(Draft* draft, Random* random, int swaps, int reach) noexcept nogil
cdef void reverse_strokes(Draft* draft, Random* random, float rate) noexcept nogil
cdef void join_strokes(Draft* draft, Random* random, float rate, float reach) noexcept nogil
