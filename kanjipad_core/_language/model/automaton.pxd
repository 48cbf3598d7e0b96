from libc.stdint cimport uint16_t, uint32_t


cdef class Automaton:
    cdef const uint32_t[::1] first_arcs
    cdef const uint32_t[::1] backoffs
    cdef const uint16_t[::1] symbols
    cdef const uint32_t[::1] arcs
    cdef readonly int symbol_count

    cdef float step(self, int state, int symbol, int* following) noexcept nogil
    cdef int check(self, int state, int symbol) except -1
