cdef enum:
    # 127 × INPUT_STEPS × WIDEST_INPUT stays below 2³¹.
    INPUT_STEPS = 4095
    WIDEST_INPUT = 4096


cdef float quantise(const float* values, int count, short* out) noexcept nogil
cdef Py_ssize_t find_highest(
    const float* values, Py_ssize_t count, Py_ssize_t* kept, Py_ssize_t room
) noexcept nogil
