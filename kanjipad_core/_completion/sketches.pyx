"""Sketches: coarse orientation planes, small enough to compare with every beginning or part."""

from libc.math cimport logf, sqrtf
from libc.stdint cimport uint64_t

from kanjipad_core._kernels.strokes cimport (
    InkBuffer, InkView, TemplateTable, checked_view, to_packed, view_of
)
from kanjipad_core._kernels.geometry cimport Point, bounding_box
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
cdef float THINNEST = 0.03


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


cdef void draw_in_bytes(InkView ink, signed char* row) noexcept nogil:
    cdef float values[SIZE]
    cdef int i
    draw_sketch(ink, values)
    for i in range(SIZE):
        row[i] = <signed char>min(values[i] * STEPS + <float>0.5, <float>127)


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
    cdef int character, template, first, count = 0
    with nogil:
        for character in range(starts.shape[0] - 1):
            first = count
            for template in range(starts[character], starts[character + 1]):
                if table.stroke_count(template) <= strokes:
                    continue
                table.load(template, strokes, &buffer)
                normalise_in_place(&buffer)
                draw_in_bytes(view_of(&buffer), &rows[count, 0])
                if not has_duplicate(&rows[first, 0], &rows[count, 0]):
                    templates[count] = template
                    count += 1
    return templates_array[:count].copy(), rows_array[:count].copy()


cdef int check_parts(
    TemplateTable table, const Py_ssize_t[::1] templates, const uint64_t[::1] masks
) except -1:
    cdef Py_ssize_t i
    if templates.shape[0] != masks.shape[0]:
        raise ValueError("each template needs a mask")
    for i in range(templates.shape[0]):
        table.check(templates[i])
        if not masks[i] & ~<uint64_t>0 >> max(64 - table.stroke_count(templates[i]), 0):
            raise ValueError("a part has at least one stroke")
    return 0


def parts(TemplateTable table not None, const Py_ssize_t[::1] templates, const uint64_t[::1] masks):
    """Prepared ink for each part: the strokes of templates[i] whose bits are set in masks[i]."""
    cdef InkBuffer buffer
    cdef Py_ssize_t i
    check_parts(table, templates, masks)
    found = []
    for i in range(templates.shape[0]):
        table.load_part(templates[i], masks[i], &buffer)
        normalise_in_place(&buffer)
        found.append(to_packed(view_of(&buffer)))
    return found


def of_parts(
    TemplateTable table not None, const Py_ssize_t[::1] templates, const uint64_t[::1] masks
):
    """The sketches [count, 144] of `parts`, in units of STEP."""
    cdef InkBuffer buffer
    cdef Py_ssize_t i
    check_parts(table, templates, masks)
    result = np.empty((templates.shape[0], SIZE), np.int8)
    cdef signed char[:, ::1] rows = result
    with nogil:
        for i in range(templates.shape[0]):
            table.load_part(templates[i], masks[i], &buffer)
            normalise_in_place(&buffer)
            draw_in_bytes(view_of(&buffer), &rows[i, 0])
    return result


def measure_parts(
    TemplateTable table not None, const Py_ssize_t[::1] templates, const uint64_t[::1] masks
):
    """The stroke counts of `parts`, and the logarithms of their widths over their heights."""
    cdef InkBuffer buffer
    cdef Point low, high
    cdef Py_ssize_t i
    check_parts(table, templates, masks)
    counts_array = np.empty(templates.shape[0], np.uint8)
    aspects_array = np.empty(templates.shape[0], np.float32)
    cdef unsigned char[::1] counts = counts_array
    cdef float[::1] aspects = aspects_array
    with nogil:
        for i in range(templates.shape[0]):
            table.load_part(templates[i], masks[i], &buffer)
            bounding_box(buffer.points, buffer.starts[buffer.count], &low, &high)
            counts[i] = buffer.count
            aspects[i] = logf((high.x - low.x + THINNEST) / (high.y - low.y + THINNEST))
    return counts_array, aspects_array
