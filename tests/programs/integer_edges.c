/*
 * One system of tests/specs/edges.yaml against GMP's fractions, on seeded random operands: plain
 * numbers among pure quantities, points, and numbers of 128 bits. It builds on every front end.
 * -DSYSTEM names the system.
 */
#ifndef SYSTEM
#define SYSTEM slim
#endif
#include "../support/random.h"
#include "../support/system.h"
#include "expect.h"

#include <gmp.h>
#include <stdlib.h>

enum { ROUNDS = 1500 };

static Random generator = {20261220};
static mpq_t counts_in_one, x, y, z, wanted, step;

/* Any number of bits, so that small values are as likely as large ones. */
static uint64_t random_bits(void) {
    const uint64_t edges[] = {0, 1, 2, 4, UINT64_C(1) << 60, INT64_MAX, UINT64_C(1) << 63};
    const uint64_t size = random_below(&generator, 4) == 0
                              ? edges[random_below(&generator, sizeof edges / sizeof edges[0])]
                              : random_next(&generator) >> random_below(&generator, 64);
    return random_below(&generator, 2) ? size : 0 - size;
}
#define ANY(type) MADE(type, random_bits())

#ifdef __cplusplus
template <class T> static bool IS_SIGNED(T) {
    return (T)-1 < 1;
}
#else
#define IS_SIGNED(n) ((__typeof__(n))-1 < 1)
#endif
#define SET(out, n)                                                                                \
    (IS_SIGNED(n) ? mpq_set_si(out, (long)(n), 1) : mpq_set_ui(out, (unsigned long)(n), 1))
#define SET_COUNT(out, q) SET(out, (q).value)
#define SET_PLAIN(out, n) (SET(out, n), mpq_mul(out, out, counts_in_one))

/* To the nearest whole number, with ties away from zero. */
static void round_to_whole(mpq_t a) {
    const int sign = mpq_sgn(a);
    mpz_abs(mpq_numref(a), mpq_numref(a));
    mpz_mul_2exp(mpq_numref(a), mpq_numref(a), 1);
    mpz_add(mpq_numref(a), mpq_numref(a), mpq_denref(a));
    mpz_fdiv_q(mpq_numref(a), mpq_numref(a), mpq_denref(a));
    mpz_fdiv_q_2exp(mpq_numref(a), mpq_numref(a), 1);
    mpz_mul_si(mpq_numref(a), mpq_numref(a), sign);
    mpz_set_ui(mpq_denref(a), 1);
}

/* `got` must be `wanted`, once that is rounded and saturated to the type of `got`. */
static void compare(int line, const char *what, uint64_t got, size_t bytes, bool is_signed) {
    const uint64_t largest = UINT64_MAX >> (64 - 8 * bytes + is_signed);
    const long least = is_signed ? -(long)largest - 1 : 0;
    round_to_whole(wanted);
    if (mpq_cmp_ui(wanted, largest, 1) > 0)
        mpq_set_ui(wanted, largest, 1);
    if (mpq_cmp_si(wanted, least, 1) < 0)
        mpq_set_si(wanted, least, 1);
    const int order = is_signed ? mpq_cmp_si(wanted, (long)got, 1) : mpq_cmp_ui(wanted, got, 1);
    if (!expect_at(line, what, order == 0) && failures <= 20)
        gmp_printf("    of %Qd, %Qd and %Qd: got %ld, wanted %Qd\n", x, y, z, (long)got, wanted);
}
#define COMPARE_AS(what, type, result)                                                             \
    do {                                                                                           \
        const OUR(type) got = result;                                                              \
        compare(__LINE__, what, (uint64_t)got.value, sizeof got.value, IS_SIGNED(got.value));      \
    } while (0)
