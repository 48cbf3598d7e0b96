cdef extern from "vector.h" nogil:
    enum:
        LANES
        TRAIT_POINTS

    ctypedef struct Trait:
        float x, y, shape_square, heading_square
        float shape[2 * TRAIT_POINTS]
        float heading[2 * TRAIT_POINTS]

    ctypedef struct TraitBlock:
        float x[LANES]
        float y[LANES]
        float shape_square[LANES]
        float heading_square[LANES]
        float shape[2 * TRAIT_POINTS][LANES]
        float heading[2 * TRAIT_POINTS][LANES]

    ctypedef struct Pull:
        float x, y, dx, dy, weight

    void convolve "CHOSEN(convolve)"(
        const float* maps, int side, int channels, int stride, const float* weights,
        const float* bias, int outputs, float* out,
    )
    void dot_rows "CHOSEN(dot_rows)"(
        const signed char* rows, int count, int width, const short* x, float* out
    )
    void compare_strokes "CHOSEN(compare_strokes)"(
        const Trait* stroke, const TraitBlock* others, int blocks, float* forward, float* backward
    )
    void apply_pulls "CHOSEN(apply_pulls)"(
        const Pull* pulls, int pull_count, float reach, float inertia, float* x, float* y, int count
    )
