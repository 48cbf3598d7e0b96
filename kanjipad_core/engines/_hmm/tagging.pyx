"""Baum-Welch for one left-right HMM, and Viterbi over the bigram tagger that links them all.

Tag k owns the states state_starts[k]:state_starts[k + 1]. `moves` [states, 3] are log
probabilities. Sequences enter at a tag's first state and leave by a move just past its last.
"""

from libc.math cimport INFINITY

from .frames cimport MOST_STATES, MOVES

import numpy as np


cdef int check_states(const int[::1] state_starts, const float[:, ::1] moves, int states) except -1:
    cdef Py_ssize_t k, tags = state_starts.shape[0] - 1
    if (
        tags < 1 or state_starts[0] != 0 or state_starts[tags] != states
        or moves.shape[0] != states or moves.shape[1] != MOVES
    ):
        raise ValueError("the states do not fit the tags")
    for k in range(tags):
        if not 0 < state_starts[k + 1] - state_starts[k] <= MOST_STATES:
            raise ValueError("a tag has too few or too many states")
    return 0


cdef void forward_backward(
    const double* b, int frames, int states, const double* a, double* alpha, double* counts
) noexcept nogil:
    """Turn alpha [frames, states] into state posteriors, and add the expected moves to `counts`.

    Each frame's alpha and beta are scaled on their own; every posterior is normalised anyway.
    """
    cdef double beta[MOST_STATES + MOVES]
    cdef double flows[MOST_STATES * MOVES]
    cdef double total
    cdef int t, s, move
    for t in range(frames):
        total = 0
        for s in range(states):
            alpha[t * states + s] = t == 0 and s == 0
            for move in range(min(s + 1, <int>MOVES) if t else 0):
                alpha[t * states + s] += (
                    alpha[(t - 1) * states + s - move] * a[(s - move) * MOVES + move]
                )
            alpha[t * states + s] *= b[t * states + s]
            total += alpha[t * states + s]
        for s in range(states):
            alpha[t * states + s] /= max(total, 1e-300)
    # Here beta[s] includes the emission of the frame in s. After the last frame, only the exit.
    for s in range(states + MOVES):
        beta[s] = s == states
    for t in range(frames - 1, -1, -1):
        total = 0
        for s in range(states):
            for move in range(MOVES):
                flows[s * MOVES + move] = a[s * MOVES + move] * beta[s + move]
                total += alpha[t * states + s] * flows[s * MOVES + move]
        beta[states] = 0
        for s in range(states):
            beta[s] = 0
            for move in range(MOVES):
                flows[s * MOVES + move] /= max(total, 1e-300)
                counts[s * MOVES + move] += alpha[t * states + s] * flows[s * MOVES + move]
                beta[s] += flows[s * MOVES + move]
            alpha[t * states + s] *= beta[s]
            beta[s] *= b[t * states + s]


def expectations(const float[:, ::1] emissions, const int[::1] starts, const float[:, ::1] moves):
    """One HMM's state posteriors [frames, states] and expected moves [states, 3], over sequences.

    Sequence i is emissions[starts[i]:starts[i + 1]]. One too short to reach the exit counts 0.
    """
    cdef int states = emissions.shape[1]
    check_states(np.array([0, states], np.int32), moves, states)
    bounds = np.asarray(starts)
    if bounds[0] != 0 or bounds[len(bounds) - 1] != emissions.shape[0] or np.diff(bounds).min() < 1:
        raise ValueError("the starts do not fit the frames")
    posteriors, counts = np.empty((emissions.shape[0], states)), np.zeros((states, MOVES))
    cdef double[:, ::1] alpha = posteriors, tally = counts
    cdef const double[:, ::1] a = np.exp(moves, dtype=np.float64)
    cdef const double[:, ::1] b = np.exp(emissions, dtype=np.float64)
    cdef Py_ssize_t i
    with nogil:
        for i in range(starts.shape[0] - 1):
            forward_backward(
                &b[starts[i], 0], starts[i + 1] - starts[i], states, &a[0, 0],
                &alpha[starts[i], 0], &tally[0, 0],
            )
    return posteriors, counts


cdef struct Token:
    float score
    int entered  # the frame at which the path entered this tag
    int before  # the tag that it came from


