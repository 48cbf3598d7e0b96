from .draft cimport Draft
from .random_state cimport Random


cdef void join_up(Draft* draft, Random* random) noexcept nogil
