/*
 * The walk goes down the wanted type and the value together, field by field, and gathers the
 * value's steps. A value may be a mapping at any level, and a bare 0 fills any part with zeros.
 */
#include "model/fit.h"

#include "model/names.h"
#include "model/type_rules.h"
#include "model/types.h"

#include <string.h>

/* A part of the value that is being checked. */
typedef struct Spot {
    Scope *scope;
    Fitting fitting;
    const char *whole;
    Place place;
    const char *path;
    bool is_in_record;
    /* Within a covariance, where this block starts. What is below the diagonal may be left out. */
    bool is_in_covariance;
    size_t row;
    size_t column;
} Spot;

static Step *fit(Spot spot, const Quantity *value, const Layout *wanted);

static const char *spot_text(const Spot *spot) {
    if (!spot->path[0])
        return spot->whole;
    return text_format(spot->scope->model->arena, "the field '%s' of %s", spot->path, spot->whole);
}

static Spot spot_within(Spot spot, const char *name, Block block) {
    spot.path =
        text_format(spot.scope->model->arena, "%s%s%s", spot.path, *spot.path ? "." : "", name);
    spot.row += block.row;
    spot.column += block.column;
    return spot;
}

void explain_mismatch(Model *model, const Layout *a, const Layout *b) {
    if (a->sort == LAYOUT_VECTOR && b->sort == LAYOUT_VECTOR && a->frame != b->frame &&
        a->frame->name && b->frame->name && a->count == b->count)
        diag_help(model->diag, "a rotation '%s from %s' times a vector in %s gives one in %s",
                  a->frame->name, b->frame->name, b->frame->name, a->frame->name);
}

static Step *mismatch(const Spot *spot, const Quantity *value, const Layout *wanted,
                      const char *reason) {
    Scope *scope = spot->scope;
    diag_error(scope->model->diag, spot->place, "%s must be '%s', but is %s%s", spot_text(spot),
               layout_text(scope->model, wanted), value_description(scope, value), reason);
    const Layout *given = value_layout(scope, value);
    if (given)
        explain_mismatch(scope->model, wanted, given);
    return NULL;
}

/* To name a record is not to name the kind of each field, so 50 Hz never passes for 50 rad/s. */
static bool may_take_kind(const Spot *spot) {
    return spot->fitting == FIT_AS_RESULT && !spot->is_in_record;
}

static Step *fit_scalar(const Spot *spot, const Quantity *value, const Layout *wanted) {
    if (value->composite)
        return mismatch(spot, value, wanted, "");
    const bool takes_kind = may_take_kind(spot) && (!value->measure.kind || value->kind_in_doubt);
    const Quantity *checked = quantity_as(spot->scope, spot->place, value, wanted->measures[0],
                                          takes_kind, spot_text(spot));
    return checked ? value_steps(spot->scope, spot->place, checked) : NULL;
}

/* ---- Mappings ---- */

static const WrittenField *find_written(const Composite *mapping, const char *name) {
    for (size_t i = 0; i < mapping->written.count; i++)
        if (text_equal(mapping->written.items[i].name, name))
            return &mapping->written.items[i];
    return NULL;
}

/* A misspelt field is also a missing one, so while any is unknown none is reported as missing. */
static bool has_only_known_fields(const Spot *spot, const Composite *mapping,
                                  const Layout *wanted) {
    bool ok = true;
    LIST_EACH (WrittenField, written, mapping->written) {
        if (layout_field(layout_next_fields(wanted), written.name))
            continue;
        report_unknown_field(spot->scope, written.place, wanted, written.name);
        ok = false;
    }
    return ok;
}

static bool is_below_diagonal(const Spot *spot, Block block) {
    return spot->is_in_covariance && spot->column + block.columns <= spot->row;
}

