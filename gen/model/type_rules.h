/* The type rules of a spec's expressions: each family of algebra/shape.h, as the header has it. */
#ifndef UNITGEN_MODEL_TYPE_RULES_H
#define UNITGEN_MODEL_TYPE_RULES_H

#include "model/quantity.h"

/* All give NULL after reporting an error. */
const Quantity *quantity_add(Scope *scope, Place place, const Quantity *a, const Quantity *b,
                             bool subtract);
/* Checks that they have one type, and gives the value of `a` with it. */
const Quantity *quantity_alike(Scope *scope, Place place, const char *verb, const Quantity *a,
                               const Quantity *b);
const Quantity *quantity_neg(Scope *scope, Place place, const Quantity *a);
const Quantity *quantity_product(Scope *scope, Place place, Operator op, const Quantity *a,
                                 const Quantity *b);
const Quantity *quantity_pow(Scope *scope, Place place, const Quantity *base,
                             const Quantity *exponent);
/* Any function but `as`. */
const Quantity *quantity_call(Scope *scope, Place place, const Operation *operation,
                              const Quantity *const *operands);
/* Checks that `a` fits `wanted`. With `rename`, any kind of the dimension does. */
const Quantity *quantity_as(Scope *scope, Place place, const Quantity *a, Measure wanted,
                            bool rename, const char *what);

#endif
