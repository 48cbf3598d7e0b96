from .strokes cimport InkBuffer


cdef void drop_blots(InkBuffer* buffer) noexcept nogil
