"""Blots: small strokes on top of other ink, from a bouncing button or from touching up.

They change nothing that a reader sees, but would pass for the dots of another character.
Lengths are shares of the character's size.
"""

from libc.string cimport memmove

from .strokes cimport InkView, size_of, stroke_of, view_of
from .geometry cimport Point, between, bounding_box, gap, squared_gap_to_segment
from .limits cimport STROKE_LIMIT

cdef float BLOT_SIZE = 0.085
cdef float STROKE_SIZE = 0.2  # Only a stroke this large hides a blot: dakuten may touch.
cdef float COVERED = 0.035
# Among so few large strokes there is room, and no real dot needs to lie on one of them.
cdef int FEW_STROKES = 5
cdef float ROOMY_COVERED = 0.06


cdef bint is_covered(Point p, InkView ink, const float* sizes, float within) noexcept nogil:
    cdef int stroke, i
    for stroke in range(ink.count):
        if sizes[stroke] > STROKE_SIZE:
            for i in range(ink.starts[stroke] + 1, ink.starts[stroke + 1]):
                if squared_gap_to_segment(p, ink.points[i - 1], ink.points[i]) < within * within:
                    return True
    return False


cdef bint is_blot(InkView ink, const float* sizes, int stroke, bint is_roomy) noexcept nogil:
    cdef float largest = STROKE_SIZE if is_roomy else BLOT_SIZE
    if sizes[stroke] > largest:
        return False
    # Crowded characters have real dots close to other strokes, but not tiny ones.
    cdef float within = ROOMY_COVERED if is_roomy else COVERED
    within *= 1 - 0.5 * sizes[stroke] / largest
    cdef const Point* points = stroke_of(ink, stroke)
    cdef int i
    for i in range(size_of(ink, stroke)):
        if not is_covered(points[i], ink, sizes, within):
            return False
        # A bar between two strokes is covered only at its ends.
        if i and not is_covered(between(points[i - 1], points[i], 0.5), ink, sizes, within):
            return False
    return True


cdef void drop_blots(InkBuffer* buffer) noexcept nogil:
    cdef InkView ink = view_of(buffer)
    cdef float sizes[STROKE_LIMIT]
    cdef bint blots[STROKE_LIMIT]
    cdef Point low, high
    cdef int stroke, size, large = 0, kept = 0, total = 0
    for stroke in range(ink.count):
        bounding_box(stroke_of(ink, stroke), size_of(ink, stroke), &low, &high)
        sizes[stroke] = gap(low, high)
        large += sizes[stroke] > STROKE_SIZE
    for stroke in range(ink.count):
        blots[stroke] = is_blot(ink, sizes, stroke, large <= FEW_STROKES)
    for stroke in range(ink.count):
        if not blots[stroke]:
            size = size_of(ink, stroke)
            memmove(buffer.points + total, stroke_of(ink, stroke), size * sizeof(Point))
            buffer.starts[kept] = total
            total += size
            kept += 1
    buffer.starts[kept] = total
    buffer.count = kept
