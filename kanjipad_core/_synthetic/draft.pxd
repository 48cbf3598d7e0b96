# The synthetic writer's character in progress, whose strokes can change size and order.

from kanjipad_core._kernels.geometry cimport Point


cdef enum:
    DRAFT_STROKES = 64
    LINE_POINTS = 60


cdef struct Line:
    int size
    int shared_depth
    bint joined  # to the stroke before it
    Point points[LINE_POINTS]


cdef struct Draft:
    int count
    Line lines[DRAFT_STROKES]


cdef inline void reverse_line(Line* line) noexcept nogil:
    cdef int i, last = line.size - 1
    for i in range(line.size // 2):
        line.points[i], line.points[last - i] = line.points[last - i], line.points[i]
