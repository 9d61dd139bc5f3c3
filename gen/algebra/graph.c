/*
 * Builds graphs. Each new step is first simplified, and then looked up among those that exist.
 *
 * The simplifications change no rounding: no sum is regrouped, and nothing is cancelled. A minus
 * sign moves outward until a sum absorbs it, so that a * b and -a * b share their product.
 */
#include "algebra/graph.h"

#include "base/hash.h"
#include "base/limits.h"

#include <string.h>

/* ---- Samples: arithmetic modulo the largest prime of 32 bits ---- */

static const uint32_t prime = 4294967291U;

static uint32_t sample_mul(uint32_t a, uint32_t b) {
    return (uint32_t)((uint64_t)a * b % prime);
}

static uint32_t sample_add(uint32_t a, uint32_t b) {
    return (uint32_t)(((uint64_t)a + b) % prime);
}

static uint32_t sample_sub(uint32_t a, uint32_t b) {
    return sample_add(a, prime - b);
}

/* By Fermat's little theorem. */
static uint32_t sample_div(uint32_t a, uint32_t b) {
    for (uint32_t exponent = prime - 2; exponent > 0; exponent /= 2, b = sample_mul(b, b))
        if (exponent % 2)
            a = sample_mul(a, b);
    return a;
}

static uint32_t sample_of_number(const Number *number) {
    const uint32_t for_pi = 3141592653U;
    uint32_t sample = sample_div((uint32_t)mpz_fdiv_ui(mpq_numref(number->fraction), prime),
                                 (uint32_t)mpz_fdiv_ui(mpq_denref(number->fraction), prime));
    for (int power = 0; power < number->pi_power; power++)
        sample = sample_mul(sample, for_pi);
    for (int power = 0; power > number->pi_power; power--)
        sample = sample_div(sample, for_pi);
    return sample;
}

static uint32_t sample_of(const Graph *graph, const Instruction *step) {
    uint32_t of[MAX_OPERANDS] = {0};
    for (size_t i = 0; i < step->count; i++)
        of[i] = graph_at(graph, step->operands[i])->sample;
    switch (step->opcode) {
    case OP_NUMBER:
        return sample_of_number(step->number);
    case OP_ADD:
        return sample_add(of[0], of[1]);
    case OP_SUB:
        return sample_sub(of[0], of[1]);
    case OP_MUL:
        return sample_mul(of[0], of[1]);
    case OP_DIV:
        return sample_div(of[0], of[1]);
    case OP_NEG:
        return sample_sub(0, of[0]);
    case OP_SELECT: /* a blend, so that two selections agree only if both their sides do */
        return sample_add(of[2], sample_mul(of[0], sample_sub(of[1], of[2])));
    case OP_CHECKED:
        return of[0];
    default:
        break;
    }
    /* Of anything else, it is known only that equal operands give equal results. */
    uint64_t hash = hash_mix(step->opcode + (uint64_t)OPCODES * step->input);
    if (step->function)
        hash = hash_text(hash, step->function->name);
    for (size_t i = 0; i < step->count; i++)
        hash = hash_mix(hash + of[i]);
    return (uint32_t)(hash % prime);
}

uint32_t graph_sample_plus_product(const Graph *graph, uint32_t sum, Step a, Step b) {
    return sample_add(sum, sample_mul(graph_at(graph, a)->sample, graph_at(graph, b)->sample));
}

/* ---- Sharing ---- */

/* With the operands of a sum or a product in one order, so that a * b finds b * a. */
static Instruction in_order(const Graph *graph, Instruction step) {
    const bool commutes = !graph->is_verbatim && (step.opcode == OP_ADD || step.opcode == OP_MUL);
    const Step first = step.operands[0];
    if (commutes && first > step.operands[1]) {
        step.operands[0] = step.operands[1];
        step.operands[1] = first;
    }
    return step;
}

