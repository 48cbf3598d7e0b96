cdef enum:
    STROKE_LIMIT = 128  # of one character
    INK_STROKE_LIMIT = 2000  # of any ink, such as a line
    POINT_LIMIT = 200000
