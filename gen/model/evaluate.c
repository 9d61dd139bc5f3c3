#include "model/evaluate.h"

#include "model/names.h"
#include "model/quantity.h"
#include "model/stages.h"
#include "model/types.h"

#include <string.h>

static const Quantity *walk(Scope *scope, const Expr *expr, bool in_product);

static const Quantity *find_binding(const Scope *scope, const char *name) {
    LIST_EACH (Binding, binding, scope->bindings)
        if (text_equal(binding.name, name))
            return binding.value;
    return NULL;
}

static const Quantity *plain_number(Scope *scope, Place place, const Number *value) {
    const Quantity number = {.measure.dim = dim_none,
                             .term = term_constant(scope->model->arena, value),
                             .any_zero = value && number_sign(value) == 0};
    return quantity_new(scope, place, number);
}

static const Quantity *dimension_value(Scope *scope, const Expr *expr) {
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
    if (!word_find(model, scope->file, SPACE_DIMENSION, text) &&
        !type_find(model, scope->file, text))
        return false;
    return scope->vocabulary == WORDS_DIMENSIONS_THEN_VALUES ||
           reading_find(model, scope->file, text, true, &reading) != LOOKUP_FOUND;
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
static bool resolve_reading(Scope *scope, Reading reading, Place place) {
    return entry_resolve(scope->model, (Entry *)reading.entry, place) &&
           (!reading.prefix || entry_resolve(scope->model, (Entry *)reading.prefix, place));
}

/* `count` is how many of it there are if it stands alone, where a scale is a point. Else NULL. */
static const Quantity *word_value(Scope *scope, const Expr *expr, const Number *count) {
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
    if (!count || !amount->origin || reading.difference)
        return quantity_constant(scope, expr->place, amount->measure, value);
    value = number_add(model->arena, number_mul(model->arena, count, value), amount->origin);
    return quantity_constant(scope, expr->place,
                             type_measure(type_of(model, amount->measure)->point), value);
}

static const Quantity *name_value(Scope *scope, const Expr *expr, bool in_product) {
    const Quantity *bound = find_binding(scope, expr->text);
    if (bound)
        return bound;
    if (text_equal(expr->text, "pi"))
        return plain_number(scope, expr->place, number_pi);
    if (means_dimension(scope, expr->text))
        return dimension_value(scope, expr);
    return word_value(scope, expr, in_product ? NULL : number_one);
}

static bool names_scale(Scope *scope, const Expr *expr) {
    Reading reading;
    return expr->kind == EXPR_NAME && !find_binding(scope, expr->text) &&
           !means_dimension(scope, expr->text) &&
           reading_find(scope->model, scope->file, expr->text, true, &reading) == LOOKUP_FOUND &&
           resolve_reading(scope, reading, expr->place) && reading.entry->amount.origin &&
           !reading.difference;
}

/* "degrees C" must not be an angle times a charge. */
static bool refuse_phrase(Scope *scope, const Expr *product) {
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

static const Quantity *product_value(Scope *scope, const Expr *expr, bool in_product) {
    if (refuse_phrase(scope, expr))
        return NULL;
    const Quantity *left = walk(scope, expr->left, true);
    if (left && left->term->kind == TERM_CONSTANT && expr->kind == EXPR_MUL &&
        (!in_product || expr->parenthesised) && expression_is_numeric(expr->left) &&
        names_scale(scope, expr->right))
        return word_value(scope, expr->right, left->term->number);
    const Quantity *right = walk(scope, expr->right, true);
    return left && right
               ? quantity_product(scope, expr->place,
                                  expr->kind == EXPR_MUL ? OPERATOR_MUL : OPERATOR_DIV, left, right)
               : NULL;
}

static bool evaluate_arguments(Scope *scope, const Expr *call, size_t count,
                               const Quantity **arguments) {
    if (call->arguments.count != count) {
        diag_error(scope->model->diag, call->place, "'%s' takes %zu argument%s, not %zu",
                   call->text, count, count == 1 ? "" : "s", call->arguments.count);
        return false;
    }
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        arguments[i] = walk(scope, call->arguments.items[i], false);
        ok &= arguments[i] != NULL;
    }
    return ok;
}

/* as(torque, x) */
static const Quantity *rename_value(Scope *scope, const Expr *call) {
    if (call->arguments.count != 2 || call->arguments.items[0]->kind != EXPR_NAME) {
        diag_error(scope->model->diag, call->place,
                   "'as' takes the name of a dimension and a value");
        return NULL;
    }
    Scope types = {.model = scope->model, .file = scope->file};
    const Quantity *wanted = dimension_value(&types, call->arguments.items[0]);
    const Quantity *value = walk(scope, call->arguments.items[1], false);
    return wanted && value
               ? quantity_as(scope, call->place, value, wanted->measure, true, "the value")
               : NULL;
}

static const Quantity *builtin_value(Scope *scope, const Expr *call) {
    const Quantity *arguments[2];
    for (Function function = FUNCTION_SQRT; function < FUNCTION_POW; function++) {
        const size_t count = function_arity(function);
        if (text_equal(call->text, function_name(function)))
            return evaluate_arguments(scope, call, count, arguments)
                       ? quantity_call(scope, call->place, function, arguments[0],
                                       arguments[count - 1])
                       : NULL;
    }
    if (text_equal(call->text, "as"))
        return rename_value(scope, call);
    if (text_in_words("absolute as_point", call->text))
        return evaluate_arguments(scope, call, 1, arguments)
                   ? quantity_rebase(scope, call->place, arguments[0],
                                     text_equal(call->text, "as_point"))
                   : NULL;
    entry_find(scope->model, scope->file, SPACE_FORMULA, call->text, call->place);
    if (find_binding(scope, call->text) ||
        word_find(scope->model, scope->file, SPACE_VALUE, call->text))
        diag_help(scope->model->diag, "for a product, put * or a space before the parenthesis");
    return NULL;
}

static const Quantity *call_value(Scope *scope, const Expr *call) {
    if (scope->vocabulary == WORDS_DIMENSIONS && !text_in_words("sqrt cbrt", call->text)) {
        diag_error(scope->model->diag, call->place,
                   "a dimension is a product of powers, with no function but sqrt and cbrt");
        return NULL;
    }
    const Word *word = scope->vocabulary == WORDS_DIMENSIONS
                           ? NULL
                           : word_find(scope->model, scope->file, SPACE_FORMULA, call->text);
    if (!word)
        return builtin_value(scope, call);
    const Quantity *arguments[LIMIT_ARGUMENTS];
    if (!entry_resolve(scope->model, word->entry, call->place) ||
        !evaluate_arguments(scope, call, word->entry->formula.arguments.count, arguments))
        return NULL;
    return formula_call(scope, call->place, word->entry, arguments);
}

static const Quantity *node_value(Scope *scope, const Expr *expr, bool in_product) {
    if (expr->kind == EXPR_NUMBER)
        return plain_number(scope, expr->place,
                            number_parse(scope->model->arena, expr->text, strlen(expr->text)));
    if (expr->kind == EXPR_NAME)
        return name_value(scope, expr, in_product);
    if (expr->kind == EXPR_CALL)
        return call_value(scope, expr);
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV)
        return product_value(scope, expr, in_product);
    const Quantity *left = walk(scope, expr->left, expr->kind == EXPR_POW);
    if (expr->kind == EXPR_NEG)
        return left ? quantity_neg(scope, expr->place, left) : NULL;
    const Quantity *right = walk(scope, expr->right, false);
    if (!left || !right)
        return NULL;
    if (expr->kind == EXPR_POW)
        return quantity_pow(scope, expr->place, left, right);
    return quantity_add(scope, expr->place, left, right, expr->kind == EXPR_SUB);
}

