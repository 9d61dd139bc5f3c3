#include "algebra/term.h"

#include "base/hash.h"
#include "base/limits.h"

#include <stdlib.h>

static const Ratio once = {1, 1};

static const Term *keep(Arena *arena, Term term) {
    term.size = 1;
    term.hash = hash_mix(hash_mix(term.kind + 8 * term.argument) + (uintptr_t)term.operation);
    if (term.number)
        term.hash ^= number_hash(term.number);
    LIST_EACH (Part, part, term.parts) {
        if (!part.term)
            return NULL;
        term.size += part.term->size;
        term.hash = hash_mix(term.hash + (uint64_t)part.exponent.num * 1000003 +
                             (uint64_t)part.exponent.den) ^
                    part.term->hash;
    }
    return term.size > LIMIT_FORMULA_TERMS ? NULL
                                           : arena_grow(arena, &term, sizeof term, sizeof term);
}

const Term *term_constant(Arena *arena, const Number *number) {
    return number ? keep(arena, (Term){.kind = TERM_CONSTANT, .number = number}) : NULL;
}

const Term *term_argument(Arena *arena, size_t argument) {
    return keep(arena, (Term){.kind = TERM_ARGUMENT, .argument = argument});
}

static bool same_parts(const Term *a, const Term *b) {
    if (a->parts.count != b->parts.count)
        return false;
    for (size_t i = 0; i < a->parts.count; i++) {
        const Part x = a->parts.items[i];
        const Part y = b->parts.items[i];
        if (x.exponent.num != y.exponent.num || x.exponent.den != y.exponent.den ||
            !term_equal(x.term, y.term))
            return false;
    }
    return true;
}

bool term_equal(const Term *a, const Term *b) {
    return a == b ||
           (a->hash == b->hash && a->kind == b->kind && a->operation == b->operation &&
            a->argument == b->argument && number_equal(a->number, b->number) && same_parts(a, b));
}

bool term_is_zero(const Term *term) {
    return term->kind == TERM_CONSTANT && number_sign(term->number) == 0;
}

bool term_is_group(const Term *term) {
    return term->kind == TERM_SUM && term->parts.count == 1;
}

const Number *term_coefficient(const Term *term) {
    return term->number ? term->number : number_one;
}

/* Multiplies `product` by a power of `base`. Sets its number to NULL on failure. */
static void multiply_into(Arena *arena, Term *product, const Term *base, Ratio exponent) {
    /* (s/r)^12 stays whole, since s^12 alone may underflow. And sqrt(x^2) is not x. */
    const bool lone_factor = base->parts.count == 1 && number_equal(base->number, number_one);
    const bool opens =
        base->kind == TERM_PRODUCT && exponent.den == 1 && (abs(exponent.num) == 1 || lone_factor);
    if (base->kind == TERM_CONSTANT || opens) {
        product->number =
            number_mul(arena, product->number, number_pow(arena, base->number, exponent));
        LIST_EACH (Part, part, base->parts) {
            if (!ratio_mul(part.exponent, exponent, &part.exponent))
                product->number = NULL;
            multiply_into(arena, product, part.term, part.exponent);
        }
        return;
    }
    for (size_t i = 0; i < product->parts.count; i++) {
        Ratio *sum = &product->parts.items[i].exponent;
        if (!term_equal(product->parts.items[i].term, base))
            continue;
        if (!ratio_add(*sum, exponent, sum))
            product->number = NULL;
        return;
    }
    LIST_PUSH(arena, product->parts, (Part){base, exponent});
}

static const Term *finish_product(Arena *arena, Term product) {
    if (!product.number)
        return NULL;
    size_t kept = 0;
    LIST_EACH (Part, part, product.parts)
        if (part.exponent.num != 0)
            product.parts.items[kept++] = part;
    product.parts.count = kept;
    if (kept == 0 || number_sign(product.number) == 0)
        return term_constant(arena, product.number);
    const Part first = product.parts.items[0];
    if (kept == 1 && first.exponent.num == 1 && first.exponent.den == 1 &&
        number_equal(product.number, number_one))
        return first.term;
    return keep(arena, product);
}

static const Term *times_power(Arena *arena, const Term *a, const Term *b, Ratio exponent) {
    if (!a || !b)
        return NULL;
    Term product = {.kind = TERM_PRODUCT, .number = number_one};
    multiply_into(arena, &product, a, once);
    multiply_into(arena, &product, b, exponent);
    return finish_product(arena, product);
}

const Term *term_mul(Arena *arena, const Term *a, const Term *b) {
    return times_power(arena, a, b, once);
}

const Term *term_div(Arena *arena, const Term *a, const Term *b) {
    return times_power(arena, a, b, (Ratio){-1, 1});
}

const Term *term_pow(Arena *arena, const Term *base, Ratio exponent) {
    return times_power(arena, term_constant(arena, number_one), base, exponent);
}

const Term *term_neg(Arena *arena, const Term *a) {
    return term_mul(arena, term_constant(arena, number_integer(arena, -1)), a);
}

const Term *term_group(Arena *arena, const Term *a) {
    if (!a || a->kind != TERM_PRODUCT)
        return a;
    Term group = {.kind = TERM_SUM};
    LIST_PUSH(arena, group.parts, (Part){a, once});
    return keep(arena, group);
}

