# An observation of the stroke HMMs is (r, θ, x, y): the pen's last move, and where it ended.

from libc.math cimport M_PI


cdef enum:
    FEATURES = 4
    ANGLE = 1
    # A state's moves: stay, go to the next, skip one. A move past the last state is the exit.
    MOVES = 3
    MOST_STATES = 8


cdef inline float difference(float a, float b, int feature) noexcept nogil:
    """a - b in one feature, the short way round for the angle."""
    cdef float d = a - b, turn = 2 * M_PI if feature == ANGLE else 0
    d += turn if d < <float>-M_PI else 0
    return d - (turn if d > <float>M_PI else 0)
