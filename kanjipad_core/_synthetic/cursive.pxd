from kanjipad_core._kernels.strokes cimport InkBuffer

from .draft cimport Draft
from .random_state cimport Random


cdef bint write_cursively(
    const Draft* draft, Random* random, float speed, float earliness, InkBuffer* out
) noexcept nogil
