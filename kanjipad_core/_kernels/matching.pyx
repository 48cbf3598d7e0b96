"""Match one piece of ink against templates, whatever its stroke order, direction and count."""

from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.math cimport INFINITY, sqrtf

from .assignment cimport Option, chosen
from .evidence cimport Evidence, gather_evidence, order_breaks
from .figure cimport Figure, InkView, Library, checked_view, view_of
from .fit cimport Fit, lay, span_merits, warp_and_link
from .limits cimport STROKE_LIMIT
from .normalise cimport normalise_figure
from .pieces cimport Pieces, overlap
from .spans cimport SPAN_LIMIT, Spans, find_spans

import numpy as np

from .evidence import SIZE

cdef float ORDER_COST = 0.03  # enough to choose between variants that differ only in order


cdef struct Workspace:
    Spans ink
    Figure figure
    Fit fits[2]


cdef class Matcher:
    """The ink, which must be prepared, cut into spans once for many templates. For one thread."""

    cdef Library library
    cdef Workspace* work
    cdef Fit* best

    def __cinit__(self, Library library not None, prepared):
        cdef InkView ink = checked_view(prepared)
        self.library = library
        self.work = <Workspace*>PyMem_Malloc(sizeof(Workspace))
        if not self.work:
            raise MemoryError()
        with nogil:
            find_spans(ink, &self.work.ink)

    def __dealloc__(self):
        PyMem_Free(self.work)

    cdef void lay_template(self, int template, int strokes, Fit* fit) noexcept nogil:
        self.library.load(template, strokes, &self.work.figure)
        normalise_figure(&self.work.figure)
        lay(view_of(&self.work.figure), &self.work.ink, fit)

    cdef void fit_best(self, int first, int end, int strokes) noexcept nogil:
        """Point `best` at the best of these templates, warped to the ink."""
        cdef Fit* trial = &self.work.fits[0]
        cdef float cost, least = INFINITY
        cdef int template
        self.best = &self.work.fits[1]
        for template in range(first, end):
            self.lay_template(template, strokes, trial)
            cost = trial.cost + ORDER_COST * sqrtf(order_breaks(&self.work.ink, trial))
            if template == first or cost < least:
                least = cost
                trial, self.best = self.best, trial
        warp_and_link(&self.work.ink, self.best)

    def characters(self, const Py_ssize_t[::1] indices):
        """Evidence [len(indices), SIZE] for each character's best template."""
        cdef const int[::1] starts = self.library.template_starts
        result = np.empty((indices.shape[0], SIZE), np.float32)
        cdef float[:, ::1] out = result
        cdef Py_ssize_t i
        for i in range(indices.shape[0]):
            if not 0 <= indices[i] < starts.shape[0] - 1:
                raise IndexError(f"there is no character {indices[i]}")
        with nogil:
            for i in range(indices.shape[0]):
                self.fit_best(starts[indices[i]], starts[indices[i] + 1], STROKE_LIMIT)
                gather_evidence(&self.work.ink, self.best, <Evidence*>&out[i, 0])
        return result

    def beginnings(self, const Py_ssize_t[::1] templates, const Py_ssize_t[::1] strokes):
        """Evidence [len(templates), SIZE] for the first strokes[i] strokes of templates[i]."""
        result = np.empty((templates.shape[0], SIZE), np.float32)
        cdef float[:, ::1] out = result
        cdef Py_ssize_t i
        for i in range(templates.shape[0]):
            self.library.check(templates[i])
            if i >= strokes.shape[0] or strokes[i] < 1:
                raise ValueError("each template needs a positive stroke count")
        with nogil:
            for i in range(templates.shape[0]):
                self.fit_best(templates[i], templates[i] + 1, strokes[i])
                gather_evidence(&self.work.ink, self.best, <Evidence*>&out[i, 0])
        return result

    def samples(self, list prepared):
        """Evidence [len(prepared), SIZE] for other prepared ink in the place of templates."""
        result = np.empty((len(prepared), SIZE), np.float32)
        cdef float[:, ::1] out = result
        cdef InkView sample
        cdef Py_ssize_t i
        for i in range(len(prepared)):
            sample = checked_view(prepared[i])
            with nogil:
                lay(sample, &self.work.ink, &self.work.fits[0])
                warp_and_link(&self.work.ink, &self.work.fits[0])
                gather_evidence(&self.work.ink, &self.work.fits[0], <Evidence*>&out[i, 0])
        return result

    def links(self, int template):
        """The cost of the match, and a link or None for each stroke of the template.

        A link is (the written strokes that draw it, its place along the ink, whether backwards).
        """
        cdef const Spans* ink = &self.work.ink
        cdef const Option* option
        cdef int stroke, i
        self.library.check(template)
        with nogil:
            self.fit_best(template, template + 1, STROKE_LIMIT)
            # Only one template is at stake here, so a second warp is worth its time.
            warp_and_link(ink, self.best)
        found = []
        for stroke in range(self.best.count):
            option = chosen(&self.best.menu, &self.best.seating, stroke)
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
        cdef Fit* fit = &self.work.fits[0]
        cdef float forward[SPAN_LIMIT]
        cdef float backward[SPAN_LIMIT]
        cdef int stroke, i
        self.library.check(template)
        self.lay_template(template, STROKE_LIMIT, fit)
        problem = []
        for stroke in range(fit.count):
            span_merits(&fit.strokes[stroke], ink, forward, backward)
            problem.append([])
            for i in range(ink.count):
                merit = max(forward[i], backward[i])
                bits = as_bits(ink.spans[i].pieces)
                problem[stroke].append((merit + ink.savings[i], merit, bits))
        return problem


cdef object as_bits(Pieces pieces):
    return <object>pieces.high << 64 | <object>pieces.low
