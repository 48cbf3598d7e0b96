"""The judge's arithmetic: a linear term and one hidden layer, on the logarithms of features."""

from libc.math cimport logf

import numpy as np


cdef enum:
    MOST_HIDDEN = 128

# Errors matter by their ratios, down to a floor that keeps zero finite.
cdef float LOG_FLOOR = 0.02
FLOOR = LOG_FLOOR


cdef class Judge:
    cdef const float[::1] direct, bias, output
    cdef const float[:, ::1] hidden
    cdef float offset

    def __init__(self, arrays):
        # `direct` is [features], `hidden` [features, units], and `bias` and `output` [units].
        self.direct, self.hidden = arrays["direct"], arrays["hidden"]
        self.bias, self.output, self.offset = arrays["bias"], arrays["output"], arrays["offset"][0]
        if (
            self.hidden.shape[0] != self.direct.shape[0]
            or not self.hidden.shape[1] == self.bias.shape[0] == self.output.shape[0] <= MOST_HIDDEN
        ):
            raise ValueError("the judge's shapes do not fit")

    def scores(self, const float[:, ::1] features):
        """For each row of a `Matcher`'s features, the log odds against a wrong cut."""
        if features.shape[1] != self.direct.shape[0]:
            raise ValueError("the judge was trained on other features")
        result = np.empty(features.shape[0], np.float32)
        cdef float[::1] out = result
        cdef float units[MOST_HIDDEN]
        cdef const float* weights
        cdef float value, total
        cdef int row, i, unit, size = self.bias.shape[0]
        with nogil:
            for row in range(features.shape[0]):
                total = self.offset
                for unit in range(size):
                    units[unit] = self.bias[unit]
                for i in range(features.shape[1]):
                    value = logf(features[row, i] + LOG_FLOOR)
                    total += value * self.direct[i]
                    weights = &self.hidden[i, 0]
                    for unit in range(size):
                        units[unit] += value * weights[unit]
                for unit in range(size):
                    total += max(units[unit], <float>0) * self.output[unit]
                out[row] = total
        return result
