/* Compiles vector_loops.h for the baseline (SSE2, NEON) and, on x86-64, also for AVX2.
 * The processor chooses at run time, so one wheel runs everywhere. */
#ifndef KANJIPAD_VECTOR_H
#define KANJIPAD_VECTOR_H

#include <math.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define LANES 16 /* a multiple of twice every WIDTH */
#define LARGEST_MAP 12288 /* numbers, with its border */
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
#if defined(__GNUC__) && defined(__SSE2__)
#include <immintrin.h>
#define PAIR_PRODUCTS(a, b) ((Pairs)_mm_madd_epi16((__m128i)(a), (__m128i)(b)))
#elif defined(__GNUC__) && defined(__aarch64__)
#include <arm_neon.h>
#define PAIR_PRODUCTS(a, b)                                                                       \
    ((Pairs)vpaddq_s32(vmull_s16(vget_low_s16((int16x8_t)(a)), vget_low_s16((int16x8_t)(b))),     \
                       vmull_high_s16((int16x8_t)(a), (int16x8_t)(b))))
#else
#define LOW_HALF(a) ((((a) & 0xFFFF) ^ 0x8000) - 0x8000)
#define PAIR_PRODUCTS(a, b) (LOW_HALF(a) * LOW_HALF(b) + ((a) >> 16) * ((b) >> 16))
#endif
#define WIDEN(bytes, wide) for (int k = 0; k < 4 * WIDTH; k++) wide[k] = bytes[k]
#define TARGET
#define NAME(name) name##_baseline
#include "vector_loops.h"

#if defined(__GNUC__) && defined(__x86_64__)
#define WIDTH 8
#define TARGET __attribute__((target("avx2,fma")))
#define NAME(name) name##_avx2
#define PAIR_PRODUCTS(a, b) ((Pairs)_mm256_madd_epi16((__m256i)(a), (__m256i)(b)))
#define WIDEN(bytes, wide)                                                                        \
    for (int k = 0; k < 4 * WIDTH; k += 16)                                                       \
        PAIRS_AT(wide + k) = (Pairs)_mm256_cvtepi8_epi16(_mm_loadu_si128((__m128i *)(bytes + k)))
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
