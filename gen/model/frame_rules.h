/* Vectors and rotations in expressions. */
#ifndef UNITGEN_MODEL_FRAME_RULES_H
#define UNITGEN_MODEL_FRAME_RULES_H

#include "model/composite.h"

/* All give NULL after reporting an error. */
const Quantity *frame_dot(Scope *scope, Place place, const Quantity *const *operands);
const Quantity *frame_cross(Scope *scope, Place place, const Quantity *const *operands);
const Quantity *frame_norm(Scope *scope, Place place, const Quantity *const *operands);
const Quantity *frame_normalize(Scope *scope, Place place, const Quantity *const *operands);
/* rotation(a from b, angle) */
const Quantity *rotation_of_angle(Scope *scope, Place place, const Layout *type,
                                  const Quantity *angle);
/* A rotation times a vector or another rotation. */
const Quantity *rotation_product(Scope *scope, Place place, const Quantity *a, const Quantity *b);

#endif