static uint64_t key_of_step(const Instruction *step) {
    uint64_t key = hash_mix(step->opcode + (uint64_t)OPCODES * step->input);
    key += step->number ? number_hash(step->number) : (uintptr_t)step->function;
    for (size_t i = 0; i < step->count; i++)
        key = hash_mix(key) + step->operands[i];
    return hash_mix(key);
}

static bool same_step(const Instruction *a, const Instruction *b) {
    return a->opcode == b->opcode && a->function == b->function && a->input == b->input &&
           memcmp(a->operands, b->operands, sizeof a->operands) == 0 &&
           number_equal(a->number, b->number);
}

static Step intern(Graph *graph, Instruction step) {
    if (graph->fault)
        return STEP_ZERO;
    const Instruction wanted = in_order(graph, step);
    uint64_t key = key_of_step(&wanted);
    /* Keys follow on from the hash, should two steps ever share one. */
    for (size_t found = 0; (found = map_get_number(&graph->index, key)) != MAP_MISSING; key++) {
        const Instruction other = in_order(graph, graph->steps.items[found]);
        if (same_step(&wanted, &other))
            return (Step)found;
    }
    for (size_t i = 0; i < step.count; i++)
        if (graph_at(graph, step.operands[i])->depth >= step.depth)
            step.depth = graph_at(graph, step.operands[i])->depth + 1;
    if (graph->steps.count == LIMIT_GRAPH_STEPS)
        graph->fault = GRAPH_IS_TOO_LARGE;
    else if (step.depth > LIMIT_GRAPH_DEPTH && !graph->is_verbatim)
        graph->fault = GRAPH_IS_TOO_DEEP;
    if (graph->fault)
        return STEP_ZERO;
    step.sample = sample_of(graph, &step);
    map_set_number(&graph->index, graph->arena, key, graph->steps.count);
    LIST_PUSH(graph->arena, graph->steps, step);
    return (Step)graph->steps.count - 1;
}

static Step unary(Graph *graph, Opcode opcode, Step a) {
    return intern(graph, (Instruction){.opcode = opcode, .count = 1, .operands = {a}});
}

static Step binary(Graph *graph, Opcode opcode, Step a, Step b) {
    return intern(graph, (Instruction){.opcode = opcode, .count = 2, .operands = {a, b}});
}

Graph *graph_new(Arena *arena, Arithmetic arithmetic) {
    Graph *graph = ARENA_NEW(arena, Graph);
    graph->arena = arena;
    graph->arithmetic = arithmetic;
    graph_number(graph, number_zero);
    graph_number(graph, number_one);
    return graph;
}

Step graph_number(Graph *graph, const Number *number) {
    return intern(graph, (Instruction){.opcode = OP_NUMBER, .number = number});
}

Step graph_fraction(Graph *graph, int32_t num, int32_t den) {
    return graph_number(graph, number_ratio(graph->arena, (Ratio){num, den}));
}

Step graph_input(Graph *graph) {
    return intern(graph, (Instruction){.opcode = OP_INPUT, .input = graph->inputs++});
}

Step graph_limit(Graph *graph, Opcode which) {
    if (!graph->arithmetic.is_floating)
        return STEP_ZERO;
    return intern(graph, (Instruction){.opcode = which});
}

/* ---- Arithmetic ---- */

typedef const Number *NumberOperation(Arena *arena, const Number *a, const Number *b);

/* NO_STEP unless both are numbers, and the result is defined. */
static Step folded(Graph *graph, NumberOperation *operation, Step a, Step b) {
    const Number *x = graph_at(graph, a)->number;
    const Number *y = graph_at(graph, b)->number;
    const Number *result = x && y ? operation(graph->arena, x, y) : NULL;
    return result ? graph_number(graph, result) : NO_STEP;
}

static bool has_minus(const Graph *graph, Step a) {
    const Instruction *step = graph_at(graph, a);
    return step->opcode == OP_NEG || (step->number && number_sign(step->number) < 0);
}

