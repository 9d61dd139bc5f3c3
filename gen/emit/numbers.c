#include "emit/numbers.h"

#include "algebra/decimal.h"

enum { WORD_BITS = 64, OFFSET_BITS = 126, INIT_BITS = 48 };

bool rep_has_operators(const Rep *rep) {
    return rep->family != REP_CUSTOM || node_get(rep->custom, "operators");
}

bool rep_supports(const Rep *rep, const char *key) {
    if (rep->family != REP_CUSTOM)
        return true;
    return node_get(rep->custom, key) ||
           (rep_has_operators(rep) && text_in_words("add sub mul div eq from_double", key)) ||
           (text_equal(key, "abs") && rep_supports(rep, "lt"));
}

const char *rep_lacks(Arena *arena, const Rep *rep, const Operation *operation) {
    if (rep->family == REP_INTEGER)
        return operation->traits & TRAIT_INTEGERS ? NULL : operation->name;
    if (operation->traits & TRAIT_ONLY_INTEGERS)
        return operation->name;
    if (rep->family == REP_CUSTOM && (operation->traits & TRAIT_BUILT_IN))
        return operation->name;
    const StringList keys =
        operation->needs ? text_split(arena, operation->needs, ' ') : (StringList){0};
    LIST_EACH (const char *, key, keys)
        if (!rep_supports(rep, key))
            return key;
    return NULL;
}

static size_t bits(mpz_srcptr value) {
    return mpz_sizeinbase(value, 2);
}

static void round_half_away(mpz_t out, const Number *number) {
    mpfr_t value;
    mpfr_init2(value, NUMBER_PRECISION);
    number_to_mpfr(value, number);
    mpfr_round(value, value);
    mpfr_get_z(out, value, MPFR_RNDN);
    mpfr_clear(value);
}

static bool is_small_fraction(const Number *number) {
    return number_is_rational(number) && bits(mpq_numref(number->fraction)) < WORD_BITS &&
           bits(mpq_denref(number->fraction)) < WORD_BITS;
}

bool number_fits(const Rep *rep, const Number *number) {
    if (!number)
        return false;
    if (rep->family == REP_INTEGER) {
        mpz_t rounded;
        mpz_init(rounded);
        round_half_away(rounded, number);
        const bool lost = mpz_sgn(rounded) == 0 && number_sign(number) != 0;
        const bool negative = mpz_sgn(rounded) < 0;
        if (negative)
            mpz_com(rounded, rounded);
        const bool fits = !lost && !(negative && rep->is_unsigned) &&
                          bits(rounded) < (size_t)rep->bits + rep->is_unsigned;
        mpz_clear(rounded);
        return fits;
    }
    return (!rep_has_operators(rep) && is_small_fraction(number)) ||
           (rep_supports(rep, "from_double") && decimal_fit(number, rep->format) == FIT_NORMAL);
}

bool number_is_whole(const Number *number) {
    return number && number_is_rational(number) && mpz_cmp_ui(mpq_denref(number->fraction), 1) == 0;
}

bool number_is_wide(const Number *number) {
    return decimal_fit(number, &format_float) != FIT_NORMAL;
}

static const char *integer_text(Arena *arena, const Number *number) {
    mpz_t rounded;
    mpz_init(rounded);
    round_half_away(rounded, number);
    /* The least int64 has no literal. */
    const char *text = decimal_integer(arena, rounded);
    if (bits(rounded) == WORD_BITS)
        text = mpz_sgn(rounded) < 0 ? "INT64_MIN" : text_concat(arena, text, "u");
    mpz_clear(rounded);
    return text;
}

Value *number_view(Arena *arena, const Rep *rep, const Number *number) {
    Value *view = value_record(arena);
    const bool fits = number_fits(rep, number);
    const bool fraction = fits && !rep_has_operators(rep) && is_small_fraction(number);
    const bool floating = fits && !fraction && rep->family != REP_INTEGER;
    const char *text = fits && rep->family == REP_INTEGER ? integer_text(arena, number) : NULL;
    if (floating)
        text = text_concat(arena, decimal_literal(arena, number, rep->format), rep->literal_suffix);
    record_set_text(view, "text", text);
    record_set_flag(view, "fits", fits);
    record_set_flag(view, "rounded",
                    floating && rep->family == REP_FLOATING && rep->format != &format_long_double &&
                        !decimal_is_representable(number, rep->format));
    record_set_flag(view, "wide", floating && number_is_wide(number));
    record_set_text(view, "num",
                    fraction ? decimal_integer(arena, mpq_numref(number->fraction)) : NULL);
    record_set_text(view, "den",
                    fraction ? decimal_integer(arena, mpq_denref(number->fraction)) : NULL);
    return view;
}

