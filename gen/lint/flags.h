/* From a build's compile command to what the parser is given. */
#ifndef UNITGEN_LINT_FLAGS_H
#define UNITGEN_LINT_FLAGS_H

#include "base/text.h"

/* A file to check, and how it is compiled. */
typedef struct Job {
    const char *path;   /* absolute */
    const char *folder; /* that the command runs in */
    StringList words;   /* flags, perhaps after the name of a compiler */
} Job;

typedef LIST(Job) JobList;

/* Each leaves out more of what Clang may not know of a chip. */
typedef enum Fidelity {
    WITH_MACHINE_FLAGS,
    WITH_TARGET,
    WITH_ANY_32_BIT_TARGET,
    FIDELITIES
} Fidelity;

/*
 * Only flags that are known to bear on parsing are kept, since others, such as -MF, write files.
 * The compiler is never run: its name gives the target, and its place gives its headers.
 */
StringList parser_flags(Arena *arena, const Job *job, Fidelity fidelity);

#endif
