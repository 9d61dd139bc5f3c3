/* The operations of a generated library and of a spec's expressions, each listed once. */
#ifndef UNITGEN_ALGEBRA_OPERATION_H
#define UNITGEN_ALGEBRA_OPERATION_H

#include "algebra/number.h"
#include "algebra/shape.h"

typedef enum Trait {
    /* Release 1.0 had it, so its name is reserved. Any other yields its name to a spec. */
    TRAIT_RESERVED = 1,
    TRAIT_INTEGERS = 2,    /* integer systems have it */
    TRAIT_CHECKED = 4,     /* and give it a _checked twin */
    TRAIT_BUILT_IN = 8,    /* number types of the user's own do not have it */
    TRAIT_PER_TYPE = 16,   /* NAME_ops.h has it as a function for each type */
    TRAIT_HIDDEN = 32,     /* only the machinery uses it, and its C name ends in an underscore */
    TRAIT_ANY_LANE = 64,   /* of vectors it is true if it is of any component, not of all */
    TRAIT_WHOLE = 128,     /* it does not treat a vector one component at a time */
    TRAIT_OF_ANGLES = 256, /* an untyped argument of a formula that is given to it is an angle */
    TRAIT_ONLY_INTEGERS = 512,
    TRAIT_OF_LEVELS = 1024, /* a library has it if it has a level */
} Trait;

/* Its value for constant operands, or NULL where it has none. */
typedef const Number *ExactFunction(Arena *arena, const Number *const *operands);

typedef struct Operation {
    const char *name;
    const char *parameters; /* as the header's summary shows them */
    const Shape *shape;
    unsigned traits;
    const char *needs;   /* the keys that a number type under `reps` must have for it */
    const char *library; /* the C library's function, which then needs no code of ours */
    const char *symbol;  /* its operator in C++ */
    const char *base;    /* for an update, the operation that it applies */
    int32_t root;        /* for a power, the degree if it is a root */

    /* A function of expressions has one of these two, and a slope. */
    FloatUnary *approximate;
    ExactFunction *exact;
    /* Its differential, from the operands a, b and c, theirs (da, db, dc), and its own value f.
     * below(p, q, r, s) is r where p < q, and otherwise s. */
    const char *slope;
} Operation;

/* Operations that are listed together. The last has no title, and each list ends with no name. */
typedef struct Topic {
    const char *title;
    const Operation *operations;
} Topic;

extern const Topic topics[];

#define OPERATION_EACH(operation)                                                                  \
    for (const Topic *operation##_topic = topics; operation##_topic->title; operation##_topic++)   \
        for (const Operation *operation = operation##_topic->operations; operation->name;          \
             operation++)

/* The generator's own code asks only for names that exist. */
const Operation *operation_named(const char *name) __attribute__((returns_nonnull));
/* What an expression may call by this name, or NULL. */
const Operation *operation_callable(const char *name);
/* Its value for constant operands. NULL where it has none, or an operand is NULL. */
const Number *operation_value(Arena *arena, const Operation *operation,
                              const Number *const *operands);

#endif
