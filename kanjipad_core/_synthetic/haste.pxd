from kanjipad_core._kernels.strokes cimport InkBuffer

from .draft cimport Draft
from .random_state cimport Random


cdef void skip_details(Draft* draft, Random* random, float rate) noexcept nogil
cdef void fall_short(Draft* draft, Random* random, float amount) noexcept nogil
cdef void drift(Draft* draft, Random* random, float amount) noexcept nogil
cdef void part_sides(Draft* draft, float width) noexcept nogil
cdef void hook_ends(Draft* draft, Random* random) noexcept nogil
cdef void retrace(InkBuffer* ink, Random* random, float rate) noexcept nogil
