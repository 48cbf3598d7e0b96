"""The synthetic writer's habits: changes to which strokes there are, and to their order.

A `rate` is the chance for each stroke. Lengths are shares of the writing square.
"""

from libc.string cimport memcpy, memmove

from .random_state cimport normal, integer_below, chance, uniform
from .draft cimport LINE_POINTS, DraftStroke, insert_line, reverse_line
from kanjipad_core._kernels.geometry cimport (
    Point, between, find_bends, gap, line_length, resample_line
)


cdef int hook_start(const DraftStroke* line) noexcept nogil:
    """The point where a short last piece turns sharply away, or 0."""
    cdef int bends[8]
    cdef int count = find_bends(line.points, line.size, 0.015, bends, 8)
    if count < 3:
        return 0
    cdef Point corner = line.points[bends[count - 2]], tip = line.points[line.size - 1]
    cdef Point before = line.points[max(bends[count - 2] - 4, 0)]
    cdef float hook = gap(corner, tip)
    cdef float ahead = (
        (tip.x - corner.x) * (corner.x - before.x) + (tip.y - corner.y) * (corner.y - before.y)
    )
    if hook > min(0.16, 0.3 * line_length(line.points, line.size)):
        return 0
    return bends[count - 2] if ahead < 0.4 * hook * gap(before, corner) else 0


cdef void change_hooks(Draft* draft, Random* random, float dropped) noexcept nogil:
    cdef int stroke, start, i
    cdef float size
    cdef DraftStroke* line
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        start = hook_start(line)
        if start and chance(random, dropped):
            line.size = start + 1
        elif start:
            size = uniform(random, 0.6, 1.7)
            for i in range(start + 1, line.size):
                line.points[i] = between(line.points[start], line.points[i], size)


cdef void add_flicks(Draft* draft, Random* random, float rate) noexcept nogil:
    """A quick pen leaves the paper late, on its way to the next stroke, and lands early."""
    cdef int stroke
    cdef DraftStroke* line
    cdef Point tip, goal
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        if line.size + 2 > LINE_POINTS:
            continue
        if chance(random, rate):
            tip = line.points[line.size - 1]
            goal = draft.lines[(stroke + 1) % draft.count].points[0]
            line.points[line.size] = toward(tip, goal, random)
            line.size += 1
        if chance(random, rate * 0.4):
            goal = draft.lines[max(stroke - 1, 0)].points[0]
            memmove(line.points + 1, line.points, line.size * sizeof(Point))
            line.points[0] = toward(line.points[1], goal, random)
            line.size += 1


cdef Point toward(Point start, Point goal, Random* random) noexcept nogil:
    goal.x += normal(random, 0.08)
    goal.y += normal(random, 0.08)
    return between(start, goal, uniform(random, 0.015, 0.08) / max(gap(start, goal), <float>0.1))


cdef void straighten(Draft* draft, float tolerance) noexcept nogil:
    """Replace curves by straight lines between their bends."""
    cdef int bends[LINE_POINTS]
    cdef Point corners[LINE_POINTS]
    cdef int stroke, i, count
    cdef DraftStroke* line
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        count = find_bends(line.points, line.size, tolerance, bends, LINE_POINTS)
        for i in range(count):
            corners[i] = line.points[bends[i]]
        resample_line(corners, count, line.points, line.size)


cdef int retraced(const DraftStroke* line, int corner) noexcept nogil:
    """For how many points the stroke goes back over itself. Who lifts the pen skips those."""
    cdef int count = 0
    while (
        count < min(corner, line.size - corner - 3)
        and gap(line.points[corner + count + 1], line.points[corner - count - 1]) < 0.035
    ):
        count += 1
    return count if count > 1 else 0


cdef void break_strokes(Draft* draft, Random* random, float rate) noexcept nogil:
    cdef int bends[3]
    cdef int resume, stroke = 0
    cdef DraftStroke* line
    cdef DraftStroke* rest
    while stroke < draft.count:
        line = &draft.lines[stroke]
        if chance(random, rate) and find_bends(line.points, line.size, 0.05, bends, 3) == 3:
            rest = insert_line(draft, stroke)
            if rest:
                resume = bends[1] + retraced(line, bends[1])
                rest.size = line.size - resume
                memcpy(rest.points, line.points + resume, rest.size * sizeof(Point))
                line.size = bends[1] + 1
        stroke += 1


cdef void drop_stroke(Draft* draft, Random* random) noexcept nogil:
    cdef int at = integer_below(random, draft.count)
    if draft.count > 1:
        draft.count -= 1
        memmove(&draft.lines[at], &draft.lines[at + 1], (draft.count - at) * sizeof(DraftStroke))


cdef void add_stray(Draft* draft, Random* random) noexcept nogil:
    """A stroke written twice, or a speck: mostly where the pen lands or lifts."""
    cdef DraftStroke* line = insert_line(draft, integer_below(random, draft.count))
    if not line or chance(random, 0.25):
        return
    cdef Point at = line.points[0 if chance(random, 0.6) else line.size - 1]
    cdef float spread = 0.15 if chance(random, 0.08) else 0.01
    line.size = 2
    line.points[0].x = at.x + normal(random, spread)
    line.points[0].y = at.y + normal(random, spread)
    line.points[1].x = line.points[0].x + normal(random, 0.012)
    line.points[1].y = line.points[0].y + normal(random, 0.012)


cdef void reorder(Draft* draft, Random* random, int swaps, int reach) noexcept nogil:
    """Swap strokes that are up to `reach` places apart."""
    cdef int a, b
    cdef DraftStroke held
    for _ in range(swaps):
        a = integer_below(random, draft.count)
        b = min(a + 1 + integer_below(random, reach), draft.count - 1)
        held = draft.lines[a]
        draft.lines[a] = draft.lines[b]
        draft.lines[b] = held


cdef void reverse_strokes(Draft* draft, Random* random, float rate) noexcept nogil:
    cdef int stroke
    for stroke in range(draft.count):
        if chance(random, rate):
            reverse_line(&draft.lines[stroke])


cdef void join_strokes(Draft* draft, Random* random, float rate, float reach) noexcept nogil:
    """Keep the pen down between strokes whose gap is within `reach`."""
    cdef int stroke
    cdef DraftStroke* before
    for stroke in range(1, draft.count):
        before = &draft.lines[stroke - 1]
        if gap(before.points[before.size - 1], draft.lines[stroke].points[0]) < reach:
            draft.lines[stroke].joined |= chance(random, rate)
