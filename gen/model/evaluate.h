/* Type-checks an expression and turns it into a term. With no arguments, the term is a constant. */
#ifndef UNITGEN_MODEL_EVALUATE_H
#define UNITGEN_MODEL_EVALUATE_H

#include "algebra/unify.h"
#include "model/model.h"

typedef enum TypingKind {
    TYPING_KNOWN,
    TYPING_ARGUMENT,
    TYPING_ADD,
    TYPING_SUB,
    TYPING_ALIKE,
    TYPING_MUL,
    TYPING_DIV,
    TYPING_POWER,
    TYPING_NEG,
    TYPING_PURE,
    TYPING_ATAN2,
    TYPING_ABSOLUTE,
    TYPING_AS_POINT,
    TYPING_AS,
} TypingKind;

/* How the type of a generic formula's result follows from its arguments', for a C compiler. */
struct Typing {
    TypingKind kind;
    Measure known;
    size_t argument;
    Ratio exponent;
    const Typing *left;
    const Typing *right;
    size_t size;
};

typedef struct Quantity {
    Measure measure;
    const Term *term;
    const Typing *typing; /* set if its kind depends on a generic argument */
    bool any_zero;        /* a bare 0, which fits every dimension */
    bool names_kind;      /* a unit or a constant, or a multiple of one */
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
    const Quantity *value;
} Binding;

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
    LIST(Binding) bindings;
    bool used_dimension;
} Scope;

/* All give NULL after an error. */
const Quantity *evaluate(Scope *scope, const Expr *expr);
/* As a factor of a product, where a scale such as °C is a difference. */
const Quantity *evaluate_factor(Scope *scope, const Expr *expr);
/* A constant, from a key of an entry. */
const Quantity *evaluate_key(Model *model, const Entry *entry, const char *key,
                             Vocabulary vocabulary);

#endif
