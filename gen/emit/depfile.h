/* Dependency files, as Make, Ninja and CMake read them. */
#ifndef UNITGEN_EMIT_DEPFILE_H
#define UNITGEN_EMIT_DEPFILE_H

#include "base/diag.h"

/* False after reporting a path that the format cannot hold. */
bool depfile_text(Diag *diag, const StringList *targets, const StringList *inputs, Buffer *out);

#endif
