"""Match one piece of ink against templates, whatever its stroke order, direction and count."""

from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.math cimport INFINITY, sqrtf

from .assignment cimport Option, chosen
from .match_features cimport MatchFeatures, measure_match, order_breaks
from kanjipad_core._kernels.strokes cimport InkBuffer, InkView, TemplateTable, checked_view, view_of
from .alignment cimport Alignment, lay, span_merits, warp_and_link
from kanjipad_core._kernels.limits cimport STROKE_LIMIT
from kanjipad_core._kernels.normalise cimport normalise_in_place
from kanjipad_core._kernels.bitset cimport Bitset, overlap
from .spans cimport SPAN_LIMIT, Spans, find_spans

import numpy as np

from .match_features import SIZE

cdef float ORDER_COST = 0.03  # enough to choose between variants that differ only in order


cdef struct Workspace:
    Spans ink
    InkBuffer buffer
    Alignment alignments[2]


cdef class Matcher:
    """The ink, which must be prepared, cut into spans once for many templates. For one thread."""

    cdef TemplateTable table
    cdef Workspace* work
    cdef Alignment* best

    def __cinit__(self, TemplateTable table not None, prepared):
        cdef InkView ink = checked_view(prepared)
        self.table = table
        self.work = <Workspace*>PyMem_Malloc(sizeof(Workspace))
        if not self.work:
            raise MemoryError()
        with nogil:
            find_spans(ink, &self.work.ink)

    def __dealloc__(self):
        PyMem_Free(self.work)

    cdef void lay_template(self, int template, int strokes, Alignment* alignment) noexcept nogil:
        self.table.load(template, strokes, &self.work.buffer)
        normalise_in_place(&self.work.buffer)
        lay(view_of(&self.work.buffer), &self.work.ink, alignment)

    cdef void align_best(self, int first, int end, int strokes) noexcept nogil:
        """Point `best` at the best of these templates, warped to the ink."""
        cdef Alignment* trial = &self.work.alignments[0]
        cdef float cost, least = INFINITY
        cdef int template
        self.best = &self.work.alignments[1]
        for template in range(first, end):
            self.lay_template(template, strokes, trial)
            cost = trial.cost + ORDER_COST * sqrtf(order_breaks(&self.work.ink, trial))
            if template == first or cost < least:
                least = cost
                trial, self.best = self.best, trial
        warp_and_link(&self.work.ink, self.best)

    def characters(self, const Py_ssize_t[::1] indices):
        """Features [len(indices), SIZE] for each character's best template."""
        cdef const int[::1] starts = self.table.template_starts
        result = np.empty((indices.shape[0], SIZE), np.float32)
        cdef float[:, ::1] out = result
        cdef Py_ssize_t i
        for i in range(indices.shape[0]):
            if not 0 <= indices[i] < starts.shape[0] - 1:
                raise IndexError(f"there is no character {indices[i]}")
        with nogil:
            for i in range(indices.shape[0]):
                self.align_best(starts[indices[i]], starts[indices[i] + 1], STROKE_LIMIT)
                measure_match(&self.work.ink, self.best, <MatchFeatures*>&out[i, 0])
        return result

    def beginnings(self, const Py_ssize_t[::1] templates, const Py_ssize_t[::1] strokes):
        """Features [len(templates), SIZE] for the first strokes[i] strokes of templates[i]."""
        result = np.empty((templates.shape[0], SIZE), np.float32)
        cdef float[:, ::1] out = result
        cdef Py_ssize_t i
        for i in range(templates.shape[0]):
            self.table.check(templates[i])
            if i >= strokes.shape[0] or strokes[i] < 1:
                raise ValueError("each template needs a positive stroke count")
        with nogil:
            for i in range(templates.shape[0]):
                self.align_best(templates[i], templates[i] + 1, strokes[i])
                measure_match(&self.work.ink, self.best, <MatchFeatures*>&out[i, 0])
        return result

    def samples(self, list prepared):
        """Features [len(prepared), SIZE] for other prepared ink in the place of templates."""
        result = np.empty((len(prepared), SIZE), np.float32)
        cdef float[:, ::1] out = result
        cdef InkView sample
        cdef Py_ssize_t i
        for i in range(len(prepared)):
            sample = checked_view(prepared[i])
            with nogil:
                lay(sample, &self.work.ink, &self.work.alignments[0])
                warp_and_link(&self.work.ink, &self.work.alignments[0])
                measure_match(&self.work.ink, &self.work.alignments[0], <MatchFeatures*>&out[i, 0])
        return result

    def links(self, int template, int strokes):
        """The cost of the match, and a link or None for each of the first `strokes` strokes.

        A link is (the written strokes that draw it, its place along the ink, whether backwards).
        """
        cdef const Spans* ink = &self.work.ink
        cdef const Option* option
        cdef int stroke, i
        self.table.check(template)
        if strokes < 1:
            raise ValueError("a template has at least one stroke")
        with nogil:
            self.align_best(template, template + 1, strokes)
            # Only one template is at stake here, so a second warp is worth its time.
            warp_and_link(ink, self.best)
        found = []
        for stroke in range(self.best.count):
            option = chosen(&self.best.table, &self.best.assignment, stroke)
            if option:
                written = [
                    i for i in range(ink.stroke_count)
                    if overlap(ink.spans[i].pieces, option.pieces)
                ]
                found.append((tuple(written), ink.spans[option.span].first_piece, option.backwards))
            else:
                found.append(None)
        return self.best.cost, found

    def options(self, int template):
        """The linking problem before any warp, whole, in the form that `assignment.solve` takes."""
        cdef const Spans* ink = &self.work.ink
        cdef Alignment* alignment = &self.work.alignments[0]
        cdef float forward[SPAN_LIMIT]
        cdef float backward[SPAN_LIMIT]
        cdef int stroke, i
        self.table.check(template)
        self.lay_template(template, STROKE_LIMIT, alignment)
        problem = []
        for stroke in range(alignment.count):
            span_merits(&alignment.strokes[stroke], ink, forward, backward)
            problem.append([])
            for i in range(ink.count):
                merit = max(forward[i], backward[i])
                bits = as_bits(ink.spans[i].pieces)
                problem[stroke].append((merit + ink.savings[i], merit, bits))
        return problem


cdef object as_bits(Bitset pieces):
    return <object>pieces.high << 64 | <object>pieces.low
