"""Every run of the ink that might be one stroke of a template.

Whole strokes are spans. So are the parts between bends, for strokes that the writer joined, and
strokes whose ends meet, for those that the writer broke. A ring may begin anywhere. Lengths are in
the moment frame.
"""

from libc.string cimport memcpy

from kanjipad_core._kernels.strokes cimport size_of, stroke_of
from kanjipad_core._kernels.geometry cimport Point, find_bends, gap, line_length, resample_line
from kanjipad_core._kernels.bitset cimport holds, bit_range, toggled
from .stroke_distance cimport describe, put_in_block
from kanjipad_core._kernels.vector cimport STROKE_POINTS, StrokeFeatures

cdef float BEND_DEPTH = 0.028
cdef float CUT_COST = 0.025
cdef float LIFT_COST = 0.07
cdef float LIGATURE_DISCOUNT = 0.25
cdef float MEETING_GAP = 0.13
cdef float RING_GAP = 0.15  # of the stroke's length
cdef float SPECK_LENGTH = 0.04


cdef enum:
    STROKE_PIECES = 48
    INNER_SPAN_PIECES = 4
    # With more strokes, ends meet by chance too often to try strokes out of sequence.
    FEW_STROKES = 7
    FEWEST_RING_PIECES = 4
    MOST_RING_PIECES = 14
    CHAIN_POINTS = 384  # three simplified strokes


cdef struct Chain:
    Bitset pieces
    int size
    Point points[CHAIN_POINTS]


cdef float unmatched_cost(float length) noexcept nogil:
    """What a stroke costs when nothing in the other character answers to it."""
    return <float>0.05 + <float>1.8 * min(length, <float>0.1) + <float>0.35 * length


cdef void cut_into_pieces(InkView ink, Spans* out) noexcept nogil:
    cdef int bends[STROKE_PIECES + 1]
    cdef int stroke, i, count, room, total = 0
    cdef float length
    cdef const Point* line
    cdef Piece* piece
    out.stroke_count = ink.count
    out.spare_cost = 0
    for stroke in range(ink.count):
        out.piece_starts[stroke] = total
        room = min(PIECE_LIMIT - total - (ink.count - stroke - 1), <int>STROKE_PIECES)
        line = stroke_of(ink, stroke)
        count = find_bends(line, size_of(ink, stroke), BEND_DEPTH, bends, room + 1)
        length = line_length(line, size_of(ink, stroke))
        for i in range(count - 1):
            piece = &out.pieces[total]
            piece.first_point = ink.starts[stroke] + bends[i]
            piece.last_point = ink.starts[stroke] + bends[i + 1]
            piece.length = line_length(ink.points + piece.first_point, bends[i + 1] - bends[i] + 1)
            piece.spare_cost = unmatched_cost(length) * (piece.length / length if count > 2 else 1)
            if 0 < i < count - 2:
                piece.spare_cost *= LIGATURE_DISCOUNT
            out.spare_cost += piece.spare_cost
            total += 1
    out.piece_starts[ink.count] = total


cdef void add_span(
    Spans* out, const Point* line, int size, Bitset pieces, int first_piece, int cuts, int lifts
) noexcept nogil:
    if out.count == SPAN_LIMIT:
        return
    cdef Span* span = &out.spans[out.count]
    cdef StrokeFeatures features
    cdef int i
    span.pieces = pieces
    span.first_piece = first_piece
    span.lifts = lifts
    span.resampled.length = resample_line(line, size, span.resampled.points, STROKE_POINTS)
    describe(&span.resampled, &features)
    put_in_block(&features, out.features, out.count)
    out.penalties[out.count] = cuts * CUT_COST + lifts * LIFT_COST
    out.savings[out.count] = 0
    for i in range(first_piece, out.piece_starts[out.stroke_count]):
        if holds(pieces, i):
            out.savings[out.count] += out.pieces[i].spare_cost
    out.count += 1


cdef void add_run(InkView ink, Spans* out, int first, int end, int cuts) noexcept nogil:
    cdef int start = out.pieces[first].first_point
    cdef int size = out.pieces[end - 1].last_point - start + 1
    add_span(out, ink.points + start, size, bit_range(first, end), first, cuts, 0)


