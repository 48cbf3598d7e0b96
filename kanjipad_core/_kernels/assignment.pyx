"""Give each template stroke a span of ink, no piece twice, for the greatest total gain.

A greedy start and iterative improvement, as in Klein's linking. One move covers swaps, joins and
splits: a stroke takes a better span, and the strokes that it displaces choose again.
"""

from libc.math cimport INFINITY

from .pieces cimport overlap, toggled


cdef enum:
    DISPLACEMENT_DEPTH = 2

ROUNDS = ROUND_LIMIT


cdef float offer(Menu* menu, int stroke, Option option, float floor) noexcept nogil:
    """Add an option whose merit beats `floor`. Returns the merit that the next must beat."""
    cdef Option* options = menu.options[stroke]
    cdef int at = min(menu.sizes[stroke], OPTION_LIMIT - 1)
    menu.sizes[stroke] = at + 1
    menu.best_gains[stroke] = max(menu.best_gains[stroke], option.gain)
    while at and options[at - 1].merit < option.merit:
        options[at] = options[at - 1]
        at -= 1
    options[at] = option
    return options[OPTION_LIMIT - 1].merit if menu.sizes[stroke] == OPTION_LIMIT else floor


cdef inline float take(const Menu* menu, Seating* seating, int stroke, int choice) noexcept nogil:
    seating.choices[stroke] = choice
    seating.used = toggled(seating.used, menu.options[stroke][choice].pieces)
    return menu.options[stroke][choice].gain


cdef inline float release(const Menu* menu, Seating* seating, int stroke) noexcept nogil:
    cdef const Option* option = chosen(menu, seating, stroke)
    if not option:
        return 0
    seating.choices[stroke] = -1
    seating.used = toggled(seating.used, option.pieces)
    return option.gain


cdef float start_greedily(const Menu* menu, Seating* seating) noexcept nogil:
    """Take the free option of the greatest merit, again and again."""
    cdef int ahead[STROKE_LIMIT]
    cdef int stroke, best = 0
    cdef float merit, total = 0
    cdef const Option* option
    seating.used = Pieces(0, 0)
    for stroke in range(menu.count):
        seating.choices[stroke] = -1
        ahead[stroke] = 0
    while best >= 0:
        best, merit = -1, -INFINITY
        for stroke in range(menu.count):
            while ahead[stroke] < menu.sizes[stroke]:
                option = &menu.options[stroke][ahead[stroke]]
                if not overlap(option.pieces, seating.used):
                    if option.merit > merit:
                        best, merit = stroke, option.merit
                    break
                ahead[stroke] += 1
        if best >= 0:
            total += take(menu, seating, best, ahead[best])
            ahead[best] = OPTION_LIMIT
    return total


cdef float choose_again(
    const Menu* menu, Seating* seating, int stroke, float needed, Pieces locked, int depth
) noexcept nogil:
    """Seat a stroke that has no span, displacing others `depth` deep. Returns the net gain.

    If that cannot exceed `needed`, nothing changes and the gain is 0.
    """
    cdef Seating trial, best
    cdef unsigned char displaced[STROKE_LIMIT]
    cdef const Option* option
    cdef const Option* held
    cdef int choice, other, count
    cdef float gain, hope, best_gain = needed
    for choice in range(menu.sizes[stroke]):
        option = &menu.options[stroke][choice]
        if option.gain <= best_gain or overlap(option.pieces, locked if depth else seating.used):
            continue
        trial = seating[0]
        gain = hope = count = 0
        for other in range(menu.count if overlap(option.pieces, seating.used) else 0):
            held = chosen(menu, &trial, other)
            if held and overlap(held.pieces, option.pieces):
                gain -= release(menu, &trial, other)
                hope += menu.best_gains[other]
                displaced[count] = other
                count += 1
        gain += take(menu, &trial, stroke, choice)
        for other in range(count):
            hope -= menu.best_gains[displaced[other]]
            gain += choose_again(
                menu, &trial, displaced[other], max(best_gain - gain - hope, <float>0),
                toggled(locked, option.pieces), depth - 1 if count == 1 else 0,
            )
        if gain > best_gain:
            best, best_gain = trial, gain
    if best_gain == needed:
        return 0
    seating[0] = best
    return best_gain


cdef float assign(const Menu* menu, int rounds, Seating* seating) noexcept nogil:
    """Fill `seating`, and return its total gain."""
    cdef float held, gain, before, total = start_greedily(menu, seating)
    cdef Seating trial
    cdef int stroke
    for _ in range(rounds):
        before = total
        for stroke in range(menu.count):
            trial = seating[0]
            held = release(menu, &trial, stroke)
            if held >= menu.best_gains[stroke]:
                continue
            gain = choose_again(menu, &trial, stroke, held + 1e-5, Pieces(0, 0), DISPLACEMENT_DEPTH)
            if gain:
                seating[0] = trial
                total += gain - held
        if total == before:
            break
    return total


def solve(list options, int rounds):
    """For each stroke's list of (gain, merit, pieces as bits), the index that it gets, or -1."""
    cdef Menu menu
    cdef Seating seating
    cdef Option option
    cdef float floor
    cdef int stroke
    if len(options) > STROKE_LIMIT:
        raise ValueError("there are too many strokes")
    menu.count = len(options)
    option.backwards = False
    for stroke in range(menu.count):
        floor = open_menu(&menu, stroke)
        for span, (gain, merit, bits) in enumerate(options[stroke]):
            option.pieces = Pieces(bits & (2**64 - 1), bits >> 64)
            option.gain, option.merit, option.span = gain, merit, span
            if option.gain > 0 and option.merit > floor:
                floor = offer(&menu, stroke, option, floor)
    with nogil:
        assign(&menu, rounds, &seating)
    return [
        chosen(&menu, &seating, stroke).span if seating.choices[stroke] >= 0 else -1
        for stroke in range(menu.count)
    ]
