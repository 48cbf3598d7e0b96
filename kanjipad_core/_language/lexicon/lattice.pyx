"""Every word of the lexicon that a text may hold, and the cheapest paths through them.

A *unit* is one letter with one way to read it, such as 会 as かい, and a word is a run of units.
Text matches a unit by its letter or by its sound, so one trie finds 会議, かいぎ and 会ぎ.
Units are numbered in the order of their sounds.

The trie's nodes are in breadth-first order, so a node's children are neighbours, in the order of
their units. A node has a count of them, and every sixteenth the place of its first. Its entries are
found in the same way. `by_letter` lists the root's many children in the order of their letters too.

An entry has a cost and a *tag*: the classes by which it joins its two neighbours.
`connections[left, right]` is the cost of one that begins as `left` after one that ends as `right`.
"""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Realloc
from libc.stdint cimport int32_t, uint8_t, uint16_t, uint32_t
from libc.stdlib cimport qsort

import numpy as np

cdef enum:
    STEP = 64  # of the costs that are stored in a byte
    BASE_SPACING = 16
    WILDCARD = 1
    SILENT = 0
    MOST_WILDCARDS = 2  # in one word. Three would walk most of the trie.
    FIRST_KANJI = 0x3400
    LONG_TEXT = 20
    RARE_COST = 8500
    PARTICLE_FACTOR = 3
    NEVER = 1 << 29
    NONE = -1
    BEFORE = 0
    AFTER = 1
    ROOT = 0
    END = 1  # The lattice's first two nodes are the text's beginning and its end.
    TRIED_A_PATH = 50  # Words, most of which turn out to repeat a path.

COST_STEP, NODES_A_BASE, ANY_KANJI, NO_SOUND = STEP, BASE_SPACING, chr(WILDCARD), chr(SILENT)


cdef struct Match:  # of one unit, after those of `parent`
    int32_t parent, unit, end
    bint is_respelt


cdef struct Node:  # of the lattice. The pairs are for BEFORE and AFTER it.
    int32_t match, tag, cost
    int32_t place[2]
    int32_t total[2]  # of the cheapest way to that end of the text, without its own cost
    int32_t neighbour[2]  # on that way
    int32_t sibling[2]  # the next node with the same place


cdef struct Source:  # the cheapest node of its class at a place
    int32_t total, node
    int32_t offset  # of that class in the connections


cdef int cheaper_first(const void* one, const void* other) noexcept nogil:
    """A tie goes by the node, since C libraries sort ties in different ways."""
    cdef const Source* first = <const Source*>one
    cdef const Source* second = <const Source*>other
    return first.total - second.total or first.node - second.node


