/* Checks the units of a program. docs/internals.md tells how. */
#ifndef UNITGEN_LINT_CHECK_H
#define UNITGEN_LINT_CHECK_H

#include "lint/stated.h"

typedef enum Tag { TAG_SCALE, TAG_DIMENSION, TAG_KIND, TAGS } Tag;

typedef struct Note {
    Site site;
    const char *text;
} Note;

typedef struct Finding {
    Tag tag;
    Site site;
    const char *within; /* the name of the function */
    const char *message;
    const char *help;  /* may be NULL */
    const char *cause; /* the same for findings on one line that are one mistake */
    LIST(Note) notes;
    bool is_withdrawn;
} Finding;

typedef LIST(Finding) FindingList;

typedef struct Outcome {
    FindingList findings;
    size_t meetings; /* places where two values must be in one unit */
    size_t checked;  /* those where both units were known */
    StringList to_declare;
    StringList types; /* what was inferred, if it was asked for */
} Outcome;

typedef struct CheckOptions {
    bool strict;
    bool lists_types;
    StringList type_files; /* where the definitions to list are */
} CheckOptions;

/* The outcome is in `arena`, which must be empty. */
Outcome program_check(Arena *arena, Statements *statements, const Program *program,
                      const CheckOptions *options);

#endif
