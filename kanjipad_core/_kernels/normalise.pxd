from .figure cimport Figure


cdef void normalise_figure(Figure* figure) noexcept nogil
