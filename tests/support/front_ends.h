/* Runs expressions on each front end, with the library of tests/specs/cases.yaml. */
#ifndef UNITGEN_TESTS_FRONT_ENDS_H
#define UNITGEN_TESTS_FRONT_ENDS_H

#include "support/call_tree.h"

typedef enum Notation { NOTATION_C, NOTATION_TYPED_FORMULA, NOTATION_GENERIC_FORMULA } Notation;

typedef struct FrontEnd {
    const char *name;
    const char *compiler;
    const char *prefix; /* of the library */
    Notation notation;
    const char *limits; /* the words that mark a case as beyond it */
} FrontEnd;

/* The first has no limits. The list ends with one that has no name. */
extern const FrontEnd front_ends[];

typedef struct Outcome {
    bool skipped; /* its notation has no way to say it */
    /* Without the prefix; or unnamed, unnamed_vec3, number, int or bool. NULL if it was refused. */
    const char *type;
    size_t count;
    double values[3];
} Outcome;

typedef LIST(const CallTree *) CallTreeList;

/* One outcome for each tree. */
const Outcome *front_end_run(const FrontEnd *front_end, const CallTreeList *trees);
/* Reads "length 6" or "length_vec3 1 2 3", and "refused". */
Outcome outcome_parse(const char *text);
const char *outcome_text(Outcome outcome);
/* Whether the front end gave what is wanted, as nearly as its number type and notation can. */
bool outcome_agrees(const FrontEnd *front_end, Outcome got, Outcome wanted, bool values_too);

#endif
