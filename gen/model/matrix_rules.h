/* Matrices in expressions. A record or a vector counts as a matrix of one column. */
#ifndef UNITGEN_MODEL_MATRIX_RULES_H
#define UNITGEN_MODEL_MATRIX_RULES_H

#include "model/composite.h"

/* All give NULL after reporting an error. */
const Quantity *matrix_product(Scope *scope, Place place, const Quantity *a, const Quantity *b);
const Quantity *matrix_transpose(Scope *scope, Place place, const Quantity *const *operands);
const Quantity *matrix_inverse(Scope *scope, Place place, const Quantity *const *operands);
const Quantity *matrix_independent(Scope *scope, Place place, const Quantity *const *operands);
const Quantity *matrix_deviation(Scope *scope, Place place, const Quantity *const *operands);
const Quantity *matrix_identity(Scope *scope, Place place, const Layout *of);

/* Its differences, if they can be the rows or the columns of a matrix. Otherwise it reports. */
const Layout *layout_as_side(Model *model, Place place, const Layout *layout);

#endif