static Step *fit_mapping(Spot spot, const Composite *mapping, const Layout *wanted) {
    Model *model = spot.scope->model;
    if (!has_only_known_fields(&spot, mapping, wanted))
        return NULL;
    if (wanted->is_covariance) {
        spot.is_in_covariance = true;
        spot.row = spot.column = 0;
    }
    const size_t width = wanted->sort == LAYOUT_MATRIX ? wanted->columns->count : 1;
    const Grid whole = grid_new(spot.scope->graph, wanted->count / width, width);
    StringList missing = {0};
    bool ok = true;
    LIST_EACH (LayoutField, field, layout_next_fields(wanted)->fields) {
        const WrittenField *written = find_written(mapping, field.name);
        const Block block = layout_block(model, wanted, &field);
        Spot inner = spot_within(spot, field.name, block);
        if (!written && !is_below_diagonal(&inner, block))
            LIST_PUSH(model->arena, missing, text_format(model->arena, "'%s'", field.name));
        inner.place = written ? written->place : spot.place;
        const Step *steps = written ? fit(inner, written->value, block.layout) : NULL;
        ok &= steps || !written;
        for (size_t i = 0; i < block.rows; i++)
            for (size_t j = 0; j < block.columns; j++)
                *grid_at(whole, block.row + i, block.column + j) =
                    steps ? steps[i * block.columns + j] : NO_STEP;
    }
    if (missing.count > 0)
        diag_error(model->diag, spot.place, "%s is '%s', and lacks the field%s %s",
                   spot_text(&spot), layout_text(model, wanted), missing.count > 1 ? "s" : "",
                   text_list(model->arena, &missing, " and "));
    return ok && missing.count == 0 ? whole.steps : NULL;
}

/* ---- Matrices ---- */

/* Every element is its row times its column, so the first row and column decide all the rest. */
bool matrices_agree(Model *model, const Layout *a, const Layout *b, const char **reason) {
    *reason = "";
    if (!layout_corresponds(a->rows, b->rows) || !layout_corresponds(a->columns, b->columns))
        return false;
    const size_t width = a->columns->count;
    for (size_t at = 0; at < a->count; at += at < width ? 1 : width) {
        const Measure x = layout_element(model, a, at / width, at % width);
        const Measure y = layout_element(model, b, at / width, at % width);
        if (x.dim && y.dim && dim_equal(x.dim, y.dim))
            continue;
        if (x.dim && y.dim)
            *reason = text_format(
                model->arena, ": the element '%s' is %s in one and %s in the other",
                layout_path(model->arena, a, at), measure_text(model, x), measure_text(model, y));
        return false;
    }
    return true;
}

static Step *as_symmetric(const Spot *spot, const Layout *wanted, Grid grid) {
    Model *model = spot->scope->model;
    const size_t size = grid.rows;
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < i; j++)
            if (*grid_at(grid, i, j) == NO_STEP)
                *grid_at(grid, i, j) = *grid_at(grid, j, i);
    size_t row = 0;
    size_t column = 0;
    if (grid_is_symmetric(spot->scope->graph, grid, &row, &column))
        return grid_mirrored(spot->scope->graph, grid).steps;
    diag_error(model->diag, spot->place,
               "%s is a covariance, but is not symmetric: its element '%s' differs from '%s'",
               spot_text(spot), layout_path(model->arena, wanted, row * size + column),
               layout_path(model->arena, wanted, column * size + row));
    diag_help(model->diag, "a covariance P goes through a matrix A as A * P * transpose(A)");
    return NULL;
}

/* ---- The walk ---- */

static bool has_rotation(const Layout *layout) {
    LIST_EACH (LayoutField, field, layout->fields)
        if (has_rotation(field.layout))
            return true;
    return layout->sort == LAYOUT_ROTATION;
}

static bool vector_fits(const Spot *spot, Measure given, Measure wanted) {
    const bool takes_kind = may_take_kind(spot) && !given.kind && !measure_is_point(wanted);
    return dim_equal(given.dim, wanted.dim) && (given.kind == wanted.kind || takes_kind);
}

static Step *fit_fields(const Spot *spot, const Quantity *value, const Layout *wanted) {
    LIST_EACH (LayoutField, field, wanted->fields) {
        const Quantity *part = value_field(spot->scope, spot->place, value, field.name);
        if (!part || !fit(spot_within(*spot, field.name, (Block){0}), part, field.layout))
            return NULL;
    }
    return value->composite->steps;
}

static Step *fit_composite(const Spot *spot, const Quantity *value, const Layout *wanted) {
    const Layout *given = value->composite->layout;
    const char *reason = "";
    if (!given)
        return fit_mapping(*spot, value->composite, wanted);
    if (layout_equal(given, wanted))
        return value->composite->steps;
    if (given->sort == LAYOUT_MATRIX && wanted->sort == LAYOUT_MATRIX &&
        matrices_agree(spot->scope->model, wanted, given, &reason))
        return value->composite->steps;
    if (!given->measures || !wanted->measures || !layout_corresponds(given, wanted))
        return mismatch(spot, value, wanted, reason);
    if (wanted->sort == LAYOUT_RECORD)
        return fit_fields(spot, value, wanted);
    return vector_fits(spot, given->measures[0], wanted->measures[0])
               ? value->composite->steps
               : mismatch(spot, value, wanted, "");
}

