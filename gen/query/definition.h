/* A formula written on one line, as `unitgen infer` takes it. */
#ifndef UNITGEN_QUERY_DEFINITION_H
#define UNITGEN_QUERY_DEFINITION_H

#include "model/model.h"

/* Checks "f(x, y: length) = x * y" against a loaded spec. NULL after an error. */
const Entry *formula_from_text(Model *model, const char *text, Place place);

#endif
