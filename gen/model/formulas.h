#ifndef UNITGEN_MODEL_FORMULAS_H
#define UNITGEN_MODEL_FORMULAS_H

#include "model/model.h"

/* The formula's value in the coherent units of a system, over its numbered arguments. */
const Term *formula_term(Model *model, const Entry *formula, const System *system);

/* "f(x: a^3, y: a^2) -> a^6" */
const char *formula_signature(const Model *model, const Entry *formula);

/* Checks "f(x, y: length) = x * y" against a loaded spec. NULL after an error. */
const Entry *formula_from_text(Model *model, const char *text, Place place);

#endif
