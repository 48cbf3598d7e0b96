# Sets of ink pieces, as bits. A piece is the ink between two neighbouring bends.

from libc.stdint cimport uint64_t


cdef enum:
    PIECE_LIMIT = 128


cdef struct Bitset:
    uint64_t low
    uint64_t high


cdef inline uint64_t bits_below(int count) noexcept nogil:
    return 0 if count <= 0 else ~<uint64_t>0 >> (64 - min(count, 64))


cdef inline Bitset bit_range(int first, int end) noexcept nogil:
    return Bitset(
        bits_below(end) ^ bits_below(first), bits_below(end - 64) ^ bits_below(first - 64)
    )


cdef inline bint overlap(Bitset a, Bitset b) noexcept nogil:
    return (a.low & b.low) | (a.high & b.high) != 0


cdef inline Bitset toggled(Bitset a, Bitset b) noexcept nogil:
    """The union of disjoint sets, or `a` without its subset `b`."""
    return Bitset(a.low ^ b.low, a.high ^ b.high)


cdef inline bint holds(Bitset a, int piece) noexcept nogil:
    return (a.low >> piece if piece < 64 else a.high >> (piece - 64)) & 1
