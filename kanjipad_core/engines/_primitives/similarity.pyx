"""Li and Dodd's stroke primitives, and their similarity of characters.

A primitive is a row of six floats: x and y at pen-down, x and y at pen-up, length and category.
"""

from libc.math cimport M_PI, atan2f, expf, fabsf

from kanjipad_core._kernels.strokes cimport InkView, checked_view, size_of, stroke_of
from kanjipad_core._kernels.geometry cimport Point, find_bends, gap, line_length
from kanjipad_core._kernels.limits cimport STROKE_LIMIT

import numpy as np


cdef struct Primitive:
    Point down
    Point up
    float length
    float category


cdef enum:
    SIMPLE_CATEGORIES = 8
    LEGS = 6

# Directions clockwise from east, as the simple categories are numbered: E 0, SE 1, S 2, SW 3,
# W 4, NW 5, N 6, NE 7. Each leg of a model allows one direction or two.
MODELS = (
    (8, "07 23"),
    (9, "07 23 5"),
    (10, "21 5"),
    (11, "23 01"),
    (12, "21 76"),
    (12, "2 0 6"),
    (13, "07 21 76"),
    (13, "07 2 0 6"),
    (14, "23 0 23"),
    (14, "23 0 23 5"),
    (15, "0 3 10 3"),
    (15, "0 3 0 3 5"),
)
cdef float CORNER_DEPTH = 13  # of the square's 128: small hooks, which come and go, do not count
cdef float SKIPPED_LEG = 0.5  # in eighths of a turn


cdef struct Model:
    int category
    int size
    int directions[LEGS][2]

cdef Model models[12]
for index, (category, legs) in enumerate(MODELS):
    models[index].category, models[index].size = category, len(legs.split())
    for leg, allowed in enumerate(legs.split()):
        models[index].directions[leg] = [int(allowed[0]), int(allowed[len(allowed) - 1])]


cdef inline float heading(Point a, Point b) noexcept nogil:
    """In eighths of a turn, from 0 up to 8."""
    cdef float eighths = atan2f(b.y - a.y, b.x - a.x) * <float>(4 / M_PI)
    return eighths + 8 if eighths < 0 else eighths


cdef inline float turn_between(float a, float b) noexcept nogil:
    return min(fabsf(a - b), 8 - fabsf(a - b))


cdef float misfit(const float* headings, int count, const Model* model) noexcept nogil:
    """The least total turn that lays the stroke's legs on the model's, in order.

    Several legs may lie on one of the model's, and one of the model's may be skipped at a price.
    """
    cdef float best[LEGS]
    cdef float reach
    cdef int leg, k
    for k in range(model.size):
        best[k] = k * SKIPPED_LEG
    for leg in range(count):
        reach = 1e9
        for k in range(model.size):
            best[k], reach = min(best[k], reach), min(reach + SKIPPED_LEG, best[k] if leg else 1e9)
            best[k] += min(
                turn_between(headings[leg], model.directions[k][0]),
                turn_between(headings[leg], model.directions[k][1]),
            )
    reach = 1e9
    for k in range(model.size):
        reach = min(reach, best[k] + (model.size - 1 - k) * SKIPPED_LEG)
    return reach


cdef int category_of(const Point* line, int size) noexcept nogil:
    cdef int corners[LEGS + 1]
    cdef float headings[LEGS]
    cdef int i, category = 0, legs = find_bends(line, size, CORNER_DEPTH, corners, LEGS + 1) - 1
    cdef float cost, least = 1e9, bend = 0
    for i in range(legs):
        headings[i] = heading(line[corners[i]], line[corners[i + 1]])
        bend = max(bend, turn_between(headings[i], headings[0]))
    # A sweep bows far from its chord, and still has no corner.
    if bend < 1.2:
        return <int>(heading(line[0], line[size - 1]) + 0.5) % 8
    for i in range(12):
        cost = misfit(headings, legs, &models[i])
        if cost < least:
            least, category = cost, models[i].category
    return category


def describe(normalised):
    """Primitives [strokes, 6] of ink in the square of 128."""
    cdef InkView ink = checked_view(normalised)
    result = np.empty((ink.count, 6), np.float32)
    cdef float[:, ::1] rows = result
    cdef Primitive* out = <Primitive*>&rows[0, 0]
    cdef const Point* line
    cdef int i, size
    with nogil:
        for i in range(ink.count):
            line, size = stroke_of(ink, i), size_of(ink, i)
            out[i].down, out[i].up = line[0], line[size - 1]
            # A tap is one pixel long, so that no length divides by zero.
            out[i].length = max(line_length(line, size), <float>1)
            out[i].category = category_of(line, size)
    return result


cdef float stroke_similarity(const Primitive* a, const Primitive* b) noexcept nogil:
    cdef float ratio = max(a.length, b.length) / min(a.length, b.length)
    if a.category < SIMPLE_CATEGORIES and b.category < SIMPLE_CATEGORIES:
        if ratio > 3 or turn_between(a.category, b.category) > 1:
            return 0
    elif a.category != b.category or ratio > 2.5:
        return 0
    return expf(-2 * (gap(a.down, b.down) + gap(a.up, b.up)) / (a.length + b.length))


cdef float similarity(
    const Primitive* a, int m, const Primitive* b, int n, float* s
) noexcept nogil:
    """The estimate by probability judgement: fix the surest pair, strike it out, and repeat."""
    if m > n:
        return similarity(b, n, a, m, s)
    cdef int i, j, p = 0, q = 0, likeliest
    cdef float row_sum, surest, total = 0
    for i in range(m):
        for j in range(n):
            s[i * n + j] = stroke_similarity(a + i, b + j)
    for _ in range(m):
        surest = 0
        for i in range(m):
            row_sum, likeliest = 0, 0
            for j in range(n):
                row_sum += s[i * n + j]
                if s[i * n + j] > s[i * n + likeliest]:
                    likeliest = j
            # A row of zeros has no probabilities, and nothing to add.
            if row_sum > 0 and s[i * n + likeliest] / row_sum > surest:
                surest, p, q = s[i * n + likeliest] / row_sum, i, likeliest
        if surest == 0:
            break
        total += s[p * n + q]
        for j in range(n):
            s[p * n + j] = 0
        for i in range(m):
            s[i * n + q] = 0
    return expf(-<float>(n - m) / m) * total / m


def similarities(
    const float[:, ::1] ink, const float[:, ::1] table, const int[::1] starts,
    const Py_ssize_t[::1] chosen,
):
    """The similarity of `ink` to each chosen character i: table[starts[i]:starts[i + 1]]."""
    cdef Py_ssize_t i, k
    if ink.shape[1] != 6 or table.shape[1] != 6 or not 0 < ink.shape[0] <= STROKE_LIMIT:
        raise ValueError("primitives must have the shape [strokes, 6]")
    for i in range(chosen.shape[0]):
        k = chosen[i]
        if not (
            0 <= k < starts.shape[0] - 1
            and 0 <= starts[k] < starts[k + 1] <= min(table.shape[0], starts[k] + STROKE_LIMIT)
        ):
            raise IndexError(f"the table has no character {k}")
    result = np.empty(chosen.shape[0], np.float32)
    cdef float[::1] out = result
    cdef float[::1] scratch = np.empty(ink.shape[0] * STROKE_LIMIT, np.float32)
    with nogil:
        for i in range(chosen.shape[0]):
            k = chosen[i]
            out[i] = similarity(
                <const Primitive*>&ink[0, 0], ink.shape[0],
                <const Primitive*>&table[starts[k], 0], starts[k + 1] - starts[k], &scratch[0],
            )
    return result
