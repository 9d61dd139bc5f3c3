/* Symbolic differentiation. */
#include "algebra/slope.h"

typedef struct Calculus {
    Arena *arena;
    size_t argument;
    size_t memory_limit;
} Calculus;

enum { DERIVATIVE_BYTES = 32 << 20 };

static const Term *derive(const Calculus *c, const Term *term);

static bool depends_on(const Term *term, size_t argument) {
    LIST_EACH (Part, part, term->parts)
        if (depends_on(part.term, argument))
            return true;
    return term->kind == TERM_ARGUMENT && term->argument == argument;
}

/* k, if `term` is something constant times x^k, with no positive power in it. Otherwise NULL. */
static const Number *negative_degree(const Calculus *c, const Term *term) {
    if (term->kind != TERM_PRODUCT)
        return term_is_group(term) ? negative_degree(c, term->parts.items[0].term) : NULL;
    const Number *degree = number_zero;
    LIST_EACH (Part, part, term->parts) {
        if (!depends_on(part.term, c->argument))
            continue;
        const Number *inner =
            part.term->kind == TERM_ARGUMENT ? number_one : negative_degree(c, part.term);
        inner = number_mul(c->arena, inner, number_ratio(c->arena, part.exponent));
        if (!inner || number_sign(inner) > 0)
            return NULL;
        degree = number_add(c->arena, degree, inner);
    }
    return degree;
}

static const Term *derive_power(const Calculus *c, Part power) {
    Arena *a = c->arena;
    const Term *exponent = term_constant(a, number_ratio(a, power.exponent));
    const Number *degree = negative_degree(c, power.term);
    /* (s/x)^n gives -n (s/x)^n / x, which keeps the ratio whole. */
    if (degree)
        return term_div(a,
                        term_mul(a, term_mul(a, exponent, term_constant(a, degree)),
                                 term_pow(a, power.term, power.exponent)),
                        term_argument(a, c->argument));
    const Term *lowered = term_pow(
        a, power.term, (Ratio){power.exponent.num - power.exponent.den, power.exponent.den});
    return term_mul(a, term_mul(a, exponent, lowered), derive(c, power.term));
}

static const Term *derive_product(const Calculus *c, const Term *product) {
    Arena *a = c->arena;
    const Term *sum = term_constant(a, number_zero);
    const Term *common = term_constant(a, product->number);
    LIST_EACH (Part, part, product->parts) {
        if (a->used > c->memory_limit)
            return NULL;
        if (!depends_on(part.term, c->argument)) {
            common = term_mul(a, common, term_pow(a, part.term, part.exponent));
            continue;
        }
        const Term *summand = derive_power(c, part);
        LIST_EACH (Part, other, product->parts)
            if (other.term != part.term && a->used <= c->memory_limit &&
                depends_on(other.term, c->argument))
                summand = term_mul(a, summand, term_pow(a, other.term, other.exponent));
        sum = term_add(a, sum, summand);
    }
    return a->used > c->memory_limit ? NULL : term_mul(a, common, sum);
}

static const Term *derive_call(const Calculus *c, const Term *call) {
    const Term *derivatives[MAX_OPERANDS] = {0};
    for (size_t i = 0; i < call->parts.count; i++)
        derivatives[i] = derive(c, call->parts.items[i].term);
    return slope_of_call(c->arena, call, derivatives);
}

static const Term *derive(const Calculus *c, const Term *term) {
    Arena *a = c->arena;
    const Part *parts = term->parts.items;
    if (a->used > c->memory_limit)
        return NULL;
    const Term *sum = term_constant(a, number_zero);
    if (!depends_on(term, c->argument))
        return sum;
    switch (term->kind) {
    case TERM_ARGUMENT:
        return term_constant(a, number_one);
    case TERM_PRODUCT:
        return derive_product(c, term);
    case TERM_CALL:
        return derive_call(c, term);
    case TERM_SELECT:
        return term_select(a, (const Term *[]){parts[0].term, parts[1].term,
                                               derive(c, parts[2].term), derive(c, parts[3].term)});
    case TERM_SUM:
    case TERM_CONSTANT:
        break;
    }
    LIST_EACH (Part, part, term->parts)
        sum = term_add(a, sum, derive(c, part.term));
    return term_is_group(term) ? term_group(a, sum) : sum;
}

const Term *term_derivative(Arena *arena, const Term *term, size_t argument) {
    const Calculus calculus = {arena, argument, arena->used + DERIVATIVE_BYTES};
    return term ? derive(&calculus, term) : NULL;
}
