from .strokes cimport InkBuffer


cdef void normalise_in_place(InkBuffer* buffer) noexcept nogil
