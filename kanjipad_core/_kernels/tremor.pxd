from .strokes cimport InkBuffer


cdef void steady(InkBuffer* buffer, float noise) noexcept nogil
