/* The operators of expressions, for values of any layout. Scalars go on to type_rules.h. */
#ifndef UNITGEN_MODEL_COMPOSITE_RULES_H
#define UNITGEN_MODEL_COMPOSITE_RULES_H

#include "model/composite.h"

/* All give NULL after reporting an error. */
const Quantity *value_add(Scope *scope, Place place, const Quantity *a, const Quantity *b,
                          bool subtract);
const Quantity *value_neg(Scope *scope, Place place, const Quantity *a);
const Quantity *value_product(Scope *scope, Place place, Operator op, const Quantity *a,
                              const Quantity *b);
const Quantity *value_pow(Scope *scope, Place place, const Quantity *base,
                          const Quantity *exponent);
/* as(torque, v) */
const Quantity *vector_as(Scope *scope, Place place, const Quantity *vector, Measure wanted);

#endif
