/* The innermost loops. vector.h includes this file once for each instruction set, with NAME,
 * TARGET, WIDTH (the floats in a register), PAIR_PRODUCTS and WIDEN defined. */

#if WIDTH > 1
typedef float NAME(Vector) __attribute__((vector_size(4 * WIDTH), aligned(4), may_alias));
#else
typedef float NAME(Vector);
#endif
#define Vector NAME(Vector)
#define AT(floats) (*(Vector *)(floats))

/* Each lane holds two 16-bit numbers. PAIR_PRODUCTS(a, b) is a0 b0 + a1 b1, for each lane. */
#if WIDTH > 1
typedef int NAME(Pairs) __attribute__((vector_size(4 * WIDTH), aligned(2), may_alias));
#else
typedef int NAME(Pairs);
#endif
#define Pairs NAME(Pairs)
#define PAIRS_AT(numbers) (*(Pairs *)(numbers))

TARGET static inline void NAME(add_products)(const void *pair, const short *w, Pairs *first,
                                             Pairs *second) {
    int both;
    memcpy(&both, pair, sizeof both);
    const Pairs zero = {0}, x = zero + both;
    *first += PAIR_PRODUCTS(x, PAIRS_AT(w));
    *second += PAIR_PRODUCTS(x, PAIRS_AT(w + 2 * WIDTH));
}

/* The sums of a 3 x 3 convolution. Maps are [rows, columns, channels], and `in` has a border of
 * zeros. Weights are [outputs / LANES, 3 x 3 x channels / 2, LANES, 2], for a multiple of 2 LANES
 * outputs. After ReLU about half of the input pairs are zero, so the others are listed first. */
TARGET static inline void NAME(convolve)(const short *in, ptrdiff_t side, ptrdiff_t channels,
                                         ptrdiff_t stride, const short *weights,
                                         ptrdiff_t outputs, int *out) {
    const ptrdiff_t width = side + 2, panel = 9 * channels * LANES, reach = side / stride;
    int values[LARGEST_MAP / 2 + 1], places[LARGEST_MAP / 2 + 1], starts[LARGEST_MAP / 2 + 1];
    int count = 0, *start = starts;
    for (ptrdiff_t i = 0; i < panel * (outputs / LANES); i += 32) PREFETCH(weights + i);
    for (ptrdiff_t row = 0; row < width; row++)
        for (int column = 0, place = 0; column < width; column++) {
            *start++ = count;
            for (const short *end = in + channels; in < end; in += 2, place += 2 * LANES) {
                int both;
                memcpy(&both, in, sizeof both);
                values[count] = both, places[count] = place;
                count += both != 0;
            }
        }
    *start = count;
    memset(out, 0, reach * reach * outputs * sizeof *out);
    /* A few outputs' weights for one row of the kernel stay in the nearest cache for all pixels. */
    for (ptrdiff_t o = 0, p = 2 * WIDTH; o < outputs; o += 4 * WIDTH, p += 4 * WIDTH)
        for (ptrdiff_t dy = 0; dy < 3; dy++) {
            const short *first = weights + o / LANES * panel + o % LANES * 2 + dy * panel / 3;
            const short *second = weights + p / LANES * panel + p % LANES * 2 + dy * panel / 3;
            int *sums = out;
            for (ptrdiff_t row = 0; row < side; row += stride)
                for (ptrdiff_t column = 0; column < side; column += stride, sums += outputs) {
                    const int *window = starts + (row + dy) * width + column;
                    const ptrdiff_t left = column * channels * LANES, end = window[3];
                    Pairs a = PAIRS_AT(sums + o), b = PAIRS_AT(sums + o + WIDTH);
                    Pairs c = PAIRS_AT(sums + p), d = PAIRS_AT(sums + p + WIDTH);
                    for (ptrdiff_t i = window[0]; i < end; i++) {
                        NAME(add_products)(values + i, first + (places[i] - left), &a, &b);
                        NAME(add_products)(values + i, second + (places[i] - left), &c, &d);
                    }
                    PAIRS_AT(sums + o) = a, PAIRS_AT(sums + o + WIDTH) = b;
                    PAIRS_AT(sums + p) = c, PAIRS_AT(sums + p + WIDTH) = d;
                }
        }
}

/* The sums of a dense layer that has few inputs and many outputs, a multiple of LANES. Weights are
 * [outputs / LANES, inputs / 2, LANES, 2]: no sum then runs across the lanes of a vector. */
TARGET static inline void NAME(dot_panels)(const signed char *weights, ptrdiff_t outputs,
                                           ptrdiff_t inputs, const short *x, int *out) {
    for (ptrdiff_t o = 0; o < outputs; o += 2 * WIDTH) {
        Pairs first = {0}, second = {0};
        const signed char *w = weights + o / LANES * inputs * LANES + o % LANES * 2;
        for (ptrdiff_t i = 0; i < inputs; i += 2, w += 2 * LANES) {
            short wide[4 * WIDTH];
            PREFETCH(w + 128 * LANES);
            WIDEN(w, wide);
            NAME(add_products)(x + i, wide, &first, &second);
        }
        PAIRS_AT(out + o) = first, PAIRS_AT(out + o + WIDTH) = second;
    }
}

/* out = x . columns, for columns [inputs, outputs] and an x that is mostly zeros. `places` lists
 * the `count` other inputs: only their weights are fetched from memory. */
