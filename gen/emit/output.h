/* Writes files so that none is ever seen, or left, half written. */
#ifndef UNITGEN_EMIT_OUTPUT_H
#define UNITGEN_EMIT_OUTPUT_H

#include "base/diag.h"

typedef struct Output {
    const char *name;
    Buffer text;
} Output;

typedef LIST(Output) OutputList;

typedef struct Destination {
    const char *folder;
    const char *depfile; /* may be NULL */
    StringList inputs;   /* for the depfile */
} Destination;

/*
 * All files are written in full before any replaces an old one. An unchanged file keeps its time,
 * except with a depfile, where a build tool needs it newer than its inputs.
 */
bool outputs_write(Arena *arena, Diag *diag, const Destination *destination,
                   const OutputList *files);
/* Reports each file that is missing or differs. */
bool outputs_are_current(Arena *arena, Diag *diag, const char *folder, const OutputList *files);
void outputs_free(OutputList *files);

#endif