Step graph_neg(Graph *graph, Step a) {
    const Instruction *step = graph_at(graph, a);
    if (graph->is_verbatim)
        return unary(graph, OP_NEG, a);
    if (step->number)
        return graph_number(graph, number_neg(graph->arena, step->number));
    return step->opcode == OP_NEG ? step->operands[0] : unary(graph, OP_NEG, a);
}

Step graph_add(Graph *graph, Step a, Step b) {
    if (graph->is_verbatim)
        return binary(graph, OP_ADD, a, b);
    if (a == STEP_ZERO || b == STEP_ZERO)
        return a == STEP_ZERO ? b : a;
    const Step number = folded(graph, number_add, a, b);
    if (number != NO_STEP)
        return number;
    if (has_minus(graph, b))
        return graph_sub(graph, a, graph_neg(graph, b));
    if (has_minus(graph, a))
        return graph_sub(graph, b, graph_neg(graph, a));
    return binary(graph, OP_ADD, a, b);
}

Step graph_sub(Graph *graph, Step a, Step b) {
    if (graph->is_verbatim)
        return binary(graph, OP_SUB, a, b);
    if (a == STEP_ZERO || b == STEP_ZERO)
        return b == STEP_ZERO ? a : graph_neg(graph, b);
    const Step number = folded(graph, number_sub, a, b);
    if (number != NO_STEP)
        return number;
    if (has_minus(graph, b))
        return graph_add(graph, a, graph_neg(graph, b));
    if (has_minus(graph, a))
        return graph_neg(graph, graph_add(graph, graph_neg(graph, a), b));
    return binary(graph, OP_SUB, a, b);
}

Step graph_mul(Graph *graph, Step a, Step b) {
    if (graph->is_verbatim)
        return binary(graph, OP_MUL, a, b);
    if (a == STEP_ZERO || b == STEP_ZERO)
        return STEP_ZERO;
    if (a == STEP_ONE || b == STEP_ONE)
        return a == STEP_ONE ? b : a;
    const Step number = folded(graph, number_mul, a, b);
    if (number != NO_STEP)
        return number;
    if (has_minus(graph, a))
        return graph_neg(graph, graph_mul(graph, graph_neg(graph, a), b));
    if (has_minus(graph, b))
        return graph_neg(graph, graph_mul(graph, a, graph_neg(graph, b)));
    return binary(graph, OP_MUL, a, b);
}

Step graph_div(Graph *graph, Step a, Step b) {
    if (graph->is_verbatim || b == STEP_ZERO)
        return binary(graph, OP_DIV, a, b);
    if (a == STEP_ZERO || b == STEP_ONE)
        return a;
    const Step number = folded(graph, number_div, a, b);
    if (number != NO_STEP)
        return number;
    if (has_minus(graph, a))
        return graph_neg(graph, graph_div(graph, graph_neg(graph, a), b));
    if (has_minus(graph, b))
        return graph_neg(graph, graph_div(graph, a, graph_neg(graph, b)));
    return binary(graph, OP_DIV, a, b);
}

Step graph_call(Graph *graph, const Operation *function, const Step *operands) {
    Instruction call = {.opcode = OP_CALL, .function = function};
    const Number *numbers[MAX_OPERANDS] = {0};
    for (; call.count < function->shape->count; call.count++) {
        call.operands[call.count] = operands[call.count];
        numbers[call.count] = graph_at(graph, operands[call.count])->number;
    }
    const Number *value = function->root
                              ? number_pow(graph->arena, numbers[0], (Ratio){1, function->root})
                              : operation_value(graph->arena, function, numbers);
    return value && !graph->is_verbatim ? graph_number(graph, value) : intern(graph, call);
}

Step graph_apply(Graph *graph, const char *function, Step a) {
    return graph_call(graph, operation_named(function), (Step[MAX_OPERANDS]){a});
}

/* ---- Conditions ---- */

