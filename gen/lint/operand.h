/* What is known of the unit of a number. */
#ifndef UNITGEN_LINT_OPERAND_H
#define UNITGEN_LINT_OPERAND_H

#include "lint/factors.h"
#include "lint/stated.h"

/* Kinds are not solved for. They are known or not, and follow the code forwards. */
typedef struct Kind {
    bool is_known;
    const Type *type; /* a distinct type or a point, or else NULL */
    double origin;
} Kind;

typedef struct Operand {
    Linear dimension;
    Linear scale; /* before `factors`, if those turn out to convert */
    Factors factors;
    Kind kind;
    bool is_constant;
    double value;                /* of a constant, or NaN */
    bool is_mixed;               /* it has other dimensions on other paths */
    const struct Operand *rival; /* what it is on another path, where only the scale differs */
    Site written_at;             /* for the contents of a variable */
} Operand;

/* `symbol` may be NULL. */
Operand operand_unknown(Solver *solver, const Symbol *symbol, bool is_lasting);
/* With `strict` a literal is only ever a number. */
Operand operand_constant(Arena *arena, double value, bool strict);
Operand operand_stated(const Stated *stated, bool strict);
Operand operand_resolve(Solver *solver, Operand a);
const Operand *operand_copy(Arena *arena, Operand a);
const Trail *operand_trail(Arena *arena, Operand a);

/* The rest take resolved operands. */
bool operand_is_known(Operand a);
/* A number with no unit at all: no dimension, scale or kind. */
bool operand_is_bare(Operand a);
/* Whether a difference of two dimensions is none. An angle does not count. */
bool dimension_is_none(Linear difference);

static inline bool kind_is_point(Kind kind) {
    return kind.is_known && kind.type && kind.type->difference;
}

#endif
