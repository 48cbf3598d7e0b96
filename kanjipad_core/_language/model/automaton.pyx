"""A back-off n-gram model as a weighted automaton, used where it lies in its file.

A state is a context. Its arcs are `first_arcs[state]:first_arcs[state + 1]`, in the order of their
`symbols`. A symbol that has no arc is sought in a shorter context, at the cost of backing off. The
shortest contexts, of which state 0 is one, have an arc for every symbol.

An item of `arcs` or `backoffs` holds a state in its upper 24 bits and a cost in its lower 8.
"""

import numpy as np

cdef enum:
    COST_BITS = 8
    COST_MASK = 255
    STEPS_IN_ONE = 10
    ZERO_STEP = 25  # Backing off from a pruned context can cost less than nothing.


def packed(states, costs):
    """Items of `arcs` or `backoffs`."""
    steps = np.clip(np.rint(costs * STEPS_IN_ONE) + ZERO_STEP, 0, COST_MASK)
    return states.astype(np.uint32) << COST_BITS | steps.astype(np.uint32)


cdef inline float cost_of(uint32_t item) noexcept nogil:
    return (<int>(item & COST_MASK) - ZERO_STEP) * (<float>1 / STEPS_IN_ONE)


cdef class Automaton:
    def __init__(self, arrays):
        self.first_arcs = arrays["first_arcs"]
        self.backoffs = arrays["backoffs"]
        self.symbols = arrays["symbols"]
        self.arcs = arrays["arcs"]
        self.symbol_count = self.first_arcs[1]

    cdef float step(self, int state, int symbol, int* following) noexcept nogil:
        """The cost of `symbol` in `state`. Writes the state that it leads to."""
        cdef float cost = 0
        cdef uint32_t arc, count, half
        while True:
            arc = self.first_arcs[state]
            count = self.first_arcs[state + 1] - arc
            if count == <uint32_t>self.symbol_count:
                arc += symbol
                break
            while count > 1:
                half = count // 2
                arc += half if self.symbols[arc + half] <= symbol else 0
                count -= half
            if self.symbols[arc] == symbol:
                break
            cost += cost_of(self.backoffs[state])
            state = self.backoffs[state] >> COST_BITS
        following[0] = self.arcs[arc] >> COST_BITS
        return cost + cost_of(self.arcs[arc])

    cdef int check(self, int state, int symbol) except -1:
        if not (0 <= state < self.backoffs.shape[0] and 0 <= symbol < self.symbol_count):
            raise IndexError(f"the model has no state {state} or no symbol {symbol}")
        return 0

    def follow(self, int state, int symbol):
        """The cost of `symbol` in `state`, and the state that it leads to."""
        cdef int following
        self.check(state, symbol)
        cdef float cost = self.step(state, symbol, &following)
        return cost, following

    def cost_of_symbols(self, int state, list symbols):
        """The sum for a run of them after `state`. Each is a symbol and a cost to add."""
        cdef double total = 0, surcharge
        cdef int symbol
        for symbol, surcharge in symbols:
            self.check(state, symbol)
            total += self.step(state, symbol, &state) + surcharge
        return total

    def costs(self, int state):
        """The cost [symbols] of every symbol in `state`."""
        self.check(state, 0)
        costs_array = np.full(self.symbol_count, np.inf, np.float32)
        cdef float[::1] costs = costs_array
        cdef float backed_off = 0, unset = costs[0]
        cdef uint32_t arc
        while True:
            for arc in range(self.first_arcs[state], self.first_arcs[state + 1]):
                if costs[self.symbols[arc]] == unset:
                    costs[self.symbols[arc]] = backed_off + cost_of(self.arcs[arc])
            if self.first_arcs[state + 1] - self.first_arcs[state] == <uint32_t>self.symbol_count:
                return costs_array
            backed_off += cost_of(self.backoffs[state])
            state = self.backoffs[state] >> COST_BITS
