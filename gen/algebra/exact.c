#include "algebra/exact.h"

const Number *exact_abs(Arena *arena, const Number *const *operands) {
    return number_abs(arena, operands[0]);
}

const Number *exact_hypot(Arena *arena, const Number *const *operands) {
    const Number *squares = number_add(arena, number_mul(arena, operands[0], operands[0]),
                                       number_mul(arena, operands[1], operands[1]));
    return number_pow(arena, squares, (Ratio){1, 2});
}

const Number *exact_min(Arena *arena, const Number *const *operands) {
    (void)arena;
    return operands[number_compare(operands[1], operands[0]) < 0];
}

const Number *exact_max(Arena *arena, const Number *const *operands) {
    (void)arena;
    return operands[number_compare(operands[0], operands[1]) < 0];
}

const Number *exact_clamp(Arena *arena, const Number *const *operands) {
    return exact_min(arena, (const Number *[]){exact_max(arena, operands), operands[2]});
}

const Number *exact_lerp(Arena *arena, const Number *const *operands) {
    const Number *span = number_sub(arena, operands[1], operands[0]);
    return number_add(arena, operands[0], number_mul(arena, span, operands[2]));
}

static const Number *with_sign_of(Arena *arena, const Number *size, const Number *other) {
    return number_sign(other) < 0 ? number_neg(arena, size) : size;
}

const Number *exact_copysign(Arena *arena, const Number *const *operands) {
    return with_sign_of(arena, number_abs(arena, operands[0]), operands[1]);
}

const Number *exact_sign(Arena *arena, const Number *const *operands) {
    return number_integer(arena, number_sign(operands[0]));
}

/* The largest multiple of the step that is not above `a`. The step's sign is ignored. */
static const Number *multiple_below(Arena *arena, const Number *a, const Number *step) {
    step = number_abs(arena, step);
    return number_mul(arena, number_floor(arena, number_div(arena, a, step)), step);
}

const Number *exact_round(Arena *arena, const Number *const *operands) {
    const Number *step = number_abs(arena, operands[1]);
    const Number *half = number_div(arena, step, number_integer(arena, 2));
    const Number *size = number_add(arena, number_abs(arena, operands[0]), half);
    return with_sign_of(arena, multiple_below(arena, size, step), operands[0]);
}

const Number *exact_floor(Arena *arena, const Number *const *operands) {
    return multiple_below(arena, operands[0], operands[1]);
}

const Number *exact_ceil(Arena *arena, const Number *const *operands) {
    return number_neg(arena, multiple_below(arena, number_neg(arena, operands[0]), operands[1]));
}

/* From 0 up to the step. Approximations that are equal leave exactly 0. */
static const Number *remainder_of(Arena *arena, const Number *a, const Number *step) {
    const Number *whole = multiple_below(arena, a, step);
    return whole && number_compare(a, whole) == 0 ? number_zero : number_sub(arena, a, whole);
}

const Number *exact_fmod(Arena *arena, const Number *const *operands) {
    const Number *size = remainder_of(arena, number_abs(arena, operands[0]), operands[1]);
    return with_sign_of(arena, size, operands[0]);
}

const Number *exact_wrap(Arena *arena, const Number *const *operands) {
    const Number *low = operands[1];
    if (number_compare(low, operands[2]) >= 0)
        return NULL;
    return number_add(arena, low,
                      remainder_of(arena, number_sub(arena, operands[0], low),
                                   number_sub(arena, operands[2], low)));
}

/* Sine and cosine, exact at the multiples of pi/2, where an approximation would miss zero. */
static const Number *sine(Arena *arena, const Number *angle, unsigned long quarter_turns_ahead) {
    const Number *quarters = number_div(arena, number_add(arena, angle, angle), number_pi);
    if (quarters && number_is_rational(quarters) &&
        mpz_cmp_ui(mpq_denref(quarters->fraction), 1) == 0) {
        static const long values[] = {0, 1, 0, -1};
        return number_integer(
            arena,
            values[(mpz_fdiv_ui(mpq_numref(quarters->fraction), 4) + quarter_turns_ahead) % 4]);
    }
    return number_approximate(arena, quarter_turns_ahead ? mpfr_cos : mpfr_sin, angle);
}

const Number *exact_sin(Arena *arena, const Number *const *operands) {
    return sine(arena, operands[0], 0);
}

const Number *exact_cos(Arena *arena, const Number *const *operands) {
    return sine(arena, operands[0], 1);
}

const Number *exact_tan(Arena *arena, const Number *const *operands) {
    return number_div(arena, exact_sin(arena, operands), exact_cos(arena, operands));
}

const Number *exact_atan2(Arena *arena, const Number *const *operands) {
    return number_approximate_pair(arena, mpfr_atan2, operands[0], operands[1]);
}

const Number *exact_power(Arena *arena, const Number *const *operands) {
    return number_approximate_pair(arena, mpfr_pow, operands[0], operands[1]);
}
