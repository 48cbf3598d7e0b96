from .distances cimport Distance
from kanjipad_core._kernels.strokes cimport InkView

cdef void link_strokes(const float* costs, int n, int m, int rounds, int* links) noexcept nogil
cdef void complete_links(InkView more, InkView fewer, Distance d, int* links) noexcept nogil
