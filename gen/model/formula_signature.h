#ifndef UNITGEN_MODEL_FORMULA_SIGNATURE_H
#define UNITGEN_MODEL_FORMULA_SIGNATURE_H

#include "model/model.h"

/* Reads all of a formula's keys, but evaluates nothing of it. False after an error. */
bool formula_read(Model *model, Entry *entry);
/* Reports the first argument that has no type: at `place`, or if that is none at the argument. */
bool require_declared_arguments(Model *model, const Entry *entry, Place place, const char *reason);

#endif
