"""Measurements of how well a fitted template explains the ink. The judge weighs them."""

from libc.math cimport fabsf, logf, sqrtf
from libc.string cimport memset

from .assignment cimport Option, chosen
from kanjipad_core._kernels.geometry cimport Point, gap, norm, squared_gap
from kanjipad_core._kernels.limits cimport STROKE_LIMIT
from kanjipad_core._kernels.bitset cimport PIECE_LIMIT, holds
from .stroke_distance cimport Resampled
from kanjipad_core._kernels.vector cimport STROKE_POINTS

cdef float ISOLATED = 0.2  # farther than this from all other ink counts no more
cdef float NEAR = 0.25


cdef enum:
    LAST = STROKE_POINTS - 1
    ELASTIC_BAND = 2

SIZE = sizeof(MatchFeatures) // sizeof(float)


cdef void find_owners(const Spans* ink, const Alignment* alignment, int* owners) noexcept nogil:
    """For each piece of ink, the template stroke that it draws, or -1."""
    cdef int stroke, piece, total = ink.piece_starts[ink.stroke_count]
    cdef const Option* option
    for piece in range(total):
        owners[piece] = -1
    for stroke in range(alignment.count):
        option = chosen(&alignment.table, &alignment.assignment, stroke)
        if option:
            for piece in range(ink.spans[option.span].first_piece, total):
                if holds(option.pieces, piece):
                    owners[piece] = stroke


cdef float order_breaks(const Spans* ink, const Alignment* alignment) noexcept nogil:
    """How often the pen goes back to an earlier template stroke, or, counting half, skips ahead."""
    cdef int owners[PIECE_LIMIT]
    cdef int piece, before = -1
    cdef float breaks = 0
    find_owners(ink, alignment, owners)
    for piece in range(ink.piece_starts[ink.stroke_count]):
        if owners[piece] >= 0:
            breaks += (owners[piece] < before) + 0.5 * (owners[piece] > before + 1)
            before = owners[piece]
    return breaks


cdef float isolation(Point p, const Resampled* strokes, int count) noexcept nogil:
    cdef float least = ISOLATED * ISOLATED
    cdef int stroke, i
    for stroke in range(count):
        for i in range(STROKE_POINTS):
            least = min(least, squared_gap(p, strokes[stroke].points[i]))
    return sqrtf(least)


cdef float elastic_gap(const Point* a, const Point* b, Point shift) noexcept nogil:
    """The rms gap when points may slide along the stroke (banded dynamic time warping)."""
    cdef float above[STROKE_POINTS + 1]
    cdef float diagonal, left
    cdef Point p
    cdef int i, j, first
    for j in range(STROKE_POINTS + 1):
        above[j] = 1e9 if j else 0
    for i in range(STROKE_POINTS):
        p = Point(a[i].x + shift.x, a[i].y + shift.y)
        first = max(i - ELASTIC_BAND, 0)
        diagonal = above[first]
        above[first] = left = 1e9
        for j in range(first, min(i + ELASTIC_BAND + 1, <int>STROKE_POINTS)):
            left = squared_gap(p, b[j]) + min(diagonal, above[j + 1], left)
            diagonal = above[j + 1]
            above[j + 1] = left
    return sqrtf(above[STROKE_POINTS] / STROKE_POINTS)


cdef inline void tally(float* total, float* worst, float value) noexcept nogil:
    total[0] += value
    worst[0] = max(worst[0], value)


cdef void compare(
    const Resampled* model, const Resampled* drawn, MatchFeatures* out
) noexcept nogil:
    cdef const Point* a = &model.points[0]
    cdef const Point* b = &drawn.points[0]
    cdef Point shift = Point(0, 0), u, v
    cdef float stretch = (model.length + 0.1) / (drawn.length + 0.1)
    cdef float squares = 0, agreement = 0, lengths = 0.02
    cdef int i
    for i in range(STROKE_POINTS):
        shift.x += (b[i].x - a[i].x) / STROKE_POINTS
        shift.y += (b[i].y - a[i].y) / STROKE_POINTS
    for i in range(STROKE_POINTS):
        squares += squared_gap(Point(a[i].x + shift.x, a[i].y + shift.y), b[i])
    for i in range(LAST):
        u = Point(a[i + 1].x - a[i].x, a[i + 1].y - a[i].y)
        v = Point(b[i + 1].x - b[i].x, b[i + 1].y - b[i].y)
        agreement += (u.x * v.x + u.y * v.y) * LAST
        lengths += sqrtf((u.x * u.x + u.y * u.y) * (v.x * v.x + v.y * v.y)) * LAST
    tally(&out.place, &out.worst_place, norm(shift.x, shift.y))
    tally(&out.shape, &out.worst_shape, sqrtf(squares / STROKE_POINTS))
    tally(&out.turn, &out.worst_turn, sqrtf(max(1 - (agreement + 0.02) / lengths, 0)))
    tally(&out.stretch, &out.worst_stretch, fabsf(logf(stretch)))
    tally(&out.ends, &out.worst_end, max(gap(a[0], b[0]), gap(a[LAST], b[LAST])))
    tally(&out.elastic, &out.worst_elastic, elastic_gap(a, b, shift))


