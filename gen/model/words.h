/* What a word of an expression stands for. Each value is NULL after an error. */
#ifndef UNITGEN_MODEL_WORDS_H
#define UNITGEN_MODEL_WORDS_H

#include "model/quantity.h"

/* An argument, pi, a dimension, a unit or a constant. In a product, °C is a difference. */
const Quantity *name_value(Scope *scope, const Expr *expr, bool in_product);
const Quantity *dimension_value(Scope *scope, const Expr *expr);
/* `count` is how many of it there are if it stands alone, where a scale is a point. Else NULL. */
const Quantity *word_value(Scope *scope, const Expr *expr, const Number *count);

/* Resolves its unit and its prefix. */
bool resolve_reading(Scope *scope, Reading reading, Place place);
/* The argument or the `let` of that name, or NULL. */
const Binding *find_binding(const Scope *scope, const char *name);
/* Whether it is a unit with an origin, such as °C. */
bool names_scale(Scope *scope, const Expr *expr);
/* Reports a product of two words that are also one unit: "degrees C". */
bool refuse_phrase(Scope *scope, const Expr *product);

#endif