cdef inline void add_option(Token* best, Token token, float step) noexcept nogil:
    if token.score + step > best.score:
        best[0] = Token(token.score + step, token.entered, token.before)


cdef Token advance(
    Token* tokens, int states, Token entry, const float* moves, const float* emissions
) noexcept nogil:
    """Pass one tag's tokens through a frame. Returns the best that can leave after it."""
    cdef Token best, leaving = Token(-INFINITY, 0, -1)
    cdef int s, move
    for s in range(states - 1, -1, -1):
        best = entry if s == 0 else Token(-INFINITY, 0, -1)
        for move in range(min(s + 1, <int>MOVES)):
            add_option(&best, tokens[s - move], moves[(s - move) * MOVES + move])
        best.score += emissions[s]
        tokens[s] = best
        if states - s < MOVES:
            add_option(&leaving, best, moves[s * MOVES + states - s])
    return leaving


cdef void cross(
    const Token* exits, int first, int end, const float* bigram, int tags, Token* entries,
    int to_first, int to_end,
) noexcept nogil:
    """Give each tag of one kind its best way in from the exits of the other kind.

    No step gains, so an exit below what the best one offers its worst successor cannot win.
    """
    cdef int j, k, best = first
    cdef float floor = INFINITY
    for j in range(first, end):
        if exits[j].score > exits[best].score:
            best = j
    for k in range(to_first, to_end):
        entries[k].score, entries[k].before = exits[best].score + bigram[best * tags + k], best
        floor = min(floor, entries[k].score)
    for j in range(first, end):
        for k in range(to_first, to_end if exits[j].score > floor else to_first):
            if exits[j].score + bigram[j * tags + k] > entries[k].score:
                entries[k].score, entries[k].before = exits[j].score + bigram[j * tags + k], j


def tag(
    const float[:, ::1] emissions, const int[::1] state_starts, const float[:, ::1] moves,
    const float[:, ::1] bigram, int stroke_tags,
):
    """The likeliest (log likelihood, tags, the frame at which each begins), by token passing.

    Tags below `stroke_tags` are strokes, and the rest off-strokes. They alternate, and a stroke
    comes first and last. With no such path the likelihood is minus infinity, and there are no tags.
    """
    cdef int frames = emissions.shape[0], tags = state_starts.shape[0] - 1
    check_states(state_starts, moves, emissions.shape[1])
    if not (bigram.shape[0] == bigram.shape[1] == tags > stroke_tags > 0 and frames):
        raise ValueError("the bigram does not fit the tags, or there are no frames")
    cdef char[::1] room = np.empty((emissions.shape[1] + frames * tags) * sizeof(Token), np.int8)
    cdef Token* tokens = <Token*>&room[0]
    cdef Token* exits = tokens + emissions.shape[1]
    cdef Token* row
    cdef Token entry
    cdef int t, k, first, last = 0
    cdef float score
    with nogil:
        for k in range(emissions.shape[1]):
            tokens[k] = Token(-INFINITY, 0, -1)
        for t in range(frames):
            # Each of this frame's exits starts out as the entry into its tag.
            row = exits + t * tags
            for k in range(tags):
                row[k] = Token(0 if k < stroke_tags else -INFINITY, t, -1)
            if t:
                cross(row - tags, 0, stroke_tags, &bigram[0, 0], tags, row, stroke_tags, tags)
                cross(row - tags, stroke_tags, tags, &bigram[0, 0], tags, row, 0, stroke_tags)
            for k in range(tags):
                first = state_starts[k]
                row[k] = advance(
                    tokens + first, state_starts[k + 1] - first, row[k], &moves[first, 0],
                    &emissions[t, first],
                )
        for k in range(stroke_tags):
            if exits[(frames - 1) * tags + k].score > exits[(frames - 1) * tags + last].score:
                last = k
    score = exits[(frames - 1) * tags + last].score
    path, beginnings, t = [], [], frames if score > -INFINITY else 0
    while t:
        entry = exits[(t - 1) * tags + last]
        path.append(last)
        beginnings.append(entry.entered)
        t, last = entry.entered, entry.before
    return score, path[::-1], beginnings[::-1]
