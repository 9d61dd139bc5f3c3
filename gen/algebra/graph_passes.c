/*
 * A step's operands come before it, so each pass is one loop in the order of the steps, with a
 * table of what it made of each. The graph may grow meanwhile, so a step is read as a copy.
 */
#include "algebra/graph_passes.h"

#include "algebra/geometry.h"
#include "algebra/graph_terms.h"
#include "algebra/grid.h"
#include "algebra/slope.h"

/* ---- Copying ---- */

/* Notes of products are not shared as steps are, so calls within calls could double them. */
enum { MOST_NOTES = 256 };

/* A step that was not copied becomes NO_STEP. */
static Grid copy_grid(Graph *graph, Grid grid, const Step *copies) {
    const Step *steps = grid.steps;
    grid.steps = ARENA_ARRAY(graph->arena, Step, grid.rows * grid.columns);
    for (size_t i = 0; i < grid.rows * grid.columns; i++)
        grid.steps[i] = steps[i] == NO_STEP ? NO_STEP : copies[steps[i]];
    return grid;
}

static Step copy_step(Graph *graph, const Instruction *step, const Step *inputs,
                      const Step *copies) {
    if (step->opcode == OP_NUMBER)
        return graph_number(graph, step->number);
    if (step->opcode == OP_INPUT)
        return inputs[step->input];
    if (step->count == 0)
        return graph_limit(graph, step->opcode);
    Step operands[MAX_OPERANDS] = {0};
    for (size_t i = 0; i < step->count; i++)
        operands[i] = copies[step->operands[i]];
    return graph_redo(graph, step, operands);
}

/*
 * A product's note needs every operand of a needed result. One can be missing from the result's own
 * steps, as -a is from b - a.
 */
static bool *needed_with_notes(const Graph *source, const Step *roots, size_t count) {
    bool *needed = graph_needed(source, roots, count);
    for (size_t step = 0; step < source->steps.count; step++) {
        const Instruction *instruction = graph_at(source, (Step)step);
        needed[step] |= instruction->opcode == OP_NUMBER ||
                        (instruction->opcode == OP_NEG && needed[instruction->operands[0]]);
    }
    return needed;
}

void graph_copy(Graph *graph, const Graph *source, const Step *inputs, Step *roots, size_t count,
                Checks checks) {
    const bool *needed = needed_with_notes(source, roots, count);
    Step *copies = ARENA_ARRAY(graph->arena, Step, source->steps.count);
    for (Step step = 0; step < source->steps.count; step++) {
        const Instruction *original = graph_at(source, step);
        copies[step] = NO_STEP;
        if (!needed[step])
            continue;
        const bool is_dropped = original->opcode == OP_CHECKED && checks == DROP_CHECKS;
        copies[step] =
            is_dropped ? copies[original->operands[0]] : copy_step(graph, original, inputs, copies);
        Instruction *copy = &graph->steps.items[copies[step]];
        if (copy->count > 0 && !copy->label)
            copy->label = original->label;
    }
    LIST_EACH (GridProduct, product, source->products)
        if (graph->products.count < MOST_NOTES)
            LIST_PUSH(graph->arena, graph->products,
                      (GridProduct){copy_grid(graph, product.left, copies),
                                    copy_grid(graph, product.right, copies),
                                    copy_grid(graph, product.result, copies)});
    for (size_t i = 0; i < count; i++)
        roots[i] = copies[roots[i]];
}

/* ---- Derivatives, carried forward from the inputs ---- */

static Step slope_of_function(Graph *graph, Step call, const Instruction *step, const Step *d) {
    Arena *arena = graph->arena;
    if (step->function == &operation_magnitude)
        return vector_norm_slope(graph, call, step->operands, d);
    const int32_t degree = step->function->root;
    if (degree) {
        const Step power = degree == 2 ? call : graph_mul(graph, call, call);
        return graph_div(graph, d[0], graph_mul(graph, graph_fraction(graph, degree, 1), power));
    }
    const Term *operands[MAX_OPERANDS] = {0};
    const Term *derivatives[MAX_OPERANDS] = {0};
    for (size_t i = 0; i < step->count; i++) {
        operands[i] = term_argument(arena, step->operands[i]);
        derivatives[i] = term_of_step(arena, graph, d[i]);
    }
    const Term *term = term_call(arena, step->function, operands);
    const Step slope = graph_add_term(graph, slope_of_call(arena, term, derivatives), NULL);
    if (slope != NO_STEP)
        return slope;
    graph->fault = GRAPH_IS_TOO_LARGE;
    return STEP_ZERO;
}

