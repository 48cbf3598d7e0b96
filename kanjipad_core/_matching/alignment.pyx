"""Link a template's strokes to spans of the ink, warp it toward them, and link again.

The template moves rather than the ink, so that the ink's spans are described only once.
"""

from .assignment cimport ROUND_LIMIT, Option, assign, chosen, add_option, clear_options
from kanjipad_core._kernels.strokes cimport size_of, stroke_of
from kanjipad_core._kernels.geometry cimport Point, between, gap, line_length, resample_line
from .spans cimport SPAN_LIMIT, unmatched_cost
from .stroke_distance cimport describe
from kanjipad_core._kernels.vector cimport (
    LANES, STROKE_POINTS, Displacement, StrokeFeatures, displace, compare_strokes
)

cdef float BACKWARDS_COST = 0.06
cdef float DOUBTFUL_GAP = 0.2  # a link that is off by this much has half the weight
cdef float AFFINE_STIFFNESS = 0.25
cdef float WARP_REACH = 0.25
cdef float WARP_INERTIA = 1.5


cdef enum:
    MOVES_PER_STROKE = 3


cdef void span_merits(
    const Resampled* stroke, const Spans* ink, float* forward, float* backward
) noexcept nogil:
    """For each span, how much cheaper the stroke is linked to it than missing."""
    cdef StrokeFeatures features
    cdef float missing = unmatched_cost(max(stroke.length, <float>0.1))
    cdef float missing_backwards = missing - BACKWARDS_COST
    cdef int i
    describe(stroke, &features)
    compare_strokes(&features, ink.features, (ink.count + LANES - 1) // LANES, forward, backward)
    for i in range(ink.count):
        forward[i] = missing - ink.penalties[i] - forward[i]
        backward[i] = missing_backwards - ink.penalties[i] - backward[i]


cdef void link(const Spans* ink, Alignment* alignment) noexcept nogil:
    cdef float forward[SPAN_LIMIT]
    cdef float backward[SPAN_LIMIT]
    cdef float floor, unmatched = ink.spare_cost
    cdef Option option
    cdef int stroke, span
    alignment.table.count = alignment.count
    for stroke in range(alignment.count):
        span_merits(&alignment.strokes[stroke], ink, forward, backward)
        unmatched += unmatched_cost(max(alignment.strokes[stroke].length, <float>0.1))
        floor = clear_options(&alignment.table, stroke)
        for span in range(ink.count):
            option.merit = max(forward[span], backward[span])
            option.gain = option.merit + ink.savings[span]
            if option.merit > floor and option.gain > 0:
                option.pieces = ink.spans[span].pieces
                option.span = span
                option.backwards = backward[span] > forward[span]
                floor = add_option(&alignment.table, stroke, option, floor)
    alignment.cost = max(
        unmatched - assign(&alignment.table, ROUND_LIMIT, &alignment.assignment), <float>0
    )


cdef void lay(InkView template, const Spans* ink, Alignment* alignment) noexcept nogil:
    """Link a template that is in its moment frame."""
    cdef int i
    alignment.count = template.count
    for i in range(template.count):
        alignment.strokes[i].length = resample_line(
            stroke_of(template, i), size_of(template, i), alignment.strokes[i].points, STROKE_POINTS
        )
    link(ink, alignment)
    alignment.unwarped_cost = alignment.cost
    alignment.warp = 0


cdef inline Point third_of(const Resampled* resampled, int third) noexcept nogil:
    """A point that stands for the first, middle or last third of a stroke."""
    cdef int at = 1 + third * (STROKE_POINTS - 4) // 2
    return between(resampled.points[at], resampled.points[at + 1], 0.5)


cdef int find_displacements(
    const Spans* ink, const Alignment* alignment, Displacement* moves
) noexcept nogil:
    cdef const Option* option
    cdef const Resampled* drawn
    cdef Point start, goal
    cdef int stroke, third, count = 0
    for stroke in range(alignment.count):
        option = chosen(&alignment.table, &alignment.assignment, stroke)
        for third in range(MOVES_PER_STROKE if option else 0):
            start = third_of(&alignment.strokes[stroke], third)
            drawn = &ink.spans[option.span].resampled
            goal = third_of(drawn, 2 - third if option.backwards else third)
            moves[count] = Displacement(
                start.x, start.y, goal.x - start.x, goal.y - start.y,
                1 / (1 + (gap(start, goal) / DOUBTFUL_GAP) ** 2),
            )
            count += 1
    return count


cdef void follow_affinely(
    Displacement* moves, int move_count, float* x, float* y, int count
) noexcept nogil:
    """Apply the ridge-regression affine map of the moves to the points, and to the moves."""
    cdef float total = 1e-3, mx = 0, my = 0, mdx = 0, mdy = 0, u, v, w
    cdef float uu = AFFINE_STIFFNESS, vv = AFFINE_STIFFNESS, uv = 0
    cdef float udx = 0, vdx = 0, udy = 0, vdy = 0
    cdef int i
    for i in range(move_count):
        w = moves[i].weight
        total += w
        mx, my = mx + w * moves[i].x, my + w * moves[i].y
        mdx, mdy = mdx + w * moves[i].dx, mdy + w * moves[i].dy
    mx, my, mdx, mdy = mx / total, my / total, mdx / total, mdy / total
    for i in range(move_count):
        u, v, w = moves[i].x - mx, moves[i].y - my, moves[i].weight
        uu, uv, vv = uu + w * u * u, uv + w * u * v, vv + w * v * v
        udx, vdx = udx + w * u * moves[i].dx, vdx + w * v * moves[i].dx
        udy, vdy = udy + w * u * moves[i].dy, vdy + w * v * moves[i].dy
    # Cramer's rule: the shift in x is mdx + a·u + b·v, and in y it is mdy + c·u + d·v.
    w = 1 / (uu * vv - uv * uv)
    cdef float a = (udx * vv - vdx * uv) * w, b = (vdx * uu - udx * uv) * w
    cdef float c = (udy * vv - vdy * uv) * w, d = (vdy * uu - udy * uv) * w
    for i in range(count):
        u, v = x[i] - mx, y[i] - my
        x[i] += mdx + a * u + b * v
        y[i] += mdy + c * u + d * v
    for i in range(move_count):
        u, v = moves[i].x - mx, moves[i].y - my
        u, v = mdx + a * u + b * v, mdy + c * u + d * v
        moves[i].x, moves[i].dx = moves[i].x + u, moves[i].dx - u
        moves[i].y, moves[i].dy = moves[i].y + v, moves[i].dy - v


cdef void warp_and_link(const Spans* ink, Alignment* alignment) noexcept nogil:
    cdef Displacement moves[MOVES_PER_STROKE * STROKE_LIMIT]
    cdef float x[STROKE_POINTS * STROKE_LIMIT + LANES]
    cdef float y[STROKE_POINTS * STROKE_LIMIT + LANES]
    cdef int i, count = alignment.count * STROKE_POINTS, move_count = find_displacements(
        ink, alignment, moves
    )
    cdef float moved = 0
    cdef Point* point
    for i in range(count):
        point = &alignment.strokes[i // STROKE_POINTS].points[i % STROKE_POINTS]
        x[i], y[i] = point.x, point.y
    for i in range(count, count + LANES):
        x[i] = y[i] = 0
    follow_affinely(moves, move_count, x, y, count)
    displace(moves, move_count, WARP_REACH, WARP_INERTIA, x, y, count)
    for i in range(count):
        point = &alignment.strokes[i // STROKE_POINTS].points[i % STROKE_POINTS]
        moved += gap(point[0], Point(x[i], y[i]))
        point[0] = Point(x[i], y[i])
    alignment.warp += moved / count
    for i in range(alignment.count):
        alignment.strokes[i].length = line_length(alignment.strokes[i].points, STROKE_POINTS)
    link(ink, alignment)
