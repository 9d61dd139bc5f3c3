/* Dimensions: immutable vectors of rational exponents, one for each axis. */
#ifndef UNITGEN_ALGEBRA_DIMENSION_H
#define UNITGEN_ALGEBRA_DIMENSION_H

#include "algebra/number.h"
#include "base/limits.h"

enum {
    /* Exponents are multiples of 1/720720, so any denominator up to 16 is exact. */
    DIM_ONE = 720720,
    /* The base dimensions come first. The other axes are the variables of type inference. */
    DIM_FIRST_VARIABLE = MAX_AXES,
    DIM_AXES = DIM_FIRST_VARIABLE + LIMIT_ARGUMENTS,
};

typedef struct Dim {
    int32_t exponents[DIM_AXES];
    /* Linear in the exponents: the hash of a product is the sum of the hashes. */
    uint64_t hash;
} Dim;

extern const Dim *const dim_none;

const Dim *dim_axis(Arena *arena, size_t axis);
/* These give NULL when an exponent is past the limits, and when an operand is NULL. */
const Dim *dim_mul(Arena *arena, const Dim *a, const Dim *b);
const Dim *dim_div(Arena *arena, const Dim *a, const Dim *b);
const Dim *dim_pow(Arena *arena, const Dim *a, Ratio exponent);

bool dim_equal(const Dim *a, const Dim *b);
bool dim_has_variables(const Dim *a);
Ratio dim_exponent(const Dim *a, size_t axis);

#endif
