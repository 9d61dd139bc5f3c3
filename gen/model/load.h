/* From the text of a spec to a checked model. */
#ifndef UNITGEN_MODEL_LOAD_H
#define UNITGEN_MODEL_LOAD_H

#include "model/model.h"

/* `spec` is a path or the name of a bundled spec. NULL if there was any error. */
Model *model_load(Arena *arena, Diag *diag, const char *spec);
/* The same, but a spec that has only `lint` needs no name, and stands on si-full. */
Model *model_load_for_lint(Arena *arena, Diag *diag, const char *spec);
/* The same for text in memory. Relative includes start from the folder in its name. */
Model *model_load_source(Arena *arena, Diag *diag, const Source *source);

#endif
