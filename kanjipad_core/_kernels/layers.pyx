"""The layers of the shortlisting network, for one sample at a time.

They use no BLAS, whose threads would make the slowest calls slower and spin while the pad idles.
"""

from libc.math cimport fabsf
from libc.string cimport memcpy

from .vector cimport LANES, convolve, dot_rows

import numpy as np


cdef enum:
    # 127 × INPUT_STEPS × WIDEST_INPUT stays below 2³¹.
    INPUT_STEPS = 4095
    WIDEST_INPUT = 4096


def in_panels(weights):
    """Weights [3 × 3 × channels, outputs] in the order in which `convolution` reads them."""
    return np.ascontiguousarray(weights.reshape(len(weights), -1, LANES).transpose(1, 0, 2))


def convolution(
    const float[:, :, ::1] maps, const float[:, :, ::1] panels, const float[::1] bias, int stride
):
    """ReLU of a 3 × 3 convolution of maps [side, side, channels], padded with zeros."""
    cdef int side = maps.shape[0], channels = maps.shape[2], outputs = bias.shape[0], row
    if (
        min(stride, side, channels, outputs) < 1 or maps.shape[1] != side or side % (4 * stride)
        or panels.shape[0] * LANES != outputs or panels.shape[1] != 9 * channels
        or panels.shape[2] != LANES
    ):
        raise ValueError("the convolution's shapes do not fit")
    result = np.empty((side // stride, side // stride, outputs), np.float32)
    cdef float[:, :, ::1] out = result
    cdef float[:, :, ::1] padded = np.zeros((side + 2, side + 2, channels), np.float32)
    with nogil:
        for row in range(side):
            memcpy(&padded[row + 1, 1, 0], &maps[row, 0, 0], side * channels * sizeof(float))
        convolve(
            &padded[0, 0, 0], side, channels, stride, &panels[0, 0, 0], &bias[0], outputs,
            &out[0, 0, 0],
        )
    return result


def dense(const float[::1] inputs, const signed char[:, ::1] rows, const float[::1] scales):
    """scales × (rows · inputs), for one-byte rows [outputs, inputs]."""
    cdef int width = inputs.shape[0], count = scales.shape[0], i
    if not 0 < width <= WIDEST_INPUT or rows.shape[1] != width or rows.shape[0] != count:
        raise ValueError("the dense layer's shapes do not fit")
    result = np.empty(count, np.float32)
    cdef float[::1] out = result
    cdef short whole[WIDEST_INPUT]
    cdef float step, value, largest = 1e-12
    if count == 0:
        return result
    with nogil:
        for i in range(width):
            largest = max(largest, fabsf(inputs[i]))
        step = largest / INPUT_STEPS
        for i in range(width):
            value = inputs[i] / step
            whole[i] = <short>(<int>(value + <float>(INPUT_STEPS + 0.5)) - INPUT_STEPS)
        dot_rows(&rows[0, 0], count, width, whole, &out[0])
        for i in range(count):
            out[i] *= scales[i] * step
    return result


def highest(const float[::1] values, int wanted):
    """The indices of the `wanted` highest finite values, highest first, the earlier of equals."""
    result = np.empty(max(min(wanted, values.shape[0]), 0), np.intp)
    cdef Py_ssize_t[::1] kept = result
    cdef Py_ssize_t i, at, count = 0, room = kept.shape[0]
    cdef float floor = -3e38
    with nogil:
        for i in range(values.shape[0] if room else 0):
            if not values[i] > floor:
                continue
            count = min(count + 1, room)
            at = count - 1
            while at and values[kept[at - 1]] < values[i]:
                kept[at] = kept[at - 1]
                at -= 1
            kept[at] = i
            if count == room:
                floor = values[kept[count - 1]]
    return result[:count]
