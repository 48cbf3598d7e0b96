"""Give each template stroke a span of ink, no piece twice, for the greatest total gain.

A greedy start and iterative improvement, as in Klein's linking. One move covers swaps, joins and
splits: a stroke takes a better span, and the strokes that it displaces choose again.
"""

from libc.math cimport INFINITY

from kanjipad_core._kernels.bitset cimport overlap, toggled


cdef enum:
    DISPLACEMENT_DEPTH = 2

ROUNDS = ROUND_LIMIT


cdef float add_option(OptionTable* table, int stroke, Option option, float floor) noexcept nogil:
    """Add an option whose merit beats `floor`. Returns the merit that the next must beat."""
    cdef Option* options = table.options[stroke]
    cdef int at = min(table.sizes[stroke], OPTION_LIMIT - 1)
    table.sizes[stroke] = at + 1
    table.best_gains[stroke] = max(table.best_gains[stroke], option.gain)
    while at and options[at - 1].merit < option.merit:
        options[at] = options[at - 1]
        at -= 1
    options[at] = option
    return options[OPTION_LIMIT - 1].merit if table.sizes[stroke] == OPTION_LIMIT else floor


cdef inline float take(
    const OptionTable* table, Assignment* assignment, int stroke, int choice
) noexcept nogil:
    assignment.choices[stroke] = choice
    assignment.used = toggled(assignment.used, table.options[stroke][choice].pieces)
    return table.options[stroke][choice].gain


cdef inline float release(
    const OptionTable* table, Assignment* assignment, int stroke
) noexcept nogil:
    cdef const Option* option = chosen(table, assignment, stroke)
    if not option:
        return 0
    assignment.choices[stroke] = -1
    assignment.used = toggled(assignment.used, option.pieces)
    return option.gain


cdef float start_greedily(const OptionTable* table, Assignment* assignment) noexcept nogil:
    """Take the free option of the greatest merit, again and again."""
    cdef int ahead[STROKE_LIMIT]
    cdef int stroke, best = 0
    cdef float merit, total = 0
    cdef const Option* option
    assignment.used = Bitset(0, 0)
    for stroke in range(table.count):
        assignment.choices[stroke] = -1
        ahead[stroke] = 0
    while best >= 0:
        best, merit = -1, -INFINITY
        for stroke in range(table.count):
            while ahead[stroke] < table.sizes[stroke]:
                option = &table.options[stroke][ahead[stroke]]
                if not overlap(option.pieces, assignment.used):
                    if option.merit > merit:
                        best, merit = stroke, option.merit
                    break
                ahead[stroke] += 1
        if best >= 0:
            total += take(table, assignment, best, ahead[best])
            ahead[best] = OPTION_LIMIT
    return total


cdef float choose_again(
    const OptionTable* table, Assignment* assignment, int stroke, float needed, Bitset locked,
    int depth
) noexcept nogil:
    """Assign a stroke that has no span, displacing others `depth` deep. Returns the net gain.

    If that cannot exceed `needed`, nothing changes and the gain is 0.
    """
    cdef Assignment trial, best
    cdef unsigned char displaced[STROKE_LIMIT]
    cdef const Option* option
    cdef const Option* held
    cdef int choice, other, count
    cdef float gain, hope, best_gain = needed
    for choice in range(table.sizes[stroke]):
        option = &table.options[stroke][choice]
        if option.gain <= best_gain or overlap(option.pieces, locked if depth else assignment.used):
            continue
        trial = assignment[0]
        gain = hope = count = 0
        for other in range(table.count if overlap(option.pieces, assignment.used) else 0):
            held = chosen(table, &trial, other)
            if held and overlap(held.pieces, option.pieces):
                gain -= release(table, &trial, other)
                hope += table.best_gains[other]
                displaced[count] = other
                count += 1
        gain += take(table, &trial, stroke, choice)
        for other in range(count):
            hope -= table.best_gains[displaced[other]]
            gain += choose_again(
                table, &trial, displaced[other], max(best_gain - gain - hope, <float>0),
                toggled(locked, option.pieces), depth - 1 if count == 1 else 0,
            )
        if gain > best_gain:
            best, best_gain = trial, gain
    if best_gain == needed:
        return 0
    assignment[0] = best
    return best_gain


cdef float assign(const OptionTable* table, int rounds, Assignment* assignment) noexcept nogil:
    """Fill `assignment`, and return its total gain."""
    cdef float held, gain, before, total = start_greedily(table, assignment)
    cdef Assignment trial
    cdef int stroke
    for _ in range(rounds):
        before = total
        for stroke in range(table.count):
            trial = assignment[0]
            held = release(table, &trial, stroke)
            if held >= table.best_gains[stroke]:
                continue
            gain = choose_again(
                table, &trial, stroke, held + 1e-5, Bitset(0, 0), DISPLACEMENT_DEPTH
            )
            if gain:
                assignment[0] = trial
                total += gain - held
        if total == before:
            break
    return total


def solve(list options, int rounds):
    """For each stroke's list of (gain, merit, pieces as bits), the index that it gets, or -1."""
    cdef OptionTable table
    cdef Assignment assignment
    cdef Option option
    cdef float floor
    cdef int stroke
    if len(options) > STROKE_LIMIT:
        raise ValueError("there are too many strokes")
    table.count = len(options)
    option.backwards = False
    for stroke in range(table.count):
        floor = clear_options(&table, stroke)
        for span, (gain, merit, bits) in enumerate(options[stroke]):
            option.pieces = Bitset(bits & (2**64 - 1), bits >> 64)
            option.gain, option.merit, option.span = gain, merit, span
            if option.gain > 0 and option.merit > floor:
                floor = add_option(&table, stroke, option, floor)
    with nogil:
        assign(&table, rounds, &assignment)
    return [
        chosen(&table, &assignment, stroke).span if assignment.choices[stroke] >= 0 else -1
        for stroke in range(table.count)
    ]
