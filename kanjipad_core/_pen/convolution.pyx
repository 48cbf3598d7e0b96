"""Convolutions along a trajectory, over three steps each, with weights of one byte."""

from libc.string cimport memset

from kanjipad_core._kernels.layers cimport quantise
from kanjipad_core._kernels.vector cimport LANES, LARGEST_MAP, dot_panels

import numpy as np

from kanjipad_core._kernels.layers import in_panels

cdef enum:
    WIDEST = 512  # channels


cdef class Convolution:
    """One that keeps the shape of its input is residual."""

    cdef const signed char[::1] weights
    cdef const float[::1] scales, bias
    cdef int channels, stride

    def __init__(self, rows, scales, bias, int stride):
        # `rows` are [outputs, 3 × channels], and `scales` and `bias` [outputs].
        if (
            not len(rows) == len(scales) == len(bias) <= WIDEST
            or len(rows) % LANES or rows.shape[1] % 6 or stride < 1
        ):
            raise ValueError("a convolution's shapes do not fit")
        self.weights, self.scales, self.bias = in_panels(rows).ravel(), scales, bias
        self.channels, self.stride = rows.shape[1] // 3, stride

    def apply(self, const float[:, ::1] maps):
        """From [steps, channels] to [steps / stride, outputs], after ReLU."""
        cdef int steps = maps.shape[0], channels = self.channels, outputs = self.scales.shape[0]
        if maps.shape[1] != channels or not 0 < steps <= LARGEST_MAP // channels - 2:
            raise ValueError("the maps do not fit the convolution")
        result = np.empty((steps // self.stride, outputs), np.float32)
        cdef float[:, ::1] out = result
        cdef short padded[LARGEST_MAP]
        cdef int sums[WIDEST]
        cdef bint is_residual = self.stride == 1 and outputs == channels
        cdef const float* scales = &self.scales[0]
        cdef const float* bias = &self.bias[0]
        cdef float* own
        cdef float unit
        cdef int step, i
        with nogil:
            memset(padded, 0, (steps + 2) * channels * sizeof(short))
            unit = quantise(&maps[0, 0], steps * channels, padded + channels)
            for step in range(out.shape[0]):
                dot_panels(
                    &self.weights[0], outputs, 3 * channels,
                    padded + step * self.stride * channels, sums,
                )
                own = &out[step, 0]
                for i in range(outputs):
                    own[i] = sums[i] * scales[i] * unit + bias[i]
                if is_residual:
                    for i in range(outputs):
                        own[i] += maps[step, i]
                for i in range(outputs):
                    own[i] = max(own[i], <float>0)
        return result
