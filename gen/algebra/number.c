#include "algebra/number.h"

#include "base/hash.h"
#include "base/limits.h"
#include "base/text.h"

#include <stdlib.h>

enum { GUARD_BITS = 64, EQUAL_BITS = 224, RATIO_LIMIT = 1000000 };

static mp_limb_t limb_one[] = {1};
static const Number zero = {{{{0, 0, limb_one}, {0, 1, limb_one}}}, 0, false};
static const Number one = {{{{0, 1, limb_one}, {0, 1, limb_one}}}, 0, false};
static const Number pi = {{{{0, 1, limb_one}, {0, 1, limb_one}}}, 1, false};
const Number *const number_zero = &zero;
const Number *const number_one = &one;
const Number *const number_pi = &pi;

static void keep_integer(Arena *arena, mpz_ptr kept, mpz_srcptr value) {
    const size_t bytes = mpz_size(value) * sizeof(mp_limb_t);
    mpz_roinit_n(kept, arena_grow(arena, mpz_limbs_read(value), bytes, bytes),
                 (mp_size_t)mpz_size(value) * mpz_sgn(value));
}

static size_t bits_of(const mpq_t fraction) {
    const size_t num = mpz_sizeinbase(mpq_numref(fraction), 2);
    const size_t den = mpz_sizeinbase(mpq_denref(fraction), 2);
    return num > den ? num : den;
}

static const Number *keep(Arena *arena, const mpq_t fraction, long pi_power, bool inexact) {
    if (mpq_sgn(fraction) == 0)
        return number_zero;
    if (bits_of(fraction) > LIMIT_NUMBER_BITS || labs(pi_power) > LIMIT_EXPONENT)
        return NULL;
    Number *number = ARENA_NEW(arena, Number);
    keep_integer(arena, mpq_numref(number->fraction), mpq_numref(fraction));
    keep_integer(arena, mpq_denref(number->fraction), mpq_denref(fraction));
    number->pi_power = (int)pi_power;
    number->inexact = inexact;
    return number;
}

/* Keeps `fraction` and clears it. */
static const Number *take(Arena *arena, mpq_t fraction, long pi_power, bool inexact) {
    const Number *number = keep(arena, fraction, pi_power, inexact);
    mpq_clear(fraction);
    return number;
}

static const Number *keep_float(Arena *arena, const mpfr_t value, bool inexact) {
    if (mpfr_zero_p(value))
        return mpfr_underflow_p() ? NULL : number_zero;
    if (!mpfr_number_p(value) || labs(mpfr_get_exp(value)) > LIMIT_NUMBER_BITS)
        return NULL;
    mpq_t fraction;
    mpq_init(fraction);
    mpfr_get_q(fraction, value);
    return take(arena, fraction, 0, inexact);
}

void number_to_mpfr(mpfr_t out, const Number *a) {
    if (a->pi_power == 0) {
        mpfr_set_q(out, a->fraction, MPFR_RNDN);
        return;
    }
    mpfr_t wide;
    mpfr_init2(wide, NUMBER_PRECISION + GUARD_BITS);
    mpfr_const_pi(wide, MPFR_RNDN);
    mpfr_pow_si(wide, wide, a->pi_power, MPFR_RNDN);
    mpfr_mul_q(out, wide, a->fraction, MPFR_RNDN);
    mpfr_clear(wide);
}

/* Applies whichever of the two operations is given. Stays exact if nothing was rounded. */
static const Number *approximate(Arena *arena, FloatUnary *unary, FloatBinary *binary,
                                 const Number *a, const Number *b) {
    MPFR_DECL_INIT(x, NUMBER_PRECISION);
    MPFR_DECL_INIT(y, NUMBER_PRECISION);
    mpfr_clear_flags();
    number_to_mpfr(x, a);
    number_to_mpfr(y, b);
    if (unary)
        unary(x, x, MPFR_RNDN);
    if (binary)
        binary(x, x, y, MPFR_RNDN);
    return keep_float(arena, x, a->inexact || b->inexact || mpfr_inexflag_p());
}

const Number *number_integer(Arena *arena, long value) {
    mpq_t fraction;
    mpq_init(fraction);
    mpq_set_si(fraction, value, 1);
    return take(arena, fraction, 0, false);
}

const Number *number_ratio(Arena *arena, Ratio ratio) {
    return number_div(arena, number_integer(arena, ratio.num), number_integer(arena, ratio.den));
}

const Number *number_from_mpq(Arena *arena, const mpq_t fraction) {
    return keep(arena, fraction, 0, false);
}

