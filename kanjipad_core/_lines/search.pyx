"""Beam search through a lattice under the language model.

Piece p lies between the cuts `spans[p]`, and may be any of the options
`first_options[p]:first_options[p + 1]`, each with a symbol and a score. Pieces are in the order of
their ends. A path runs from cut 0 to the last cut, and scores its options less their costs.

Paths that reach a cut in the same state of the model meet in one node, which remembers its best
few arrivals. Lesser paths are found afterwards, by leaving the best one at such a node.
"""

from libc.math cimport INFINITY, exp, log1p

from .._language.model.automaton cimport Automaton

import heapq

import numpy as np

from kanjipad_core._language.model import ORDER

cdef int LOOK_BACK = ORDER

cdef enum:
    BEAM = 16  # nodes at a cut
    ARRIVALS = 6  # at a node
    MARGIN = 12  # in log odds, behind the best node of a cut
    LOOK_AHEAD = 2  # characters that speak for or against the one before them


cdef struct Arrival:
    float score
    int source  # a node
    int option


cdef struct Node:
    int state
    int arrival_count
    Arrival arrivals[ARRIVALS]  # best first


cdef inline float score_of(const Node* node) noexcept nogil:
    return node.arrivals[0].score


cdef void arrive(Node* nodes, int* count, int state, Arrival arrival) noexcept nogil:
    """Add an arrival to a cut's `count` nodes, which stay in order, best first."""
    cdef int place = 0, rank
    cdef Node* node
    while place < count[0] and nodes[place].state != state:
        place += 1
    if place == count[0]:
        if place < BEAM:
            count[0] += 1
        elif arrival.score > score_of(&nodes[BEAM - 1]):
            place = BEAM - 1
        else:
            return
        nodes[place].state = state
        nodes[place].arrival_count = 0
    node = &nodes[place]
    rank = node.arrival_count
    node.arrival_count = min(rank + 1, ARRIVALS)
    while rank and node.arrivals[rank - 1].score < arrival.score:
        if rank < ARRIVALS:
            node.arrivals[rank] = node.arrivals[rank - 1]
        rank -= 1
    if rank < ARRIVALS:
        node.arrivals[rank] = arrival
    while place and score_of(&nodes[place - 1]) < score_of(&nodes[place]):
        nodes[place - 1], nodes[place] = nodes[place], nodes[place - 1]
        place -= 1


cdef inline double log_add(double a, double b) noexcept nogil:
    return a if b == -INFINITY else max(a, b) + log1p(exp(-abs(a - b)))