cdef void add_parts(InkView ink, Spans* out, int size) noexcept nogil:
    """The parts of `size` pieces. Long ones must begin or end near an end of their stroke."""
    cdef int stroke, first, before, after
    for stroke in range(ink.count):
        for first in range(out.piece_starts[stroke], out.piece_starts[stroke + 1] - size + 1):
            before = first - out.piece_starts[stroke]
            after = out.piece_starts[stroke + 1] - first - size
            if before + after and (size <= INNER_SPAN_PIECES or min(before, after) <= 1):
                add_run(ink, out, first, first + size, (before > 0) + (after > 0))


cdef void reverse(Point* points, int size) noexcept nogil:
    cdef int i
    for i in range(size // 2):
        points[i], points[size - 1 - i] = points[size - 1 - i], points[i]


cdef bint extend(Chain* chain, InkView ink, const Spans* spans, int stroke) noexcept nogil:
    """Attach the stroke by its nearest end to the chain's nearest end, if they meet."""
    cdef const Point* line = stroke_of(ink, stroke)
    cdef int size = size_of(ink, stroke), way, best = 0
    cdef float apart, least = MEETING_GAP
    cdef Point tip
    if spans.spans[stroke].resampled.length < SPECK_LENGTH or chain.size + size > CHAIN_POINTS:
        return False
    if chain.size:
        best = -1
        for way in range(4):
            tip = chain.points[0 if way & 2 else chain.size - 1]
            apart = gap(tip, line[size - 1 if way & 1 else 0])
            if apart < least:
                least, best = apart, way
        if best < 0:
            return False
    # The first stroke keeps its direction, so a stroke that meets its start goes before it.
    if best & 2:
        reverse(chain.points, chain.size)
    memcpy(chain.points + chain.size, line, size * sizeof(Point))
    if best & 1:
        reverse(chain.points + chain.size, size)
    chain.size += size
    if best & 2:
        reverse(chain.points, chain.size)
    chain.pieces = toggled(chain.pieces, spans.spans[stroke].pieces)
    return True


cdef void add_chains(InkView ink, Spans* out) noexcept nogil:
    """Two strokes that meet, and with them the stroke after the second."""
    cdef Chain chain
    cdef int first, second, start
    for first in range(ink.count):
        start = out.piece_starts[first]
        for second in range(first + 1, ink.count):
            chain.size = 0
            chain.pieces = Bitset(0, 0)
            if extend(&chain, ink, out, first) and extend(&chain, ink, out, second):
                add_span(out, chain.points, chain.size, chain.pieces, start, 0, 1)
                if second + 1 < ink.count and extend(&chain, ink, out, second + 1):
                    add_span(out, chain.points, chain.size, chain.pieces, start, 0, 2)
            if ink.count > FEW_STROKES:
                break


cdef void add_rings(InkView ink, Spans* out) noexcept nogil:
    """A stroke that ends where it began, as if begun at each of its bends."""
    cdef Point points[CHAIN_POINTS]
    cdef const Point* line
    cdef int stroke, piece, first, end, size, at
    for stroke in range(ink.count):
        first, end = out.piece_starts[stroke], out.piece_starts[stroke + 1]
        line, size = stroke_of(ink, stroke), size_of(ink, stroke)
        if (
            not FEWEST_RING_PIECES <= end - first <= MOST_RING_PIECES or size > CHAIN_POINTS
            or gap(line[0], line[size - 1]) > RING_GAP * out.spans[stroke].resampled.length
        ):
            continue
        for piece in range(first + 1, end):
            at = out.pieces[piece].first_point - ink.starts[stroke]
            memcpy(points, line + at, (size - at) * sizeof(Point))
            memcpy(points + size - at, line, at * sizeof(Point))
            add_span(out, points, size, out.spans[stroke].pieces, first, 2, 0)


cdef void find_spans(InkView ink, Spans* out) noexcept nogil:
    """The likeliest kinds come first, in case room runs out. Span i is the whole stroke i."""
    cdef int i, longest = 0
    cut_into_pieces(ink, out)
    out.count = 0
    for i in range(ink.count):
        add_run(ink, out, out.piece_starts[i], out.piece_starts[i + 1], 0)
        longest = max(longest, out.piece_starts[i + 1] - out.piece_starts[i])
    add_chains(ink, out)
    add_rings(ink, out)
    for i in range(1, longest):
        add_parts(ink, out, i)