TARGET static inline void NAME(add_columns)(const signed char *columns, ptrdiff_t outputs,
                                            const short *x, const int *places, ptrdiff_t count,
                                            int *out) {
    memset(out, 0, outputs * sizeof *out);
    for (ptrdiff_t i = 0; i < count; i++) {
        const signed char *column = columns + places[i] * outputs;
        const signed char *later = columns + places[i + 8 < count ? i + 8 : i] * outputs;
        const short input = x[places[i]];
        for (ptrdiff_t o = 0; o < outputs + 63; o += 64) PREFETCH(later + o);
        for (ptrdiff_t o = 0; o < outputs; o++) out[o] += (short)column[o] * input;
    }
}

/* out[r] = rows[r] . x, for rows [count, width]. Compilers vectorise this form themselves. */
TARGET static inline void NAME(dot_rows)(const signed char *rows, ptrdiff_t count, ptrdiff_t width,
                                         const short *x, float *out) {
    ptrdiff_t r = 0;
    for (; r + 4 <= count; r += 4, rows += 4 * width) {
        int a = 0, b = 0, c = 0, d = 0;
        for (ptrdiff_t i = 0; i < 4 * width && i < 1024; i += 64) PREFETCH(rows + 8 * width + i);
        for (ptrdiff_t i = 0; i < width; i++) {
            a += (short)rows[i] * x[i];
            b += (short)rows[width + i] * x[i];
            c += (short)rows[2 * width + i] * x[i];
            d += (short)rows[3 * width + i] * x[i];
        }
        out[r] = (float)a, out[r + 1] = (float)b, out[r + 2] = (float)c, out[r + 3] = (float)d;
    }
    for (; r < count; r++, rows += width) {
        int total = 0;
        for (ptrdiff_t i = 0; i < width; i++) total += (short)rows[i] * x[i];
        out[r] = (float)total;
    }
}

/* The distance from one stroke to blocks of LANES others, each way round. With |a - b|^2 written
 * as |a|^2 + |b|^2 - 2ab, and reversal as a reordering of one side, the loop is dot products. */
TARGET static inline void NAME(compare_strokes)(const StrokeFeatures *stroke, const FeatureBlock *others,
                                                int blocks, float *forward, float *backward) {
    for (; blocks > 0; blocks--, others++, forward += LANES, backward += LANES) {
        float squares[5][LANES];
        for (ptrdiff_t l = 0; l < LANES; l += WIDTH) {
            const Vector zero = {0};
            Vector shape[2] = {zero, zero}, shape_back[2] = {zero, zero};
            Vector heading[2] = {zero, zero}, heading_back[2] = {zero, zero};
            for (ptrdiff_t k = 0, back = 2 * STROKE_POINTS - 2; back >= 0; k += 2, back -= 2)
                for (ptrdiff_t axis = 0; axis < 2; axis++) {
                    const Vector s = AT(others->shape[k + axis] + l);
                    const Vector h = AT(others->heading[k + axis] + l);
                    shape[axis] += stroke->shape[k + axis] * s;
                    shape_back[axis] += stroke->shape[back + axis] * s;
                    heading[axis] += stroke->heading[k + axis] * h;
                    heading_back[axis] -= stroke->heading[back + axis] * h;
                }
            const Vector dx = stroke->x - AT(others->x + l), dy = stroke->y - AT(others->y + l);
            const Vector shapes = stroke->shape_square + AT(others->shape_square + l);
            const Vector headings = stroke->heading_square + AT(others->heading_square + l);
            AT(squares[0] + l) = dx * dx + dy * dy;
            AT(squares[1] + l) = shapes - 2 * (shape[0] + shape[1]);
            AT(squares[2] + l) = headings - 2 * (heading[0] + heading[1]);
            AT(squares[3] + l) = shapes - 2 * (shape_back[0] + shape_back[1]);
            AT(squares[4] + l) = headings - 2 * (heading_back[0] + heading_back[1]);
        }
        for (ptrdiff_t term = 0; term < 5; term++)
            for (ptrdiff_t l = 0; l < LANES; l++) squares[term][l] = sqrtf(fabsf(squares[term][l]));
        for (ptrdiff_t l = 0; l < LANES; l += WIDTH) {
            AT(forward + l) = AT(squares[0] + l) + AT(squares[1] + l) + AT(squares[2] + l);
            AT(backward + l) = AT(squares[0] + l) + AT(squares[3] + l) + AT(squares[4] + l);
        }
    }
}

/* Move points by a weighted mean of the moves near them. `inertia` is the weight of not moving.
 * x and y are padded to a multiple of LANES. */
TARGET static inline void NAME(displace)(const Displacement *moves, int move_count, float reach,
                                            float inertia, float *x, float *y, int count) {
    const float falloff = 1 / (reach * reach);
    for (ptrdiff_t i = 0; i < count; i += WIDTH) {
        Vector sum_x = {0}, sum_y = {0}, total = {0};
        for (const Displacement *move = moves; move < moves + move_count; move++) {
            const Vector dx = AT(x + i) - move->x, dy = AT(y + i) - move->y;
            const Vector spread = 1 + (dx * dx + dy * dy) * falloff;
            const Vector weight = move->weight / (spread * spread);
            sum_x += weight * move->dx, sum_y += weight * move->dy, total += weight;
        }
        AT(x + i) += sum_x / (total + inertia);
        AT(y + i) += sum_y / (total + inertia);
    }
}

#undef AT
#undef Pairs
#undef PAIRS_AT
#undef PAIR_PRODUCTS
#undef WIDEN
#undef Vector
#undef NAME
#undef TARGET
#undef WIDTH