cdef inline Point reach(const Resampled* a, int end, const Resampled* b, int at) noexcept nogil:
    return Point(a.points[end].x - b.points[at].x, a.points[end].y - b.points[at].y)


cdef void compare_contacts(
    const Resampled** models, const Resampled* drawn, int count, MatchFeatures* out
) noexcept nogil:
    """Whether stroke ends stop at, short of or past a stroke that is near in writing order.

    This is all that separates 刀 from 力, or 午 from 牛.
    """
    cdef int stroke, other, side, end, i, at
    cdef float least, squared, nearness
    cdef Point p
    for stroke in range(count):
        for other in range(max(stroke - 2, 0), min(stroke + 3, count)):
            for side in range(2 if other != stroke else 0):
                end = side * LAST
                p = models[stroke].points[end]
                least, at = NEAR * NEAR, -1
                for i in range(STROKE_POINTS):
                    squared = squared_gap(p, models[other].points[i])
                    at = i if squared < least else at
                    least = min(least, squared)
                if at >= 0:
                    squared = squared_gap(
                        reach(models[stroke], end, models[other], at),
                        reach(&drawn[stroke], end, &drawn[other], at),
                    )
                    nearness = 1 - least / (NEAR * NEAR)
                    tally(&out.contact, &out.worst_contact, sqrtf(squared) * nearness)


cdef int weigh_links(
    const Spans* ink, const Alignment* alignment, MatchFeatures* out
) noexcept nogil:
    """Returns how many template strokes are linked."""
    cdef const Resampled* models[STROKE_LIMIT]
    cdef Resampled drawn[STROKE_LIMIT]
    cdef const Resampled* resampled
    cdef const Option* option
    cdef int stroke, i, linked = 0
    cdef float least
    for stroke in range(alignment.count):
        option = chosen(&alignment.table, &alignment.assignment, stroke)
        if not option:
            out.missing += 1
            out.missing_length += alignment.strokes[stroke].length
            least = ISOLATED
            for i in range(ink.stroke_count):
                resampled = &ink.spans[i].resampled
                least = min(
                    least, isolation(alignment.strokes[stroke].points[LAST // 2], resampled, 1)
                )
            out.missing_isolation += least
            continue
        resampled = &ink.spans[option.span].resampled
        models[linked] = &alignment.strokes[stroke]
        drawn[linked].length = resampled.length
        for i in range(STROKE_POINTS):
            drawn[linked].points[i] = resampled.points[LAST - i if option.backwards else i]
        compare(models[linked], &drawn[linked], out)
        out.lifts += ink.spans[option.span].lifts
        out.backwards += option.backwards
        out.backwards_length += option.backwards * resampled.length
        linked += 1
    compare_contacts(models, drawn, linked, out)
    return linked


cdef void weigh_leftovers(
    const Spans* ink, const Alignment* alignment, MatchFeatures* out
) noexcept nogil:
    """Unlinked ink is a ligature between two links, a tail at one end, or a spare stroke."""
    cdef int owners[PIECE_LIMIT]
    cdef int stroke, piece, before, loose_pieces
    cdef float loose
    find_owners(ink, alignment, owners)
    for stroke in range(ink.stroke_count):
        before, loose, loose_pieces = -1, 0, 0
        for piece in range(ink.piece_starts[stroke], ink.piece_starts[stroke + 1]):
            out.written_length += ink.pieces[piece].length
            if owners[piece] < 0:
                loose += ink.pieces[piece].length
                loose_pieces += 1
                continue
            if before < 0:
                tally(&out.tail_length, &out.longest_tail, loose)
            elif owners[piece] != before:
                out.joins += 1
                out.joins_out_of_order += owners[piece] != before + 1
                out.ligature_length += loose
                out.ligature_detour += loose * (loose_pieces - 1) / max(loose_pieces, 1)
            before, loose, loose_pieces = owners[piece], 0, 0
        if before >= 0:
            tally(&out.tail_length, &out.longest_tail, loose)
        else:
            out.spare += 1
            out.spare_length += loose
            out.spare_isolation += isolation(
                ink.spans[stroke].resampled.points[LAST // 2], alignment.strokes, alignment.count
            )


cdef void measure_match(
    const Spans* ink, const Alignment* alignment, MatchFeatures* out
) noexcept nogil:
    memset(out, 0, sizeof(MatchFeatures))
    cdef float share = 1.0 / max(weigh_links(ink, alignment, out), 1)
    weigh_leftovers(ink, alignment, out)
    out.cost = alignment.cost / alignment.count
    out.unwarped_cost = alignment.unwarped_cost / alignment.count
    out.warp = alignment.warp
    out.written_strokes = ink.stroke_count
    out.template_strokes = alignment.count
    out.order_breaks = order_breaks(ink, alignment)
    out.place *= share
    out.shape *= share
    out.turn *= share
    out.stretch *= share
    out.ends *= share
    out.elastic *= share
    out.contact *= share
