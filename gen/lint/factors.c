#include "lint/factors.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define DEGREES_IN_A_RADIAN log10(180 / M_PI)

static const double least_slack = 1e-6;
static const double most_slack = 0.013; /* 3 %, which 57 for 180/pi is within */
static const double near_miss = 0.03;   /* 7 % */
static const double small_count = 0.7;  /* up to 5 */

/* One unit in the last digit, as a part of the whole. 1024 may stand for 1000. */
static double slack_of(double literal) {
    int exponent = 0;
    if (frexp(literal, &exponent) == 0.5 && exponent != 1 && (exponent - 1) % 10 == 0)
        return abs(exponent - 1) / 10.0 * log10(1.024) + least_slack;
    char text[32];
    int digits = 0;
    do
        snprintf(text, sizeof text, "%.*e", digits, literal);
    while (fabs(strtod(text, NULL) / literal - 1) > 2e-7 && ++digits < 8);
    const double last_place = pow(10, floor(log10(literal)) - digits);
    const double unit = literal >= 1 && last_place > 1 ? 1 : last_place;
    return digits == 0 ? least_slack : fmin(log10(1 + unit / literal), most_slack) + least_slack;
}

Factors factors_of(Arena *arena, double literal) {
    literal = fabs(literal);
    if (!isnormal(literal) || literal == 1)
        return (Factors){0};
    Factor *factor = ARENA_NEW(arena, Factor);
    *factor = (Factor){log10(literal), slack_of(literal)};
    return (Factors){factor, 1};
}

Factors factors_times(Arena *arena, Factors a, Factors b, double exponent) {
    if (b.count == 0)
        return a;
    Factor *items =
        arena_grow(arena, a.items, a.count * sizeof *items, (a.count + b.count) * sizeof *items);
    size_t count = a.count;
    for (size_t i = 0; i < b.count; i++) {
        count += count < MAX_FACTORS; /* past the limit, they gather in the last */
        items[count - 1].size += b.items[i].size * exponent;
        items[count - 1].slack += b.items[i].slack * fabs(exponent);
    }
    return (Factors){items, count};
}

/* The product of those whose bits are set. */
static Factor product_of(Factors factors, unsigned chosen) {
    Factor product = {0, least_slack};
    for (size_t i = 0; i < factors.count; i++) {
        product.size += chosen >> i & 1 ? factors.items[i].size : 0;
        product.slack += chosen >> i & 1 ? factors.items[i].slack : 0;
    }
    return product;
}

double factors_total(Factors factors) {
    return product_of(factors, ~0U).size;
}

static bool is_near(Factor factor, double size) {
    return fabs(factor.size - size) <= factor.slack;
}

/* The power of 1000, or the factor between degrees and radians, that it is. Else 0. */
static double plain_conversion(Factor factor) {
    const double thousands = 3 * round(factor.size / 3);
    const double angle = copysign(DEGREES_IN_A_RADIAN, factor.size);
    if (is_near(factor, angle))
        return angle;
    /* A shift by ten bits is as often fixed point. */
    return fabs(factor.size - thousands) <= 10 * least_slack ? thousands : 0;
}

bool factors_settle(Factors factors, double *conversion) {
    const Factor all = product_of(factors, ~0U);
    *conversion = plain_conversion(all);
    if (*conversion != 0 || is_near(all, 0))
        return true;
    for (size_t i = 0; i < factors.count; i++)
        if (fabs(factors.items[i].size) > small_count)
            return false;
    return true;
}

static bool is_power_of_ten(Factor factor) {
    return fabs(factor.size - round(factor.size)) <= 10 * least_slack;
}

static bool looks_like_a_conversion(Factor factor) {
    factor.size = fabs(factor.size);
    return is_near(factor, round(factor.size)) || is_near(factor, log10(60)) ||
           is_near(factor, log10(3600)) || is_near(factor, DEGREES_IN_A_RADIAN);
}

Verdict factors_judge(Factors factors, double needed) {
    const Factor all = product_of(factors, ~0U);
    if (fabs(needed) <= least_slack)
        return plain_conversion(all) != 0 ? FACTORS_NEEDLESS : FACTORS_FIT;
    for (unsigned chosen = 1; chosen < 1U << factors.count; chosen++)
        if (is_near(product_of(factors, chosen), needed))
            return FACTORS_FIT;
    /* One literal may both convert and count, as in `t_ms * 2500`. It then goes most of the way. */
    const Factor left = {all.size - needed, all.slack};
    const bool is_misspelt = fabs(left.size) < near_miss && !is_power_of_ten((Factor){needed, 0});
    return all.size / needed < 0.5 || looks_like_a_conversion(left) || is_misspelt ? FACTORS_WRONG
                                                                                   : FACTORS_FIT;
}

const char *factor_text(Arena *arena, double size) {
    if (fabs(fabs(size) - DEGREES_IN_A_RADIAN) <= least_slack)
        return size > 0 ? "180/pi" : "pi/180";
    if (fabs(size - log10(2 * M_PI)) <= least_slack)
        return "2 pi";
    return text_format(
        arena, size > 0 && size < 9.5 && is_power_of_ten((Factor){size, 0}) ? "%.0f" : "%.6g",
        pow(10, size));
}
