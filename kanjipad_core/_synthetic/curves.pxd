from .draft cimport Draft


cdef void square_off(Draft* draft, float power) noexcept nogil
cdef void round_corners(Draft* draft, float reach) noexcept nogil
