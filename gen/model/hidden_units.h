/* Points out an argument or a `let` that stands where a reader would see the unit that it hides. */
#ifndef UNITGEN_MODEL_HIDDEN_UNITS_H
#define UNITGEN_MODEL_HIDDEN_UNITS_H

#include "model/quantity.h"

/* The scope has the formula's bindings. */
void warn_of_hidden_units(Scope *scope, const Entry *formula, bool has_failed);

#endif
