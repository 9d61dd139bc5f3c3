/* The functions that only expressions have. Those that C has too are in algebra/operation.c. */
#ifndef UNITGEN_MODEL_BUILTINS_H
#define UNITGEN_MODEL_BUILTINS_H

#include "model/quantity.h"

typedef struct Builtin {
    const char *name;
    size_t count; /* of arguments */
    /* NULL if its first argument is a type, so that the evaluator calls it in a way of its own. */
    const Quantity *(*apply)(Scope *scope, Place place, const Quantity *const *operands);
} Builtin;

/* It ends with one that has no name. */
extern const Builtin builtins[];

/* NULL if there is none. */
const Builtin *builtin_named(const char *name);

#endif
