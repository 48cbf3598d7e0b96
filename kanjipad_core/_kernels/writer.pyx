"""The synthetic writer: it turns a template into handwriting, differently each time."""

from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from . cimport distortion, habits
from .dice cimport Dice, bell, below, chance, uniform
from .draft cimport DRAFT_STROKES, LINE_POINTS, Draft, Line
from .figure cimport (
    Figure, Library, clear, close_stroke, next_stroke, size_of, stroke_of, to_packed, view_of
)
from .geometry cimport Point, line_length, points_at_spacing, resample_line, round_off

cdef float SPACING = 0.025


cdef void start_draft(Library library, int template, Figure* scratch, Draft* draft) noexcept nogil:
    cdef int stroke, size
    cdef const Point* points
    cdef Line* line
    library.load(template, DRAFT_STROKES, scratch)
    draft.count = scratch.count
    for stroke in range(scratch.count):
        points = stroke_of(view_of(scratch), stroke)
        size = size_of(view_of(scratch), stroke)
        line = &draft.lines[stroke]
        line.size = points_at_spacing(line_length(points, size), SPACING, LINE_POINTS - 2)
        line.shared_depth = library.shared_depths[library.stroke_starts[template] + stroke]
        line.joined = False
        resample_line(points, size, line.points, line.size)


cdef void slip(Draft* draft, Dice* dice, bint kanji) noexcept nogil:
    # Among few strokes a missing one makes another character, not a slip.
    if kanji and draft.count > 3 and chance(dice, min(0.014 * (draft.count - 2), 0.16)):
        habits.drop_stroke(draft, dice)
    if chance(dice, 0.15 if kanji else 0.22):
        habits.break_strokes(draft, dice, uniform(dice, 0.3, 1))
    if chance(dice, 0.07 if kanji else 0.12):
        for _ in range(1 + below(dice, 3) * below(dice, 2)):
            habits.add_stray(draft, dice)


cdef void shape(Draft* draft, Dice* dice, bint kanji, bint tidy) noexcept nogil:
    """Everything that happens to strokes before the order of writing matters."""
    cdef float carelessness = uniform(dice, 0.45, 1.2) if chance(dice, 0.75) else 1.45
    if tidy:
        carelessness *= 0.7
    habits.change_hooks(draft, dice, uniform(dice, -0.2, 1.1))
    if chance(dice, 0.45 if kanji else 0.2):
        habits.straighten(draft, uniform(dice, 0.015, 0.06 if kanji else 0.055))
    distortion.move_components(draft, dice, carelessness * uniform(dice, 0.7, 1.4))
    if not tidy:
        slip(draft, dice, kanji)
    distortion.vary_strokes(draft, dice, carelessness * uniform(dice, 0.6, 1.4))
    distortion.warp(draft, dice, carelessness * (1 if kanji else 1.35))
    distortion.slant(draft, dice, carelessness * (1 if kanji else 1.2))


cdef void sequence(Draft* draft, Dice* dice, bint kanji) noexcept nogil:
    """Order, direction, and what the pen does between strokes."""
    if chance(dice, 0.25):
        habits.reorder(draft, dice, 1 + below(dice, 1 + draft.count // 3), 2)
    elif chance(dice, 0.05):
        habits.reorder(draft, dice, 2 * draft.count, draft.count)
    if chance(dice, 0.17):
        habits.reverse_strokes(draft, dice, uniform(dice, 0.1, 0.55))
    if chance(dice, 0.25):
        habits.add_flicks(draft, dice, uniform(dice, 0.1, 0.7))
    if chance(dice, min(0.03 * draft.count, 0.22) if kanji else 0.015):
        habits.join_strokes(draft, dice, uniform(dice, 0.15, 0.8), 2)
    elif chance(dice, 0.28 if kanji else 0.12):
        habits.join_strokes(draft, dice, uniform(dice, 0.3, 1), uniform(dice, 0.1, 0.45))


cdef void tremble(Point* points, int size, Dice* dice, float depth) noexcept nogil:
    cdef Point drift = Point(0, 0)
    cdef int i
    for i in range(size):
        drift.x = 0.7 * drift.x + bell(dice, depth)
        drift.y = 0.7 * drift.y + bell(dice, depth)
        points[i] = Point(points[i].x + drift.x, points[i].y + drift.y)


cdef void put_down(const Draft* draft, Dice* dice, Figure* out) noexcept nogil:
    """Run joined strokes together; a fast pen rounds its corners and a slow one shakes."""
    cdef int passes = 1 + below(dice, 7) if chance(dice, 0.45) else 0
    cdef float tremor = uniform(dice, 0.001, 0.005) if chance(dice, 0.3) else 0
    cdef int stroke, size = 0
    cdef const Line* line
    clear(out)
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        memcpy(next_stroke(out) + size, line.points, line.size * sizeof(Point))
        size += line.size
        if stroke + 1 == draft.count or not draft.lines[stroke + 1].joined:
            round_off(next_stroke(out), size, passes)
            tremble(next_stroke(out), size, dice, tremor)
            close_stroke(out, size)
            size = 0


def write(Library library not None, int template, uint64_t seed, bint kanji, bint tidy=False):
    """The template as someone might write it, in about the unit square. One seed, one result.

    A `tidy` writer keeps the template's strokes, order and directions.
    """
    cdef Dice dice = Dice(seed)
    cdef Draft draft
    cdef Figure figure
    library.check(template)
    with nogil:
        start_draft(library, template, &figure, &draft)
        shape(&draft, &dice, kanji, tidy)
        if not tidy:
            sequence(&draft, &dice, kanji)
        put_down(&draft, &dice, &figure)
    return to_packed(view_of(&figure))
