/* Symbolic expressions over numbered arguments, simplified as they are built. */
#ifndef UNITGEN_ALGEBRA_TERM_H
#define UNITGEN_ALGEBRA_TERM_H

#include "algebra/operation.h"

typedef enum TermKind {
    TERM_CONSTANT,
    TERM_ARGUMENT,
    TERM_SUM,     /* with one part, it is a pair of parentheses that nothing crosses */
    TERM_PRODUCT, /* `number` times each part to its exponent */
    TERM_CALL,
    TERM_SELECT, /* parts a, b, c, d: a < b ? c : d */
} TermKind;

enum { SELECT_PARTS = 4 };

typedef struct Term Term;

typedef struct Part {
    const Term *term;
    Ratio exponent;
} Part;

struct Term {
    TermKind kind;
    const Operation *operation; /* of a call */
    const Number *number;
    size_t argument;
    LIST(Part) parts;
    uint64_t hash;
    size_t size; /* as a tree */
};

/* All give NULL if a constant is undefined, a limit is passed, or an operand is NULL. */
const Term *term_constant(Arena *arena, const Number *number);
const Term *term_argument(Arena *arena, size_t argument);
const Term *term_add(Arena *arena, const Term *a, const Term *b);
const Term *term_sub(Arena *arena, const Term *a, const Term *b);
const Term *term_neg(Arena *arena, const Term *a);
const Term *term_mul(Arena *arena, const Term *a, const Term *b);
const Term *term_div(Arena *arena, const Term *a, const Term *b);
const Term *term_pow(Arena *arena, const Term *base, Ratio exponent);
/* A product in parentheses, which keeps it from merging with what is around it. */
const Term *term_group(Arena *arena, const Term *a);
/* a * b or a / b, with `a` and `b` each kept whole. Only constants side by side are folded. */
const Term *term_product_in_order(Arena *arena, const Term *a, const Term *b, bool divide);
const Term *term_call(Arena *arena, const Operation *operation, const Term *const *operands);
const Term *term_select(Arena *arena, const Term *const parts[SELECT_PARTS]);
const Term *term_substitute(Arena *arena, const Term *term, const Term *const *arguments);
const Term *term_derivative(Arena *arena, const Term *term, size_t argument);

/* A term is its coefficient times the rest. */
const Number *term_coefficient(const Term *term);
bool term_equal(const Term *a, const Term *b);
bool term_is_zero(const Term *term);
bool term_is_group(const Term *term);
/* In the notation of a spec. */
const char *term_text(Arena *arena, const Term *term, const StringList *argument_names);

#endif
