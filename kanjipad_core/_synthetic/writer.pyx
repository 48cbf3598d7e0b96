"""The synthetic writer: it turns a template into handwriting, differently each time."""

from libc.math cimport expf
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from . cimport copying, curves, distortion, habits, haste
from .random_state cimport Random, normal, integer_below, chance, uniform
from .cursive cimport write_cursively
from .draft cimport DRAFT_STROKES, LINE_POINTS, Draft, DraftStroke
from .joined_up cimport join_up
from .junctions cimport Junctions, close_junctions, find_junctions, raise_branches
from kanjipad_core._kernels.strokes cimport (
    InkBuffer, TemplateTable, clear, close_stroke, next_stroke, size_of, stroke_of, to_packed,
    view_of
)
from kanjipad_core._kernels.geometry cimport (
    Point, line_length, points_at_spacing, resample_line, round_off
)

cdef float SPACING = 0.025
cdef float FLUENT_SHARE = 0.4
cdef float FLUENT_WIDTH = 0.76
cdef float JOINED_UP_SHARE = 0.35  # of small letters


cdef void start_draft(
    TemplateTable table, int template, InkBuffer* scratch, Draft* draft
) noexcept nogil:
    cdef int stroke, size
    cdef const Point* points
    cdef DraftStroke* line
    table.load(template, DRAFT_STROKES, scratch)
    draft.count = scratch.count
    for stroke in range(scratch.count):
        points = stroke_of(view_of(scratch), stroke)
        size = size_of(view_of(scratch), stroke)
        line = &draft.lines[stroke]
        line.size = points_at_spacing(line_length(points, size), SPACING, LINE_POINTS - 2)
        line.shared_depth = table.shared_depths[table.stroke_starts[template] + stroke]
        line.joined = False
        resample_line(points, size, line.points, line.size)


cdef void make_errors(Draft* draft, Random* random, bint kanji) noexcept nogil:
    # Among few strokes a missing one makes another character, not a slip.
    if kanji and draft.count > 3 and chance(random, min(0.02 * (draft.count - 2), 0.24)):
        habits.drop_stroke(draft, random)
    if chance(random, 0.15 if kanji else 0.22):
        habits.break_strokes(draft, random, uniform(random, 0.3, 1))
    if chance(random, 0.07 if kanji else 0.12):
        for _ in range(1 + integer_below(random, 3) * integer_below(random, 2)):
            habits.add_stray(draft, random)


cdef void shape(Draft* draft, Random* random, bint kanji, bint tidy, bint errs) noexcept nogil:
    """Everything that happens to strokes before the order of writing matters."""
    cdef float distortion_level = uniform(random, 0.45, 1.2) if chance(random, 0.75) else 1.45
    cdef Junctions junctions
    if tidy:
        distortion_level *= 0.7
    habits.change_hooks(draft, random, uniform(random, -0.2, 1.1))
    if chance(random, 0.45 if kanji else 0.2):
        habits.straighten(draft, uniform(random, 0.015, 0.06 if kanji else 0.055))
    elif kanji and not tidy and chance(random, 0.45):
        curves.round_corners(draft, uniform(random, 0.04, 0.13))
    distortion.move_components(draft, random, distortion_level * uniform(random, 0.7, 1.4))
    if errs:
        make_errors(draft, random, kanji)
    junctions.count = 0
    if not tidy and chance(random, 0.3 if kanji else 0.55):
        find_junctions(draft, &junctions)
    distortion.vary_strokes(draft, random, distortion_level * uniform(random, 0.6, 1.4))
    if junctions.count:
        close_junctions(draft, &junctions, uniform(random, 0.5, 1))
    distortion.warp(draft, random, distortion_level * (1 if kanji else 1.35))
    for _ in range(0 if tidy else integer_below(random, 2 if kanji else 3)):
        distortion.swell(draft, random, distortion_level * (0.22 if kanji else 0.36))
    distortion.slant(draft, random, distortion_level * (1 if kanji else 1.2))


