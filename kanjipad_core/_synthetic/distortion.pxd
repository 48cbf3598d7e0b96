from .random_state cimport Random
from .draft cimport Draft


cdef void move_components(Draft* draft, Random* random, float amount) noexcept nogil
cdef void vary_strokes(Draft* draft, Random* random, float amount) noexcept nogil
cdef void warp(Draft* draft, Random* random, float amount) noexcept nogil
cdef void slant(Draft* draft, Random* random, float amount) noexcept nogil
cdef void swell(Draft* draft, Random* random, float amount) noexcept nogil
cdef void lean(Draft* draft, float width, float tilt, float shear, float rise) noexcept nogil
cdef void vary_voicing_mark(Draft* draft, Random* random, int strokes) noexcept nogil
