/* Compiles vector_loops.h for the baseline (SSE2, NEON) and, on x86-64, also for AVX2.
 * The processor chooses at run time, so one wheel runs everywhere. */
#ifndef KANJIPAD_VECTOR_H
#define KANJIPAD_VECTOR_H

#include <math.h>
#include <stddef.h>
#include <stdlib.h>

#define LANES 16 /* a multiple of twice every WIDTH */
#define STROKE_POINTS 12
#define GREATER(a, b) ((a) > (b) ? (a) : (b))

/* A stroke as it is compared: its centre, its points around the centre, and its headings. */
typedef struct {
    float x, y, shape_square, heading_square;
    float shape[2 * STROKE_POINTS], heading[2 * STROKE_POINTS];
} StrokeFeatures;

typedef struct {
    float x[LANES], y[LANES], shape_square[LANES], heading_square[LANES];
    float shape[2 * STROKE_POINTS][LANES], heading[2 * STROKE_POINTS][LANES];
} FeatureBlock;

typedef struct {
    float x, y, dx, dy, weight;
} Displacement;

#ifdef __GNUC__
#define WIDTH 4
#define PREFETCH(address) __builtin_prefetch(address)
#else
#pragma message("This compiler has no vector types: recognition will be slower than with Clang")
#define WIDTH 1
#define PREFETCH(address)
#endif
#define TARGET
#define NAME(name) name##_baseline
#include "vector_loops.h"

#if defined(__GNUC__) && defined(__x86_64__)
#define WIDTH 8
#define TARGET __attribute__((target("avx2,fma")))
#define NAME(name) name##_avx2
#include "vector_loops.h"

static inline int use_avx2(void) {
    static int answer = -1;
    if (answer < 0)
        answer = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")
                 && !getenv("KANJIPAD_NO_AVX2");
    return answer;
}
#define CHOSEN(name) (use_avx2() ? name##_avx2 : name##_baseline)
#else
#define CHOSEN(name) name##_baseline
#endif

#endif
