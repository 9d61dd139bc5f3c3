/* Symbolic expressions over numbered arguments, simplified as they are built. */
#ifndef UNITGEN_ALGEBRA_TERM_H
#define UNITGEN_ALGEBRA_TERM_H

#include "algebra/number.h"

typedef enum TermKind {
    TERM_CONSTANT,
    TERM_ARGUMENT,
    TERM_SUM,
    TERM_PRODUCT, /* `number` times each part to its exponent */
    TERM_CALL,
    TERM_SELECT, /* parts a, b, c, d: a < b ? c : d */
} TermKind;

typedef struct Term Term;

typedef struct Part {
    const Term *term;
    Ratio exponent;
} Part;

struct Term {
    TermKind kind;
    Function function;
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
/* `b` is ignored by functions of one argument. */
const Term *term_call(Arena *arena, Function function, const Term *a, const Term *b);
const Term *term_select(Arena *arena, const Term *const parts[4]);
const Term *term_substitute(Arena *arena, const Term *term, const Term *const *arguments);
const Term *term_derivative(Arena *arena, const Term *term, size_t argument);

/* A term is its coefficient times the rest. */
const Number *term_coefficient(const Term *term);
bool term_equal(const Term *a, const Term *b);
bool term_is_zero(const Term *term);
/* In the notation of a spec. */
const char *term_text(Arena *arena, const Term *term, const StringList *argument_names);

const char *function_name(Function function);
size_t function_arity(Function function);

#endif
