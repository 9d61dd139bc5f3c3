#include "algebra/decimal.h"

#include "base/limits.h"
#include "base/text.h"

#include <string.h>

const FloatFormat format_float = {24, 24, 6, -125, 128};
const FloatFormat format_double = {53, 53, 15, -1021, 1024};
/* x87 or quadruple, as the target has it: constants carry enough digits for both. */
const FloatFormat format_long_double = {113, 64, 33, -16381, 16384};

enum {
    MAX_DIGITS = 40,
    PLAIN_LEADING_ZEROS = 4,
    PLAIN_DIGITS = 21,
    LITERAL_TRAILING_ZEROS = 5,
    SHORT_FRACTION = 16
};

/* 0.DIGITS times ten to the `point`. */
typedef struct Digits {
    char text[MAX_DIGITS + 2];
    mpfr_exp_t point;
    bool negative;
} Digits;

/* Sets `out` to `a` as the format holds it, subnormals included. */
static FloatFit round_to(mpfr_t out, const Number *a, const FloatFormat *format) {
    mpfr_set_prec(out, format->bits);
    number_to_mpfr(out, a);
    if (mpfr_zero_p(out))
        return FIT_NORMAL;
    const mpfr_exp_t exponent = mpfr_get_exp(out);
    if (exponent > format->max_exponent)
        return FIT_TOO_LARGE;
    if (exponent >= format->min_exponent)
        return FIT_NORMAL;
    const mpfr_exp_t quantum = format->min_exponent - format->bits;
    mpfr_set_prec(out, NUMBER_PRECISION);
    number_to_mpfr(out, a);
    mpfr_mul_2si(out, out, -quantum, MPFR_RNDN);
    mpfr_rint(out, out, MPFR_RNDN);
    if (mpfr_zero_p(out))
        return FIT_TOO_SMALL;
    mpfr_prec_round(out, mpfr_get_exp(out), MPFR_RNDN);
    mpfr_mul_2si(out, out, quantum, MPFR_RNDN);
    return FIT_SUBNORMAL;
}

FloatFit decimal_fit(const Number *a, const FloatFormat *format) {
    mpfr_t rounded;
    mpfr_init2(rounded, format->bits);
    const FloatFit fit = round_to(rounded, a, format);
    mpfr_clear(rounded);
    return fit;
}

bool decimal_is_representable(const Number *a, const FloatFormat *format) {
    if (number_sign(a) == 0)
        return true;
    mpz_srcptr num = mpq_numref(a->fraction);
    return number_is_rational(a) && mpz_popcount(mpq_denref(a->fraction)) == 1 &&
           mpz_sizeinbase(num, 2) - mpz_scan1(num, 0) <= (size_t)format->sure_bits &&
           decimal_fit(a, format) == FIT_NORMAL;
}

static Digits digits_of(const mpfr_t value, int count, mpfr_rnd_t rounding) {
    Digits digits = {.negative = mpfr_sgn(value) < 0};
    char text[MAX_DIGITS + 2];
    mpfr_get_str(text, &digits.point, 10, (size_t)count, value, rounding);
    size_t length = (size_t)count;
    while (length > 1 && text[digits.negative + length - 1] == '0')
        length--;
    memcpy(digits.text, text + digits.negative, length);
    return digits;
}

static bool reads_back(const Digits *digits, const mpfr_t value) {
    char text[2 * MAX_DIGITS];
    snprintf(text, sizeof text, "%s%se%ld", digits->negative ? "-" : "", digits->text,
             (long)digits->point - (long)strlen(digits->text));
    mpfr_t back;
    mpfr_init2(back, mpfr_get_prec(value));
    mpfr_set_str(back, text, 10, MPFR_RNDN);
    const bool same = mpfr_equal_p(back, value);
    mpfr_clear(back);
    return same;
}

static Digits shortest_digits(const Number *a, const FloatFormat *format) {
    mpfr_t value;
    mpfr_init2(value, format->bits);
    const FloatFit fit = round_to(value, a, format);
    Digits digits = {"0", 1, false};
    for (int count = fit == FIT_SUBNORMAL ? 1 : format->digits;
         !mpfr_zero_p(value) && count <= MAX_DIGITS; count++) {
        digits = digits_of(value, count, MPFR_RNDN);
        if (reads_back(&digits, value))
            break;
        /* At a power of two the gap above is the wider, so the farther neighbour may do. */
        digits = digits_of(value, count, MPFR_RNDA);
        if (fit != FIT_SUBNORMAL && reads_back(&digits, value))
            break;
    }
    mpfr_clear(value);
    return digits;
}

