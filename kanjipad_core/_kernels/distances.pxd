from .geometry cimport Point

ctypedef float (*Distance)(const Point* a, int n, const Point* b, int m) noexcept nogil

cdef Distance named(str name) except NULL
