cdef extern from "vector.h" nogil:
    enum:
        LANES
        LARGEST_MAP
        STROKE_POINTS

    ctypedef struct StrokeFeatures:
        float x, y, shape_square, heading_square
        float shape[2 * STROKE_POINTS]
        float heading[2 * STROKE_POINTS]

    ctypedef struct FeatureBlock:
        float x[LANES]
        float y[LANES]
        float shape_square[LANES]
        float heading_square[LANES]
        float shape[2 * STROKE_POINTS][LANES]
        float heading[2 * STROKE_POINTS][LANES]

    ctypedef struct Displacement:
        float x, y, dx, dy, weight

    void prefetch "PREFETCH"(const void* address)
    void convolve "CHOSEN(convolve)"(
        const short* maps, int side, int channels, int stride, const short* weights, int outputs,
        int* out,
    )
    void dot_panels "CHOSEN(dot_panels)"(
        const signed char* weights, int outputs, int inputs, const short* x, int* out
    )
    void add_columns "CHOSEN(add_columns)"(
        const signed char* columns, int outputs, const short* x, const int* places, int count,
        int* out,
    )
    void dot_rows "CHOSEN(dot_rows)"(
        const signed char* rows, int count, int width, const short* x, float* out
    )
    void compare_strokes "CHOSEN(compare_strokes)"(
        const StrokeFeatures* stroke, const FeatureBlock* others, int blocks, float* forward,
        float* backward
    )
    void displace "CHOSEN(displace)"(
        const Displacement* moves, int move_count, float reach, float inertia, float* x, float* y,
        int count
    )
