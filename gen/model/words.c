#include "model/words.h"

#include "model/names.h"
#include "model/types.h"

const Binding *find_binding(const Scope *scope, const char *name) {
    for (size_t i = 0; i < scope->bindings.count; i++)
        if (text_equal(scope->bindings.items[i].name, name))
            return &scope->bindings.items[i];
    return NULL;
}

const Quantity *dimension_value(Scope *scope, const Expr *expr) {
    Model *model = scope->model;
    const Word *symbol = word_find(model, scope->file, SPACE_BASE_SYMBOL, expr->text);
    const Type *type = type_find(model, scope->file, expr->text);
    Measure measure = {0};
    if (type) {
        measure = type_measure(type);
    } else {
        const bool by_symbol =
            symbol && !word_find(model, scope->file, SPACE_DIMENSION, expr->text);
        Entry *entry =
            by_symbol ? symbol->entry
                      : entry_find(model, scope->file, SPACE_DIMENSION, expr->text, expr->place);
        if (!entry || !entry_resolve(model, entry, expr->place))
            return NULL;
        measure.dim = entry->dimension.dim;
    }
    scope->used_dimension = true;
    return quantity_constant(scope, expr->place, measure, number_one);
}

static bool means_dimension(const Scope *scope, const char *text) {
    const Model *model = scope->model;
    Reading reading;
    if (scope->vocabulary == WORDS_VALUES || scope->vocabulary == WORDS_DIMENSIONS)
        return scope->vocabulary == WORDS_DIMENSIONS;
    const Word *dimension = word_find(model, scope->file, SPACE_DIMENSION, text);
    if (!dimension && !type_find(model, scope->file, text))
        return false;
    if (scope->vocabulary == WORDS_DIMENSIONS_THEN_VALUES ||
        reading_find(model, scope->file, text, true, &reading) != LOOKUP_FOUND)
        return true;
    /* A word that an included file gains must not change what a check means. */
    const Word *value = word_find(model, scope->file, SPACE_VALUE, text);
    return value && (value->role == ROLE_SPELLING ||
                     (dimension && file_overrides(dimension->file, value->file)));
}

static void report_unknown(Scope *scope, const Expr *expr) {
    Model *model = scope->model;
    Arena scratch = {0};
    StringList others = {0};
    LIST_EACH (Binding, binding, scope->bindings)
        LIST_PUSH(&scratch, others, binding.name);
    if (scope->vocabulary != WORDS_VALUES)
        LIST_EACH (const Entry *, dimension, model->entries[ENTRY_DIMENSION])
            LIST_PUSH(&scratch, others, dimension->name);
    Reading reading = {0};
    if (scope->vocabulary == WORDS_DIMENSIONS_THEN_VALUES && word_is_spelt_out(expr->text) &&
        reading_find(model, scope->file, expr->text, true, &reading) == LOOKUP_UNKNOWN &&
        !reading.entry)
        entry_find(model, scope->file, SPACE_DIMENSION, expr->text, expr->place);
    else
        reading_report(model, scope->file, expr->text, true, expr->place, &others);
    arena_free(&scratch);
}

/* Entries are found through the model's own words, so they are the model's to resolve. */
bool resolve_reading(Scope *scope, Reading reading, Place place) {
    return entry_resolve(scope->model, (Entry *)reading.entry, place) &&
           (!reading.prefix || entry_resolve(scope->model, (Entry *)reading.prefix, place));
}

const Quantity *word_value(Scope *scope, const Expr *expr, const Number *count) {
    Model *model = scope->model;
    Reading reading;
    if (reading_find(model, scope->file, expr->text, true, &reading) != LOOKUP_FOUND) {
        report_unknown(scope, expr);
        return NULL;
    }
    if (!resolve_reading(scope, reading, expr->place))
        return NULL;
    const Amount *amount = &reading.entry->amount;
    const Number *value = reading_value(model->arena, reading);
    scope->used_turns |= amount->of_turns;
    if (amount->level && !count) {
        diag_error(model->diag, expr->place, "'%s' is a level, which cannot be a factor",
                   expr->text);
        diag_help(model->diag, "the difference of two levels is a %s",
                  amount->level->difference->name);
        return NULL;
    }
    if (!count || !amount->origin || reading.difference)
        return quantity_constant(scope, expr->place, amount->measure, value);
    value = number_add(model->arena, number_mul(model->arena, count, value), amount->origin);
    return quantity_constant(scope, expr->place, type_measure(unit_point(model, amount)), value);
}

const Quantity *name_value(Scope *scope, const Expr *expr, bool in_product) {
    const Binding *bound = find_binding(scope, expr->text);
    if (bound && bound->awaited) {
        diag_error(scope->model->diag, expr->place, "'%s' is used before its 'let'", expr->text);
        diag_note(scope->model->diag, bound->awaited->place,
                  "a name under 'let' may use only those before it");
    }
    if (bound)
        return bound->value;
    if (text_equal(expr->text, "pi"))
        return quantity_number(scope, expr->place, number_pi);
    if (means_dimension(scope, expr->text))
        return dimension_value(scope, expr);
    return word_value(scope, expr, in_product ? NULL : number_one);
}

bool names_scale(Scope *scope, const Expr *expr) {
    Reading reading;
    return expr->kind == EXPR_NAME && !find_binding(scope, expr->text) &&
           !means_dimension(scope, expr->text) &&
           reading_find(scope->model, scope->file, expr->text, true, &reading) == LOOKUP_FOUND &&
           resolve_reading(scope, reading, expr->place) && reading.entry->amount.origin &&
           !reading.difference;
}

/* "degrees C" must not be an angle times a charge. */
bool refuse_phrase(Scope *scope, const Expr *product) {
    const Expr *first = product->left->kind == EXPR_MUL ? product->left->right : product->left;
    const Expr *second = product->right;
    if (!product->juxtaposed || first->kind != EXPR_NAME || second->kind != EXPR_NAME ||
        scope->vocabulary == WORDS_DIMENSIONS || find_binding(scope, first->text) ||
        find_binding(scope, second->text))
        return false;
    const Word *phrase =
        word_find(scope->model, scope->file, SPACE_VALUE,
                  text_format(scope->model->arena, "%s %s", first->text, second->text));
    if (!phrase)
        return false;
    diag_error(scope->model->diag, first->place,
               "'%s' has two readings: one unit, or a product of two", phrase->text);
    diag_help(scope->model->diag, "write %s, or put * between them", phrase->entry->name);
    return true;
}
