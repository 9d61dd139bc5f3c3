/* An expression such as add(l, mul(v, t)), which can be written out for each front end. */
#ifndef UNITGEN_TESTS_CALL_TREE_H
#define UNITGEN_TESTS_CALL_TREE_H

#include "base/text.h"

typedef struct Variable {
    const char *name;
    const char *qualifier;
    const char *type;  /* a dimension, or NULL for a plain number */
    const char *value; /* for a plain number, its declaration */
    const char *in_c;  /* where that is not its name */
} Variable;

/* It ends with one that has no name. */
extern const Variable variables[];
const Variable *variable_named(const char *name);

typedef struct CallTree CallTree;
struct CallTree {
    const char *word; /* an operation, a variable, a type, `zero` or a number */
    LIST(const CallTree *) operands;
};

const CallTree *call_tree_parse(const char *text);
/* With `prefix` on the names that belong to the library. */
const char *call_tree_in_c(const CallTree *tree, const char *prefix);
/* In a spec's notation, adding the variables that it uses to `used`. NULL if it has none there. */
const char *call_tree_in_spec(const CallTree *tree, StringList *used);
/* Declares every variable, for the library with that prefix. */
const char *declare_variables(const char *prefix);

#endif
