/*
 * A body's graph has an input for each number that C stores of its arguments. A call copies that
 * graph with the caller's steps for the inputs. A derivative or an uncertainty first calls its
 * formula, and then differentiates the copy.
 */
#include "model/stepwise.h"

#include "algebra/graph_passes.h"
#include "model/matrix_rules.h"
#include "model/type_rules.h"
#include "model/types.h"

#include <string.h>

/* Work on a graph counts toward the limit on a spec's steps, at this rate. */
enum { GRAPH_STEPS_PER_STEP = 16 };

/* For each number, the index of the one that it repeats, or else its own. */
static void find_originals(const Layout *layout, size_t start, size_t *originals) {
    LIST_EACH (LayoutField, field, layout->fields)
        find_originals(field.layout, start + field.offset, originals);
    for (size_t at = 0; layout->fields.count == 0 && at < layout->count; at++) {
        const size_t size = layout->is_covariance ? layout->rows->count : layout->count;
        const size_t row = at / size;
        const size_t column = at % size;
        originals[start + at] = start + (column < row ? column * size + row : at);
    }
}

static const size_t *originals_of(Arena *arena, const Layout *layout) {
    size_t *originals = ARENA_ARRAY(arena, size_t, layout->count);
    find_originals(layout, 0, originals);
    return originals;
}

bool *layout_stored_numbers(Arena *arena, const Layout *layout) {
    const size_t *originals = originals_of(arena, layout);
    bool *is_stored = ARENA_ARRAY(arena, bool, layout->count);
    for (size_t i = 0; i < layout->count; i++)
        is_stored[i] = originals[i] == i;
    return is_stored;
}

const Quantity *stepwise_argument(Scope *scope, Place place, const Quantity *like) {
    Graph *graph = scope_graph(scope);
    const Layout *layout = value_layout(scope, like);
    const size_t *originals = originals_of(graph->arena, layout);
    Step *steps = grid_new(graph, layout->count, 1).steps;
    for (size_t i = 0; i < layout->count; i++)
        steps[i] = originals[i] == i ? graph_input(graph) : steps[originals[i]];
    return like->composite ? value_new(scope, place, layout, steps)
                           : value_with_steps(scope, place, like, steps);
}

bool stepwise_finish(Scope *scope, Place place, const Quantity *value, Body *body) {
    body->steps = value ? value_steps(scope, place, value) : NULL;
    body->result = body->steps ? value_with_steps(scope, place, value, body->steps) : NULL;
    scope->model->steps += scope->graph->steps.count / GRAPH_STEPS_PER_STEP;
    return body->result != NULL;
}

const Quantity *stepwise_call(Scope *scope, Place place, const Body *body, size_t count,
                              const Quantity *const *arguments) {
    Graph *graph = scope_graph(scope);
    Scope inner = *scope;
    inner.graph = body->graph;
    Step *inputs = grid_new(graph, body->graph->inputs, 1).steps;
    for (size_t i = 0; i < count; i++) {
        const Step *given = value_steps(scope, place, arguments[i]);
        const Step *own = value_steps(&inner, place, body->arguments[i]);
        if (!given || !own)
            return NULL;
        for (size_t j = value_layout(scope, body->arguments[i])->count; j-- > 0;)
            inputs[graph_at(body->graph, own[j])->input] = given[j];
    }
    const size_t numbers = value_layout(scope, body->result)->count;
    const size_t bytes = numbers * sizeof(Step);
    Step *steps = arena_grow(graph->arena, body->steps, bytes, bytes);
    graph_copy(graph, body->graph, inputs, steps, numbers, KEEP_CHECKS);
    scope->model->steps += body->graph->steps.count / GRAPH_STEPS_PER_STEP;
    return value_with_steps(scope, place, body->result, steps);
}