Step graph_select(Graph *graph, Step condition, Step chosen, Step otherwise) {
    if (condition == STEP_TRUE || chosen == otherwise)
        return chosen;
    if (condition == STEP_FALSE)
        return otherwise;
    return intern(
        graph,
        (Instruction){.opcode = OP_SELECT, .count = 3, .operands = {condition, chosen, otherwise}});
}

Step graph_checked(Graph *graph, Step value, Step condition) {
    return condition == STEP_TRUE ? value : binary(graph, OP_CHECKED, value, condition);
}

Step graph_compare(Graph *graph, Opcode relation, Step a, Step b) {
    const Number *x = graph_at(graph, a)->number;
    const Number *y = graph_at(graph, b)->number;
    if (!x || !y)
        return binary(graph, relation, a, b);
    const int order = number_compare(x, y);
    const bool holds = order == 0 ? relation != OP_LESS : order < 0 && relation != OP_EQUAL;
    return holds ? STEP_TRUE : STEP_FALSE;
}

/* Whether `a` being true makes `b` true, as far as one look can tell. */
static bool implies(const Graph *graph, Step a, Step b) {
    const Instruction *step = graph_at(graph, a);
    return a == b || a == STEP_FALSE || b == STEP_TRUE ||
           (step->opcode == OP_AND && (step->operands[0] == b || step->operands[1] == b));
}

Step graph_and(Graph *graph, Step a, Step b) {
    if (implies(graph, a, b))
        return a;
    return implies(graph, b, a) ? b : binary(graph, OP_AND, a, b);
}

Step graph_or(Graph *graph, Step a, Step b) {
    if (implies(graph, a, b))
        return b;
    return implies(graph, b, a) ? a : binary(graph, OP_OR, a, b);
}

Step graph_not(Graph *graph, Step a) {
    const Instruction *step = graph_at(graph, a);
    if (step->number)
        return a == STEP_FALSE ? STEP_TRUE : STEP_FALSE;
    return step->opcode == OP_NOT ? step->operands[0] : unary(graph, OP_NOT, a);
}

Step graph_redo(Graph *graph, const Instruction *like, const Step *operands) {
    static Step (*const of_two[OPCODES])(Graph *, Step, Step) = {
        [OP_ADD] = graph_add, [OP_SUB] = graph_sub,         [OP_MUL] = graph_mul,
        [OP_DIV] = graph_div, [OP_CHECKED] = graph_checked, [OP_AND] = graph_and,
        [OP_OR] = graph_or,
    };
    if (of_two[like->opcode])
        return of_two[like->opcode](graph, operands[0], operands[1]);
    switch (like->opcode) {
    case OP_NEG:
        return graph_neg(graph, operands[0]);
    case OP_NOT:
        return graph_not(graph, operands[0]);
    case OP_CALL:
        return graph_call(graph, like->function, operands);
    case OP_SELECT:
        return graph_select(graph, operands[0], operands[1], operands[2]);
    default:
        return graph_compare(graph, like->opcode, operands[0], operands[1]);
    }
}

Step *graph_input_steps(const Graph *graph) {
    Step *steps = ARENA_ARRAY(graph->arena, Step, graph->inputs);
    for (Step step = 0; step < graph->steps.count; step++)
        if (graph_at(graph, step)->opcode == OP_INPUT)
            steps[graph_at(graph, step)->input] = step;
    return steps;
}

bool *graph_needed(const Graph *graph, const Step *roots, size_t count) {
    bool *needed = ARENA_ARRAY(graph->arena, bool, graph->steps.count);
    for (size_t i = 0; i < count; i++)
        if (roots[i] != NO_STEP)
            needed[roots[i]] = true;
    for (size_t step = graph->steps.count; step-- > 0;)
        for (size_t i = 0; needed[step] && i < graph->steps.items[step].count; i++)
            needed[graph->steps.items[step].operands[i]] = true;
    return needed;
}
