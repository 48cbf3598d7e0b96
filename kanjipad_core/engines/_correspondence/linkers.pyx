"""The stroke correspondence searches that Cai, Uchida and Sakoe compare, beside Klein's.

The paper fixes n = m. With n > m, each links m strokes and leaves the rest to map completion.
"""

from libc.math cimport INFINITY
from libc.string cimport memcpy

from kanjipad_core._kernels.limits cimport STROKE_LIMIT
from .linking cimport link_strokes
from kanjipad_core._kernels.bitset cimport Bitset, holds, bit_range, toggled

import numpy as np


cdef enum:
    CUBE_LIMIT = 18
    BEAM_NODES = 256

CUBE_STROKES = CUBE_LIMIT
NAMES = ("iterative", "direct", "cube", "beam", "hungarian", "individual", "marriage", "deviation")

cdef float BEAM_WIDTH = 0.5  # in mean stroke distances


cdef void unlink(int* links, int n) noexcept nogil:
    cdef int i
    for i in range(n):
        links[i] = -1


cdef void iterative(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    link_strokes(costs, n, m, search.rounds, links)


cdef void direct(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    cdef int i
    for i in range(n):
        links[i] = i if i < m else -1


cdef void individual(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    """Each stroke takes its nearest, so two may take the same."""
    cdef int i, j
    for i in range(n):
        links[i] = 0
        for j in range(m):
            if costs[i * m + j] < costs[i * m + links[i]]:
                links[i] = j


cdef void marriage(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    """Gale and Shapley: each of the m proposes to the nearest stroke that would have it."""
    cdef int first, suitor, i, choice
    unlink(links, n)
    for first in range(m):
        suitor = first
        while suitor >= 0:
            choice = -1
            for i in range(n):
                if links[i] >= 0 and costs[i * m + links[i]] <= costs[i * m + suitor]:
                    continue
                if choice < 0 or costs[i * m + suitor] < costs[choice * m + suitor]:
                    choice = i
            links[choice], suitor = suitor, links[choice]


cdef inline int bit_count(unsigned int bits) noexcept nogil:
    cdef int count = 0
    while bits:
        bits &= bits - 1
        count += 1
    return count


cdef int last_step(const float* costs, int n, int m, float* least, int node) noexcept nogil:
    """G(node) = min of G(node without i) + δ(i, k), where node has k + 1 bits. Returns that i."""
    cdef int i, best = -1, k = bit_count(node) - 1
    cdef float total
    for i in range(n):
        if node >> i & 1:
            total = least[node ^ 1 << i] + costs[i * m + k]
            if best < 0 or total < least[node]:
                best, least[node] = i, total
    return best


cdef void cube(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    """The shortest path on the cube whose corners are the sets of strokes already linked."""
    cdef int node, k, i, goal = 0
    search.cube[0] = 0
    for node in range(1, 1 << n):
        k = bit_count(node)
        if k <= m:
            last_step(costs, n, m, search.cube, node)
        if k == m and (goal == 0 or search.cube[node] < search.cube[goal]):
            goal = node
    unlink(links, n)
    for k in range(m - 1, -1, -1):
        i = last_step(costs, n, m, search.cube, goal)
        links[i] = k
        goal ^= 1 << i


cdef struct Corner:
    Bitset linked
    float cost
    unsigned char path[STROKE_LIMIT]


cdef int place_in_row(Corner* row, int* size, Bitset linked, float cost) noexcept nogil:
    """Where a path to this corner belongs: over a dearer one, in a new place, or -1 for nowhere."""
    cdef int at, dearest = 0
    for at in range(size[0]):
        if row[at].linked.low == linked.low and row[at].linked.high == linked.high:
            return at if cost < row[at].cost else -1
        if row[at].cost > row[dearest].cost:
            dearest = at
    if size[0] == BEAM_NODES:
        return dearest if cost < row[dearest].cost else -1
    size[0] += 1
    return size[0] - 1


cdef void beam(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    """Cube search that keeps only the corners near the best of their row."""
    cdef Corner rows[2][BEAM_NODES]
    cdef Corner* before
    cdef Corner* row = rows[1]
    cdef Bitset linked
    cdef int k, source, i, at, sources, size = 1
    cdef float cost, least, width = 0
    for i in range(n * m):
        width += BEAM_WIDTH * costs[i] / (n * m)
    row[0].linked, row[0].cost = Bitset(0, 0), 0
    for k in range(m):
        before, sources, row, size, least = row, size, rows[k % 2], 0, INFINITY
        for source in range(sources):
            for i in range(n):
                if not holds(before[source].linked, i):
                    least = min(least, before[source].cost + costs[i * m + k])
        for source in range(sources):
            for i in range(n):
                cost = before[source].cost + costs[i * m + k]
                if cost > least + width or holds(before[source].linked, i):
                    continue
                linked = toggled(before[source].linked, bit_range(i, i + 1))
                at = place_in_row(row, &size, linked, cost)
                if at >= 0:
                    memcpy(row[at].path, before[source].path, k)
                    row[at].linked, row[at].cost, row[at].path[k] = linked, cost, i
    at = 0
    for i in range(size):
        if row[i].cost < row[at].cost:
            at = i
    unlink(links, n)
    for k in range(m):
        links[row[at].path[k]] = k


cdef void cheapest_within(const float* costs, int n, int m, int band, int* links) noexcept nogil:
    """The Hungarian method, by shortest augmenting paths, over the pairs within `band` of order.

    Reduced costs δ(i, j) - u[j] - v[i] stay at or above 0. Index n is the path's root.
    """
    cdef double u[STROKE_LIMIT]
    cdef double v[STROKE_LIMIT + 1]
    cdef double slack[STROKE_LIMIT + 1]
    cdef int owner[STROKE_LIMIT + 1]
    cdef int way[STROKE_LIMIT + 1]
    cdef bint reached[STROKE_LIMIT + 1]
    cdef int new, at, i, j, nearest
    cdef double reduced, step
    for i in range(n + 1):
        v[i], owner[i] = 0, -1
    for new in range(m):
        u[new], owner[n], at = 0, new, n
        for i in range(n + 1):
            slack[i], reached[i] = INFINITY, False
        while owner[at] >= 0:
            reached[at], j, nearest = True, owner[at], -1
            for i in range(n):
                if reached[i]:
                    continue
                reduced = costs[i * m + j] - u[j] - v[i]
                if j - band <= i <= j + band + n - m and reduced < slack[i]:
                    slack[i], way[i] = reduced, at
                if nearest < 0 or slack[i] < slack[nearest]:
                    nearest = i
            step = slack[nearest]
            for i in range(n + 1):
                if reached[i]:
                    u[owner[i]] += step
                    v[i] -= step
                else:
                    slack[i] -= step
            at = nearest
        while at != n:
            owner[at] = owner[way[at]]
            at = way[at]
    memcpy(links, owner, n * sizeof(int))


cdef void hungarian(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    cheapest_within(costs, n, m, n, links)


cdef void deviation(const float* costs, int n, int m, Search search, int* links) noexcept nogil:
    """The best path of the deviation-expansion tree: no stroke is over one place out of order."""
    cheapest_within(costs, n, m, 1, links)


cdef Linker linker_named(str name) except NULL:
    cdef Linker[8] linkers = [
        iterative, direct, cube, beam, hungarian, individual, marriage, deviation
    ]
    return linkers[NAMES.index(name)]


cdef float[::1] cube_room(str linker, int n):
    if linker == "cube" and n > CUBE_LIMIT:
        raise ValueError(f"cube search takes {CUBE_STROKES} strokes at most")
    return np.empty(1 << n if linker == "cube" else 1, np.float32)


def link(str linker, const float[:, ::1] costs, int rounds=0):
    """The links for finite costs [n, m]. `rounds` is the L of the iterative linker."""
    cdef int links[STROKE_LIMIT]
    if not (0 < costs.shape[1] <= costs.shape[0] <= STROKE_LIMIT and np.isfinite(costs).all()):
        raise ValueError("costs must be finite, of the shape [n, m] with n ≥ m")
    cdef Linker search = linker_named(linker)
    cdef float[::1] room = cube_room(linker, costs.shape[0])
    with nogil:
        search(&costs[0, 0], costs.shape[0], costs.shape[1], Search(rounds, &room[0]), links)
    return [links[i] for i in range(costs.shape[0])]