static const char *lay_out(Arena *arena, const Digits *digits, long trailing_zeros,
                           const char *cut) {
    static const char zeros[] = "000000000000000000000000";
    const char *sign = digits->negative ? "-" : "";
    const char *text = digits->text;
    const long count = (long)strlen(text);
    const long point = digits->point;
    if (point < -PLAIN_LEADING_ZEROS || point > PLAIN_DIGITS || point - count > trailing_zeros)
        return text_format(arena, "%s%c%s%s%se%ld", sign, text[0], count > 1 ? "." : "", text + 1,
                           cut, point - 1);
    if (point <= 0)
        return text_format(arena, "%s0.%.*s%s%s", sign, (int)-point, zeros, text, cut);
    if (point >= count)
        return text_format(arena, "%s%s%.*s%s", sign, text, (int)(point - count), zeros, cut);
    return text_format(arena, "%s%.*s.%s%s", sign, (int)point, text, text + point, cut);
}

const char *decimal_shortest(Arena *arena, const Number *a, const FloatFormat *format) {
    const Digits digits = shortest_digits(a, format);
    return lay_out(arena, &digits, PLAIN_DIGITS, "");
}

const char *decimal_literal(Arena *arena, const Number *a, const FloatFormat *format) {
    const Digits digits = shortest_digits(a, format);
    const char *text = lay_out(arena, &digits, LITERAL_TRAILING_ZEROS, "");
    return strpbrk(text, ".e") ? text : text_concat(arena, text, ".0");
}

const char *decimal_integer(Arena *arena, mpz_srcptr value) {
    return mpz_get_str(ARENA_ARRAY(arena, char, mpz_sizeinbase(value, 10) + 2), 10, value);
}

static Digits leading_digits(const Number *a, int count) {
    MPFR_DECL_INIT(value, NUMBER_PRECISION);
    number_to_mpfr(value, a);
    return digits_of(value, count, MPFR_RNDN);
}

const char *decimal_fraction(Arena *arena, const Number *a) {
    if (a->inexact) {
        const Digits digits = leading_digits(a, MAX_DIGITS);
        return lay_out(arena, &digits, 0, "...");
    }
    Buffer text = {0};
    buffer_add(&text, decimal_integer(arena, mpq_numref(a->fraction)));
    if (mpz_cmp_ui(mpq_denref(a->fraction), 1) != 0)
        buffer_format(&text, "/%s", decimal_integer(arena, mpq_denref(a->fraction)));
    if (a->pi_power != 0)
        buffer_add(&text, " pi");
    if (a->pi_power != 0 && a->pi_power != 1)
        buffer_format(&text, "^%d", a->pi_power);
    return buffer_finish(&text, arena);
}

const char *decimal_readable(Arena *arena, const Number *a) {
    if (number_sign(a) == 0)
        return "0";
    Digits digits = leading_digits(a, MAX_DIGITS);
    const char *text = lay_out(arena, &digits, LITERAL_TRAILING_ZEROS, "");
    const char *magnitude = text + digits.negative;
    if (number_is_rational(a) && strlen(digits.text) < MAX_DIGITS / 2 + 2 &&
        number_equal(number_abs(arena, a), number_parse(arena, magnitude, strlen(magnitude))))
        return text;
    text = decimal_fraction(arena, a);
    if (!a->inexact && strlen(text) <= SHORT_FRACTION)
        return text;
    digits = leading_digits(a, format_double.digits);
    return lay_out(arena, &digits, 0, "...");
}

void decimal_add_exponent(Buffer *text, Ratio exponent) {
    if (exponent.den != 1)
        buffer_format(text, "^(%d/%d)", exponent.num, exponent.den);
    else if (exponent.num != 1)
        buffer_format(text, "^%d", exponent.num);
}

const Number *exact_divisor(Arena *arena, const Number *factor, const FloatFormat *format) {
    const Number *reciprocal = number_div(arena, number_one, factor);
    return reciprocal && !decimal_is_representable(factor, format) &&
                   decimal_is_representable(reciprocal, format)
               ? reciprocal
               : NULL;
}
