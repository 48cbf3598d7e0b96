"""Klein's weight of a template: link the strokes, complete the map, and add the distances."""

from .distances cimport Distance, named, tabulate
from kanjipad_core._kernels.strokes cimport InkView, checked_view, size_of, stroke_of
from kanjipad_core._kernels.geometry cimport Point, as_points
from kanjipad_core._kernels.limits cimport STROKE_LIMIT
from .linkers cimport Linker, Search, cube_room, linker_named
from .linking cimport complete_links

import numpy as np


cdef struct Stage:
    Distance linking
    Distance weighing
    Linker linker
    Search search
    bint gamma


cdef float weigh(InkView more, InkView fewer, Stage stage, float* costs) noexcept nogil:
    if more.count < fewer.count:
        more, fewer = fewer, more
    cdef int links[STROKE_LIMIT]
    cdef int i, size, other, start = 0
    cdef float part, total = 0
    tabulate(more, fewer, stage.linking, costs)
    stage.linker(costs, more.count, fewer.count, stage.search, links)
    complete_links(more, fewer, stage.weighing, links)
    for i in range(more.count):
        if fewer.count < more.count and i + 1 < more.count and links[i + 1] == links[i]:
            continue
        size, other = more.starts[i + 1] - more.starts[start], size_of(fewer, links[i])
        part = stage.weighing(stroke_of(more, start), size, stroke_of(fewer, links[i]), other)
        if stage.gamma and i > start:
            part *= <float>max(size, other) / min(size, other)
        total += part
        start = i + 1
    return total / fewer.count


def weights(ink, table, const int[::1] rows, int strokes, method):
    """The weight against `ink` of each of `rows`. Lower is nearer.

    `table` is one `Packed` of the feature points of many templates, `strokes` strokes each.
    `method` is a `Method` of the correspondence engine.
    """
    cdef InkView written = checked_view(ink)
    cdef const Point* points = as_points(table.points)
    cdef const int[::1] starts = table.starts
    cdef float[::1] room = cube_room(method.linker, max(written.count, strokes))
    cdef Stage stage
    stage.linking, stage.weighing = named(method.linking), named(method.weighing)
    stage.linker, stage.search = linker_named(method.linker), Search(method.rounds, &room[0])
    stage.gamma = method.gamma
    cdef Py_ssize_t i
    for i in range(rows.shape[0]):
        if not (0 < strokes <= STROKE_LIMIT and 0 <= rows[i] < (starts.shape[0] - 1) // strokes):
            raise IndexError(f"the table has no row {rows[i]} of {strokes} strokes")
    result = np.empty(rows.shape[0], np.float32)
    cdef float[::1] out = result
    cdef float[::1] costs = np.empty(written.count * strokes, np.float32)
    with nogil:
        for i in range(rows.shape[0]):
            out[i] = weigh(
                written, InkView(strokes, &starts[rows[i] * strokes], points), stage, &costs[0]
            )
    return result
