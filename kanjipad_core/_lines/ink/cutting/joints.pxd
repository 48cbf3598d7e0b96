# Whether ink may be cut before a stroke. `Joint` in arrangements.py has the same values.
cdef enum:
    FREE  # unless the strokes overlap too far
    OPEN  # however far they overlap
    FORCED
    BARRED
