/* Reads the `slope` of an operation: see operation.h. */
#ifndef UNITGEN_ALGEBRA_SLOPE_H
#define UNITGEN_ALGEBRA_SLOPE_H

#include "algebra/term.h"

/* The derivative of a call, given those of its operands. NULL as for any term. */
const Term *slope_of_call(Arena *arena, const Term *call, const Term *const *derivatives);

#endif
