from .random_state cimport Random
from .draft cimport Draft


cdef void reroute(Draft* draft, Random* random) noexcept nogil
cdef void touch_up(Draft* draft, Random* random, int times) noexcept nogil