/* Whether multiplying `a` by `other` could change the order of a's own steps. */
static bool would_regroup(const Term *a, const Term *other) {
    return a->kind == TERM_PRODUCT &&
           (a->parts.count > 1 ||
            (other->kind != TERM_CONSTANT &&
             (a->parts.items[0].exponent.num < 0 || !number_equal(a->number, number_one))));
}

const Term *term_product_in_order(Arena *arena, const Term *a, const Term *b, bool divide) {
    if (!a || !b)
        return NULL;
    return (divide ? term_div : term_mul)(arena, would_regroup(a, b) ? term_group(arena, a) : a,
                                          would_regroup(b, a) ? term_group(arena, b) : b);
}

/* Equal but for their coefficients. */
static bool alike(const Term *a, const Term *b) {
    if (a->number && b->number)
        return same_parts(a, b);
    if (b->number)
        return alike(b, a);
    if (!a->number)
        return term_equal(a, b);
    return a->parts.count == 1 && a->parts.items[0].exponent.num == 1 &&
           a->parts.items[0].exponent.den == 1 && term_equal(a->parts.items[0].term, b);
}

static const Term *add_alike(Arena *arena, const Term *a, const Term *b) {
    const Number *total = number_add(arena, term_coefficient(a), term_coefficient(b));
    if (a->kind == TERM_CONSTANT)
        return term_constant(arena, total);
    return term_mul(arena, term_constant(arena, number_div(arena, total, term_coefficient(a))), a);
}

/* A sum on the right stays whole: the parentheses in a + (b - c) decide how it rounds. */
const Term *term_add(Arena *arena, const Term *a, const Term *b) {
    if (!a || !b)
        return NULL;
    if (alike(a, b))
        return add_alike(arena, a, b);
    Term sum = {.kind = TERM_SUM};
    const size_t count = a->kind == TERM_SUM ? a->parts.count : 1;
    for (size_t i = 0; i < count; i++) {
        const Term *part = a->kind == TERM_SUM ? a->parts.items[i].term : a;
        if (b && alike(part, b)) {
            part = add_alike(arena, part, b);
            b = NULL;
        }
        if (!part)
            return NULL;
        if (!term_is_zero(part))
            LIST_PUSH(arena, sum.parts, (Part){part, once});
    }
    if (b && !term_is_zero(b))
        LIST_PUSH(arena, sum.parts, (Part){b, once});
    if (sum.parts.count == 0)
        return term_constant(arena, number_zero);
    return sum.parts.count == 1 ? sum.parts.items[0].term : keep(arena, sum);
}

const Term *term_sub(Arena *arena, const Term *a, const Term *b) {
    return term_add(arena, a, term_neg(arena, b));
}

const Term *term_call(Arena *arena, const Operation *operation, const Term *const *operands) {
    if (operation->root)
        return term_pow(arena, operands[0], (Ratio){1, operation->root});
    Term call = {.kind = TERM_CALL, .operation = operation};
    const Number *numbers[MAX_OPERANDS] = {0};
    bool constant = true;
    for (size_t i = 0; i < operation->shape->count; i++) {
        if (!operands[i])
            return NULL;
        constant &= operands[i]->kind == TERM_CONSTANT;
        numbers[i] = operands[i]->number;
        LIST_PUSH(arena, call.parts, (Part){operands[i], once});
    }
    return constant ? term_constant(arena, operation_value(arena, operation, numbers))
                    : keep(arena, call);
}

const Term *term_select(Arena *arena, const Term *const parts[SELECT_PARTS]) {
    Term select = {.kind = TERM_SELECT};
    for (size_t i = 0; i < SELECT_PARTS; i++) {
        if (!parts[i])
            return NULL;
        LIST_PUSH(arena, select.parts, (Part){parts[i], once});
    }
    if (term_equal(parts[2], parts[3]))
        return parts[2];
    if (parts[0]->kind == TERM_CONSTANT && parts[1]->kind == TERM_CONSTANT)
        return parts[number_compare(parts[0]->number, parts[1]->number) < 0 ? 2 : 3];
    return keep(arena, select);
}

const Term *term_substitute(Arena *arena, const Term *term, const Term *const *arguments) {
    if (!term || term->kind == TERM_CONSTANT)
        return term;
    if (term->kind == TERM_ARGUMENT)
        return arguments[term->argument];
    if (term_is_group(term))
        return term_group(arena, term_substitute(arena, term->parts.items[0].term, arguments));
    const Term *parts[SELECT_PARTS] = {0};
    const Term *result =
        term_constant(arena, term->kind == TERM_PRODUCT ? term->number : number_zero);
    for (size_t i = 0; i < term->parts.count && result; i++) {
        const Term *part = term_substitute(arena, term->parts.items[i].term, arguments);
        if (term->kind == TERM_SUM)
            result = term_add(arena, result, part);
        else if (term->kind == TERM_PRODUCT)
            result = times_power(arena, result, part, term->parts.items[i].exponent);
        else
            parts[i] = part;
    }
    if (term->kind == TERM_CALL)
        return term_call(arena, term->operation, parts);
    return term->kind == TERM_SELECT ? term_select(arena, parts) : result;
}
