#include "algebra/dimension.h"

#include "base/hash.h"

#include <stdlib.h>

static const Dim none = {{0}, 0};
const Dim *const dim_none = &none;

static const Dim *keep(Arena *arena, const int64_t *exponents) {
    Dim dim = none;
    for (size_t i = 0; i < DIM_AXES; i++) {
        if (exponents[i] == 0)
            continue;
        if (llabs(exponents[i]) > (int64_t)LIMIT_EXPONENT * DIM_ONE)
            return NULL;
        dim.exponents[i] = (int32_t)exponents[i];
        dim.hash += (uint64_t)exponents[i] * hash_mix(i);
    }
    return arena_grow(arena, &dim, sizeof dim, sizeof dim);
}

const Dim *dim_axis(Arena *arena, size_t axis) {
    int64_t exponents[DIM_AXES] = {0};
    exponents[axis] = DIM_ONE;
    return keep(arena, exponents);
}

static const Dim *combine(Arena *arena, const Dim *a, const Dim *b, int64_t sign) {
    if (!a || !b)
        return NULL;
    if (b == dim_none)
        return a;
    int64_t exponents[DIM_AXES];
    for (size_t i = 0; i < DIM_AXES; i++)
        exponents[i] = a->exponents[i] + sign * b->exponents[i];
    return keep(arena, exponents);
}

const Dim *dim_mul(Arena *arena, const Dim *a, const Dim *b) {
    return a == dim_none ? b : combine(arena, a, b, 1);
}

const Dim *dim_div(Arena *arena, const Dim *a, const Dim *b) {
    return combine(arena, a, b, -1);
}

const Dim *dim_pow(Arena *arena, const Dim *a, Ratio exponent) {
    if (!a || a == dim_none)
        return a;
    int64_t exponents[DIM_AXES] = {0};
    for (size_t i = 0; i < DIM_AXES; i++) {
        if (a->exponents[i] == 0)
            continue;
        const int64_t scaled = (int64_t)a->exponents[i] * exponent.num;
        if (scaled % exponent.den != 0)
            return NULL;
        exponents[i] = scaled / exponent.den;
    }
    return keep(arena, exponents);
}

bool dim_equal(const Dim *a, const Dim *b) {
    return a && b && a->hash == b->hash &&
           memcmp(a->exponents, b->exponents, sizeof a->exponents) == 0;
}

bool dim_has_variables(const Dim *a) {
    for (size_t i = DIM_FIRST_VARIABLE; i < DIM_AXES; i++)
        if (a->exponents[i] != 0)
            return true;
    return false;
}

Ratio dim_exponent(const Dim *a, size_t axis) {
    /* Not through ratio_make: the numerator may be past its limit. */
    Ratio part = {0, 1};
    ratio_make(a->exponents[axis] % DIM_ONE, DIM_ONE, &part);
    return (Ratio){a->exponents[axis] / DIM_ONE * part.den + part.num, part.den};
}
