"""Sketches: coarse orientation planes, small enough to compare with every template's beginning."""

from libc.math cimport sqrtf

from kanjipad_core._kernels.strokes cimport InkBuffer, InkView, TemplateTable, checked_view, view_of
from kanjipad_core._kernels.normalise cimport normalise_in_place
from kanjipad_core._kernels.planes cimport Grid, draw_planes

import numpy as np


cdef enum:
    SIZE = 144

cdef Grid COARSE = Grid(6, 4, 5.5)
cdef float DUPLICATE_COSINE = 0.985
# A sketch has length 1 and no value near it, so bytes can stand for steps this fine.
cdef float STEPS = 255
STEP = 1 / STEPS


cdef void draw_sketch(InkView ink, float* out) noexcept nogil:
    cdef float squares = 1e-12
    cdef int i
    draw_planes(ink, COARSE, out)
    for i in range(SIZE):
        squares += out[i] * out[i]
    cdef float scale = 1 / sqrtf(squares)
    for i in range(SIZE):
        out[i] *= scale


def sketch(prepared):
    """The unit vector [144] of prepared ink. Stroke order and direction play no part."""
    cdef InkView ink = checked_view(prepared)
    result = np.empty(SIZE, np.float32)
    cdef float[::1] out = result
    with nogil:
        draw_sketch(ink, &out[0])
    return result


cdef bint has_duplicate(const signed char* first, const signed char* row) noexcept nogil:
    """Whether one of the rows from `first` up to `row` is nearly the same as it."""
    cdef int i, total
    while first < row:
        total = 0
        for i in range(SIZE):
            total += first[i] * row[i]
        if total > DUPLICATE_COSINE * STEPS * STEPS:
            return True
        first += SIZE
    return False


def beginnings(TemplateTable table not None, int strokes):
    """Sketch the first `strokes` strokes of each template that has more.

    Returns the templates, and their sketches [count, 144] in units of STEP. Of a character's
    templates that begin alike, only the first is kept.
    """
    if strokes < 1:
        raise ValueError("a beginning has at least one stroke")
    templates_array = np.empty(table.size, np.intp)
    rows_array = np.empty((table.size, SIZE), np.int8)
    cdef Py_ssize_t[::1] templates = templates_array
    cdef signed char[:, ::1] rows = rows_array
    cdef const int[::1] starts = table.template_starts
    cdef InkBuffer buffer
    cdef float values[SIZE]
    cdef int character, template, i, first, count = 0
    with nogil:
        for character in range(starts.shape[0] - 1):
            first = count
            for template in range(starts[character], starts[character + 1]):
                if table.stroke_count(template) <= strokes:
                    continue
                table.load(template, strokes, &buffer)
                normalise_in_place(&buffer)
                draw_sketch(view_of(&buffer), values)
                for i in range(SIZE):
                    rows[count, i] = <signed char>min(values[i] * STEPS + <float>0.5, <float>127)
                if not has_duplicate(&rows[first, 0], &rows[count, 0]):
                    templates[count] = template
                    count += 1
    return templates_array[:count].copy(), rows_array[:count].copy()
