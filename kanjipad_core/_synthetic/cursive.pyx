"""A quick pen, as one movement in time through all the strokes and the air between them.

The hand is a low-pass filter: it rounds corners and falls short of small details. Its two axes lag
behind each other, which makes loops where the pen turns back. The pen lifts late, or not at all.
"""

from libc.math cimport M_PI, sinf, sqrtf

from kanjipad_core._kernels.geometry cimport Point, between, find_bends, line_length, round_off
from kanjipad_core._kernels.strokes cimport BUFFER_POINTS, clear, close_stroke, next_stroke

from .draft cimport DRAFT_STROKES, DraftStroke
from .random_state cimport integer_below, normal, uniform

cdef float BEND_DEPTH = 0.04
cdef float TICKS_PER_ROOT_LENGTH = 15  # A leg four times as long takes twice the time.


cdef enum:
    MOST_BENDS = 16
    FEWEST_TICKS = 3
    MOST_TICKS = 14


# Stroke i is on the paper from the tick starts[i] to ends[i].
cdef struct Trajectory:
    int size
    int starts[DRAFT_STROKES]
    int ends[DRAFT_STROKES]
    Point points[BUFFER_POINTS]


cdef inline Point point_at(const Point* line, int size, float place) noexcept nogil:
    place = min(max(place, <float>0), size - <float>1.001)
    return between(line[<int>place], line[<int>place + 1], place - <int>place)


cdef void add_leg(Trajectory* path, const Point* line, int size, float bow) noexcept nogil:
    """The pen slows at both ends. `bow` curves the leg sideways, as a share of its length."""
    cdef float time, length = line_length(line, size)
    cdef int tick, ticks = <int>(TICKS_PER_ROOT_LENGTH * sqrtf(length))
    cdef Point p, side = Point(line[0].y - line[size - 1].y, line[size - 1].x - line[0].x)
    ticks = min(max(ticks, <int>FEWEST_TICKS), <int>MOST_TICKS)
    for tick in range(1, ticks + 1):
        time = <float>tick / ticks
        time = time * time * (3 - 2 * time)
        p = point_at(line, size, time * (size - 1))
        time = bow * sinf(<float>M_PI * time)
        path.points[path.size] = Point(p.x + side.x * time, p.y + side.y * time)
        path.size += 1


cdef bint plan(const Draft* draft, float bow, Trajectory* path) noexcept nogil:
    cdef int bends[MOST_BENDS]
    cdef Point jump[2]
    cdef const DraftStroke* line
    cdef int stroke, leg, count
    path.points[0] = draft.lines[0].points[0]
    path.size = 1
    for stroke in range(draft.count):
        if path.size + (MOST_BENDS + 1) * MOST_TICKS > BUFFER_POINTS:
            return False
        line = &draft.lines[stroke]
        if stroke:
            jump[0], jump[1] = path.points[path.size - 1], line.points[0]
            add_leg(path, jump, 2, bow)
        path.starts[stroke] = path.size - 1
        count = find_bends(line.points, line.size, BEND_DEPTH, bends, MOST_BENDS)
        for leg in range(count - 1):
            add_leg(path, line.points + bends[leg], bends[leg + 1] - bends[leg] + 1, 0)
        path.ends[stroke] = path.size - 1
    return True


cdef bint write_cursively(
    const Draft* draft, Random* random, float speed, float earliness, InkBuffer* out
) noexcept nogil:
    """At a `speed` from 0 to about 1. False, with nothing written, if there is too much ink.

    The pen lands with up to the share `earliness` of its way through the air still before it.
    """
    cdef Trajectory path
    if not plan(draft, normal(random, 0.1), &path):
        return False
    round_off(path.points, path.size, <int>(speed * uniform(random, 2, 8)))
    cdef float lag = normal(random, 0.35 * speed)
    cdef int lateness = 1 + <int>(speed * uniform(random, 1, 4))
    cdef int stroke, tick, first = 0, last, air
    clear(out)
    for stroke in range(draft.count):
        last = path.ends[stroke]
        air = path.starts[stroke + 1] - last if stroke + 1 < draft.count else 0
        if air and draft.lines[stroke + 1].joined:
            continue
        last += min(integer_below(random, lateness), air // 2)
        for tick in range(first, last + 1):
            next_stroke(out)[tick - first] = Point(
                point_at(path.points, path.size, tick + lag).x,
                point_at(path.points, path.size, tick - lag).y,
            )
        close_stroke(out, last + 1 - first)
        if air:
            first = path.starts[stroke + 1] - min(integer_below(random, lateness) // 2, air // 3)
            if earliness:
                air = <int>(uniform(random, 0, earliness) * air + 0.5)
                first = max(min(first, path.starts[stroke + 1] - air), last)
    return True
