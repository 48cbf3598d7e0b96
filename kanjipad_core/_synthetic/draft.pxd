# The synthetic writer's character in progress, whose strokes can change size and order.

from libc.string cimport memmove

from kanjipad_core._kernels.geometry cimport Point


cdef enum:
    DRAFT_STROKES = 64
    LINE_POINTS = 60


cdef struct DraftStroke:
    int size
    int shared_depth
    bint joined  # to the stroke before it
    Point points[LINE_POINTS]


cdef struct Draft:
    int count
    DraftStroke lines[DRAFT_STROKES]


cdef inline void reverse_line(DraftStroke* line) noexcept nogil:
    cdef int i, last = line.size - 1
    for i in range(line.size // 2):
        line.points[i], line.points[last - i] = line.points[last - i], line.points[i]


cdef inline DraftStroke* insert_line(Draft* draft, int at) noexcept nogil:
    """Make room by doubling the stroke `at`. Returns the second copy, or NULL when full."""
    if draft.count == DRAFT_STROKES:
        return NULL
    memmove(&draft.lines[at + 1], &draft.lines[at], (draft.count - at) * sizeof(DraftStroke))
    draft.count += 1
    return &draft.lines[at + 1]
