/* Comparisons, `and`, `or`, `not`, and the `if` that they serve. */
#ifndef UNITGEN_MODEL_CONDITIONS_H
#define UNITGEN_MODEL_CONDITIONS_H

#include "model/composite.h"

/* All give NULL after reporting an error. `expr` is the operator. */
const Quantity *condition_compare(Scope *scope, const Expr *expr, const Quantity *a,
                                  const Quantity *b);
/* For `not`, `b` is NULL. */
const Quantity *condition_combine(Scope *scope, const Expr *expr, const Quantity *a,
                                  const Quantity *b);
const Quantity *condition_choose(Scope *scope, Place place, const Quantity *const *operands);

#endif
