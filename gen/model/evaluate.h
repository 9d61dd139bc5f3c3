/* Type-checks an expression and turns it into a term. With no arguments, the term is a constant. */
#ifndef UNITGEN_MODEL_EVALUATE_H
#define UNITGEN_MODEL_EVALUATE_H

#include "model/stepwise.h"

/* All give NULL after an error. These two take an expression that has no arguments. */
const Quantity *evaluate(Scope *scope, const Expr *expr);
/* As a factor of a product, where a scale such as °C is a difference. */
const Quantity *evaluate_factor(Scope *scope, const Expr *expr);
/* A constant, from a key of an entry. */
const Quantity *evaluate_key(Model *model, const Entry *entry, const char *key,
                             Vocabulary vocabulary);
/* The body of a formula, with these for its arguments. */
const Quantity *evaluate_formula(Scope *outer, Place place, const Entry *entry,
                                 const Quantity *const *arguments);
/* The graph of a stepwise formula, for arguments of the types in `like`. The scope has a workshop.
 */
const Body *evaluate_body(Scope *outer, Place place, const Entry *entry,
                          const Quantity *const *like);

#endif
