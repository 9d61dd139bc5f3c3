/* A checked expression: its type and its value. NULL stands for one that had an error. */
#ifndef UNITGEN_MODEL_QUANTITY_H
#define UNITGEN_MODEL_QUANTITY_H

#include "algebra/graph.h"
#include "algebra/unify.h"
#include "model/model.h"

typedef enum TypingKind {
    TYPING_KNOWN,
    TYPING_ANGLE, /* the library's, which is a pure number if it has none */
    TYPING_ARGUMENT,
    TYPING_OPERATION,
    TYPING_POWER,
    TYPING_AS, /* `right`, as the type of `left` */
} TypingKind;

/*
 * How the type of a generic formula's result follows from its arguments'. The header repeats these
 * steps in generic operations, so the C compiler checks each call by the front end's own rules.
 */
struct Typing {
    TypingKind kind;
    Measure known;
    size_t argument;
    const Operation *operation;
    Ratio exponent;
    const Typing *left;
    const Typing *right;
    size_t size;
};

typedef struct Composite Composite;
typedef struct Body Body;

typedef struct Quantity {
    const Composite *composite; /* set if it is no scalar. Then it has no measure and no term */
    Measure measure;
    const Term *term;
    const Typing *typing; /* set if its kind depends on a generic argument */
    bool any_zero;        /* a bare 0, which fits every dimension */
    bool names_kind;      /* a unit or a constant, or a multiple of one */
    /* It has a factor such as angle^2: a pure number now, but its parts might have changed a kind.
     */
    bool kind_in_doubt;
} Quantity;

/* What the words of an expression may be. */
typedef enum Vocabulary {
    WORDS_VALUES,
    WORDS_DIMENSIONS,
    WORDS_DIMENSIONS_THEN_VALUES,
    WORDS_VALUES_THEN_DIMENSIONS,
} Vocabulary;

typedef struct Binding {
    const char *name;
    const Quantity *value; /* NULL after an error, and while its `let` is still to come */
    const Let *awaited;
} Binding;

/* What the evaluations of stepwise formulas share, for one formula's sake or one check's. */
typedef struct Workshop {
    Arena *arena;
    Arithmetic arithmetic;
    Map body_index; /* by the address of a formula's entry */
    LIST(const Body *) bodies;
} Workshop;

typedef struct Inference {
    Unifier unifier;
    const Type *hints[LIMIT_ARGUMENTS]; /* the kind that an untyped argument was used as */
} Inference;

typedef struct Scope {
    Model *model;
    const SpecFile *file;
    Vocabulary vocabulary;
    const System *system; /* NULL for the spec's base units */
    Inference *inference; /* NULL unless an argument is untyped */
    bool as_written;      /* products keep their order and their parentheses */
    LIST(Binding) bindings;
    Workshop *workshop;
    Graph *graph;      /* set in a stepwise formula */
    const char *field; /* of the records that are being added or scaled, for messages */
    bool used_dimension;
    bool used_turns;
} Scope;

/* Counts a step of work, one level deeper. False past a limit. Otherwise the caller lowers `depth`.
 */
bool work_begin(Model *model, Place place);

/* Reports at `place` if the dimension or the term could not be made. */
const Quantity *quantity_new(Scope *scope, Place place, Quantity quantity);
/* `value` is in the spec's base units. */
const Quantity *quantity_constant(Scope *scope, Place place, Measure measure, const Number *value);
const Quantity *quantity_number(Scope *scope, Place place, const Number *value);
/* The number 1, of the type of its differences. */
Quantity quantity_without_origin(Scope *scope, const Quantity *value);

const Typing *typing_new(Scope *scope, Typing typing);
/* Its typing, or else its known type as one. */
const Typing *typing_of(Scope *scope, const Quantity *a);
/* The type of a - a. */
const Typing *typing_of_difference(Scope *scope, const Typing *a);
/* The first for its type, and the second to be checked. Either may be NULL. */
const Typing *typing_beside(Scope *scope, const Typing *first, const Typing *second);
/* The operation of that name. `right` may be NULL. */
const Typing *typing_step(Scope *scope, const char *operation, const Typing *left,
                          const Typing *right);

#endif
