from kanjipad_core._kernels.strokes cimport InkView
from kanjipad_core._kernels.geometry cimport Point

ctypedef float (*Distance)(const Point* a, int n, const Point* b, int m) noexcept nogil

cdef void tabulate(InkView rows, InkView columns, Distance d, float* out) noexcept nogil
cdef Distance named(str name) except NULL
