"""Link a template's strokes to spans of the ink, warp it toward them, and link again.

The template moves rather than the ink, so that the ink's spans are described only once.
"""

from .assignment cimport ROUND_LIMIT, Option, assign, chosen, offer, open_menu
from .figure cimport size_of, stroke_of
from .geometry cimport Point, between, gap, line_length, resample_line
from .spans cimport SPAN_LIMIT, unmatched_cost
from .traits cimport describe
from .vector cimport LANES, TRAIT_POINTS, Pull, Trait, apply_pulls, compare_strokes

cdef float BACKWARDS_COST = 0.06
cdef float DOUBTFUL_GAP = 0.2  # a link that is off by this much pulls half as hard
cdef float AFFINE_STIFFNESS = 0.25
cdef float PULL_REACH = 0.25
cdef float PULL_INERTIA = 1.5


cdef enum:
    PULLS_PER_STROKE = 3


cdef void span_merits(
    const Outline* stroke, const Spans* ink, float* forward, float* backward
) noexcept nogil:
    """For each span, how much cheaper the stroke is linked to it than missing."""
    cdef Trait trait
    cdef float missing = unmatched_cost(max(stroke.length, <float>0.1))
    cdef float missing_backwards = missing - BACKWARDS_COST
    cdef int i
    describe(stroke, &trait)
    compare_strokes(&trait, ink.traits, (ink.count + LANES - 1) // LANES, forward, backward)
    for i in range(ink.count):
        forward[i] = missing - ink.penalties[i] - forward[i]
        backward[i] = missing_backwards - ink.penalties[i] - backward[i]


cdef void link(const Spans* ink, Fit* fit) noexcept nogil:
    cdef float forward[SPAN_LIMIT]
    cdef float backward[SPAN_LIMIT]
    cdef float floor, unmatched = ink.spare_cost
    cdef Option option
    cdef int stroke, span
    fit.menu.count = fit.count
    for stroke in range(fit.count):
        span_merits(&fit.strokes[stroke], ink, forward, backward)
        unmatched += unmatched_cost(max(fit.strokes[stroke].length, <float>0.1))
        floor = open_menu(&fit.menu, stroke)
        for span in range(ink.count):
            option.merit = max(forward[span], backward[span])
            option.gain = option.merit + ink.savings[span]
            if option.merit > floor and option.gain > 0:
                option.pieces = ink.spans[span].pieces
                option.span = span
                option.backwards = backward[span] > forward[span]
                floor = offer(&fit.menu, stroke, option, floor)
    fit.cost = max(unmatched - assign(&fit.menu, ROUND_LIMIT, &fit.seating), <float>0)


cdef void lay(InkView template, const Spans* ink, Fit* fit) noexcept nogil:
    """Link a template that is in its moment frame."""
    cdef int i
    fit.count = template.count
    for i in range(template.count):
        fit.strokes[i].length = resample_line(
            stroke_of(template, i), size_of(template, i), fit.strokes[i].points, TRAIT_POINTS
        )
    link(ink, fit)
    fit.unwarped_cost = fit.cost
    fit.warp = 0


cdef inline Point third_of(const Outline* outline, int third) noexcept nogil:
    """A point that stands for the first, middle or last third of a stroke."""
    cdef int at = 1 + third * (TRAIT_POINTS - 4) // 2
    return between(outline.points[at], outline.points[at + 1], 0.5)


cdef int gather_pulls(const Spans* ink, const Fit* fit, Pull* pulls) noexcept nogil:
    cdef const Option* option
    cdef const Outline* drawn
    cdef Point start, goal
    cdef int stroke, third, count = 0
    for stroke in range(fit.count):
        option = chosen(&fit.menu, &fit.seating, stroke)
        for third in range(PULLS_PER_STROKE if option else 0):
            start = third_of(&fit.strokes[stroke], third)
            drawn = &ink.spans[option.span].outline
            goal = third_of(drawn, 2 - third if option.backwards else third)
            pulls[count] = Pull(
                start.x, start.y, goal.x - start.x, goal.y - start.y,
                1 / (1 + (gap(start, goal) / DOUBTFUL_GAP) ** 2),
            )
            count += 1
    return count


cdef void follow_affinely(
    Pull* pulls, int pull_count, float* x, float* y, int count
) noexcept nogil:
    """Apply the ridge-regression affine map of the pulls to the points, and to the pulls."""
    cdef float total = 1e-3, mx = 0, my = 0, mdx = 0, mdy = 0, u, v, w
    cdef float uu = AFFINE_STIFFNESS, vv = AFFINE_STIFFNESS, uv = 0
    cdef float udx = 0, vdx = 0, udy = 0, vdy = 0
    cdef int i
    for i in range(pull_count):
        w = pulls[i].weight
        total += w
        mx, my = mx + w * pulls[i].x, my + w * pulls[i].y
        mdx, mdy = mdx + w * pulls[i].dx, mdy + w * pulls[i].dy
    mx, my, mdx, mdy = mx / total, my / total, mdx / total, mdy / total
    for i in range(pull_count):
        u, v, w = pulls[i].x - mx, pulls[i].y - my, pulls[i].weight
        uu, uv, vv = uu + w * u * u, uv + w * u * v, vv + w * v * v
        udx, vdx = udx + w * u * pulls[i].dx, vdx + w * v * pulls[i].dx
        udy, vdy = udy + w * u * pulls[i].dy, vdy + w * v * pulls[i].dy
    # Cramer's rule: the shift in x is mdx + a·u + b·v, and in y it is mdy + c·u + d·v.
    w = 1 / (uu * vv - uv * uv)
    cdef float a = (udx * vv - vdx * uv) * w, b = (vdx * uu - udx * uv) * w
    cdef float c = (udy * vv - vdy * uv) * w, d = (vdy * uu - udy * uv) * w
    for i in range(count):
        u, v = x[i] - mx, y[i] - my
        x[i] += mdx + a * u + b * v
        y[i] += mdy + c * u + d * v
    for i in range(pull_count):
        u, v = pulls[i].x - mx, pulls[i].y - my
        u, v = mdx + a * u + b * v, mdy + c * u + d * v
        pulls[i].x, pulls[i].dx = pulls[i].x + u, pulls[i].dx - u
        pulls[i].y, pulls[i].dy = pulls[i].y + v, pulls[i].dy - v


cdef void warp_and_link(const Spans* ink, Fit* fit) noexcept nogil:
    cdef Pull pulls[PULLS_PER_STROKE * STROKE_LIMIT]
    cdef float x[TRAIT_POINTS * STROKE_LIMIT + LANES]
    cdef float y[TRAIT_POINTS * STROKE_LIMIT + LANES]
    cdef int i, count = fit.count * TRAIT_POINTS, pull_count = gather_pulls(ink, fit, pulls)
    cdef float moved = 0
    cdef Point* point
    for i in range(count):
        point = &fit.strokes[i // TRAIT_POINTS].points[i % TRAIT_POINTS]
        x[i], y[i] = point.x, point.y
    for i in range(count, count + LANES):
        x[i] = y[i] = 0
    follow_affinely(pulls, pull_count, x, y, count)
    apply_pulls(pulls, pull_count, PULL_REACH, PULL_INERTIA, x, y, count)
    for i in range(count):
        point = &fit.strokes[i // TRAIT_POINTS].points[i % TRAIT_POINTS]
        moved += gap(point[0], Point(x[i], y[i]))
        point[0] = Point(x[i], y[i])
    fit.warp += moved / count
    for i in range(fit.count):
        fit.strokes[i].length = line_length(fit.strokes[i].points, TRAIT_POINTS)
    link(ink, fit)
