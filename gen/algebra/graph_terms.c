#include "algebra/graph_terms.h"

#include <stdlib.h>

typedef struct Lowering {
    Graph *graph;
    const Step *arguments;
    bool failed;
} Lowering;

static Step lower(Lowering *l, const Term *term);

static Step integer_power(Graph *graph, Step base, int32_t exponent) {
    if (exponent == 1)
        return base;
    if (exponent % 2)
        return graph_mul(graph, integer_power(graph, base, exponent - 1), base);
    const Step half = integer_power(graph, base, exponent / 2);
    return graph_mul(graph, half, half);
}

/* The part to the magnitude of its exponent. */
static Step lower_power(Lowering *l, Part part) {
    Graph *graph = l->graph;
    Step base = lower(l, part.term);
    const int32_t num = abs(part.exponent.num);
    int32_t rest = part.exponent.den;
    while (rest % 2 == 0 || rest % 3 == 0)
        rest /= rest % 2 ? 3 : 2;
    if (rest > 1) {
        const Step operands[MAX_OPERANDS] = {base, graph_fraction(graph, num, part.exponent.den)};
        return graph_call(graph, operation_named("power"), operands);
    }
    for (rest = part.exponent.den; rest > 1; rest /= rest % 2 ? 3 : 2)
        base = graph_apply(graph, rest % 2 ? "cbrt" : "sqrt", base);
    return integer_power(graph, base, num);
}

static Step lower_product(Lowering *l, const Term *term) {
    Graph *graph = l->graph;
    const FloatFormat *format = graph->arithmetic.format;
    const bool negate = number_equal(term->number, number_integer(graph->arena, -1));
    const Number *divisor = format ? exact_divisor(graph->arena, term->number, format) : NULL;
    const bool has_factor = !negate && !divisor && !number_equal(term->number, number_one);
    Step product = has_factor ? graph_number(graph, term->number) : NO_STEP;
    LIST_EACH (Part, part, term->parts) {
        if (part.exponent.num < 0)
            continue;
        const Step factor = lower_power(l, part);
        product = product == NO_STEP ? factor : graph_mul(graph, product, factor);
    }
    if (product == NO_STEP)
        product = STEP_ONE;
    LIST_EACH (Part, part, term->parts)
        if (part.exponent.num < 0)
            product = graph_div(graph, product, lower_power(l, part));
    if (divisor)
        return graph_div(graph, product, graph_number(graph, divisor));
    return negate ? graph_neg(graph, product) : product;
}

static Step lower_sum(Lowering *l, const Term *term) {
    Step sum = NO_STEP;
    LIST_EACH (Part, part, term->parts) {
        if (sum == NO_STEP)
            sum = lower(l, part.term);
        else if (number_sign(term_coefficient(part.term)) < 0)
            sum = graph_sub(l->graph, sum, lower(l, term_neg(l->graph->arena, part.term)));
        else
            sum = graph_add(l->graph, sum, lower(l, part.term));
    }
    return sum;
}

static Step lower(Lowering *l, const Term *term) {
    l->failed |= !term;
    if (!term)
        return STEP_ZERO;
    if (term->kind == TERM_CONSTANT)
        return graph_number(l->graph, term->number);
    if (term->kind == TERM_SUM)
        return lower_sum(l, term);
    if (term->kind == TERM_PRODUCT)
        return lower_product(l, term);
    if (term->kind == TERM_ARGUMENT)
        return l->arguments ? l->arguments[term->argument] : (Step)term->argument;
    Step parts[SELECT_PARTS] = {0};
    for (size_t i = 0; i < term->parts.count; i++)
        parts[i] = lower(l, term->parts.items[i].term);
    if (term->kind == TERM_CALL)
        return graph_call(l->graph, term->operation, parts);
    const Step is_below = graph_compare(l->graph, OP_LESS, parts[0], parts[1]);
    return graph_select(l->graph, is_below, parts[2], parts[3]);
}

Step graph_add_term(Graph *graph, const Term *term, const Step *arguments) {
    Lowering l = {.graph = graph, .arguments = arguments};
    const Step step = lower(&l, term);
    return l.failed ? NO_STEP : step;
}

const Term *term_of_step(Arena *arena, const Graph *graph, Step step) {
    const Number *number = graph_at(graph, step)->number;
    return number ? term_constant(arena, number) : term_argument(arena, step);
}