/* Collects the digits, and returns the power of ten of the last one. */
static int32_t split_decimal(const char *text, size_t length, Buffer *digits) {
    int32_t power = 0;
    bool after_point = false;
    size_t i = 0;
    for (; i < length && text[i] != 'e' && text[i] != 'E'; i++) {
        after_point |= text[i] == '.';
        if (!is_digit(text[i]))
            continue;
        buffer_put(digits, text[i]);
        power -= after_point;
    }
    int32_t exponent = 0;
    bool negative = false;
    for (i++; i < length; i++) {
        if (!is_digit(text[i]))
            negative = text[i] != '+';
        else if (exponent < RATIO_LIMIT)
            exponent = 10 * exponent + (text[i] - '0');
    }
    return power + (negative ? -exponent : exponent);
}

const Number *number_last_place(Arena *arena, const char *text, size_t length) {
    Buffer digits = {0};
    const int32_t power = split_decimal(text, length, &digits);
    buffer_free(&digits);
    return number_pow(arena, number_integer(arena, 10), (Ratio){power, 1});
}

const Number *number_parse(Arena *arena, const char *text, size_t length) {
    Buffer digits = {0};
    const int32_t power = split_decimal(text, length, &digits);
    mpq_t fraction;
    mpq_init(fraction);
    mpz_set_str(mpq_numref(fraction), buffer_text(&digits), 10);
    buffer_free(&digits);
    if (mpq_sgn(fraction) != 0 && abs(power) > LIMIT_NUMBER_BITS) {
        mpq_clear(fraction);
        return NULL;
    }
    if (mpq_sgn(fraction) != 0 && power != 0) {
        mpz_ui_pow_ui(mpq_denref(fraction), 10, (unsigned long)abs(power));
        if (power > 0) {
            mpz_mul(mpq_numref(fraction), mpq_numref(fraction), mpq_denref(fraction));
            mpz_set_ui(mpq_denref(fraction), 1);
        }
        mpq_canonicalize(fraction);
    }
    return take(arena, fraction, 0, false);
}

const Number *number_neg(Arena *arena, const Number *a) {
    if (!a)
        return NULL;
    mpq_t fraction;
    mpq_init(fraction);
    mpq_neg(fraction, a->fraction);
    return take(arena, fraction, a->pi_power, a->inexact);
}

const Number *number_abs(Arena *arena, const Number *a) {
    return a && number_sign(a) < 0 ? number_neg(arena, a) : a;
}

typedef void FractionBinary(mpq_ptr, mpq_srcptr, mpq_srcptr);

static const Number *exactly(Arena *arena, FractionBinary *operation, const Number *a,
                             const Number *b, long pi_power) {
    mpq_t fraction;
    mpq_init(fraction);
    operation(fraction, a->fraction, b->fraction);
    return take(arena, fraction, pi_power, false);
}

const Number *number_add(Arena *arena, const Number *a, const Number *b) {
    if (!a || !b)
        return NULL;
    if (number_sign(a) == 0)
        return b;
    if (number_sign(b) == 0)
        return a;
    if (a->inexact || b->inexact || a->pi_power != b->pi_power)
        return approximate(arena, NULL, mpfr_add, a, b);
    return exactly(arena, mpq_add, a, b, a->pi_power);
}

const Number *number_sub(Arena *arena, const Number *a, const Number *b) {
    return number_add(arena, a, number_neg(arena, b));
}

const Number *number_mul(Arena *arena, const Number *a, const Number *b) {
    if (!a || !b)
        return NULL;
    if (a == number_one)
        return b;
    if (b == number_one)
        return a;
    if (a->inexact || b->inexact)
        return approximate(arena, NULL, mpfr_mul, a, b);
    return exactly(arena, mpq_mul, a, b, a->pi_power + b->pi_power);
}

const Number *number_div(Arena *arena, const Number *a, const Number *b) {
    if (!a || !b || number_sign(b) == 0)
        return NULL;
    if (b == number_one)
        return a;
    if (a->inexact || b->inexact)
        return approximate(arena, NULL, mpfr_div, a, b);
    return exactly(arena, mpq_div, a, b, a->pi_power - b->pi_power);
}

static const Number *root(Arena *arena, const Number *base, int32_t degree) {
    if (number_sign(base) < 0 && degree % 2 == 0)
        return NULL;
    if (!base->inexact && base->pi_power % degree == 0) {
        mpq_t fraction;
        mpq_init(fraction);
        if (mpz_root(mpq_numref(fraction), mpq_numref(base->fraction), (unsigned long)degree) &&
            mpz_root(mpq_denref(fraction), mpq_denref(base->fraction), (unsigned long)degree))
            return take(arena, fraction, base->pi_power / degree, false);
        mpq_clear(fraction);
    }
    MPFR_DECL_INIT(x, NUMBER_PRECISION);
    mpfr_clear_flags();
    number_to_mpfr(x, base);
    mpfr_rootn_ui(x, x, (unsigned long)degree, MPFR_RNDN);
    return keep_float(arena, x, true);
}

