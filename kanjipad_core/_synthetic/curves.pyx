"""How round the synthetic writer's turns are. Each stroke keeps its bounding box."""

from libc.math cimport fabsf, powf

from kanjipad_core._kernels.geometry cimport Point, bounding_box, gap, round_off

from .draft cimport LINE_POINTS, DraftStroke


cdef void square_off_axis(
    float* values, const float* lengths, int size, float power
) noexcept nogil:
    """`values` are every second float. Between two turns, the steps most along the axis grow."""
    cdef float steps[LINE_POINTS]
    cdef float step, total
    cdef int i, end, start = 0
    while start < size - 1:
        end, total = start, 0
        while end < size - 1:
            step = values[2 * end + 2] - values[2 * end]
            if step * total < 0:
                break
            steps[end] = step * powf(fabsf(step) / lengths[end] + <float>0.02, power)
            total += steps[end]
            end += 1
        if fabsf(total) > 1e-6:
            total = (values[2 * end] - values[2 * start]) / total
            for i in range(start, end - 1):
                values[2 * i + 2] = values[2 * i] + steps[i] * total
        start = end


cdef void square_off(Draft* draft, float power) noexcept nogil:
    """A mouse goes across or down more easily than round. A `power` below 0 points the curves."""
    cdef float lengths[LINE_POINTS]
    cdef int stroke, i
    cdef DraftStroke* line
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        for i in range(line.size - 1):
            lengths[i] = gap(line.points[i], line.points[i + 1]) + <float>1e-6
        square_off_axis(&line.points[0].x, lengths, line.size, power)
        square_off_axis(&line.points[0].y, lengths, line.size, power)


cdef inline float stretched(
    float value, float low, float high, float start, float end
) noexcept nogil:
    return start + (value - low) * (end - start) / (high - low) if high - low > 0.02 else value


cdef void round_corners(Draft* draft, float reach) noexcept nogil:
    """Sweep through corners, in curves that `reach` over this share of their stroke."""
    cdef Point low, high, new_low, new_high
    cdef Point* p
    cdef DraftStroke* line
    cdef int stroke, i
    for stroke in range(draft.count):
        line = &draft.lines[stroke]
        bounding_box(line.points, line.size, &low, &high)
        round_off(line.points, line.size, <int>(2 * (reach * line.size) * (reach * line.size)))
        bounding_box(line.points, line.size, &new_low, &new_high)
        for i in range(line.size):
            p = &line.points[i]
            p.x = stretched(p.x, new_low.x, new_high.x, low.x, high.x)
            p.y = stretched(p.y, new_low.y, new_high.y, low.y, high.y)
