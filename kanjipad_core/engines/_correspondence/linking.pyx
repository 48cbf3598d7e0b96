"""Klein's stroke linking, from a character of n strokes to one of m ≤ n.

links[i] is the stroke of the second that stroke i of the first maps to, or -1.
Among equal choices the first wins.
"""

from libc.math cimport INFINITY
from libc.string cimport memcpy

from .distances cimport named
from kanjipad_core._kernels.strokes cimport checked_view, size_of, stroke_of
from kanjipad_core._kernels.limits cimport STROKE_LIMIT


cdef void start_greedily(const float* costs, int n, int m, int* links) noexcept nogil:
    cdef float taken[STROKE_LIMIT]  # added to the costs, which spares the loop a branch
    cdef float cost, least
    cdef int i, j, nearest
    for i in range(n):
        links[i], taken[i] = -1, 0
    for j in range(m):
        nearest, least = 0, INFINITY
        for i in range(n):
            cost = costs[i * m + j] + taken[i]
            nearest = i if cost < least else nearest
            least = min(least, cost)
        links[nearest], taken[nearest] = j, INFINITY


cdef bint improve(const float* costs, Py_ssize_t n, Py_ssize_t m, int* links) noexcept nogil:
    """One round of swaps. With no link costing nothing, a move to a free stroke is one too."""
    cdef float held[STROKE_LIMIT]
    cdef float padded[STROKE_LIMIT + 1]  # stroke i's costs after a 0, which the link -1 finds
    cdef const float* column
    cdef float own, given, taken
    cdef bint changed = False
    cdef Py_ssize_t i, j
    padded[0] = 0
    for i in range(n):
        held[i] = costs[i * m + links[i]] if links[i] >= 0 else 0
    for i in range(n):
        if links[i] < 0:
            continue
        memcpy(padded + 1, costs + i * m, m * sizeof(float))
        column, own = costs + links[i], held[i]
        for j in range(n):
            given, taken = column[j * m], padded[links[j] + 1]
            if taken + given < own + held[j]:
                links[i], links[j], held[i], held[j] = links[j], links[i], taken, given
                changed = True
                if links[i] < 0:
                    break
                column, own = costs + links[i], taken
    return changed


cdef void link_strokes(const float* costs, int n, int m, int rounds, int* links) noexcept nogil:
    """Greedy start and L-iterative improvement over costs [n, m]."""
    start_greedily(costs, n, m, links)
    for _ in range(rounds):
        if not improve(costs, n, m, links):
            break


cdef void complete_links(InkView more, InkView fewer, Distance d, int* links) noexcept nogil:
    """Concatenate each unlinked stroke with a neighbour, so that the total distance is least.

    Every linked stroke anchors one run of strokes. best[end] is the least cost of the runs that
    cover the strokes before `end`, and first[end] is where the last of them begins.
    """
    cdef float best[STROKE_LIMIT + 1]
    cdef int first[STROKE_LIMIT + 1]
    cdef int anchors[STROKE_LIMIT + 1]
    cdef int run, start, end, link, runs = 0
    cdef float total
    for start in range(more.count):
        if links[start] >= 0:
            anchors[runs] = start
            runs += 1
    if runs == more.count:
        return
    anchors[runs] = more.count
    best[0] = 0
    for run in range(runs):
        link = links[anchors[run]]
        for end in range(anchors[run] + 1, anchors[run + 1] + 1):
            best[end] = INFINITY
            first[end] = anchors[run] if run else 0
            if run == runs - 1 and end < more.count:
                continue
            for start in range(anchors[run - 1] + 1 if run else 0, first[end] + 1):
                total = best[start] + d(
                    stroke_of(more, start), more.starts[end] - more.starts[start],
                    stroke_of(fewer, link), size_of(fewer, link),
                )
                if total < best[end]:
                    best[end], first[end] = total, start
    end = more.count
    for run in range(runs - 1, -1, -1):
        link = links[anchors[run]]
        for start in range(first[end], end):
            links[start] = link
        end = first[end]


def complete(more, fewer, list partial, str distance):
    """The links `partial` between two `Packed`, with every -1 filled in."""
    cdef InkView a = checked_view(more), b = checked_view(fewer)
    cdef int links[STROKE_LIMIT]
    cdef int i
    if sorted(partial) != [-1] * (a.count - b.count) + list(range(b.count)):
        raise ValueError("each stroke of the shorter character must be linked once")
    for i in range(a.count):
        links[i] = partial[i]
    complete_links(a, b, named(distance), links)
    return [links[i] for i in range(a.count)]
