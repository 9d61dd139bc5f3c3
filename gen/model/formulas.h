#ifndef UNITGEN_MODEL_FORMULAS_H
#define UNITGEN_MODEL_FORMULAS_H

#include "model/stepwise.h"

/*
 * The formula's value in the coherent units of a system, over its numbered arguments. Unless it is
 * `as_written`, each product is gathered into one constant and a power of each factor.
 */
const Term *formula_term(const Model *model, const Entry *formula, const System *system,
                         bool as_written);
/* The same for a stepwise formula, whose graph lasts as long as the workshop. NULL past a limit. */
const Body *formula_body(const Model *model, const Entry *formula, const System *system,
                         bool as_written, Workshop *workshop);

#endif
