from .strokes cimport InkView


cdef struct Grid:
    int cells
    int directions  # 8, or 4 to count a direction and its opposite as one
    float cells_per_unit


cdef enum:
    FINE_CELLS = 16
    FINE_DIRECTIONS = 8


cdef void draw_fine_planes(InkView ink, float* planes) noexcept nogil
cdef void draw_planes(InkView ink, Grid grid, float* planes) noexcept nogil