cdef inline int first_of(const uint32_t* bases, const uint16_t* counts, int node) noexcept nogil:
    cdef int first = bases[node // BASE_SPACING], other
    for other in range(node - node % BASE_SPACING, node):
        first += counts[other]
    return first


cdef void* with_room(void* items, int count, size_t size) except NULL:
    """For one more. The room doubles whenever `count` reaches a power of two."""
    if count & (count - 1) == 0:
        items = PyMem_Realloc(items, max(2 * count, 1) * size)
        if items == NULL:
            raise MemoryError()
    return items


@cython.final
cdef class Trie:
    cdef const uint32_t[::1] letters, sound_starts, child_bases, entry_bases
    cdef const uint16_t[::1] sounds, units, child_counts, entry_counts, tags, by_letter
    cdef const uint8_t[::1] costs, phrases
    cdef const uint16_t[:, ::1] tag_classes
    cdef const uint8_t[:, ::1] connections

    def __init__(self, arrays):
        self.letters, self.sounds = arrays["letters"], arrays["sounds"]
        self.sound_starts, self.units = arrays["sound_starts"], arrays["units"]
        self.child_bases, self.child_counts = arrays["child_bases"], arrays["child_counts"]
        self.entry_bases, self.entry_counts = arrays["entry_bases"], arrays["entry_counts"]
        self.tags, self.costs, self.phrases = arrays["tags"], arrays["costs"], arrays["phrases"]
        self.tag_classes, self.connections = arrays["tag_classes"], arrays["connections"]
        self.by_letter = arrays["by_letter"]

    cdef inline uint32_t letter(self, int node) noexcept nogil:
        return self.letters[self.units[node]]

    cdef inline uint32_t first_sound(self, int node) noexcept nogil:
        return self.sounds[self.sound_starts[self.units[node]]]


@cython.final
cdef class Lattice:
    """`letters`, `usual` and `sounds` are the text as written, in everyday forms, and in hiragana.

    ANY_KANJI among `letters` matches every kanji. Where `sounds` has NO_SOUND, only letters match.
    `unknown` has further words as (start, end, tag, cost), which must leave no gap in the text.
    `costs` are added to a word for each letter that is written in an old form, in hiragana and in
    katakana instead. A long text leaves out the rare kanji that any few kana may be.
    """

    cdef Trie trie
    cdef const uint32_t[::1] letters, usual, sounds
    cdef int length, start, old_form_cost, hiragana_cost, katakana_cost
    cdef Match* matches
    cdef Node* nodes
    cdef int match_count, node_count
    cdef int32_t[:, ::1] first_node  # [side, place]

    def __init__(self, Trie trie, str letters, str usual, str sounds, unknown, costs):
        if not len(letters) == len(usual) == len(sounds):
            raise ValueError("the three forms of the text must be equally long")
        self.trie, self.length = trie, len(letters)
        self.letters, self.usual, self.sounds = [
            np.frombuffer((text + NO_SOUND).encode("utf-32-le", "surrogatepass"), np.uint32)
            for text in (letters, usual, sounds)
        ]
        self.old_form_cost, self.hiragana_cost, self.katakana_cost = costs
        self.first_node = np.full((2, self.length + 1), NONE, np.int32)
        self.add_node(NONE, 0, NONE, 0, 0)
        self.add_node(self.length, NONE, NONE, 0, 0)
        for start, end, tag, cost in unknown:
            if not (0 <= start < end <= self.length and 0 <= tag < trie.phrases.shape[0]):
                raise ValueError("an unknown word must lie in the text, and have a known tag")
            self.add_node(start, end, NONE, tag, cost)
        for self.start in range(self.length):
            if self.first_node[AFTER, self.start] != NONE:
                self.follow_children(ROOT, self.start, NONE, 0, 0)
        self.sweep(BEFORE)

    def __dealloc__(self):
        PyMem_Free(self.matches)
        PyMem_Free(self.nodes)

    cdef int add_node(self, int start, int end, int match, int tag, int cost) except -1:
        self.nodes = <Node*>with_room(self.nodes, self.node_count, sizeof(Node))
        cdef Node* node = self.nodes + self.node_count
        node.match, node.tag, node.cost = match, tag, cost
        node.place[BEFORE], node.place[AFTER] = start, end
        cdef int side
        for side in range(2):
            node.total[side], node.neighbour[side] = 0, NONE
            if node.place[side] != NONE:
                node.sibling[side] = self.first_node[side, node.place[side]]
                self.first_node[side, node.place[side]] = self.node_count
        self.node_count += 1
        return 0

    cdef int follow_children(self, int node, int at, int parent, int cost, int wildcards) except -1:
        """Goes on from the trie's `node`, with the text from `at`."""
        cdef Trie trie = self.trie
        cdef int count = trie.child_counts[node]
        if count == 0 or at == self.length:
            return 0
        cdef int first = first_of(&trie.child_bases[0], &trie.child_counts[0], node), child
        cdef uint32_t written = self.letters[at], usual = self.usual[at]
        if self.sounds[at] != SILENT:
            self.follow_sounds(first, count, at, parent, cost, wildcards)
        elif written == WILDCARD:
            for child in range(first, first + count if wildcards < MOST_WILDCARDS else first):
                if trie.letter(child) >= FIRST_KANJI:
                    self.follow(child, at + 1, parent, cost, wildcards + 1, True)
        elif node == ROOT:
            self.begin_with(written, 0)
            if usual != written:
                self.begin_with(usual, self.old_form_cost)
        else:
            for child in range(first, first + count):
                if trie.letter(child) == written:
                    self.follow(child, at + 1, parent, cost, wildcards, False)
                elif trie.letter(child) == usual:
                    self.follow(child, at + 1, parent, cost + self.old_form_cost, wildcards, False)
        return 0

    cdef int begin_with(self, uint32_t letter, int cost) except -1:
        cdef Trie trie = self.trie
        cdef int low = 0, high = trie.by_letter.shape[0], middle
        while low < high:
            middle = (low + high) // 2
            if trie.letter(trie.by_letter[middle]) < letter:
                low = middle + 1
            else:
                high = middle
        while low < trie.by_letter.shape[0] and trie.letter(trie.by_letter[low]) == letter:
            self.follow(trie.by_letter[low], self.start + 1, NONE, cost, 0, False)
            low += 1
        return 0

    cdef int follow_sounds(
        self, int first, int count, int at, int parent, int cost, int wildcards
    ) except -1:
        """Into each of `count` children whose sound the text has at `at`."""
        cdef Trie trie = self.trie
        cdef uint32_t written = self.letters[at], sound = self.sounds[at], letter
        cdef int low = first, high = first + count, middle, child, offset, length, place
        while low < high:
            middle = (low + high) // 2
            if trie.first_sound(middle) < sound:
                low = middle + 1
            else:
                high = middle
        cdef int extra = self.hiragana_cost if written == sound else self.katakana_cost, total
        cdef bint is_particle = parent != NONE and <Py_UCS4>written in "がのにへとはもでやだかなねよ"
        for child in range(low, first + count):
            if trie.first_sound(child) != sound:
                break
            letter = trie.letter(child)
            if letter == written:
                self.follow(child, at + 1, parent, cost, wildcards, False)
                continue
            offset = trie.sound_starts[trie.units[child]]
            length = trie.sound_starts[trie.units[child] + 1] - offset
            for place in range(1, length):  # NO_SOUND at the text's end stops it in time.
                if trie.sounds[offset + place] != self.sounds[at + place]:
                    break
            else:
                # 東京と is seldom 東京都.
                total = cost + (PARTICLE_FACTOR * extra if is_particle and length == 1 else extra)
                # Katakana that was written stays, rather than turn into hiragana.
                self.follow(child, at + length, parent, total, wildcards, letter != sound)
        return 0

    cdef int follow(
        self, int node, int end, int parent, int cost, int wildcards, bint is_respelt
    ) except -1:
        cdef Trie trie = self.trie
        cdef int match = self.match_count, nodes_before = self.node_count, entry, first, total
        cdef bint may_be_left_out = (
            is_respelt and not wildcards and end - self.start <= 3 and self.length > LONG_TEXT
        )
        self.matches = <Match*>with_room(self.matches, match, sizeof(Match))
        self.matches[match] = Match(parent, trie.units[node], end, is_respelt)
        self.match_count += 1
        if trie.entry_counts[node]:
            first = first_of(&trie.entry_bases[0], &trie.entry_counts[0], node)
            for entry in range(first, first + trie.entry_counts[node]):
                total = cost + STEP * trie.costs[entry]
                if total < RARE_COST or not may_be_left_out:
                    self.add_node(self.start, end, match, trie.tags[entry], total)
        self.follow_children(node, end, match, cost, wildcards)
        if self.node_count == nodes_before:  # It led to no word.
            self.match_count = match
        return 0

    cdef int sweep(self, int side) except -1:
        """Viterbi's algorithm: each node's `total` and `neighbour` on one side.

        Nodes of one class join alike, so only the cheapest of each class is tried at a place.
        """
        cdef Trie trie = self.trie
        cdef int classes = trie.connections.shape[0], other = 1 - side
        cdef int32_t[:, ::1] scratch = np.full((5, classes), NONE, np.int32)
        cdef int32_t[::1] met_at = scratch[0], slots = scratch[1], joined_at = scratch[2]
        cdef int32_t[::1] totals = scratch[3], choices = scratch[4]
        cdef int32_t[:, ::1] room = np.empty((classes, 3), np.int32)
        cdef Source* sources = <Source*>&room[0, 0]
        cdef int own_stride = classes if side == BEFORE else 1
        cdef int other_stride = 1 if side == BEFORE else classes
        cdef int step, place, node, own, count, index, total
        cdef const uint8_t* costs
        cdef Node* nodes = self.nodes
        for step in range(self.length + 1):
            place = step if side == BEFORE else self.length - step
            count, node = 0, self.first_node[other, place]
            while node != NONE:
                own, total = trie.tag_classes[nodes[node].tag, other], self.with_cost(node, side)
                if met_at[own] != place:
                    met_at[own], slots[own] = place, count
                    sources[count] = Source(total, node, own * other_stride)
                    count += 1
                elif total <= sources[slots[own]].total:
                    sources[slots[own]].total, sources[slots[own]].node = total, node
                node = nodes[node].sibling[other]
            qsort(sources, count, sizeof(Source), cheaper_first)
            node = self.first_node[side, place]
            while node != NONE:
                own = trie.tag_classes[nodes[node].tag, side]
                if joined_at[own] != place:
                    joined_at[own], totals[own], choices[own] = place, NEVER, NONE
                    costs = &trie.connections[0, 0] + own * own_stride
                    for index in range(count):
                        if sources[index].total >= totals[own]:  # No connection is under zero.
                            break
                        total = sources[index].total + STEP * costs[sources[index].offset]
                        if total < totals[own]:
                            totals[own], choices[own] = total, sources[index].node
                nodes[node].total[side], nodes[node].neighbour[side] = totals[own], choices[own]
                node = nodes[node].sibling[side]
        return 0

    cdef inline int with_cost(self, int node, int side) noexcept nogil:
        return self.nodes[node].total[side] + self.nodes[node].cost

    cdef list beyond(self, int node, int side):
        """The nodes of the cheapest way from `node` to one end, the nearest first."""
        cdef list path = []
        while (node := self.nodes[node].neighbour[side]) > END:
            path.append(node)
        return path

    def best(self):
        """The nodes of the cheapest path."""
        return self.beyond(END, BEFORE)[::-1]

    def split_phrases(self, int surcharge):
        """Makes phrases dearer, and keeps to the best path's units, so that no reading changes."""
        cdef int32_t[::1] chosen = np.full(self.length + 1, NONE, np.int32)
        cdef int node, match
        for node in self.best():
            match = self.nodes[node].match
            while match != NONE:
                chosen[self.matches[match].end] = self.matches[match].unit
                match = self.matches[match].parent
        for node in range(END + 1, self.node_count):
            match = self.nodes[node].match
            if match == NONE and chosen[self.nodes[node].place[AFTER]] != NONE:
                self.nodes[node].cost = NEVER
            while match != NONE and chosen[self.matches[match].end] == self.matches[match].unit:
                match = self.matches[match].parent
            if match != NONE:
                self.nodes[node].cost = NEVER
            elif self.trie.phrases[self.nodes[node].tag]:
                self.nodes[node].cost += surcharge
        self.sweep(BEFORE)

    def alternatives(self, int start, int most, list characters):
        """(cost, text) of the cheapest path through each word after `start`, the cheapest first.

        `characters` are the text's, which stand wherever a path does not replace them. Of words
        that put the same letters in the same place, only the first counts.
        """
        if len(characters) != self.length:
            raise ValueError("there must be a character for each letter")
        self.sweep(AFTER)
        through_array = np.full(self.node_count, NEVER, np.int32)
        cdef int32_t[::1] through = through_array
        cdef int node
        for node in range(END + 1, self.node_count):
            if self.nodes[node].place[AFTER] > start:
                through[node] = self.with_cost(node, BEFORE) + self.nodes[node].total[AFTER]
        tried = np.argpartition(through_array, min(most * TRIED_A_PATH, self.node_count - 1))
        tried = np.sort(tried[: most * TRIED_A_PATH])
        cdef dict spellings = {}, costs = {}
        cdef set seen = set()
        for node in tried[through_array[tried].argsort(kind="stable")].tolist():
            if len(costs) >= most or through[node] >= NEVER:
                break
            if self.spelling(node, characters, spellings) not in seen:
                path = [*self.beyond(node, BEFORE)[::-1], node, *self.beyond(node, AFTER)]
                words = [self.spelling(each, characters, spellings) for each in path]
                seen.update(words)
                costs.setdefault("".join([word[0] for word in words]), through[node])
        return [(cost, text) for text, cost in costs.items()]

    cdef tuple spelling(self, int node, list characters, dict known):
        """Its text, start and end."""
        found = known.get(node)
        if found is not None:
            return found
        cdef int match = self.nodes[node].match, start = self.nodes[node].place[BEFORE]
        cdef int end = self.nodes[node].place[AFTER], parent
        cdef list letters = characters[start:end]
        while match != NONE:
            parent = self.matches[match].parent
            if self.matches[match].is_respelt:
                first = 0 if parent == NONE else self.matches[parent].end - start
                letter = chr(self.trie.letters[self.matches[match].unit])
                letters[first : self.matches[match].end - start] = [letter]
            match = parent
        found = known[node] = "".join(letters), start, end
        return found

    def spanning(self):
        """The nodes that are all of the text, the cheapest first."""
        cdef int node
        return [
            pair[1]
            for pair in sorted([
                (self.nodes[node].cost, node)
                for node in range(END + 1, self.node_count)
                if self.nodes[node].place[BEFORE] == 0
                and self.nodes[node].place[AFTER] == self.length
            ])
        ]

    def step(self, int node):
        """Its start, end and tag, and (number, end, whether it replaces the text) of each unit."""
        if not END < node < self.node_count:
            raise IndexError(f"the lattice has no word {node}")
        cdef Node* own = self.nodes + node
        cdef int match = own.match
        cdef list units = []
        while match != NONE:
            units.append(
                (self.matches[match].unit, self.matches[match].end, self.matches[match].is_respelt)
            )
            match = self.matches[match].parent
        return own.place[BEFORE], own.place[AFTER], own.tag, tuple(units[::-1])
