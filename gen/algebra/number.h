/* Immutable numbers: a fraction times a power of pi, or a 256-bit approximation. */
#ifndef UNITGEN_ALGEBRA_NUMBER_H
#define UNITGEN_ALGEBRA_NUMBER_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

enum { NUMBER_PRECISION = 256 };

typedef struct Number {
    mpq_t fraction; /* read-only: its limbs are in the arena */
    int pi_power;
    bool inexact;
} Number;

/* A small fraction in lowest terms, with a positive denominator. */
typedef struct Ratio {
    int32_t num;
    int32_t den;
} Ratio;

typedef int FloatUnary(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
typedef int FloatBinary(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

extern const Number *const number_zero;
extern const Number *const number_one;
extern const Number *const number_pi;

/*
 * What makes a number gives NULL when the result is undefined or past LIMIT_NUMBER_BITS, and when
 * an operand is NULL. So a chain of operations needs one test, at its end.
 */
const Number *number_integer(Arena *arena, long value);
const Number *number_ratio(Arena *arena, Ratio ratio);
const Number *number_from_mpq(Arena *arena, const mpq_t fraction);
/* Digits with an optional point and exponent, and no sign. */
const Number *number_parse(Arena *arena, const char *text, size_t length);
/* The value of the last digit of such a number: 0.01 for "1.25". */
const Number *number_last_place(Arena *arena, const char *text, size_t length);

const Number *number_neg(Arena *arena, const Number *a);
const Number *number_abs(Arena *arena, const Number *a);
const Number *number_add(Arena *arena, const Number *a, const Number *b);
const Number *number_sub(Arena *arena, const Number *a, const Number *b);
const Number *number_mul(Arena *arena, const Number *a, const Number *b);
const Number *number_div(Arena *arena, const Number *a, const Number *b);
const Number *number_pow(Arena *arena, const Number *base, Ratio exponent);
/* The largest integer that number_compare does not put above it. */
const Number *number_floor(Arena *arena, const Number *a);
/* A function of MPFR. The result is exact if nothing was rounded. */
const Number *number_approximate(Arena *arena, FloatUnary *function, const Number *a);
const Number *number_approximate_pair(Arena *arena, FloatBinary *function, const Number *a,
                                      const Number *b);

int number_sign(const Number *a);
/* Exact, but approximations that agree to 224 bits are equal. */
int number_compare(const Number *a, const Number *b);
bool number_equal(const Number *a, const Number *b);
bool number_is_rational(const Number *a);
/* False unless it is a fraction whose terms are at most a million. */
bool number_to_ratio(const Number *a, Ratio *ratio);
/* Rounds to the precision of `out`. */
void number_to_mpfr(mpfr_t out, const Number *a);
uint64_t number_hash(const Number *a);

/* False if the reduced terms are over a million. */
bool ratio_make(int64_t num, int64_t den, Ratio *ratio);
bool ratio_add(Ratio a, Ratio b, Ratio *sum);
bool ratio_mul(Ratio a, Ratio b, Ratio *product);

#endif
