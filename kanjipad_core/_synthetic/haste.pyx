"""What haste does to someone's own notes. It spoils the picture, and leaves the order of strokes.

An `amount` of 1 is a scrawl. Lengths are shares of the writing square.
"""

from libc.math cimport M_PI, cosf, expf, sinf, sqrtf
from libc.string cimport memmove

from kanjipad_core._kernels.geometry cimport Point, between, line_length

from .draft cimport LINE_POINTS, DraftStroke
from .random_state cimport chance, integer_below, normal, uniform

cdef float DETAIL_LENGTH = 0.3


cdef void shift(DraftStroke* line, Point by) noexcept nogil:
    cdef int i
    for i in range(line.size):
        line.points[i] = Point(line.points[i].x + by.x, line.points[i].y + by.y)


cdef void skip_details(Draft* draft, Random* random, float rate) noexcept nogil:
    """Leave out short strokes inside components."""
    cdef int at
    cdef DraftStroke* line
    for at in range(draft.count - 1, 0, -1):
        line = &draft.lines[at]
        if (
            line.shared_depth
            and line_length(line.points, line.size) < DETAIL_LENGTH
            and chance(random, rate)
        ):
            draft.count -= 1
            memmove(line, line + 1, (draft.count - at) * sizeof(DraftStroke))


cdef void fall_short(Draft* draft, Random* random, float amount) noexcept nogil:
    """Short strokes shrink toward dots, while long ones may sweep further."""
    cdef int stroke, i
    cdef float length, size
    cdef Point anchor
    cdef DraftStroke* line
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        length = line_length(line.points, line.size)
        size = expf(amount * (normal(random, 0.14) + min(length - 0.45, 0.05)))
        anchor = line.points[<int>(uniform(random, 0, 0.6) * line.size)]
        for i in range(line.size):
            line.points[i] = between(anchor, line.points[i], size)


cdef void drift(Draft* draft, Random* random, float amount) noexcept nogil:
    """Each stroke is aimed from the end of the last, not by eye, so errors carry on for a while."""
    cdef float undershoot = amount * uniform(random, -0.06, 0.2), memory = uniform(random, 0.4, 0.9)
    cdef float spread
    cdef Point error = Point(0, 0), jump, lifted = draft.lines[0].points[0]
    cdef DraftStroke* line
    cdef int stroke
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        jump = Point(line.points[0].x - lifted.x, line.points[0].y - lifted.y)
        spread = 0.05 * amount * sqrtf(sqrtf(jump.x * jump.x + jump.y * jump.y))
        error.x = memory * error.x - undershoot * jump.x + normal(random, spread)
        error.y = memory * error.y - undershoot * jump.y + normal(random, spread)
        lifted = line.points[line.size - 1]
        shift(line, error)


cdef float mean_x(const DraftStroke* lines, int count) noexcept nogil:
    cdef float total = 0
    cdef int stroke
    for stroke in range(count):
        total += lines[stroke].points[lines[stroke].size // 2].x
    return total / count


cdef void part_sides(Draft* draft, float width) noexcept nogil:
    """Put `width` more room after a first component that stands on the left."""
    cdef int stroke, end = 1
    while end < draft.count and draft.lines[end].shared_depth:
        end += 1
    if 1 < end < draft.count and (
        mean_x(draft.lines + end, draft.count - end) - mean_x(draft.lines, end) > 0.25
    ):
        for stroke in range(end, draft.count):
            shift(&draft.lines[stroke], Point(width, 0))


cdef Point beside(Point p, Random* random, float angle) noexcept nogil:
    cdef float length = uniform(random, 0.02, 0.16)
    return Point(p.x + length * cosf(angle), p.y + length * sinf(angle))


cdef void hook_ends(Draft* draft, Random* random) noexcept nogil:
    """In a line, the pen comes from the character before, and leaves for the next."""
    cdef DraftStroke* line = &draft.lines[0]
    if line.size < LINE_POINTS and chance(random, 0.7):
        memmove(line.points + 1, line.points, line.size * sizeof(Point))
        line.points[0] = beside(line.points[1], random, normal(random, 1.3) + 0.55 * M_PI)
        line.size += 1
    line = &draft.lines[draft.count - 1]
    if line.size < LINE_POINTS and chance(random, 0.4):
        line.points[line.size] = beside(line.points[line.size - 1], random, normal(random, 0.8) - 1)
        line.size += 1


cdef void retrace(InkBuffer* ink, Random* random, float rate) noexcept nogil:
    """Here and there, go over a stretch of a stroke forward, backward and forward again."""
    cdef int stroke, at, size, i
    cdef Point* points
    for stroke in range(ink.count):
        at = ink.starts[stroke]
        while at < ink.starts[stroke + 1]:
            size = min(2 + integer_below(random, 5), ink.starts[stroke + 1] - at)
            points = ink.points + at
            for i in range(size // 2 if chance(random, rate) else 0):
                points[i], points[size - 1 - i] = points[size - 1 - i], points[i]
            at += size
