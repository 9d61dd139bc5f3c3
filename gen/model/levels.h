/* Levels: points on a logarithmic scale, each the logarithm of a quantity over a reference. */
#ifndef UNITGEN_MODEL_LEVELS_H
#define UNITGEN_MODEL_LEVELS_H

#include "model/quantity.h"

/* The first level of a linear type, or NULL. */
const Type *level_of_type(const Model *model, const Type *linear);
/* Between a level's value and the linear one, in base units. NULL where there is none. */
const Number *level_to_linear(Arena *arena, const Level *level, const Number *value);
const Number *level_from_linear(Arena *arena, const Level *level, const Number *value);

/* linear() and level() in an expression. */
const Quantity *quantity_linear(Scope *scope, Place place, const Quantity *a);
const Quantity *quantity_level(Scope *scope, Place place, const Quantity *a);

#endif
