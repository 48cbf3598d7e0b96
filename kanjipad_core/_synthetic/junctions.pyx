"""Where a stroke starts or stops on another. The writer sees these places, and aims at them.

Lengths are shares of the writing square.
"""

from kanjipad_core._kernels.geometry cimport Point, squared_gap

from .draft cimport DraftStroke
from .random_state cimport normal

cdef float TOUCHING = 0.035
cdef float STEEPEST_BRANCH = 2.5  # down over across, and the reverse for the flattest


cdef inline Point end_of(const DraftStroke* line, bint is_start) noexcept nogil:
    return line.points[0 if is_start else line.size - 1]


cdef void find_junctions(const Draft* draft, Junctions* out) noexcept nogil:
    cdef int stroke, is_start, host, at
    cdef float least, squared
    cdef Point end
    out.count = 0
    for stroke in range(draft.count):
        for is_start in range(2):
            end, least = end_of(&draft.lines[stroke], is_start), TOUCHING * TOUCHING
            for host in range(draft.count):
                for at in range(draft.lines[host].size if host != stroke else 0):
                    squared = squared_gap(end, draft.lines[host].points[at])
                    if squared < least:
                        least, out.items[out.count] = squared, Junction(stroke, is_start, host, at)
            out.count += least < TOUCHING * TOUCHING


cdef void pull_end(
    DraftStroke* line, bint is_start, Point start, Point goal, float share
) noexcept nogil:
    """Move one end by a `share` of the way from `start` to `goal`. The other end stays."""
    cdef int i, last = line.size - 1
    cdef float pull
    for i in range(line.size):
        pull = share * (last - i if is_start else i) / max(last, 1)
        line.points[i].x += (goal.x - start.x) * pull
        line.points[i].y += (goal.y - start.y) * pull


cdef void close_junctions(Draft* draft, const Junctions* junctions, float care) noexcept nogil:
    """Bring ends that have strayed back to their hosts: all the way with a `care` of 1."""
    cdef Junction junction
    cdef DraftStroke* line
    cdef int i
    for i in range(junctions.count):
        junction = junctions.items[i]
        line = &draft.lines[junction.stroke]
        pull_end(
            line, junction.is_start, end_of(line, junction.is_start),
            draft.lines[junction.host].points[junction.at], care,
        )


cdef bint is_touched(const Draft* draft, Junction junction, int at) noexcept nogil:
    """Whether a third stroke meets the host at its point `at`."""
    cdef Point p = draft.lines[junction.host].points[at]
    cdef int other, i
    for other in range(draft.count):
        if other != junction.host and other != junction.stroke:
            for i in range(draft.lines[other].size):
                if squared_gap(p, draft.lines[other].points[i]) < TOUCHING * TOUCHING:
                    return True
    return False


cdef bint is_branch(const Draft* draft, Junction junction) noexcept nogil:
    """Whether a stroke falls to the right from the stroke before it, which falls to the left."""
    cdef const DraftStroke* line = &draft.lines[junction.stroke]
    cdef const DraftStroke* host = &draft.lines[junction.host]
    cdef float across = end_of(line, False).x - line.points[0].x
    cdef float down = end_of(line, False).y - line.points[0].y
    return (
        junction.is_start and junction.host == junction.stroke - 1
        and across < STEEPEST_BRANCH * down and down < STEEPEST_BRANCH * across
        and end_of(host, False).x < host.points[junction.at].x - TOUCHING
    )


cdef void raise_branches(Draft* draft, Random* random, float rise) noexcept nogil:
    """Let the last stroke of 人 or ス branch off higher: with a `rise` of 1, from the very top."""
    cdef Junctions junctions
    cdef Junction junction
    cdef const Point* host
    cdef int i, top, at
    find_junctions(draft, &junctions)
    for i in range(junctions.count):
        junction = junctions.items[i]
        if not is_branch(draft, junction):
            continue
        host, top = draft.lines[junction.host].points, junction.at
        while top and host[top].y - host[top - 1].y > 0.01 and not is_touched(draft, junction, top):
            top -= 1
        if top:  # Short of a corner or a crossing, it keeps its distance.
            top = (top + junction.at) // 2
        at = junction.at - <int>(min(rise + normal(random, 0.15), 1) * (junction.at - top))
        at = min(at, draft.lines[junction.host].size - 1)
        pull_end(&draft.lines[junction.stroke], True, host[junction.at], host[at], 1)
