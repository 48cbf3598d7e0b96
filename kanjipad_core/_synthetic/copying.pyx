"""Someone who copies a printed character as a picture, with no idea of its strokes.

Lengths are shares of the writing square.
"""

from libc.math cimport INFINITY

from .draft cimport DraftStroke, insert_line, reverse_line
from .habits cimport break_strokes
from .random_state cimport chance, integer_below, normal, uniform
from kanjipad_core._kernels.geometry cimport Point, gap

cdef float TOUCHING = 0.06
cdef float BACKWARDS_DETOUR = 0.15  # Even a novice would rather go down and to the right.


cdef void reroute(Draft* draft, Random* random) noexcept nogil:
    """Cut the strokes at their corners, and go on each time from about the nearest free end."""
    cdef int done, stroke, nearest, backwards
    cdef bint turns
    cdef float distance, least, whim = uniform(random, 0.03, 0.25)
    cdef Point pen = Point(0.2, 0)
    cdef DraftStroke* line
    cdef DraftStroke held
    for _ in range(2):
        break_strokes(draft, random, uniform(random, 0.3, 0.9))
    for done in range(draft.count):
        least, nearest, turns = INFINITY, done, False
        for stroke in range(done, draft.count):
            line = &draft.lines[stroke]
            for backwards in range(2):
                distance = gap(pen, line.points[backwards * (line.size - 1)]) + normal(random, whim)
                distance += backwards * BACKWARDS_DETOUR
                if distance < least:
                    least, nearest, turns = distance, stroke, backwards
        held = draft.lines[nearest]
        draft.lines[nearest] = draft.lines[done]
        draft.lines[done] = held
        line = &draft.lines[done]
        if turns:
            reverse_line(line)
        line.joined = done > 0 and gap(pen, line.points[0]) < TOUCHING and chance(random, 0.6)
        pen = line.points[line.size - 1]


cdef void touch_up(Draft* draft, Random* random, int times) noexcept nogil:
    """Scribble to and fro along the ends of strokes, as if to thicken them."""
    cdef int i, at, reach, count = draft.count
    cdef float spread = uniform(random, 0.008, 0.03)
    cdef const DraftStroke* under
    cdef DraftStroke* line
    cdef bint from_the_end
    for _ in range(times):
        under = &draft.lines[integer_below(random, count)]
        line = insert_line(draft, draft.count - 1)
        if not line:
            return
        from_the_end, reach = chance(random, 0.5), min(2 + integer_below(random, 10), under.size)
        line.size, line.joined = 2 + integer_below(random, 4), False
        for i in range(line.size):
            at = (i % 2) * integer_below(random, reach)
            line.points[i] = under.points[under.size - 1 - at if from_the_end else at]
            line.points[i].x += normal(random, spread)
            line.points[i].y += normal(random, spread)