#define COMPARE(type, result) COMPARE_AS(#type, type, result)
#define COMPARE_PURE(reference, result)                                                            \
    reference;                                                                                     \
    COMPARE_AS(#reference, dimensionless, result)

typedef void Division(mpz_ptr quotient, mpz_srcptr top, mpz_srcptr bottom);

/* The multiple of `size` that `a` is rounded to. A NULL division stands for the nearest. */
static void multiple(mpq_t out, const mpq_t a, const mpq_t size, Division *division) {
    mpq_abs(step, size);
    mpq_set(out, a);
    if (mpq_sgn(step) == 0)
        return;
    mpq_div(out, out, step);
    if (division) {
        division(mpq_numref(out), mpq_numref(out), mpq_denref(out));
        mpz_set_ui(mpq_denref(out), 1);
    }
    round_to_whole(out);
    mpq_mul(out, out, step);
}

static void want_fmod(void) {
    multiple(wanted, x, y, mpz_tdiv_q);
    mpq_sub(wanted, x, wanted);
}

static void want_wrap(void) {
    mpq_t span;
    mpq_init(span);
    mpq_sub(span, z, y);
    mpq_sub(wanted, x, y);
    multiple(wanted, wanted, span, mpz_fdiv_q);
    mpq_sub(wanted, x, wanted);
    if (mpq_sgn(span) <= 0)
        mpq_set(wanted, y);
    mpq_clear(span);
}

static void want_clamp(void) {
    mpq_set(wanted, mpq_cmp(x, y) < 0 ? y : x);
    if (mpq_cmp(z, wanted) < 0)
        mpq_set(wanted, z);
}

static void want_lerp(void) {
    mpq_sub(wanted, y, x);
    mpq_mul(wanted, wanted, z);
    mpq_div(wanted, wanted, counts_in_one);
    mpq_add(wanted, wanted, x);
}

/* A root rounds as the whole number of halves in it does. */
static void want_hypot(void) {
    mpq_mul(wanted, x, x);
    mpq_mul(step, y, y);
    mpq_add(wanted, wanted, step);
    mpq_mul_2exp(wanted, wanted, 2);
    mpz_fdiv_q(mpq_numref(wanted), mpq_numref(wanted), mpq_denref(wanted));
    mpz_sqrt(mpq_numref(wanted), mpq_numref(wanted));
    mpz_set_ui(mpq_denref(wanted), 2);
    mpq_canonicalize(wanted);
}

/* `wanted` times y / z. To divide by zero saturates. */
static void want_ratio(void) {
    mpq_mul(wanted, wanted, y);
    if (mpq_sgn(z) == 0)
        mpq_mul_2exp(wanted, wanted, 100);
    else
        mpq_div(wanted, wanted, z);
}

static bool is_near(void) {
    mpq_sub(wanted, x, y);
    mpq_abs(wanted, wanted);
    return mpq_cmp(wanted, z) <= 0;
}

/* Each operand is a COUNT or a PLAIN number. */
#define TRY_PURE(name, A, a, B, b, C, c)                                                           \
    static void name(OUR(dimensionless) p, OUR(dimensionless) q, OUR(length) l, int small,         \
                     int64_t large, uint64_t huge) {                                               \
        SET_##A(x, a), SET_##B(y, b), SET_##C(z, c);                                               \
        (void)p, (void)q, (void)small, (void)large, (void)huge;                                    \
        EXPECT(OUR(lt)(a, b) == (mpq_cmp(x, y) < 0));                                              \
        EXPECT(OUR(eq)(a, b) == (mpq_cmp(x, y) == 0));                                             \
        EXPECT(OUR(near)(a, b, c) == is_near());                                                   \
        COMPARE_PURE(mpq_add(wanted, x, y), OUR(add)(a, b));                                       \
        COMPARE_PURE(mpq_sub(wanted, x, y), OUR(sub)(a, b));                                       \
        COMPARE_PURE(want_clamp(), OUR(clamp)(a, b, c));                                           \
        COMPARE_PURE(want_fmod(), OUR(fmod)(a, b));                                                \
        COMPARE_PURE(want_wrap(), OUR(wrap)(a, b, c));                                             \
        COMPARE_PURE(multiple(wanted, x, y, mpz_fdiv_q), OUR(floor)(a, b));                        \
        COMPARE_PURE(multiple(wanted, x, y, mpz_cdiv_q), OUR(ceil)(a, b));                         \
        COMPARE_PURE(multiple(wanted, x, y, NULL), OUR(round)(a, b));                              \
        COMPARE_PURE(want_hypot(), OUR(hypot)(a, b));                                              \
        COMPARE_PURE(want_lerp(), OUR(lerp)(a, b, c));                                             \
        COMPARE_PURE((mpq_set(wanted, x), want_ratio()), OUR(scale_ratio)(a, b, c));               \
        SET_COUNT(wanted, l);                                                                      \
        want_ratio();                                                                              \
        COMPARE(length, OUR(scale_ratio)(l, b, c));                                                \
    }
TRY_PURE(try_small_bounds, COUNT, p, PLAIN, small, PLAIN, large)
TRY_PURE(try_large_first, PLAIN, large, COUNT, p, COUNT, q)
TRY_PURE(try_large_last, COUNT, p, COUNT, q, PLAIN, huge)
TRY_PURE(try_only_numbers, PLAIN, huge, PLAIN, large, PLAIN, small)

static void try_pure(void) {
    const OUR(dimensionless) p = ANY(dimensionless), q = ANY(dimensionless);
    const OUR(length) l = ANY(length);
    const int small = (int)random_bits();
    const int64_t large = (int64_t)random_bits();
    const uint64_t huge = random_bits();
    try_small_bounds(p, q, l, small, large, huge);
    try_large_first(p, q, l, small, large, huge);
    try_large_last(p, q, l, small, large, huge);
    try_only_numbers(p, q, l, small, large, huge);
}

static void try_points(void) {
    const OUR(temperature_point) p = ANY(temperature_point), q = ANY(temperature_point);
    const OUR(temperature) d = ANY(temperature);
    SET_COUNT(x, p), SET_COUNT(y, q), SET_COUNT(z, d);
    EXPECT(IS_SIGNED(d.value) && OUR(lt)(p, q) == (mpq_cmp(x, y) < 0));
    EXPECT(OUR(near)(p, q, d) == is_near());
    mpq_sub(wanted, x, y);
    COMPARE(temperature, OUR(sub)(p, q));
    mpq_sub(wanted, x, z);
    COMPARE(temperature_point, OUR(sub)(p, d));
    mpq_add(wanted, x, z);
    COMPARE(temperature_point, OUR(add)(p, d));
    COMPARE(temperature_point, OUR(add)(d, p));
    mpq_set_ui(step, 27315, 1);
    mpq_add(wanted, x, step);
    COMPARE(temperature, OUR(absolute)(p));
    mpq_sub(wanted, z, step);
    COMPARE(temperature_point, OUR(as_point)(d));
}

/* The array is on the heap and has no room to spare, so that a sanitizer sees a read past it. */
static void try_arrays_of_points(void) {
    const size_t count = 1 + random_below(&generator, 5);
    OUR(temperature_point) *items = (OUR(temperature_point) *)calloc(count, sizeof *items);
    mpq_set_ui(x, 0, 1), mpq_set_ui(y, 0, 1), mpq_set_ui(z, count, 1);
    for (size_t i = 0; i < count; i++) {
        items[i] = ANY(temperature_point);
        SET_COUNT(step, items[i]);
        mpq_add(x, x, step);
        mpq_mul(step, step, step);
        mpq_add(y, y, step);
    }
    mpq_div(x, x, z), mpq_div(y, y, z);
    mpq_set(wanted, x);
    COMPARE(temperature_point, OUR(mean)(items, count));
    mpq_mul(wanted, x, x);
    mpq_sub(wanted, y, wanted);
    mpq_set_ui(step, 1, 10000); /* a count squared, in square kelvins */
    mpq_mul(wanted, wanted, step);
    COMPARE(temperature_squared, OUR(variance)(items, count));
    free(items);
}

#ifdef __SIZEOF_INT128__
/* Sets x to the number, which is what `scale` and `offset` then make a count of. */
static void want_count(uint64_t high, uint64_t low, bool is_signed, const char *scale,
                       const char *offset) {
    if (is_signed)
        mpq_set_si(x, (long)high, 1);
    else
        mpq_set_ui(x, high, 1);
    mpq_mul_2exp(x, x, 64);
    mpq_set_ui(step, low, 1);
    mpq_add(x, x, step);
    mpq_set_str(step, scale, 10);
    mpq_mul(wanted, x, step);
    mpq_set_str(step, offset, 10);
    mpq_add(wanted, wanted, step);
}

static void try_128_bits(void) {
    const uint64_t high = random_below(&generator, 2) ? random_bits() : 0, low = random_bits();
    const __uint128_t n = (__uint128_t)high << 64 | low;
    want_count(high, low, false, "1", "0");
    COMPARE(time, OUR(nanosecond)(n));
    want_count(high, low, true, "1000", "0");
    COMPARE(time, OUR(microsecond)((__int128_t)n));
    want_count(high, low, true, "1/1000000000000000", "0");
    COMPARE(time, OUR(yoctosecond)((__int128_t)n));
    want_count(high, low, true, "500/9", "-16000/9");
    COMPARE(temperature_point, OUR(fahrenheit)((__int128_t)n));
}
#else
static void try_128_bits(void) {}
#endif

static void try_known_values(void) {
    const OUR(temperature_point) readings[] = {OUR(celsius)(0), OUR(celsius)(1), OUR(celsius)(2)};
    const OUR(dimensionless) part = OUR(percent)(30);
    EXPECT(OUR(mean)(readings, 3).value == 100);
    EXPECT(OUR(sub)(readings[1], readings[2]).value == -100);
    EXPECT(OUR(wrap)(part, -4, 4).value == part.value);
    EXPECT(OUR(scale_ratio)(OUR(metre)(1), part, 1ULL << 60).value == 0);
}

int main(void) {
    const char *const system = STRING_OF(SYSTEM);
    mpq_inits(counts_in_one, x, y, z, wanted, step, NULL);
    mpq_set_ui(counts_in_one, 100, 1);
    if (strcmp(system, "slim") == 0)
        mpq_set_ui(counts_in_one, 10000, 1);
    if (strcmp(system, "uneven") == 0)
        mpq_set_ui(counts_in_one, 1000, 3);
    try_known_values();
    for (int round = 0; round < ROUNDS; round++) {
        try_pure();
        try_points();
        try_arrays_of_points();
        try_128_bits();
    }
    mpq_clears(counts_in_one, x, y, z, wanted, step, NULL);
    return finish();
}
