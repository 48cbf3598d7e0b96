cdef struct Search:
    int rounds  # of iterative improvement
    float* cube  # room for cube search, 2ⁿ floats

# Fills links[n] from costs [n, m], m ≤ n, as in linking.pyx.
ctypedef void (*Linker)(const float* costs, int n, int m, Search search, int* links) noexcept nogil

cdef Linker linker_named(str name) except NULL
cdef float[::1] cube_room(str linker, int n)
