/* The expressions of a spec, as trees. */
#ifndef UNITGEN_SYNTAX_EXPRESSION_H
#define UNITGEN_SYNTAX_EXPRESSION_H

#include "base/diag.h"

typedef enum ExprKind {
    EXPR_NUMBER,
    EXPR_NAME,
    EXPR_CALL,
    EXPR_NEG,
    EXPR_ADD,
    EXPR_SUB,
    EXPR_MUL,
    EXPR_DIV,
    EXPR_POW,
    EXPR_RELATION, /* `text` is one of = == != < <= > >= ~= */
    EXPR_AND,
    EXPR_OR,
    EXPR_NOT,
    EXPR_FIELD,   /* `left`, a dot, and `text` */
    EXPR_MAPPING, /* in YAML: each of its `arguments` is an EXPR_KEY */
    EXPR_KEY,     /* `text`, whose value is `left` */
} ExprKind;

typedef struct Expr {
    ExprKind kind;
    bool juxtaposed; /* a product with no operator */
    bool parenthesised;
    Place place;             /* of the operator, if it has one */
    const char *text;        /* the number, the name or the relation */
    const char *uncertainty; /* of a number that was written with one */
    const struct Expr *left;
    const struct Expr *right;
    LIST(const struct Expr *) arguments;
} Expr;

/* All give NULL after reporting an error. `place` is where `text` starts. */
const Expr *expression_parse(Arena *arena, Diag *diag, const char *text, Place place);
/* The same, but it reports nothing. */
const Expr *expression_try_parse(Arena *arena, const char *text, Place place);
/* As expression_parse, in a formula, where a dot picks a field. */
const Expr *value_parse(Arena *arena, Diag *diag, const char *text, Place place);
/* The same, or a condition such as `a < b and not c`. */
const Expr *condition_parse(Arena *arena, Diag *diag, const char *text, Place place);
/* Two expressions with a relation between them. */
const Expr *relation_parse(Arena *arena, Diag *diag, const char *text, Place place);

/* Made of numbers and pi alone. */
bool expression_is_numeric(const Expr *expr);
/* Where its first token is. */
Place expression_start(const Expr *expr);

#endif
