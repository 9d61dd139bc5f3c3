/* The operations of the checker, with the same rules as the generated header. NULL is an error. */
#ifndef UNITGEN_MODEL_QUANTITY_H
#define UNITGEN_MODEL_QUANTITY_H

#include "model/evaluate.h"

/* Reports at `place` if the dimension or the term could not be made. */
const Quantity *quantity_new(Scope *scope, Place place, Quantity quantity);
/* `value` is in the spec's base units. */
const Quantity *quantity_constant(Scope *scope, Place place, Measure measure, const Number *value);

const Quantity *quantity_add(Scope *scope, Place place, const Quantity *a, const Quantity *b,
                             bool subtract);
const Quantity *quantity_neg(Scope *scope, Place place, const Quantity *a);
const Quantity *quantity_product(Scope *scope, Place place, Operator op, const Quantity *a,
                                 const Quantity *b);
const Quantity *quantity_pow(Scope *scope, Place place, const Quantity *base,
                             const Quantity *exponent);
const Quantity *quantity_call(Scope *scope, Place place, Function function, const Quantity *a,
                              const Quantity *b);
/* From a point to its distance above zero, or back. */
const Quantity *quantity_rebase(Scope *scope, Place place, const Quantity *a, bool to_point);
/* Checks that `a` fits `wanted`. With `rename`, any kind of the dimension does. */
const Quantity *quantity_as(Scope *scope, Place place, const Quantity *a, Measure wanted,
                            bool rename, const char *what);

const Typing *typing_new(Scope *scope, Typing typing);

/* Calls a resolved formula. */
const Quantity *formula_call(Scope *scope, Place place, const Entry *entry,
                             const Quantity *const *arguments);

#endif
