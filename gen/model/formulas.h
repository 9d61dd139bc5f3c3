#ifndef UNITGEN_MODEL_FORMULAS_H
#define UNITGEN_MODEL_FORMULAS_H

#include "model/model.h"

/* The formula's value in the coherent units of a system, over its numbered arguments. */
const Term *formula_term(Model *model, const Entry *formula, const System *system);

#endif
