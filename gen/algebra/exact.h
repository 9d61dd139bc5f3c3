/* The values of functions for constant operands, as ExactFunction describes. */
#ifndef UNITGEN_ALGEBRA_EXACT_H
#define UNITGEN_ALGEBRA_EXACT_H

#include "algebra/operation.h"

ExactFunction exact_abs, exact_hypot, exact_min, exact_max, exact_clamp, exact_lerp;
ExactFunction exact_copysign, exact_sign;
ExactFunction exact_round, exact_floor, exact_ceil, exact_fmod, exact_wrap;
ExactFunction exact_sin, exact_cos, exact_tan, exact_atan2, exact_power;

#endif
