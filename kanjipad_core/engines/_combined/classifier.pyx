"""From an embedding to the likeliest characters, without scoring each of them in full.

A low-rank copy of the last layer scores every class roughly, and only the best are scored exactly.
The classes are the characters, and after them the kinds of wrong cut.
"""

from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.math cimport INFINITY, expf, log1pf

from kanjipad_core._kernels.layers cimport WIDEST_INPUT, find_highest, quantise
from kanjipad_core._kernels.vector cimport LANES, dot_panels, dot_rows, prefetch

import numpy as np

from kanjipad_core._kernels.layers import in_panels


cdef enum:
    SPARE_CANDIDATES = 30  # scored exactly beyond those wanted, for what the rough scores miss
    BLOCK = 256  # characters whose rough sums are on the stack at once
    CACHE_LINE = 64


cdef inline float log_add(float a, float b) noexcept nogil:
    return max(a, b) + log1pf(expf(min(a, b) - max(a, b)))


cdef class Classifier:
    cdef readonly int characters
    cdef const signed char[:, ::1] rows, projection
    cdef const signed char[::1] rough_panels
    cdef const float[::1] scales, bias, log_shares, projection_scales, rough_scales, rough_bias

    def __init__(self, arrays, int characters):
        self.characters = characters
        self.rows, self.scales = arrays["classify.weights"], arrays["classify.scales"]
        self.bias, self.log_shares = arrays["classify.bias"], arrays["log_shares"]
        self.projection = arrays["project.weights"]
        self.projection_scales = arrays["project.scales"]
        self.rough_scales, self.rough_bias = arrays["rough.scales"], arrays["rough.bias"]
        rough, classes = arrays["rough.weights"], self.rows.shape[0]
        per_class = ["classify.scales", "classify.bias", "log_shares", "rough.scales", "rough.bias"]
        if (
            not 0 < characters < classes or {len(arrays[n]) for n in per_class} != {classes}
            or rough.shape != (classes, self.projection_scales.shape[0]) or rough.shape[1] % 2
            or arrays["project.weights"].shape != (rough.shape[1], self.rows.shape[1])
            or max(rough.shape[1], self.rows.shape[1]) > WIDEST_INPUT
        ):
            raise ValueError("the classifier's shapes do not fit")
        self.rough_panels = in_panels(rough).ravel()

    cdef float rounded(self, const float[::1] embedding, short* whole) except -1:
        if embedding.shape[0] != self.rows.shape[1]:
            raise ValueError("the embedding has the wrong size")
        return quantise(&embedding[0], embedding.shape[0], whole)

    cdef float exact(self, const short* whole, float step, Py_ssize_t index) noexcept nogil:
        cdef float total
        dot_rows(&self.rows[index, 0], 1, self.rows.shape[1], whole, &total)
        return total * self.scales[index] * step + self.bias[index]

    cdef void fetch(self, Py_ssize_t index) noexcept nogil:
        cdef int line
        for line in range(self.rows.shape[1] // CACHE_LINE):
            prefetch(&self.rows[index, line * CACHE_LINE])
        prefetch(&self.scales[index])
        prefetch(&self.bias[index])
        prefetch(&self.log_shares[index])

    cdef Py_ssize_t score_roughly(self, const short* whole, float step, float* out) noexcept nogil:
        """Each character's rough logit. Returns the likeliest."""
        cdef float projected[WIDEST_INPUT]
        cdef short narrow[WIDEST_INPUT]
        cdef int sums[BLOCK]
        cdef Py_ssize_t i, size, start = 0, best = 0, rank = self.projection.shape[0]
        cdef const float* scales = &self.rough_scales[0]
        cdef const float* bias = &self.rough_bias[0]
        dot_rows(&self.projection[0, 0], rank, self.projection.shape[1], whole, projected)
        for i in range(rank):
            projected[i] *= self.projection_scales[i] * step
        step = quantise(projected, rank, narrow)
        while start < self.characters:
            size = min(<Py_ssize_t>BLOCK, self.characters - start)
            dot_panels(
                &self.rough_panels[start * rank], (size + LANES - 1) // LANES * LANES, rank, narrow,
                sums,
            )
            for i in range(size):
                out[start + i] = sums[i] * scales[start + i] * step + bias[start + i]
            start += size
        find_highest(out, self.characters, &best, 1)
        return best

    def logit(self, const float[::1] embedding, int index):
        cdef short whole[WIDEST_INPUT]
        if not 0 <= index < self.rows.shape[0]:
            raise IndexError(f"there is no class {index}")
        return self.exact(whole, self.rounded(embedding, whole), index)

    def logits(self, const float[::1] embedding):
        """The exact logit of every character."""
        cdef short whole[WIDEST_INPUT]
        cdef float step = self.rounded(embedding, whole)
        result = np.empty(self.characters, np.float32)
        cdef float[::1] out = result
        cdef Py_ssize_t i
        with nogil:
            for i in range(self.characters):
                out[i] = self.exact(whole, step, i)
        return result

    def shortlist(
        self, const float[::1] embedding, float weight, const float[::1] prior,
        const float[::1] bonus, int wanted,
    ):
        """The `wanted` characters of the highest `weight` × logit + `prior` + `bonus`.

        Returns their indices and those scores, best first, with each logit less the greatest of
        all; that logit; and the log odds that the ink is no wrong cut.
        """
        cdef short whole[WIDEST_INPUT]
        cdef float step = self.rounded(embedding, whole), logit, top, right, wrong = -INFINITY
        cdef Py_ssize_t i, best, found, count = self.characters
        if prior.shape[0] != count or bonus.shape[0] != count or wanted < 1:
            raise ValueError("each character needs a prior and a bonus, and one must be wanted")
        cdef Py_ssize_t room = min(wanted + SPARE_CANDIDATES, count)
        indices_array, scores_array = np.empty(room, np.intp), np.empty(room, np.float32)
        cdef Py_ssize_t[::1] indices = indices_array
        cdef float[::1] scores = scores_array
        cdef Py_ssize_t* chosen = <Py_ssize_t*>PyMem_Malloc(
            room * sizeof(Py_ssize_t) + count * sizeof(float)
        )
        if not chosen:
            raise MemoryError()
        cdef float* values = <float*>(chosen + room)
        with nogil:
            best = self.score_roughly(whole, step, values)
            top = self.exact(whole, step, best)
            right = top + self.log_shares[best]
            for i in range(count):
                values[i] = weight * values[i] + prior[i] + bonus[i]
            found = find_highest(values, count, chosen, room)
            for i in range(found):
                self.fetch(chosen[i])
            for i in range(found):
                logit = self.exact(whole, step, chosen[i])
                top = max(top, logit)
                if chosen[i] != best:
                    right = log_add(right, logit + self.log_shares[chosen[i]])
                values[i] = weight * logit + prior[chosen[i]] + bonus[chosen[i]]
            for i in range(count, self.rows.shape[0]):
                wrong = log_add(wrong, self.exact(whole, step, i) + self.log_shares[i])
            found = find_highest(values, found, &indices[0], min(<Py_ssize_t>wanted, found))
            for i in range(found):
                scores[i] = values[indices[i]] - weight * top
                indices[i] = chosen[indices[i]]
        PyMem_Free(chosen)
        return indices_array[:found], scores_array[:found], top, right - wrong
