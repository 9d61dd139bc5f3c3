/*
 * Makes values from layouts and steps, and takes them apart by field. The graph's limits are
 * checked here as each value is made, so the rules that add steps need not check them.
 */
#include "model/composite.h"

#include "algebra/graph_terms.h"
#include "base/suggest.h"

Graph *scope_graph(Scope *scope) {
    if (!scope->workshop) {
        scope->workshop = ARENA_NEW(scope->model->arena, Workshop);
        scope->workshop->arena = scope->model->arena;
    }
    if (!scope->graph)
        scope->graph = graph_new(scope->workshop->arena, scope->workshop->arithmetic);
    return scope->graph;
}

static bool graph_is_sound(Scope *scope, Place place) {
    Model *model = scope->model;
    const GraphFault fault = scope_graph(scope)->fault;
    const bool is_too_large =
        fault == GRAPH_IS_TOO_LARGE || scope->workshop->arena->used > LIMIT_GRAPH_BYTES;
    if (!fault && !is_too_large)
        return true;
    if (!model->exhausted && is_too_large)
        diag_error(model->diag, place, "the formula is past the limit of %d operations or %d MiB",
                   LIMIT_GRAPH_STEPS, LIMIT_GRAPH_BYTES >> 20);
    else if (!model->exhausted)
        diag_error(model->diag, place,
                   "the formula is past the limit of %d operations that each need the one before",
                   LIMIT_GRAPH_DEPTH);
    model->exhausted = true;
    return false;
}

const Quantity *value_of_composite(Scope *scope, Place place, Composite composite) {
    if (!graph_is_sound(scope, place))
        return NULL;
    Arena *arena = scope->workshop->arena;
    const Quantity value = {.composite =
                                arena_grow(arena, &composite, sizeof composite, sizeof composite)};
    return arena_grow(arena, &value, sizeof value, sizeof value);
}

const Quantity *value_new(Scope *scope, Place place, const Layout *layout, Step *steps) {
    if (!layout)
        return quantity_new(scope, place, (Quantity){0});
    if (layout->sort == LAYOUT_SCALAR)
        return value_with_steps(scope, place, &(Quantity){.measure = layout->measures[0]}, steps);
    const Descent descent = layout->is_covariance ? DESCENT_COVARIANCE : DESCENT_NONE;
    return value_of_composite(scope, place,
                              (Composite){.layout = layout, .steps = steps, .descent = descent});
}

const Quantity *value_with_steps(Scope *scope, Place place, const Quantity *value, Step *steps) {
    if (value->composite) {
        const bool is_covariance = value->composite->descent == DESCENT_COVARIANCE;
        const Composite composite = {.layout = value->composite->layout,
                                     .steps = steps,
                                     .descent = is_covariance ? DESCENT_COVARIANCE : DESCENT_NONE};
        return value_of_composite(scope, place, composite);
    }
    if (!graph_is_sound(scope, place))
        return NULL;
    Quantity scalar = *value;
    scalar.term = term_of_step(scope->model->arena, scope->graph, steps[0]);
    return quantity_new(scope, place, scalar);
}

Step *value_steps(Scope *scope, Place place, const Quantity *value) {
    if (value->composite)
        return value->composite->steps;
    Graph *graph = scope_graph(scope);
    Step *step = ARENA_NEW(graph->arena, Step);
    *step = graph_add_term(graph, value->term, NULL);
    if (*step != NO_STEP)
        return step;
    quantity_new(scope, place, (Quantity){.measure = value->measure});
    return NULL;
}

const Layout *value_layout(Scope *scope, const Quantity *value) {
    return value->composite ? value->composite->layout
                            : layout_scalar(scope->model, value->measure);
}

bool value_is(const Quantity *value, LayoutSort sort) {
    if (!value->composite)
        return sort == LAYOUT_SCALAR;
    return value->composite->layout && value->composite->layout->sort == sort;
}

const char *value_description(Scope *scope, const Quantity *value) {
    const Layout *layout = value_layout(scope, value);
    if (!layout || layout->sort == LAYOUT_CONDITION)
        return layout ? "a condition" : "a mapping of fields";
    return text_format(scope->model->arena, "'%s'", layout_text(scope->model, layout));
}

bool require_scalar(Scope *scope, Place place, const Quantity *value, const char *needed_by) {
    if (!value->composite)
        return true;
    diag_error(scope->model->diag, place, "%s must be one quantity, not %s", needed_by,
               value_description(scope, value));
    if (value_is(value, LAYOUT_CONDITION))
        diag_help(scope->model->diag, "use it to choose a value, as in if(x < y, a, b)");
    return false;
}

const Layout *layout_next_fields(const Layout *layout) {
    if (layout->sort != LAYOUT_MATRIX)
        return layout;
    return layout->rows->sort == LAYOUT_SCALAR ? layout->columns : layout->rows;
}

static Block block_of_columns(Model *model, const Layout *matrix, const LayoutField *field) {
    return (Block){.layout = layout_matrix(model, matrix->rows, field->layout),
                   .column = field->offset,
                   .rows = matrix->rows->count,
                   .columns = field->layout->count};
}

Block layout_block(Model *model, const Layout *layout, const LayoutField *field) {
    Block block = {field->layout, field->offset, 0, field->layout->count, 1};
    if (layout->sort != LAYOUT_MATRIX)
        return block;
    if (layout->rows->sort == LAYOUT_SCALAR)
        return block_of_columns(model, layout, field);
    block.layout = layout_matrix(model, field->layout, layout->columns);
    block.columns = layout->columns->count;
    return block;
}

void report_unknown_field(Scope *scope, Place place, const Layout *layout, const char *name) {
    Model *model = scope->model;
    StringList names = {0};
    LIST_EACH (LayoutField, field, layout_next_fields(layout)->fields)
        LIST_PUSH(model->arena, names, field.name);
    diag_error(model->diag, place, "'%s' has no %s '%s'", layout_text(model, layout),
               layout->sort == LAYOUT_VECTOR ? "axis" : "field", name);
    if (names.count > 0)
        suggest_among(model->arena, model->diag, name, &names);
}

const Quantity *value_field(Scope *scope, Place place, const Quantity *value, const char *name) {
    const Layout *layout = value_layout(scope, value);
    const bool is_matrix = layout->sort == LAYOUT_MATRIX;
    const LayoutField *next = layout_field(layout_next_fields(layout), name);
    const LayoutField *column = is_matrix ? layout_field(layout->columns, name) : NULL;
    if (!next && !column) {
        report_unknown_field(scope, place, layout, name);
        return NULL;
    }
    const Block block = next ? layout_block(scope->model, layout, next)
                             : block_of_columns(scope->model, layout, column);
    const size_t width = is_matrix ? layout->columns->count : 1;
    const Grid whole = {layout->count / width, width, value->composite->steps};
    const Grid part = grid_new(scope->graph, block.rows, block.columns);
    for (size_t i = 0; i < block.rows; i++)
        for (size_t j = 0; j < block.columns; j++)
            *grid_at(part, i, j) = *grid_at(whole, block.row + i, block.column + j);
    return value_new(scope, place, block.layout, part.steps);
}
