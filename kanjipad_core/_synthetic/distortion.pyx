"""The synthetic writer's hand: changes of shape that keep every stroke.

An `amount` of 1 is an ordinary writer. Lengths are shares of the writing square.
"""

from libc.math cimport M_PI, cosf, expf, sinf, sqrtf

from .random_state cimport chance, integer_below, normal, uniform
from .draft cimport DraftStroke, reverse_line
from kanjipad_core._kernels.geometry cimport (
    Point, between, bounding_box, find_bends, gap, line_length, squared_gap
)


cdef struct Affine:
    float xx, xy, yx, yy
    Point centre
    Point shift


cdef Affine random_affine(
    Random* random, Point centre, float shift, float stretch, float turn, float shear
) noexcept nogil:
    cdef float angle = normal(random, turn), size = normal(random, stretch * 0.7)
    cdef float width = expf(size + normal(random, stretch))
    cdef float height = expf(size + normal(random, stretch))
    cdef Affine change
    change.xx = cosf(angle) * width
    change.xy = (normal(random, shear) - sinf(angle)) * height
    change.yx = (normal(random, shear * 0.6) + sinf(angle)) * width
    change.yy = cosf(angle) * height
    change.centre = centre
    change.shift.x = normal(random, shift)
    change.shift.y = normal(random, shift)
    return change


cdef void transform(DraftStroke* lines, int count, Affine change) noexcept nogil:
    cdef int stroke, i
    cdef float x, y
    for stroke in range(count):
        for i in range(lines[stroke].size):
            x = lines[stroke].points[i].x - change.centre.x
            y = lines[stroke].points[i].y - change.centre.y
            lines[stroke].points[i] = Point(
                change.centre.x + change.shift.x + change.xx * x + change.xy * y,
                change.centre.y + change.shift.y + change.yx * x + change.yy * y,
            )


cdef void box_of(const DraftStroke* lines, int count, Point* low, Point* high) noexcept nogil:
    cdef Point corners[4]
    cdef int stroke
    bounding_box(lines[0].points, lines[0].size, &corners[0], &corners[1])
    for stroke in range(1, count):
        bounding_box(lines[stroke].points, lines[stroke].size, &corners[2], &corners[3])
        bounding_box(corners, 4, &corners[0], &corners[1])
    low[0], high[0] = corners[0], corners[1]


cdef float extent(const DraftStroke* lines, int count, Point* centre) noexcept nogil:
    """The diagonal of the strokes' bounding box, and its centre."""
    cdef Point low, high
    box_of(lines, count, &low, &high)
    centre[0] = between(low, high, 0.5)
    return gap(low, high)


cdef void move_parts(
    DraftStroke* lines, int count, int depth, Random* random, float amount
) noexcept nogil:
    """Move each component at `depth` among these strokes, and then the ones inside it."""
    cdef int first = 0, end
    cdef Point centre
    cdef float size
    while first < count:
        end = first + 1
        while end < count and lines[end].shared_depth > depth:
            end += 1
        if end - first > 1:
            if end - first < count:
                size = extent(lines + first, end - first, &centre)
                transform(lines + first, end - first, random_affine(
                    random, centre, 0.03 * sqrtf(size) * amount, 0.085 * amount, 0.03 * amount,
                    0.04 * amount,
                ))
            move_parts(lines + first, end - first, depth + 1, random, amount * 0.8)
        first = end


cdef void move_components(Draft* draft, Random* random, float amount) noexcept nogil:
    move_parts(draft.lines, draft.count, 0, random, amount)


