/* Rounds numbers to binary floating-point formats, and prints them. */
#ifndef UNITGEN_ALGEBRA_DECIMAL_H
#define UNITGEN_ALGEBRA_DECIMAL_H

#include "algebra/number.h"
#include "base/text.h"

typedef struct FloatFormat {
    int bits;         /* of the significand, at most */
    int sure_bits;    /* of the significand, at least */
    int digits;       /* decimal digits that always survive a round trip */
    int min_exponent; /* as DBL_MIN_EXP */
    int max_exponent;
} FloatFormat;

extern const FloatFormat format_float;
extern const FloatFormat format_double;
extern const FloatFormat format_long_double;

typedef enum FloatFit { FIT_NORMAL, FIT_SUBNORMAL, FIT_TOO_SMALL, FIT_TOO_LARGE } FloatFit;

FloatFit decimal_fit(const Number *a, const FloatFormat *format);
bool decimal_is_representable(const Number *a, const FloatFormat *format);
/* The reciprocal, if the format holds that exactly and not the factor. Otherwise NULL. */
const Number *exact_divisor(Arena *arena, const Number *factor, const FloatFormat *format);

/* The shortest decimal that reads back as the correctly rounded value: "90", "2.3e-6". */
const char *decimal_shortest(Arena *arena, const Number *a, const FloatFormat *format);
/* The same as a C floating constant with no suffix: "90.0", "1e9". */
const char *decimal_literal(Arena *arena, const Number *a, const FloatFormat *format);
/* "5/18", "1/180 pi". An approximation gets 40 digits and "...". */
const char *decimal_fraction(Arena *arena, const Number *a);
/* For people: an exact decimal where there is one, else a short fraction, else digits and "...". */
const char *decimal_readable(Arena *arena, const Number *a);
const char *decimal_integer(Arena *arena, mpz_srcptr value);

/* Appends "^2" or "^(1/2)", and nothing for 1. */
void decimal_add_exponent(Buffer *text, Ratio exponent);

#endif