const Number *number_pow(Arena *arena, const Number *base, Ratio exponent) {
    if (base && exponent.den != 1)
        base = root(arena, base, exponent.den);
    if (!base || exponent.num == 1)
        return base;
    if (exponent.num < 0 && number_sign(base) == 0)
        return NULL;
    if (base->inexact)
        return approximate(arena, NULL, mpfr_pow, base, number_integer(arena, exponent.num));
    const unsigned long times = (unsigned long)labs(exponent.num);
    if ((uint64_t)(bits_of(base->fraction) - 1) * times > LIMIT_NUMBER_BITS)
        return NULL;
    mpq_t fraction;
    mpq_init(fraction);
    mpz_pow_ui(mpq_numref(fraction), mpq_numref(base->fraction), times);
    mpz_pow_ui(mpq_denref(fraction), mpq_denref(base->fraction), times);
    if (exponent.num < 0)
        mpq_inv(fraction, fraction);
    return take(arena, fraction, (long)base->pi_power * exponent.num, false);
}

const Number *number_floor(Arena *arena, const Number *a) {
    if (!a)
        return NULL;
    mpq_t whole;
    mpq_init(whole);
    if (number_is_rational(a)) {
        mpz_fdiv_q(mpq_numref(whole), mpq_numref(a->fraction), mpq_denref(a->fraction));
        return take(arena, whole, 0, false);
    }
    MPFR_DECL_INIT(value, NUMBER_PRECISION);
    number_to_mpfr(value, a);
    mpfr_get_z(mpq_numref(whole), value, MPFR_RNDN);
    const Number *nearest = take(arena, whole, 0, false);
    return nearest && number_compare(a, nearest) < 0 ? number_sub(arena, nearest, number_one)
                                                     : nearest;
}

const Number *number_approximate(Arena *arena, FloatUnary *function, const Number *a) {
    return a ? approximate(arena, function, NULL, a, a) : NULL;
}

const Number *number_approximate_pair(Arena *arena, FloatBinary *function, const Number *a,
                                      const Number *b) {
    return a && b ? approximate(arena, NULL, function, a, b) : NULL;
}

int number_sign(const Number *a) {
    return mpq_sgn(a->fraction);
}

int number_compare(const Number *a, const Number *b) {
    const bool exact = !a->inexact && !b->inexact;
    if (exact && a->pi_power == b->pi_power)
        return mpq_cmp(a->fraction, b->fraction);
    MPFR_DECL_INIT(x, NUMBER_PRECISION);
    MPFR_DECL_INIT(y, NUMBER_PRECISION);
    number_to_mpfr(x, a);
    number_to_mpfr(y, b);
    mpfr_sub(y, x, y, MPFR_RNDN);
    if (!exact && mpfr_regular_p(x) && mpfr_regular_p(y) &&
        mpfr_get_exp(y) < mpfr_get_exp(x) - EQUAL_BITS)
        return 0;
    return mpfr_sgn(y);
}

bool number_equal(const Number *a, const Number *b) {
    return a == b || (a && b && number_compare(a, b) == 0);
}

bool number_is_rational(const Number *a) {
    return !a->inexact && a->pi_power == 0;
}

bool number_to_ratio(const Number *a, Ratio *ratio) {
    return a && number_is_rational(a) && bits_of(a->fraction) < 31 &&
           ratio_make(mpz_get_si(mpq_numref(a->fraction)), mpz_get_si(mpq_denref(a->fraction)),
                      ratio);
}

uint64_t number_hash(const Number *a) {
    const unsigned long prime = 4294967291UL;
    return hash_mix((uint64_t)mpz_fdiv_ui(mpq_numref(a->fraction), prime) << 32 |
                    mpz_fdiv_ui(mpq_denref(a->fraction), prime)) +
           (uint64_t)a->pi_power;
}

bool ratio_make(int64_t num, int64_t den, Ratio *ratio) {
    if (den == 0)
        return false;
    int64_t divisor = llabs(den);
    for (int64_t rest = llabs(num); rest != 0;) {
        const int64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    if (den < 0)
        divisor = -divisor;
    if (llabs(num / divisor) > RATIO_LIMIT || den / divisor > RATIO_LIMIT)
        return false;
    *ratio = (Ratio){(int32_t)(num / divisor), (int32_t)(den / divisor)};
    return true;
}

bool ratio_add(Ratio a, Ratio b, Ratio *sum) {
    return ratio_make((int64_t)a.num * b.den + (int64_t)b.num * a.den, (int64_t)a.den * b.den, sum);
}

bool ratio_mul(Ratio a, Ratio b, Ratio *product) {
    return ratio_make((int64_t)a.num * b.num, (int64_t)a.den * b.den, product);
}
