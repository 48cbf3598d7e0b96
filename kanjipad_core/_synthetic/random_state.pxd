# A seeded random source (SplitMix64) that needs no GIL.

from libc.stdint cimport uint64_t


cdef struct Random:
    uint64_t state


cdef inline uint64_t next_bits(Random* random) noexcept nogil:
    random.state += 0x9E3779B97F4A7C15ULL
    cdef uint64_t z = random.state
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9ULL
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBULL
    return z ^ (z >> 31)


cdef inline float uniform(Random* random, float low, float high) noexcept nogil:
    return low + (high - low) * (next_bits(random) >> 40) / <float>(1 << 24)


cdef inline bint chance(Random* random, float probability) noexcept nogil:
    return uniform(random, 0, 1) < probability


cdef inline int integer_below(Random* random, int count) noexcept nogil:
    return <int>(next_bits(random) % <uint64_t>count)


cdef inline float normal(Random* random, float deviation) noexcept nogil:
    """Nearly normal, and never past 3.5 deviations: the sum of four uniform numbers."""
    cdef uint64_t z = next_bits(random)
    cdef float total = (z & 0xFFFF) + (z >> 16 & 0xFFFF) + (z >> 32 & 0xFFFF) + (z >> 48)
    return (total / 0xFFFF - 2) * <float>1.732 * deviation
