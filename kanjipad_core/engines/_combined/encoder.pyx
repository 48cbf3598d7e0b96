"""From prepared ink to its embedding: direction planes, 3 × 3 convolutions and a dense layer.

Weights are bytes, and each layer's input is rounded to 16 bits, so all sums are whole numbers.
"""

from libc.string cimport memcpy, memset

from kanjipad_core._kernels.layers cimport WIDEST_INPUT, quantise
from kanjipad_core._kernels.planes cimport FINE_CELLS, FINE_DIRECTIONS, draw_fine_planes
from kanjipad_core._kernels.strokes cimport InkView, checked_view
from kanjipad_core._kernels.vector cimport LANES, LARGEST_MAP, add_columns, convolve

import numpy as np

from kanjipad_core._kernels.layers import in_panels


cdef enum:
    MOST_LAYERS = 8


cdef struct Convolution:
    int side, channels, stride, outputs
    const short* weights
    const float* scales
    const float* bias


cdef void apply(const Convolution* layer, float* maps) noexcept nogil:
    """Replace maps [side, side, channels] by the layer's output, after ReLU."""
    cdef short whole[LARGEST_MAP]
    cdef short padded[LARGEST_MAP]
    cdef int sums[LARGEST_MAP]
    cdef int row, _, i, outputs = layer.outputs, width = layer.side * layer.channels
    cdef int padded_width = width + 2 * layer.channels
    cdef float step = quantise(maps, layer.side * width, whole)
    cdef const float* scales = layer.scales
    cdef const float* bias = layer.bias
    cdef const int* own = sums
    memset(padded, 0, (layer.side + 2) * padded_width * sizeof(short))
    for row in range(layer.side):
        memcpy(
            padded + (row + 1) * padded_width + layer.channels, whole + row * width,
            width * sizeof(short),
        )
    convolve(padded, layer.side, layer.channels, layer.stride, layer.weights, outputs, sums)
    for _ in range((layer.side // layer.stride) ** 2):
        for i in range(outputs):
            maps[i] = max(own[i] * scales[i] * step + bias[i], <float>0)
        maps += outputs
        own += outputs


cdef class Encoder:
    cdef Convolution layers[MOST_LAYERS]
    cdef int depth
    cdef list kept  # what the layers point into
    cdef const signed char[:, ::1] columns  # the dense layer, [inputs, outputs]
    cdef const float[::1] scales
    cdef const float[::1] bias

    def __init__(self, arrays):
        # Each layer has `weights` [outputs, inputs], and `scales` and `bias` [outputs].
        cdef int side = FINE_CELLS, channels = FINE_DIRECTIONS, outputs, stride
        cdef const short[::1] weights
        cdef const float[::1] scales, bias
        self.kept = []
        for stride in arrays["strides"]:
            name = f"convolution{self.depth}"
            rows = arrays[f"{name}.weights"]
            scales, bias, outputs = arrays[f"{name}.scales"], arrays[f"{name}.bias"], len(rows)
            if (
                self.depth == MOST_LAYERS or stride < 1 or side % stride
                or outputs % (2 * LANES)
                or rows.shape != (scales.shape[0], 9 * channels) or bias.shape[0] != outputs
                or max((side + 2) ** 2 * channels, (side // stride) ** 2 * outputs) > LARGEST_MAP
            ):
                raise ValueError("a convolution's shapes do not fit")
            weights = in_panels(rows).astype(np.int16).ravel()
            self.kept += [weights, scales, bias]
            self.layers[self.depth] = Convolution(
                side, channels, stride, outputs, &weights[0], &scales[0], &bias[0]
            )
            self.depth += 1
            side, channels = side // stride, outputs
        self.columns = np.ascontiguousarray(arrays["embed.weights"].T)
        self.scales, self.bias = arrays["embed.scales"], arrays["embed.bias"]
        if not (
            self.columns.shape[0] == side * side * channels <= WIDEST_INPUT
            and self.columns.shape[1] == self.scales.shape[0] == self.bias.shape[0] <= LARGEST_MAP
        ):
            raise ValueError("the dense layer's shapes do not fit")

    def embed(self, prepared):
        """A vector that is alike for ink that looks alike."""
        cdef InkView ink = checked_view(prepared)
        cdef int i, count = 0, width = self.columns.shape[0], size = self.columns.shape[1]
        cdef float maps[LARGEST_MAP]
        cdef short whole[WIDEST_INPUT]
        cdef int places[WIDEST_INPUT]
        cdef int sums[LARGEST_MAP]
        cdef float step
        result = np.empty(size, np.float32)
        cdef float[::1] out = result
        with nogil:
            draw_fine_planes(ink, maps)
            for i in range(self.depth):
                apply(&self.layers[i], maps)
            step = quantise(maps, width, whole)
            for i in range(width):
                places[count] = i
                count += whole[i] != 0
            add_columns(&self.columns[0, 0], size, whole, places, count, sums)
            for i in range(size):
                out[i] = sums[i] * self.scales[i] * step + self.bias[i]
        return result
