/* Base dimensions and named dimensions. */
#include "model/stages.h"

#include "model/evaluate.h"
#include "model/names.h"
#include "syntax/schema.h"

static Entry *find_base_unit(Model *model, const Entry *entry) {
    const Node *name = node_get(entry->node, "unit");
    if (!name) {
        if (!node_get(entry->node, SCHEMA_BROKEN_KEY))
            diag_error(model->diag, entry->place, "base dimension '%s' needs 'unit'", entry->name);
        return NULL;
    }
    Entry *unit = entry_find(model, entry->file, SPACE_VALUE, name->text, name->place);
    if (!unit)
        return NULL;
    if (unit->kind != ENTRY_UNIT || node_get(unit->node, "is")) {
        diag_error(model->diag, name->place, "a base unit is a unit with no 'is', and '%s' is not",
                   name->text);
        diag_note(model->diag, unit->place, "it is defined here");
        return NULL;
    }
    if (unit->is_base && !text_equal(unit->amount.measures->name, entry->name)) {
        diag_error(model->diag, name->place, "'%s' is already the base unit of %s", name->text,
                   unit->amount.measures->name);
        return NULL;
    }
    return unit;
}

/* Declaring an included base dimension again, with the same unit, changes nothing. */
static size_t find_axis(const Model *model, const Entry *entry) {
    LIST_EACH (const Entry *, other, model->axes) {
        const Entry *unit = other->dimension.base_unit;
        if (text_equal(other->name, entry->name) && unit && entry->dimension.base_unit &&
            text_equal(unit->name, entry->dimension.base_unit->name))
            return other->dimension.axis;
    }
    return model->axes.count;
}

/* A dimension with no `is`, named as an included one, can give that one a vector. */
void dimensions_prepare(Model *model) {
    EntryList *dimensions = &model->entries[ENTRY_DIMENSION];
    size_t kept = 0;
    LIST_EACH (Entry *, entry, *dimensions) {
        const bool has_own_meaning = entry->is_base || node_get(entry->node, "is") ||
                                     node_get(entry->node, "distinct") ||
                                     node_get(entry->node, SCHEMA_BROKEN_KEY);
        Entry *extended = has_own_meaning ? NULL : included_namesake(model, SPACE_DIMENSION, entry);
        (extended ? extended : entry)->dimension.vector |= node_get(entry->node, "vector") != NULL;
        if (extended)
            words_hand_over(model, entry, extended);
        else
            dimensions->items[kept++] = entry;
    }
    dimensions->count = kept;
}

bool axes_assign(Model *model) {
    bool has_logarithmic = false;
    LIST_EACH (Entry *, entry, model->entries[ENTRY_DIMENSION]) {
        if (!entry->is_base)
            continue;
        Dimension *dimension = &entry->dimension;
        dimension->base_unit = find_base_unit(model, entry);
        dimension->symbol = entry_text(entry, "symbol") ? entry_text(entry, "symbol") : entry->name;
        dimension->axis = find_axis(model, entry);
        dimension->logarithmic = node_get(entry->node, "logarithmic") != NULL;
        has_logarithmic |= dimension->logarithmic;
        if (dimension->axis == (has_logarithmic ? MAX_AXES : LIMIT_BASE_DIMENSIONS)) {
            diag_error(model->diag, entry->place, "more base dimensions than the limit of %d",
                       LIMIT_BASE_DIMENSIONS);
            return false;
        }
        if (dimension->axis == model->axes.count)
            LIST_PUSH(model->arena, model->axes, entry);
        if (!dimension->base_unit)
            continue;
        dimension->base_unit->is_base = true;
        dimension->base_unit->amount.measures = entry;
    }
    return true;
}

static const Expr *find_sum(const Expr *expr) {
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
        return expr;
    if (expr->kind == EXPR_CALL && expr->arguments.count == 1)
        return find_sum(expr->arguments.items[0]);
    const Expr *sum = expr->left ? find_sum(expr->left) : NULL;
    return !sum && expr->right && expr->kind != EXPR_POW ? find_sum(expr->right) : sum;
}

bool dimension_resolve(Model *model, Entry *entry) {
    if (entry->is_base) {
        entry->dimension.dim = dim_axis(model->arena, entry->dimension.axis);
        return true;
    }
    entry->definition = entry_parse(model, entry, "is");
    if (!entry->definition)
        return false;
    const Expr *sum = find_sum(entry->definition);
    if (sum) {
        diag_error(model->diag, sum->place,
                   "a dimension is a product of powers; it cannot have a sum");
        return false;
    }
    Scope scope = {.model = model, .file = entry->file, .vocabulary = WORDS_DIMENSIONS};
    const Quantity *value = evaluate(&scope, entry->definition);
    if (!value)
        return false;
    if (!number_equal(value->term->number, number_one)) {
        diag_error(model->diag, expression_start(entry->definition),
                   "a dimension has no numeric factor");
        diag_help(model->diag,
                  "a factor belongs in a unit; a fractional exponent needs parentheses: ^(1/2)");
        return false;
    }
    entry->dimension.dim = value->measure.dim;
    return true;
}
