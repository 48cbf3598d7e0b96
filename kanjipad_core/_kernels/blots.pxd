from .figure cimport Figure


cdef void drop_blots(Figure* figure) noexcept nogil
