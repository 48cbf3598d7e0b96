"""Beam Viterbi search over a dictionary of tag sequences, held as a prefix tree."""

from libc.math cimport INFINITY
from libc.string cimport memset

from .frames cimport MOST_STATES, MOVES
from .tagging cimport check_states

import numpy as np


cdef enum:
    BINS = 2048

cdef float UNFINISHED_COST = 10000


# The entries are sorted, so those through a node are a run, the ones that end there first.
cdef struct Node:
    int tag
    int first_entry
    int ending  # how many entries end here
    int end_entry
    int first_child  # its children are the nodes from here up to the next node's first child


cdef struct Active:
    int node
    float best
    float leaving
    float entering
    float scores[MOST_STATES]


cdef class Decoder:
    """Entry i is tags[starts[i]:starts[i + 1]]. The entries must be in sorted order."""

    cdef const int[::1] state_starts
    cdef const float[:, ::1] moves
    cdef char[::1] room
    cdef Node* nodes
    cdef int node_count, entry_count

    def __init__(
        self, const unsigned char[::1] tags, const int[::1] starts, const int[::1] state_starts,
        const float[:, ::1] moves,
    ):
        check_states(state_starts, moves, moves.shape[0])
        self.entry_count = starts.shape[0] - 1
        if (
            self.entry_count < 1 or starts[0] != 0 or starts[self.entry_count] != tags.shape[0]
            or np.diff(starts).min() < 1 or np.max(tags) >= state_starts.shape[0] - 1
        ):
            raise ValueError("the dictionary does not fit the tags")
        self.state_starts, self.moves = state_starts, moves
        self.room = np.empty((tags.shape[0] + 2) * sizeof(Node), np.int8)
        self.nodes = <Node*>&self.room[0]
        with nogil:
            self.grow(&tags[0], &starts[0])

    cdef void grow(self, const unsigned char* tags, const int* starts) noexcept nogil:
        """Breadth first: the nodes from `deeper` on are one tag deeper than `depth`."""
        cdef Node* nodes = self.nodes
        cdef int at = 0, count = 1, depth = 0, deeper = 1, entry, tag
        nodes[0] = Node(0, 0, 0, self.entry_count, 0)
        while at < count:
            if at == deeper:
                depth, deeper = depth + 1, count
            nodes[at].first_child = count
            for entry in range(nodes[at].first_entry, nodes[at].end_entry):
                if starts[entry + 1] - starts[entry] <= depth:
                    nodes[at].ending += 1
                    continue
                tag = tags[starts[entry] + depth]
                if count == nodes[at].first_child or nodes[count - 1].tag != tag:
                    nodes[count] = Node(tag, entry, 0, entry, 0)
                    count += 1
                nodes[count - 1].end_entry = entry + 1
            at += 1
        nodes[count].first_child = count
        self.node_count = count

    cdef float advance(self, Active* token, const float* emissions) noexcept nogil:
        cdef int tag = self.nodes[token.node].tag, first = self.state_starts[tag]
        cdef int s, move, states = self.state_starts[tag + 1] - first
        cdef const float* moves = &self.moves[first, 0]
        cdef float score
        token.best = token.leaving = -INFINITY
        for s in range(states - 1, -1, -1):
            score = token.entering if s == 0 else -INFINITY
            for move in range(min(s + 1, <int>MOVES)):
                score = max(score, token.scores[s - move] + moves[(s - move) * MOVES + move])
            token.scores[s] = score = score + emissions[first + s]
            token.best = max(token.best, score)
            if states - s < MOVES:
                token.leaving = max(token.leaving, score + moves[s * MOVES + states - s])
        token.entering = -INFINITY
        return token.best

    cdef int enter_children(
        self, int parent, float score, float needed, const float* emissions, const int* allowed,
        Active* tokens, int count, int room, int* slots,
    ) noexcept nogil:
        """slots[node] is the node's token if that token points back at it, so it needs no reset."""
        cdef int child, slot, s
        cdef const Node* node
        for child in range(self.nodes[parent].first_child, self.nodes[parent + 1].first_child):
            node = &self.nodes[child]
            if score + emissions[self.state_starts[node.tag]] < needed:
                continue
            slot = slots[child]
            if not (0 <= slot < count and tokens[slot].node == child):
                if count == room or allowed[node.end_entry] == allowed[node.first_entry]:
                    continue
                slots[child] = slot = count
                count += 1
                tokens[slot].node = child
                for s in range(MOST_STATES):
                    tokens[slot].scores[s] = -INFINITY
            tokens[slot].entering = score
        return count

    cdef int search(
        self, const float[:, ::1] emissions, const int* allowed, float beam, int most,
        Active* tokens, int room, int* slots,
    ) noexcept nogil:
        cdef int t, i, alive, count = 0
        cdef float best, floor = -INFINITY
        cdef const float* row
        for t in range(emissions.shape[0]):
            row, alive = &emissions[t, 0], count
            if t == 0:
                count = self.enter_children(0, 0, floor, row, allowed, tokens, 0, room, slots)
            for i in range(alive):
                if tokens[i].leaving > floor:
                    # A token that is at the floor now cannot afford a frame that fits badly.
                    count = self.enter_children(
                        tokens[i].node, tokens[i].leaving, floor, row, allowed, tokens, count,
                        room, slots,
                    )
            best = -INFINITY
            for i in range(count):
                best = max(best, self.advance(&tokens[i], row))
            floor = pruning_floor(tokens, count, best, beam, most)
            alive = 0
            for i in range(count):
                if tokens[i].best > floor:
                    tokens[alive] = tokens[i]
                    slots[tokens[i].node] = alive
                    alive += 1
            count = alive
        return count

    def decode(self, const float[:, ::1] emissions, allowed, float beam, int most):
        """Each entry's log likelihood along its best path, and minus infinity if it was pruned.

        At each frame the `most` best tokens within `beam` go on, among entries that are `allowed`.
        An entry that is still under way when the frames end scores far below any finished one.
        """
        if most < 1 or (emissions.shape[1], len(allowed)) != (len(self.moves), self.entry_count):
            raise ValueError("the emissions or the allowed entries do not fit the dictionary")
        cdef const int[::1] allowed_before = np.cumsum(np.append(0, allowed), dtype=np.int32)
        cdef int room = min(8 * <long long>most, self.node_count), count, i, entry, end
        cdef char[::1] token_room = np.empty(room * sizeof(Active), np.int8)
        cdef Active* tokens = <Active*>&token_room[0]
        cdef int[::1] slots = np.empty(self.node_count, np.int32)
        result = np.full(self.entry_count, -np.inf, np.float32)
        cdef float[::1] out = result
        cdef const Node* node
        with nogil:
            count = self.search(emissions, &allowed_before[0], beam, most, tokens, room, &slots[0])
            for i in range(count):
                node = &self.nodes[tokens[i].node]
                end = node.first_entry + node.ending
                for entry in range(node.first_entry, node.end_entry):
                    out[entry] = max(
                        out[entry], tokens[i].best - UNFINISHED_COST,
                        tokens[i].leaving if entry < end else -INFINITY,
                    )
        result[~np.asarray(allowed)] = -np.inf
        return result


cdef float pruning_floor(
    const Active* tokens, int count, float best, float beam, int most
) noexcept nogil:
    """`beam` below the best, or as much higher as leaves about `most` tokens."""
    cdef int tally[BINS]
    cdef int i, kept = 0
    memset(tally, 0, sizeof(tally))
    for i in range(count if count > most else 0):
        if tokens[i].best > best - beam:
            tally[min(<int>((best - tokens[i].best) * BINS / beam), BINS - 1)] += 1
    for i in range(BINS):
        kept += tally[i]
        if kept >= most:
            return best - beam * (i + 1) / BINS
    return best - beam