cdef void sequence(Draft* draft, Random* random, bint kanji) noexcept nogil:
    """Order, direction, and what the pen does between strokes."""
    if chance(random, 0.25):
        habits.reorder(draft, random, 1 + integer_below(random, 1 + draft.count // 3), 2)
    elif chance(random, 0.05):
        habits.reorder(draft, random, 2 * draft.count, draft.count)
    if chance(random, 0.17):
        habits.reverse_strokes(draft, random, uniform(random, 0.1, 0.55))
    if chance(random, 0.25):
        habits.add_flicks(draft, random, uniform(random, 0.1, 0.7))
    if chance(random, min(0.03 * draft.count, 0.22) if kanji else 0.015):
        habits.join_strokes(draft, random, uniform(random, 0.15, 0.8), 2)
    elif chance(random, 0.28 if kanji else 0.12):
        habits.join_strokes(draft, random, uniform(random, 0.3, 1), uniform(random, 0.1, 0.45))


cdef void add_tremor(Point* points, int size, Random* random, float depth) noexcept nogil:
    cdef Point drift = Point(0, 0)
    cdef int i
    for i in range(size):
        drift.x = 0.7 * drift.x + normal(random, depth)
        drift.y = 0.7 * drift.y + normal(random, depth)
        points[i] = Point(points[i].x + drift.x, points[i].y + drift.y)


cdef void join_and_smooth(const Draft* draft, Random* random, InkBuffer* out) noexcept nogil:
    """Run joined strokes together; a fast pen rounds its corners and a slow one shakes."""
    cdef int passes = 1 + integer_below(random, 7) if chance(random, 0.45) else 0
    cdef float tremor = uniform(random, 0.001, 0.005) if chance(random, 0.3) else 0
    cdef int stroke, size = 0
    cdef const DraftStroke* line
    clear(out)
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        memcpy(next_stroke(out) + size, line.points, line.size * sizeof(Point))
        size += line.size
        if stroke + 1 == draft.count or not draft.lines[stroke + 1].joined:
            round_off(next_stroke(out), size, passes)
            add_tremor(next_stroke(out), size, random, tremor)
            close_stroke(out, size)
            size = 0


cdef void write_haltingly(Draft* draft, Random* random, bint kanji, InkBuffer* out) noexcept nogil:
    """Someone who may not know the character, or writes with a mouse."""
    shape(draft, random, kanji, False, True)
    if chance(random, 0.2 if kanji else 0.4):
        curves.square_off(draft, uniform(random, 0.3, 3))
    if chance(random, 0.04 if kanji else 0.14):
        copying.reroute(draft, random)
    else:
        sequence(draft, random, kanji)
    if chance(random, 0.015 if kanji else 0.06):
        copying.touch_up(draft, random, 1 + integer_below(random, 8))
    if chance(random, 0.2):
        distortion.lean(
            draft, expf(normal(random, 0.12)), normal(random, 0.13), 0, normal(random, 0.1)
        )
    join_and_smooth(draft, random, out)


cdef void write_fluently(
    Draft* draft, Random* random, bint kanji, float width, InkBuffer* out
) noexcept nogil:
    """Someone who knows the character, and writes it fast, at a tilt, and about `width` as wide."""
    cdef float speed = uniform(random, 0.1, 1)
    shape(draft, random, kanji, False, chance(random, 0.25))
    if chance(random, 0.25):
        curves.square_off(draft, uniform(random, -0.8, 0))
    if chance(random, 0.2):
        habits.reorder(draft, random, 1 + integer_below(random, 1 + draft.count // 5), 1)
    if chance(random, 0.75 if kanji else 0.35):
        habits.join_strokes(
            draft, random, speed * uniform(random, 0.2, 1), uniform(random, 0.15, 0.7)
        )
    distortion.lean(
        draft,
        width * expf(normal(random, 0.15)),
        normal(random, 0.22 if chance(random, 0.3) else 0.07) - 0.03,
        normal(random, 0.1) + 0.04,
        normal(random, 0.09) + 0.07,
    )
    if not write_cursively(draft, random, speed, 0, out):
        join_and_smooth(draft, random, out)


cdef void write_hastily(Draft* draft, Random* random, bint kanji, InkBuffer* out) noexcept nogil:
    """Someone who takes notes for their own eyes."""
    cdef float amount = uniform(random, 0.15, 1.4), speed = uniform(random, 0.1, 1.3)
    cdef float earliness = max(uniform(random, -0.6, 0.65), 0)
    if kanji and draft.count > 5 and chance(random, 0.45):
        haste.skip_details(draft, random, 0.3 * amount)
    if kanji and chance(random, 0.4):
        haste.part_sides(draft, uniform(random, -0.1, 0.3))
    if chance(random, 0.4):
        curves.round_corners(draft, uniform(random, 0.04, 0.18 if kanji else 0.09))
    haste.fall_short(draft, random, amount)
    shape(draft, random, kanji, chance(random, 0.5), chance(random, 0.1))
    if chance(random, 0.2):
        curves.square_off(draft, uniform(random, -0.8, 0))
    if chance(random, 0.35 if kanji else 0.15):
        habits.reorder(draft, random, 1 + integer_below(random, 1 + draft.count // 4), 2)
    if chance(random, 0.06):
        habits.reverse_strokes(draft, random, uniform(random, 0.1, 0.3))
    haste.drift(draft, random, amount)
    if chance(random, 0.2):
        habits.add_flicks(draft, random, uniform(random, 0.1, 0.7))
    if chance(random, 0.15 + earliness):
        haste.hook_ends(draft, random)
    if chance(random, 0.65 if kanji else 0.3):
        habits.join_strokes(draft, random, uniform(random, 0.05, 0.85), uniform(random, 0.15, 0.8))
    distortion.lean(
        draft,
        expf(normal(random, 0.25) - 0.15),
        normal(random, 0.16 if chance(random, 0.3) else 0.07) - 0.01,
        normal(random, 0.16) + 0.01,
        normal(random, 0.12) + 0.05,
    )
    if chance(random, 0.2) or not write_cursively(draft, random, speed, earliness, out):
        join_and_smooth(draft, random, out)
    elif chance(random, 0.3):  # A tablet makes small writing wobble.
        add_tremor(out.points, out.starts[out.count], random, uniform(random, 0.002, 0.009))
    if chance(random, 0.08):
        haste.retrace(out, random, uniform(random, 0.05, 0.6))


def write(
    TemplateTable table not None, int template, uint64_t seed, bint kanji, bint tidy=False,
    int mark_strokes=0, bint small_letter=False, bint hasty=False,
):
    """The template as someone might write it, in about the unit square. One seed, one result.

    A `tidy` writer keeps the template's strokes, order and directions, and a `hasty` one scrawls.
    The last `mark_strokes` are a voicing mark.
    """
    cdef Random random = Random(seed)
    cdef Draft draft
    cdef InkBuffer buffer
    table.check(template)
    with nogil:
        start_draft(table, template, &buffer, &draft)
        if not tidy and 0 < mark_strokes < draft.count:
            distortion.vary_voicing_mark(&draft, &random, mark_strokes)
        if not tidy and not small_letter and chance(&random, 0.35):
            raise_branches(&draft, &random, uniform(&random, -0.2, 1.1))
        if not tidy and small_letter and chance(&random, JOINED_UP_SHARE):
            join_up(&draft, &random)
        if tidy:
            shape(&draft, &random, kanji, True, False)
            join_and_smooth(&draft, &random, &buffer)
        elif hasty:
            write_hastily(&draft, &random, kanji, &buffer)
        elif chance(&random, FLUENT_SHARE):
            # A narrow e is an l.
            write_fluently(&draft, &random, kanji, 1 if small_letter else FLUENT_WIDTH, &buffer)
        else:
            write_haltingly(&draft, &random, kanji, &buffer)
    return to_packed(view_of(&buffer))