static Step *fit(Spot spot, const Quantity *value, const Layout *wanted) {
    if (!wanted) {
        value_new(spot.scope, spot.place, NULL, NULL);
        return NULL;
    }
    if (wanted->sort == LAYOUT_SCALAR)
        return fit_scalar(&spot, value, wanted);
    spot.is_in_record |= wanted->sort == LAYOUT_RECORD;
    if (value->any_zero && !has_rotation(wanted))
        return grid_new(spot.scope->graph, wanted->count, 1).steps;
    if (!value->composite)
        return mismatch(&spot, value, wanted, "");
    Step *steps = fit_composite(&spot, value, wanted);
    if (!steps || !wanted->is_covariance)
        return steps;
    return as_symmetric(&spot, wanted, (Grid){wanted->rows->count, wanted->rows->count, steps});
}

const Quantity *value_fit(Scope *scope, Place place, const Quantity *value, const Layout *wanted,
                          Fitting fitting, const char *what) {
    scope_graph(scope);
    const Spot spot = {
        .scope = scope, .fitting = fitting, .whole = what, .place = place, .path = ""};
    Step *steps = fit(spot, value, wanted);
    return steps ? value_new(scope, place, wanted, steps) : NULL;
}

/* ---- Mappings that have no declared type ---- */

static const char how_to_declare[] =
    "give its type: with 'returns' for a result, or under 'let' as {type: ..., is: ...}";

static bool has_all_the_fields(const Composite *mapping, const Layout *layout) {
    LIST_EACH (WrittenField, written, mapping->written)
        if (!layout_field(layout, written.name))
            return false;
    return layout->fields.count == mapping->written.count;
}

/* That of the first scalar that is not a bare 0. */
static Measure measure_of_components(const Composite *mapping) {
    LIST_EACH (WrittenField, written, mapping->written)
        if (!written.value->composite && !written.value->any_zero)
            return written.value->measure;
    return (Measure){dim_none, NULL};
}

const Quantity *value_typed(Scope *scope, Place place, const Quantity *value, const char *what) {
    Model *model = scope->model;
    if (!value || !value->composite || value->composite->layout)
        return value;
    const Composite *mapping = value->composite;
    const Layout *found = NULL;
    StringList candidates = {0};
    for (EntryKind kind = ENTRY_FRAME; kind <= ENTRY_RECORD; kind++)
        LIST_EACH (Entry *, entry, model->entries[kind]) {
            if (entry->state != STATE_ACTIVE && !entry_resolve(model, entry, place))
                return NULL;
            const Layout *layout =
                kind == ENTRY_RECORD
                    ? entry->layout
                    : layout_vector(model, measure_of_components(mapping), &entry->frame);
            if (!layout || !has_all_the_fields(mapping, layout) ||
                (found && layout_equal(found, layout)))
                continue;
            found = layout;
            LIST_PUSH(model->arena, candidates,
                      text_format(model->arena, "'%s'", layout_text(model, layout)));
        }
    if (candidates.count == 1) {
        const Quantity *typed = value_fit(scope, place, value, found, FIT_AS_RESULT, what);
        if (!typed && mapping->written.items[0].value->composite)
            diag_help(model->diag, "if it is a matrix, %s", how_to_declare);
        return typed;
    }
    if (candidates.count == 0)
        diag_error(model->diag, place, "%s has the fields of no record, and the axes of no frame",
                   what);
    else
        diag_error(model->diag, place, "%s could be %s", what,
                   text_list(model->arena, &candidates, " or "));
    diag_help(model->diag, "%s", how_to_declare);
    return NULL;
}

const Quantity *value_as_result(Scope *scope, Place place, const Quantity *value,
                                const char *what) {
    Model *model = scope->model;
    if (value_is(value, LAYOUT_CONDITION))
        return require_scalar(scope, place, value, what) ? value : NULL;
    if (!value_is(value, LAYOUT_MATRIX))
        return value_typed(scope, place, value, what);
    const Layout *layout = value->composite->layout;
    if (value->composite->descent == DESCENT_COVARIANCE &&
        layout_equal(layout->rows, layout->columns))
        layout = layout_covariance(model, layout->rows);
    return value_fit(scope, place, value, layout, FIT_AS_RESULT, what);
}
