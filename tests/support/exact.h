/* What an integer system must give, worked out with GMP's fractions. */
#ifndef UNITGEN_TESTS_EXACT_H
#define UNITGEN_TESTS_EXACT_H

#include <gmp.h>
#include <stdbool.h>
#include <stdint.h>

/* Holds any value of any store. */
__extension__ typedef __int128 Whole;

typedef struct Range {
    Whole least, largest;
} Range;

#define IS_SIGNED(x) ((__typeof__(x))-1 < 1)
#define RANGE_OF(x) range_of(sizeof(x), IS_SIGNED(x))
static inline Range range_of(size_t bytes, bool is_signed) {
    const Whole values = (Whole)1 << 8 * bytes;
    return is_signed ? (Range){-values / 2, values / 2 - 1} : (Range){0, values - 1};
}

typedef enum Rounding { NEAREST, TOWARD_ZERO, DOWN } Rounding;

/* The sum of the products `top`, over the product `bottom`, or a root of that. */
typedef struct Formula {
    Whole top[3][4];
    Whole bottom[3];
    unsigned degree; /* 0 stands for 1 */
    Rounding rounding;
} Formula;

typedef struct Expected {
    Whole value;
    bool ok;
} Expected;

static inline void set_whole(mpz_t out, Whole n) {
    mpz_set_si(out, (long)(n >> 64));
    mpz_mul_2exp(out, out, 64);
    mpz_add_ui(out, out, (unsigned long)n);
}

static inline void set_product(mpz_t out, const Whole *factors, size_t count) {
    mpz_t factor;
    mpz_init(factor);
    mpz_set_ui(out, 1);
    for (size_t i = 0; i < count; i++) {
        set_whole(factor, factors[i]);
        mpz_mul(out, out, factor);
    }
    mpz_clear(factor);
}

static inline Expected saturate(const mpz_t n, Range range) {
    if (mpz_sizeinbase(n, 2) > 64)
        return (Expected){mpz_sgn(n) > 0 ? range.largest : range.least, false};
    const Whole value = mpz_sgn(n) * (Whole)mpz_get_ui(n);
    if (value < range.least || value > range.largest)
        return (Expected){value > 0 ? range.largest : range.least, false};
    return (Expected){value, true};
}

/* Spoils `num`. Ties go away from zero. */
static inline Expected round_exactly(mpz_t num, const mpz_t den, unsigned degree, Rounding rounding,
                                     Range range) {
    const int sign = mpz_sgn(num) * (mpz_sgn(den) < 0 ? -1 : 1);
    if (mpz_sgn(den) == 0)
        return (Expected){sign > 0 ? range.largest : sign < 0 ? range.least : 0, false};
    if (degree == 2 && sign < 0)
        return (Expected){0, false};
    if (rounding != NEAREST) {
        (rounding == DOWN ? mpz_fdiv_q : mpz_tdiv_q)(num, num, den);
        return saturate(num, range);
    }
    mpz_mul_2exp(num, num, degree);
    mpz_tdiv_q(num, num, den);
    mpz_abs(num, num);
    mpz_root(num, num, degree);
    mpz_add_ui(num, num, 1);
    mpz_tdiv_q_2exp(num, num, 1);
    mpz_mul_si(num, num, sign);
    return saturate(num, range);
}

static inline Expected exactly(const Formula *f, Range range) {
    mpz_t num;
    mpz_t den;
    mpz_inits(num, den, NULL);
    for (size_t i = 0; i < 3; i++) {
        set_product(den, f->top[i], 4);
        mpz_add(num, num, den);
    }
    set_product(den, f->bottom, 3);
    const Expected expected =
        round_exactly(num, den, f->degree ? f->degree : 1, f->rounding, range);
    mpz_clears(num, den, NULL);
    return expected;
}

#endif
