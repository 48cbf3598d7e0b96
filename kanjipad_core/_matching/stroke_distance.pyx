"""The stroke distance of the combined engine: place, shape and heading.

d = |centre - centre'| + SHAPE × rms(shape - shape') + HEADING × rms(heading - heading').
Features carry the weights and the means' divisors, so that `compare_strokes` needs neither.
"""

from libc.math cimport sqrtf
from libc.string cimport memset

from kanjipad_core._kernels.geometry cimport as_points, resample_line
from kanjipad_core._kernels.vector cimport LANES, compare_strokes

cdef float SHAPE = 1.3
cdef float HEADING = 0.16
cdef float SURE_LENGTH = 0.08  # A shorter stroke's heading counts less, and a tap's not at all.

WEIGHTS = (SHAPE, HEADING, SURE_LENGTH)


cdef void describe(const Resampled* resampled, StrokeFeatures* features) noexcept nogil:
    cdef const Point* p = &resampled.points[0]
    cdef float x = 0, y = 0, dx, dy, scale, shape_square = 0, heading_square = 0
    cdef float shape_scale = SHAPE / sqrtf(STROKE_POINTS)
    cdef float sureness = resampled.length / sqrtf(resampled.length ** 2 + SURE_LENGTH ** 2)
    cdef float heading_scale = HEADING * sureness / sqrtf(STROKE_POINTS)
    cdef int i
    for i in range(STROKE_POINTS):
        x += p[i].x
        y += p[i].y
    features.x = x = x / STROKE_POINTS
    features.y = y = y / STROKE_POINTS
    for i in range(STROKE_POINTS):
        features.shape[2 * i] = dx = (p[i].x - x) * shape_scale
        features.shape[2 * i + 1] = dy = (p[i].y - y) * shape_scale
        shape_square += dx * dx + dy * dy
        dx = p[min(i + 1, STROKE_POINTS - 1)].x - p[max(i - 1, 0)].x
        dy = p[min(i + 1, STROKE_POINTS - 1)].y - p[max(i - 1, 0)].y
        scale = heading_scale / sqrtf(dx * dx + dy * dy + <float>1e-10)
        features.heading[2 * i] = dx = dx * scale
        features.heading[2 * i + 1] = dy = dy * scale
        heading_square += dx * dx + dy * dy
    features.shape_square = shape_square
    features.heading_square = heading_square


cdef void put_in_block(
    const StrokeFeatures* features, FeatureBlock* blocks, int index
) noexcept nogil:
    cdef FeatureBlock* block = blocks + index // LANES
    cdef int lane = index % LANES, k
    if lane == 0:
        memset(block, 0, sizeof(FeatureBlock))
    block.x[lane] = features.x
    block.y[lane] = features.y
    block.shape_square[lane] = features.shape_square
    block.heading_square[lane] = features.heading_square
    for k in range(2 * STROKE_POINTS):
        block.shape[k][lane] = features.shape[k]
        block.heading[k][lane] = features.heading[k]


cdef int describe_line(const float[:, ::1] line, StrokeFeatures* features) except -1:
    cdef Resampled resampled
    resampled.length = resample_line(
        as_points(line), line.shape[0], resampled.points, STROKE_POINTS
    )
    describe(&resampled, features)
    return 0


def distance(a, b):
    """The distance between the strokes a [n, 2] and b [m, 2], and that with `a` reversed."""
    cdef StrokeFeatures features
    cdef FeatureBlock block
    cdef float forward[LANES]
    cdef float backward[LANES]
    describe_line(b, &features)
    put_in_block(&features, &block, 0)
    describe_line(a, &features)
    compare_strokes(&features, &block, 1, forward, backward)
    return forward[0], backward[0]