cdef class Search:
    """A character's cost is the model's, up to `most_cost`, times `weight`."""

    cdef Automaton model
    cdef int start, last_cut
    cdef float weight, most_cost
    cdef const int[:, ::1] spans
    cdef const int[::1] first_options, symbols
    cdef const float[::1] scores
    cdef int[::1] node_counts
    cdef unsigned char[::1] node_memory
    cdef Node* nodes  # [cuts, BEAM]

    def __init__(
        self, Automaton model, int start, spans, first_options, symbols, scores, weight, most_cost
    ):
        self.model, self.start, self.weight, self.most_cost = model, start, weight, most_cost
        self.spans, self.first_options = spans, first_options
        self.symbols, self.scores = symbols, scores
        self.last_cut = spans[len(spans) - 1, 1]
        self.node_counts = np.zeros(self.last_cut + 1, np.intc)
        self.node_memory = np.empty((self.last_cut + 1) * BEAM * sizeof(Node), np.uint8)
        self.nodes = <Node*>&self.node_memory[0]
        cdef int first = 0, end
        with nogil:
            arrive(self.nodes, &self.node_counts[0], start, Arrival(0, -1, -1))
            for end in range(1, self.spans.shape[0] + 1):
                if end == self.spans.shape[0] or self.spans[end, 1] != self.spans[first, 1]:
                    self.extend(first, end)
                    first = end

    cdef inline float cost(self, int* state, int option) noexcept nogil:
        return self.weight * min(
            self.model.step(state[0], self.symbols[option], state), self.most_cost
        )

    cdef void extend(self, int first, int end) noexcept nogil:
        """Fill the nodes of the cut at which the pieces from `first` to `end` end."""
        cdef int cut = self.spans[first, 1], rank, piece, option, source, state
        cdef Node* nodes = &self.nodes[cut * BEAM]
        cdef int* count = &self.node_counts[cut]
        cdef float score, least = -INFINITY
        for rank in range(BEAM):  # The best sources go first, to raise the bar early.
            for piece in range(first, end):
                if rank >= self.node_counts[self.spans[piece, 0]]:
                    continue
                source = self.spans[piece, 0] * BEAM + rank
                for option in range(self.first_options[piece], self.first_options[piece + 1]):
                    score = score_of(&self.nodes[source]) + self.scores[option]
                    if score <= least:
                        continue
                    state = self.nodes[source].state
                    score -= self.cost(&state, option)
                    if score <= least:
                        continue
                    arrive(nodes, count, state, Arrival(score, source, option))
                    if cut < self.last_cut:
                        least = score_of(nodes) - MARGIN
                        if count[0] == BEAM:
                            least = max(least, score_of(&nodes[BEAM - 1]))

    def paths(self):
        """Yield each path's score and its list of options, best first."""
        cdef int node, rank, first = self.last_cut * BEAM
        cdef Node* here
        # A path that is waiting: its cost, where it leaves a known one, and the options after that.
        waiting = [
            (-score_of(&self.nodes[node]), node, 0, [], 0)
            for node in range(first, first + self.node_counts[self.last_cut])
        ]
        while waiting:
            cost, node, rank, known, shared = heapq.heappop(waiting)
            backwards = known[:shared]
            while node:
                here = &self.nodes[node]
                if rank + 1 < here.arrival_count:
                    loss = here.arrivals[rank].score - here.arrivals[rank + 1].score
                    heapq.heappush(
                        waiting, (cost + loss, node, rank + 1, backwards, len(backwards))
                    )
                backwards.append(here.arrivals[rank].option)
                node, rank = here.arrivals[rank].source, 0
            yield -cost, backwards[::-1]

    def posteriors(self, double temperature):
        """Each option's share of all the paths that were kept, and the logarithm of their mass.

        A path's mass is exp(score / temperature). This is the forward-backward algorithm.
        """
        cdef int size = (self.last_cut + 1) * BEAM, cut, node, rank
        cdef double[::1] before = np.full(size, -np.inf), share = np.zeros(size)
        result = np.zeros(self.symbols.shape[0])
        cdef double[::1] options = result
        cdef double total = -INFINITY, part
        cdef Arrival* arrival
        before[0] = 0
        for cut in range(1, self.last_cut + 1):
            for node in range(cut * BEAM, cut * BEAM + self.node_counts[cut]):
                for rank in range(self.nodes[node].arrival_count):
                    arrival = &self.nodes[node].arrivals[rank]
                    part = before[arrival.source] + self.gain(arrival) / temperature
                    before[node] = log_add(before[node], part)
                if cut == self.last_cut:
                    total = log_add(total, before[node])
        for cut in range(self.last_cut, 0, -1):
            for node in range(cut * BEAM, cut * BEAM + self.node_counts[cut]):
                if cut == self.last_cut:
                    share[node] = exp(before[node] - total)
                for rank in range(self.nodes[node].arrival_count if share[node] > 0 else 0):
                    arrival = &self.nodes[node].arrivals[rank]
                    part = before[arrival.source] + self.gain(arrival) / temperature
                    part = share[node] * exp(part - before[node])
                    share[arrival.source] += part
                    options[arrival.option] += part
        return result, total

    cdef inline float gain(self, const Arrival* arrival) noexcept nogil:
        return arrival.score - score_of(&self.nodes[arrival.source])

    def scores_in_place(self, list path, int place, int piece, const float[::1] scores):
        """The `scores` of the options of `piece`, less their costs at `place` in `path`."""
        cdef int option, other, state, count = 0, before = self.start
        cdef int after[LOOK_AHEAD]
        cdef float score
        for other in path[max(place - LOOK_BACK, 0) : place]:
            self.cost(&before, other)
        for other in path[place + 1 : place + 1 + LOOK_AHEAD]:
            after[count] = other
            count += 1
        found = []
        for option in range(self.first_options[piece], self.first_options[piece + 1]):
            state = before
            score = scores[option] - self.cost(&state, option)
            for other in range(count):
                score -= self.cost(&state, after[other])
            found.append(score)
        return found