const Quantity *stepwise_let(Scope *scope, const Entry *formula, const Let *let,
                             const Quantity *value) {
    Step *steps = value ? value_steps(scope, let->place, value) : NULL;
    if (!steps)
        return NULL;
    Graph *graph = scope->graph;
    const Layout *layout = value_layout(scope, value);
    for (size_t i = 0; i < layout->count; i++) {
        Instruction *step = &graph->steps.items[steps[i]];
        /* Of two names in one formula the first stays, and a caller's name replaces its callee's.
         */
        if (step->count == 0 || (step->label && step->label->formula == formula->name))
            continue;
        Label *label = ARENA_NEW(graph->arena, Label);
        *label = (Label){formula->name, let->name, layout_path(graph->arena, layout, i)};
        step->label = label;
    }
    return value->composite ? value : value_with_steps(scope, let->place, value, steps);
}

/* Between scalars, the rules for a quotient give the type, even of an untyped formula. */
static const Quantity *slope_of_scalar(Scope *scope, Place place, const Quantity *value,
                                       const Quantity *by, Step *slope) {
    const Quantity rise = quantity_without_origin(scope, value);
    const Quantity run = quantity_without_origin(scope, by);
    const Quantity *type = quantity_product(scope, place, OPERATOR_DIV, &rise, &run);
    if (!type)
        return NULL;
    const Quantity like = {.measure = type->measure, .typing = type->typing};
    return value_with_steps(scope, place, &like, slope);
}

const Quantity *stepwise_slope(Scope *scope, Place place, const Quantity *value,
                               const Quantity *by) {
    Model *model = scope->model;
    const Layout *rows = layout_as_side(model, place, value_layout(scope, value));
    const Layout *columns = rows ? layout_as_side(model, place, value_layout(scope, by)) : NULL;
    const Step *values = columns ? value_steps(scope, place, value) : NULL;
    const Step *inputs = values ? value_steps(scope, place, by) : NULL;
    if (!inputs)
        return NULL;
    const Grid slopes = graph_slopes(scope->graph, values, rows->count, inputs, columns->count);
    if (!value->composite && !by->composite)
        return slope_of_scalar(scope, place, value, by, slopes.steps);
    return value_new(scope, place, layout_matrix(model, rows, layout_reciprocal(model, columns)),
                     slopes.steps);
}

/* An exact input adds nothing, even where the slope is infinite or has no value. */
static Step contribution(Graph *graph, Step slope, Step uncertainty) {
    const Step product = graph_mul(graph, slope, uncertainty);
    if (graph_at(graph, slope)->opcode == OP_NUMBER)
        return product;
    const Step is_exact = graph_compare(graph, OP_EQUAL, uncertainty, STEP_ZERO);
    return graph_select(graph, is_exact, STEP_ZERO, product);
}

/* The terms are joined by hypot, since their squares can underflow: 9e-25 J would in a float. */
const Quantity *stepwise_uncertainty(Scope *scope, Place place, const Quantity *value, size_t count,
                                     const Quantity *const *arguments) {
    Graph *graph = scope->graph;
    const Step *result = value_steps(scope, place, value);
    Step total = STEP_ZERO;
    for (size_t i = 0; i < count; i++) {
        const size_t numbers = value_layout(scope, arguments[i])->count;
        const Step *inputs = result ? value_steps(scope, place, arguments[i]) : NULL;
        const Step *uncertainties = inputs ? value_steps(scope, place, arguments[count + i]) : NULL;
        if (!uncertainties)
            return NULL;
        const Grid slopes = graph_slopes(graph, result, 1, inputs, numbers);
        for (size_t j = 0; j < numbers; j++) {
            const Step term = contribution(graph, slopes.steps[j], uncertainties[j]);
            if (term == STEP_ZERO)
                continue;
            total = total == STEP_ZERO ? graph_apply(graph, "abs", term)
                                       : graph_call(graph, operation_named("hypot"),
                                                    (Step[MAX_OPERANDS]){total, term});
        }
    }
    const Quantity like = {.measure = measure_as_difference(value->measure)};
    return value_with_steps(scope, place, &like, &total);
}