cdef void bow(DraftStroke* line, Random* random, float depth) noexcept nogil:
    """Add slow waves along the stroke, the shorter ones only to long strokes."""
    cdef int wave, i
    cdef float x, y, phase, height
    for wave in range(1, 3 + line.size // 12):
        x = normal(random, depth / wave)
        y = normal(random, depth / wave)
        phase = uniform(random, 0, 2 * M_PI)
        for i in range(line.size):
            height = sinf(phase + <float>M_PI * wave * i / (line.size - 1))
            line.points[i].x += x * height
            line.points[i].y += y * height


cdef void move_bends(DraftStroke* line, Random* random, float spread) noexcept nogil:
    """Move each bend its own way, so that the parts of a stroke change in length and angle."""
    cdef int bends[16]
    cdef int bend, i, count = find_bends(line.points, line.size, 0.05, bends, 16)
    cdef Point before = Point(0, 0), after, shift
    cdef float near
    for bend in range(1, count if count > 2 else 0):
        near = min(gap(line.points[bends[bend - 1]], line.points[bends[bend]]) / 0.3, 1)
        after.x = before.x * (1 - near) + normal(random, spread * sqrtf(near))
        after.y = before.y * (1 - near) + normal(random, spread * sqrtf(near))
        for i in range(bends[bend - 1] + 1, bends[bend] + 1):
            shift = between(
                before, after, <float>(i - bends[bend - 1]) / (bends[bend] - bends[bend - 1])
            )
            line.points[i] = Point(line.points[i].x + shift.x, line.points[i].y + shift.y)
        before = after


cdef void slide_end(Point* end, int inward, int size, float distance) noexcept nogil:
    """Lengthen or shorten one end along its own direction. `inward` is 1 or -1."""
    cdef int i, reach = min(max(size // 2, 1), 7)
    cdef Point inner = end[inward * reach]
    cdef float length = max(gap(end[0], inner), <float>1e-6)
    cdef float share = max(distance / length, <float>-0.8)
    cdef float dx = (end.x - inner.x) * share, dy = (end.y - inner.y) * share
    for i in range(reach):
        end[inward * i].x += dx * (reach - i) / reach
        end[inward * i].y += dy * (reach - i) / reach


cdef void vary_strokes(Draft* draft, Random* random, float amount) noexcept nogil:
    # Few strokes leave room, and people use it.
    cdef float room = amount * (0.007 + 0.04 / (draft.count + 1.0))
    cdef float length, shortness, wild
    cdef Point centre
    cdef DraftStroke* line
    cdef int stroke
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        length = line_length(line.points, line.size)
        shortness = 0.06 / (0.06 + length)
        wild = 2 if chance(random, 0.08) else 1
        extent(line, 1, &centre)
        transform(line, 1, random_affine(
            random, centre, room * wild * (1 + shortness), amount * wild * (0.03 + 0.3 * shortness),
            amount * wild * (0.012 + 0.42 * shortness), 0.02 * amount,
        ))
        move_bends(line, random, room * 0.9)
        bow(line, random, room * 0.7 * min(length, <float>1.2))
        slide_end(line.points, 1, line.size, normal(random, room * 1.3))
        slide_end(line.points + line.size - 1, -1, line.size, normal(random, room * 1.6))


cdef void ripple(Draft* draft, Point wave, float phase, Point push) noexcept nogil:
    cdef int stroke, i
    cdef float height
    cdef Point* p
    for stroke in range(draft.count):
        for i in range(draft.lines[stroke].size):
            p = &draft.lines[stroke].points[i]
            height = sinf(phase + wave.x * p.x + wave.y * p.y)
            p[0] = Point(p.x + push.x * height, p.y + push.y * height)


cdef void warp(Draft* draft, Random* random, float amount) noexcept nogil:
    """Squeeze some rows and columns in favour of others, then bend the whole square."""
    cdef float frequency, push, phase
    cdef Point wave, direction
    cdef int turn
    for turn in range(5):
        frequency = uniform(random, 3, 8)
        phase = uniform(random, 0, 2 * M_PI)
        push = normal(random, amount * 0.16 / frequency)
        if turn == 0:
            ripple(draft, Point(frequency, 0), phase, Point(push, 0))
        elif turn == 1:
            ripple(draft, Point(0, frequency), phase, Point(0, push))
        else:
            wave.x = normal(random, 3.5)
            wave.y = normal(random, 3.5)
            direction.x = normal(random, amount * 0.014)
            direction.y = normal(random, amount * 0.014)
            ripple(draft, wave, phase, direction)


cdef void slant(Draft* draft, Random* random, float amount) noexcept nogil:
    cdef Affine change = random_affine(
        random, Point(0.5, 0.5), 0, 0.13 * amount, 0.04 * amount, 0.085 * amount
    )
    # KanjiVG's horizontals rise as a brush's do. Many people write them level.
    change.yx += uniform(random, -0.02, 0.1)
    transform(draft.lines, draft.count, change)


cdef void swell(Draft* draft, Random* random, float amount) noexcept nogil:
    """Enlarge or shrink what lies around one point of the ink, such as a loop or a bowl."""
    cdef DraftStroke* line = &draft.lines[integer_below(random, draft.count)]
    cdef Point* p
    cdef Point centre = line.points[integer_below(random, line.size)]
    cdef float share, reach = uniform(random, 0.12, 0.32)
    cdef float across = normal(random, amount), down = normal(random, amount * 0.7) + across * 0.7
    cdef int stroke, i
    across, down = min(max(across, -0.65), 0.9), min(max(down, -0.65), 0.9)  # or it would fold
    for stroke in range(draft.count):
        for i in range(draft.lines[stroke].size):
            p = &draft.lines[stroke].points[i]
            share = 1 / sqrtf(1 + squared_gap(p[0], centre) / (reach * reach))
            p.x += (p.x - centre.x) * across * share
            p.y += (p.y - centre.y) * down * share


cdef void lean(Draft* draft, float width, float tilt, float shear, float rise) noexcept nogil:
    """Narrow it to a share `width`, slant its uprights and its levels, and turn it by `tilt`."""
    cdef float c = cosf(tilt), s = sinf(tilt)
    transform(draft.lines, draft.count, Affine(
        (c + s * rise) * width, -c * shear - s, (s - c * rise) * width, c - s * shear,
        Point(0.5, 0.5), Point(0, 0),
    ))


cdef void vary_voicing_mark(Draft* draft, Random* random, int strokes) noexcept nogil:
    """Put the last `strokes` somewhere at the upper right, and curl or join the two of ゛."""
    cdef int stroke, i, body = draft.count - strokes
    cdef DraftStroke* mark = draft.lines + body
    cdef Point low, high, centre
    box_of(draft.lines, body, &low, &high)
    extent(mark, strokes, &centre)
    cdef Affine change = random_affine(random, centre, 0, 0.16, 0.25, 0.1)
    cdef float size = uniform(random, 1, 1.6)
    change.xx, change.xy = change.xx * size, change.xy * size
    change.yx, change.yy = change.yx * size, change.yy * size
    if chance(random, 0.7):
        change.shift.x = high.x + uniform(random, -0.02, 0.28) - centre.x
        change.shift.y = low.y + normal(random, 0.1) - centre.y
        change.shift.y += max(low.x - high.x + 0.2, 0) + min(centre.x + change.shift.x - high.x, 0)
    transform(mark, strokes, change)
    if strokes < 2 or not chance(random, 0.35):
        return
    cdef float curl = uniform(random, 0, 0.07), share
    for stroke in range(strokes):
        for i in range(mark[stroke].size):
            share = <float>i / (mark[stroke].size - 1)
            mark[stroke].points[i].x += curl * share * share * (1 - 2 * stroke)
    mark[1].joined = chance(random, 0.6)
    if mark[1].joined and chance(random, 0.5):  # as a u: down, across and up
        reverse_line(&mark[1])
