/* The type of a formula, as text. */
#ifndef UNITGEN_QUERY_SIGNATURE_H
#define UNITGEN_QUERY_SIGNATURE_H

#include "model/model.h"

/* "f(x: a^3, y: a^2) -> a^6" */
const char *formula_signature(Model *model, const Entry *entry);

#endif