Value *factor_view(Arena *arena, const Rep *rep, const Number *factor) {
    const Number *divisor =
        rep_has_operators(rep) ? exact_divisor(arena, factor, rep->format) : NULL;
    Value *view = number_view(arena, rep, divisor ? divisor : factor);
    record_set_flag(view, "one", number_equal(factor, number_one));
    record_set_flag(view, "divide", divisor != NULL);
    return view;
}

static long binary_exponent(const Number *number) {
    MPFR_DECL_INIT(value, WORD_BITS);
    number_to_mpfr(value, number);
    return mpfr_get_exp(value);
}

typedef struct Affine {
    mpz_t num;
    mpz_t den;
    mpz_t offset;
    long shift;
} Affine;

static bool affine_exact(Affine *a, const Number *factor, const Number *offset) {
    if (!number_is_rational(factor) || !number_is_rational(offset))
        return false;
    mpz_lcm(a->den, mpq_denref(factor->fraction), mpq_denref(offset->fraction));
    mpz_divexact(a->num, a->den, mpq_denref(factor->fraction));
    mpz_mul(a->num, a->num, mpq_numref(factor->fraction));
    mpz_divexact(a->offset, a->den, mpq_denref(offset->fraction));
    mpz_mul(a->offset, a->offset, mpq_numref(offset->fraction));
    /* Powers of two can move into the shift, which lets 1e27 be exact. */
    if (bits(a->den) > WORD_BITS) {
        a->shift = -(long)mpz_scan1(a->den, 0);
        mpz_tdiv_q_2exp(a->den, a->den, (mp_bitcnt_t)-a->shift);
    } else if (bits(a->num) > WORD_BITS && mpz_sgn(a->offset) == 0) {
        a->shift = (long)mpz_scan1(a->num, 0);
        mpz_tdiv_q_2exp(a->num, a->num, (mp_bitcnt_t)a->shift);
    }
    return bits(a->num) <= WORD_BITS && bits(a->den) <= WORD_BITS && bits(a->offset) <= OFFSET_BITS;
}

static void scale_and_round(mpz_t out, const Number *number, long shift) {
    MPFR_DECL_INIT(value, NUMBER_PRECISION);
    number_to_mpfr(value, number);
    mpfr_mul_2si(value, value, -shift, MPFR_RNDN);
    mpfr_get_z(out, value, MPFR_RNDN);
}

static void affine_rounded(Affine *a, const Number *factor, const Number *offset) {
    a->shift = binary_exponent(factor) - WORD_BITS;
    if (number_sign(offset) != 0 && binary_exponent(offset) - OFFSET_BITS > a->shift)
        a->shift = binary_exponent(offset) - OFFSET_BITS;
    mpz_set_ui(a->den, 1);
    scale_and_round(a->num, factor, a->shift);
    scale_and_round(a->offset, offset, a->shift);
}

Value *ratio_view(Arena *arena, const Number *factor, const Number *offset) {
    Value *view = value_record(arena);
    record_set_flag(view, "fits", factor != NULL);
    if (!factor)
        return view;
    if (!offset)
        offset = number_zero;
    Affine a = {.shift = 0};
    mpz_inits(a.num, a.den, a.offset, NULL);
    const bool exact = affine_exact(&a, factor, offset);
    if (!exact)
        affine_rounded(&a, factor, offset);
    record_set_text(view, "num", decimal_integer(arena, a.num));
    record_set_text(view, "den", decimal_integer(arena, a.den));
    record_set_integer(view, "shift", a.shift);
    record_set_flag(view, "exact", exact);
    record_set_flag(view, "whole", a.shift == 0 && mpz_cmp_ui(a.den, 1) == 0);
    record_set_flag(view, "small",
                    exact && a.shift == 0 && bits(a.num) <= INIT_BITS && bits(a.den) <= INIT_BITS &&
                        bits(a.offset) <= INIT_BITS);
    record_set_text(view, "approximate",
                    decimal_fit(factor, &format_double) == FIT_NORMAL &&
                            decimal_fit(offset, &format_double) == FIT_NORMAL
                        ? decimal_literal(arena, factor, &format_double)
                        : NULL);
    Value *parts = mpz_sgn(a.offset) ? value_record(arena) : NULL;
    record_set(view, "offset", parts);
    if (parts) {
        record_set_text(parts, "approximate",
                        decimal_literal(arena, number_abs(arena, offset), &format_double));
        record_set_flag(parts, "negative", mpz_sgn(a.offset) < 0);
        mpz_abs(a.offset, a.offset);
        mpz_tdiv_q_2exp(a.num, a.offset, WORD_BITS);
        record_set_text(parts, "high", decimal_integer(arena, a.num));
        mpz_tdiv_r_2exp(a.num, a.offset, WORD_BITS);
        record_set_text(parts, "low", decimal_integer(arena, a.num));
    }
    mpz_clears(a.num, a.den, a.offset, NULL);
    return view;
}