/* `d` has the derivatives of its operands. */
static Step slope_of_step(Graph *graph, Step at, const Instruction *step, const Step *d) {
    const Step a = step->operands[0];
    const Step b = step->operands[1];
    switch (step->opcode) {
    case OP_ADD:
    case OP_SUB:
    case OP_NEG:
        return graph_redo(graph, step, d);
    case OP_MUL: {
        const Step by_first = graph_mul(graph, d[0], b);
        return graph_add(graph, by_first, graph_mul(graph, a, d[1]));
    }
    case OP_DIV:
        return graph_div(graph, graph_sub(graph, d[0], graph_mul(graph, at, d[1])), b);
    case OP_CALL:
        return slope_of_function(graph, at, step, d);
    case OP_SELECT:
        return graph_select(graph, a, d[1], d[2]);
    case OP_CHECKED:
        return d[0] == STEP_ZERO ? STEP_ZERO : graph_checked(graph, d[0], b);
    default: /* a condition is constant wherever it has a derivative */
        return STEP_ZERO;
    }
}

Grid graph_slopes(Graph *graph, const Step *values, size_t count, const Step *by, size_t by_count) {
    const size_t steps = graph->steps.count;
    const bool *needed = graph_needed(graph, values, count);
    /* For each step its derivative by each input, or NULL where all are 0. */
    Step **slopes = ARENA_ARRAY(graph->arena, Step *, steps);
    for (size_t j = 0; j < by_count; j++) {
        slopes[by[j]] = ARENA_ARRAY(graph->arena, Step, by_count);
        slopes[by[j]][j] = STEP_ONE;
    }
    for (Step at = 0; at < steps && !graph->fault; at++) {
        const Instruction step = *graph_at(graph, at);
        for (size_t j = 0; needed[at] && j < by_count; j++) {
            Step d[MAX_OPERANDS] = {STEP_ZERO};
            bool varies = false;
            for (size_t i = 0; i < step.count; i++) {
                d[i] = slopes[step.operands[i]] ? slopes[step.operands[i]][j] : STEP_ZERO;
                varies |= d[i] != STEP_ZERO;
            }
            if (!varies)
                continue;
            if (!slopes[at])
                slopes[at] = ARENA_ARRAY(graph->arena, Step, by_count);
            slopes[at][j] = slope_of_step(graph, at, &step, d);
        }
    }
    const Grid grid = grid_new(graph, count, by_count);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; slopes[values[i]] && j < by_count; j++)
            grid.steps[i * by_count + j] = slopes[values[i]][j];
    return grid;
}

/* ---- Checks ---- */

/* Of a selection, only the side that is chosen has to succeed. */
static Step success_of_step(Graph *graph, const Instruction *step, const Step *success) {
    const Step *operands = step->operands;
    if (step->opcode == OP_SELECT) {
        const Step chosen = success[operands[1]];
        const Step otherwise = success[operands[2]];
        if (chosen == otherwise)
            return graph_and(graph, success[operands[0]], chosen);
        const Step if_true = graph_or(graph, graph_not(graph, operands[0]), chosen);
        const Step if_false = graph_or(graph, operands[0], otherwise);
        return graph_and(graph, success[operands[0]], graph_and(graph, if_true, if_false));
    }
    Step all = STEP_TRUE;
    for (size_t i = 0; i < step->count; i++)
        all = graph_and(graph, all, success[operands[i]]);
    return step->opcode == OP_CHECKED ? graph_and(graph, all, operands[1]) : all;
}

Step graph_success(Graph *graph, const Step *roots, size_t count) {
    const size_t steps = graph->steps.count;
    const bool *needed = graph_needed(graph, roots, count);
    Step *success = ARENA_ARRAY(graph->arena, Step, steps);
    for (Step at = 0; at < steps; at++) {
        const Instruction step = *graph_at(graph, at);
        if (needed[at])
            success[at] = success_of_step(graph, &step, success);
    }
    bool *is_counted = ARENA_ARRAY(graph->arena, bool, graph->steps.count);
    Step all = STEP_TRUE;
    for (size_t i = 0; i < count; i++) {
        if (!is_counted[success[roots[i]]])
            all = graph_and(graph, all, success[roots[i]]);
        is_counted[success[roots[i]]] = true;
    }
    return all;
}
