/* Parses what a formula says under `let` and `is`. */
#ifndef UNITGEN_MODEL_FORMULA_TEXT_H
#define UNITGEN_MODEL_FORMULA_TEXT_H

#include "model/model.h"

/* Whether it can name an argument, or a value under `let`. If not, it reports that, of `what`. */
bool is_local_name(Model *model, const Node *name, const char *what);
/* Sets the entry's definition and its lets. False after an error. */
bool formula_parse(Model *model, Entry *entry);
/* Sets `is_stepwise` and `can_fail`, which also follow from the formulas that it calls. */
bool formula_survey(Model *model, Entry *entry);

#endif
