"""Where a written line runs, how large its characters are, and where each stroke lies on it."""

from libc.math cimport INFINITY, fabs, sqrt

import numpy as np

cdef float TINY = 1e-6
cdef float DOT_SHARE = 0.05  # of the mean stroke length; it gives a tap some weight
cdef float LEVEL_PRIOR = 8  # in variances across the line; it keeps a short line level
# These are in character sizes.
cdef float NEIGHBOURHOOD = 0.8
cdef float SMOOTHING = 2.5
cdef float BANDS_HEIGHT = 1.3
cdef float DELAY = 0.3  # A stroke that ends this far behind the others was added to earlier ink.
cdef float SLANT = 0.35  # A foot may lie this much behind the top of the character before it.
cdef float WIDEST_RUN = 1.1  # of late strokes that are put back together
cdef enum:
    SIZE_ROUNDS = 3


cdef inline float x_of(const Stroke* stroke) noexcept nogil:
    return (stroke.left + stroke.right) / 2


cdef inline float upright_x(const Stroke* stroke) noexcept nogil:
    return x_of(stroke) + SLANT * ((stroke.top + stroke.bottom) / 2 - stroke.middle)


cdef class Frame:
    """Of points [total, 2] in the unit square, x along the line, and starts [strokes + 1].

    `size` is the usual extent of a character across the line, and `length` the line's, in sizes.
    `narrowness` is the share of the pen's movement that goes along the line.
    """

    def __init__(self, const float[:, ::1] points, const int[::1] starts):
        self.count = starts.shape[0] - 1
        self.memory = np.empty(self.count * sizeof(Stroke), np.uint8)
        self.strokes = <Stroke*>&self.memory[0]
        self.measure_strokes(points, starts)
        self.slope = self.fitted_slope()
        self.measure_strokes(points, starts)
        by_x = np.argsort([x_of(&self.strokes[i]) for i in range(self.count)], kind="stable")
        self.find_line(by_x, np.empty((self.count, 2), np.float32))
        self.fill_bands(points, starts)
        self.length = float(np.asarray(points)[:, 0].max()) / self.size

    cdef void measure_strokes(self, const float[:, ::1] points, const int[::1] starts) noexcept:
        cdef int i, k
        cdef float x, y, dx, dy, total = 0, along = TINY, across = TINY
        cdef Stroke* stroke
        for i in range(self.count):
            stroke = &self.strokes[i]
            x = points[starts[i], 0]
            y = points[starts[i], 1] - self.slope * x
            stroke.left = stroke.right = stroke.first_x = x
            stroke.top = stroke.bottom = stroke.first_y = y
            for k in range(starts[i], starts[i + 1]):
                x = points[k, 0]
                y = points[k, 1] - self.slope * x
                stroke.left, stroke.right = min(stroke.left, x), max(stroke.right, x)
                stroke.top, stroke.bottom = min(stroke.top, y), max(stroke.bottom, y)
            stroke.last_x, stroke.last_y = x, y
            # The box's diagonal, which a trembling hand or a mouse's staircase does not lengthen.
            dx, dy = stroke.right - stroke.left, stroke.bottom - stroke.top
            stroke.length = sqrt(dx * dx + dy * dy)
            total, along, across = total + stroke.length, along + dx, across + dy
        for i in range(self.count):
            self.strokes[i].length += DOT_SHARE * total / self.count + TINY
        self.narrowness = along / (along + across)

    cdef float fitted_slope(self) noexcept:
        """Ridge regression through the strokes, each taken as spread evenly over its box."""
        cdef double mass = 0, sx = 0, sy = 0, xx = 0, xy = 0, yy = 0, x, y, weight
        cdef Stroke* stroke
        cdef int i
        for i in range(self.count):
            stroke = &self.strokes[i]
            x, y, weight = x_of(stroke), (stroke.top + stroke.bottom) / 2, stroke.length
            mass, sx, sy = mass + weight, sx + weight * x, sy + weight * y
            xx += weight * (x * x + (stroke.right - stroke.left) ** 2 / 12)
            yy += weight * (y * y + (stroke.bottom - stroke.top) ** 2 / 12)
            xy += weight * x * y
        xx = xx - sx * sx / mass + TINY * TINY
        xy, yy = xy - sx * sy / mass, yy - sy * sy / mass
        if xx <= 0:
            return 0
        return min(max(xy / (xx + LEVEL_PRIOR * max(yy - xy * xy / xx, 0)), -1), 1)

    cdef void find_line(self, const Py_ssize_t[::1] by_x, float[:, ::1] extents) noexcept:
        """Sizes and middles, from the top and bottom of the ink near each stroke (`extents`)."""
        cdef float top = INFINITY, bottom = -INFINITY, least = 0, mass = 0
        cdef float weight, weights, size, middle, reach
        cdef int i, k, first, _
        cdef Stroke* stroke
        cdef Stroke* other
        for i in range(self.count):
            stroke = &self.strokes[i]
            top, bottom = min(top, stroke.top), max(bottom, stroke.bottom)
            least += stroke.length * (stroke.right - stroke.left)
            mass += stroke.length
        least = max(least / mass, TINY)  # 一 has no height, but it has a size.
        self.size = max(bottom - top, least)
        for _ in range(SIZE_ROUNDS):
            reach, first, size = NEIGHBOURHOOD * self.size, 0, 0
            for i in range(self.count):
                stroke = &self.strokes[by_x[i]]
                while x_of(stroke) - x_of(&self.strokes[by_x[first]]) > reach:
                    first += 1
                top, bottom = stroke.top, stroke.bottom
                for k in range(first, self.count):
                    other = &self.strokes[by_x[k]]
                    if x_of(other) - x_of(stroke) > reach:
                        break
                    top, bottom = min(top, other.top), max(bottom, other.bottom)
                extents[i, 0], extents[i, 1] = top, bottom
                size += stroke.length * (bottom - top)
            self.size = max(size / mass, least)

        reach, first = SMOOTHING * self.size, 0
        for i in range(self.count):
            stroke = &self.strokes[by_x[i]]
            while x_of(stroke) - x_of(&self.strokes[by_x[first]]) > reach:
                first += 1
            weights = size = middle = 0
            for k in range(first, self.count):
                other = &self.strokes[by_x[k]]
                weight = other.length * (1 - fabs(x_of(other) - x_of(stroke)) / reach)
                if weight < 0 and k > i:
                    break
                weights += weight
                size += weight * (extents[k, 1] - extents[k, 0])
                middle += weight * (extents[k, 1] + extents[k, 0]) / 2
            stroke.size = (max(size / weights, least) + self.size) / 2
            stroke.middle = middle / weights

    cdef void fill_bands(self, const float[:, ::1] points, const int[::1] starts) noexcept:
        """How far each stroke reaches in each band, which tells slanted neighbours apart."""
        cdef int i, k, band, step, steps
        cdef float x, y, last_x = 0, last_y = 0, share, between
        cdef Stroke* stroke
        for i in range(self.count):
            stroke = &self.strokes[i]
            for band in range(BANDS):
                stroke.band_lefts[band], stroke.band_rights[band] = INFINITY, -INFINITY
            for k in range(starts[i], starts[i + 1]):
                x = points[k, 0]
                y = (points[k, 1] - self.slope * x - stroke.middle) / stroke.size
                y = min(max((y / BANDS_HEIGHT + <float>0.5) * BANDS, 0), BANDS - <float>0.5)
                if k == starts[i]:
                    last_x, last_y = x, y
                steps = 1 + <int>(2 * fabs(y - last_y))
                for step in range(steps):
                    share = <float>step / steps
                    band, between = <int>(y + share * (last_y - y)), x + share * (last_x - x)
                    stroke.band_lefts[band] = min(stroke.band_lefts[band], between)
                    stroke.band_rights[band] = max(stroke.band_rights[band], between)
                last_x, last_y = x, y

    def reading_order(self):
        """The strokes' indices as written, but with each late run back among its neighbours."""
        order_array = np.empty(self.count, np.intc)
        cdef int[::1] order = order_array
        cdef float front = -INFINITY
        cdef int i, place, end, start = 0
        while start < self.count:
            end, place = start + 1, start
            if self.is_late(start, front):
                end = self.end_of_run(start, front)
                place = self.place_of_run(order, start, end)
            for i in range(start - 1, place - 1, -1):
                order[i + end - start] = order[i]
            for i in range(start, end):
                order[place + i - start] = i
                front = max(front, self.strokes[i].right)
            start = end
        return order_array

    cdef bint is_late(self, int stroke, float front) noexcept:
        return front - self.strokes[stroke].right > DELAY * self.strokes[stroke].size

    cdef int end_of_run(self, int start, float front) noexcept:
        """A character that was written late stays together, however tight its neighbours are."""
        cdef float least = x_of(&self.strokes[start]), most = least, x
        cdef float left = self.strokes[start].left
        cdef int end = start + 1
        while end < self.count and self.is_late(end, front):
            # The last stroke of す is late too, but is no part of what is then written before it.
            if left - self.strokes[end].right > DELAY * self.strokes[start].size:
                break
            x, left = x_of(&self.strokes[end]), min(left, self.strokes[end].left)
            least, most = min(least, x), max(most, x)
            if most - least > WIDEST_RUN * self.strokes[start].size:
                break
            end += 1
        return end

    cdef int place_of_run(self, const int[::1] order, int start, int end) noexcept:
        """The place among the first `start` of `order` that leaves least ink on the wrong side."""
        cdef float x = 0, gain = 0, best_gain = 0
        cdef int i, best = start
        for i in range(start, end):
            x += upright_x(&self.strokes[i]) / (end - start)
        for i in range(start - 1, -1, -1):
            gain += upright_x(&self.strokes[order[i]]) - x
            if gain > best_gain:
                best, best_gain = i, gain
        return best