static const Quantity *walk(Scope *scope, const Expr *expr, bool in_product) {
    Model *model = scope->model;
    if (model->exhausted)
        return NULL;
    const bool too_deep = model->depth == LIMIT_EVALUATION_DEPTH;
    model->exhausted = too_deep || ++model->steps > LIMIT_EVALUATION_STEPS ||
                       model->arena->used > LIMIT_MODEL_BYTES;
    if (too_deep)
        diag_error(model->diag, expr->place,
                   "definitions are nested deeper than the limit of %d operations",
                   LIMIT_EVALUATION_DEPTH);
    else if (model->exhausted)
        diag_error(model->diag, expr->place,
                   "evaluating the spec is past the limit of %d steps or %d MiB",
                   LIMIT_EVALUATION_STEPS, LIMIT_MODEL_BYTES >> 20);
    if (model->exhausted)
        return NULL;
    model->depth++;
    const Quantity *value = node_value(scope, expr, in_product);
    model->depth--;
    return value;
}

const Quantity *evaluate(Scope *scope, const Expr *expr) {
    return expr ? walk(scope, expr, false) : NULL;
}

const Quantity *evaluate_factor(Scope *scope, const Expr *expr) {
    return expr ? walk(scope, expr, true) : NULL;
}

const Quantity *evaluate_key(Model *model, const Entry *entry, const char *key,
                             Vocabulary vocabulary) {
    Scope scope = {.model = model, .file = entry->file, .vocabulary = vocabulary};
    return evaluate(&scope, entry_parse(model, entry, key));
}
