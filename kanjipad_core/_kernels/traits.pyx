"""The stroke distance of the combined engine: place, shape and heading.

d = |centre - centre'| + SHAPE × rms(shape - shape') + HEADING × rms(heading - heading').
Traits carry the weights and the means' divisors, so that `compare_strokes` needs neither.
"""

from libc.math cimport sqrtf
from libc.string cimport memset

from .geometry cimport as_points, resample_line
from .vector cimport LANES, compare_strokes

cdef float SHAPE = 1.3
cdef float HEADING = 0.16
cdef float SURE_LENGTH = 0.08  # A shorter stroke's heading counts less, and a tap's not at all.

WEIGHTS = (SHAPE, HEADING, SURE_LENGTH)


cdef void describe(const Outline* outline, Trait* trait) noexcept nogil:
    cdef const Point* p = &outline.points[0]
    cdef float x = 0, y = 0, dx, dy, scale, shape_square = 0, heading_square = 0
    cdef float shape_scale = SHAPE / sqrtf(TRAIT_POINTS)
    cdef float sureness = outline.length / sqrtf(outline.length ** 2 + SURE_LENGTH ** 2)
    cdef float heading_scale = HEADING * sureness / sqrtf(TRAIT_POINTS)
    cdef int i
    for i in range(TRAIT_POINTS):
        x += p[i].x
        y += p[i].y
    trait.x = x = x / TRAIT_POINTS
    trait.y = y = y / TRAIT_POINTS
    for i in range(TRAIT_POINTS):
        trait.shape[2 * i] = dx = (p[i].x - x) * shape_scale
        trait.shape[2 * i + 1] = dy = (p[i].y - y) * shape_scale
        shape_square += dx * dx + dy * dy
        dx = p[min(i + 1, TRAIT_POINTS - 1)].x - p[max(i - 1, 0)].x
        dy = p[min(i + 1, TRAIT_POINTS - 1)].y - p[max(i - 1, 0)].y
        scale = heading_scale / sqrtf(dx * dx + dy * dy + <float>1e-10)
        trait.heading[2 * i] = dx = dx * scale
        trait.heading[2 * i + 1] = dy = dy * scale
        heading_square += dx * dx + dy * dy
    trait.shape_square = shape_square
    trait.heading_square = heading_square


cdef void put_in_block(const Trait* trait, TraitBlock* blocks, int index) noexcept nogil:
    cdef TraitBlock* block = blocks + index // LANES
    cdef int lane = index % LANES, k
    if lane == 0:
        memset(block, 0, sizeof(TraitBlock))
    block.x[lane] = trait.x
    block.y[lane] = trait.y
    block.shape_square[lane] = trait.shape_square
    block.heading_square[lane] = trait.heading_square
    for k in range(2 * TRAIT_POINTS):
        block.shape[k][lane] = trait.shape[k]
        block.heading[k][lane] = trait.heading[k]


cdef int describe_line(const float[:, ::1] line, Trait* trait) except -1:
    cdef Outline outline
    outline.length = resample_line(as_points(line), line.shape[0], outline.points, TRAIT_POINTS)
    describe(&outline, trait)
    return 0


def distance(a, b):
    """The distance between the strokes a [n, 2] and b [m, 2], and that with `a` reversed."""
    cdef Trait trait
    cdef TraitBlock block
    cdef float forward[LANES]
    cdef float backward[LANES]
    describe_line(b, &trait)
    put_in_block(&trait, &block, 0)
    describe_line(a, &trait)
    compare_strokes(&trait, &block, 1, forward, backward)
    return forward[0], backward[0]
