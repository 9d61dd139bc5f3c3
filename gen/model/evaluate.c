/*
 * The tree walker. It asks words.c what a word means and type_rules.c what an operation gives. A
 * call of a formula is inlined, so the walk goes on into its body.
 */
#include "model/evaluate.h"

#include "model/levels.h"
#include "model/names.h"
#include "model/type_rules.h"
#include "model/types.h"
#include "model/words.h"

#include <assert.h>
#include <string.h>

static const Quantity *walk(Scope *scope, const Expr *expr, bool in_product);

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
    const Operation *operation = operation_callable(call->text);
    const Quantity *operands[MAX_OPERANDS];
    if (operation && operation->shape->family == FAMILY_RENAME)
        return rename_value(scope, call);
    if (operation && (operation->traits & TRAIT_OF_LEVELS)) {
        if (!evaluate_arguments(scope, call, 1, operands))
            return NULL;
        return (text_equal(operation->name, "level") ? quantity_level : quantity_linear)(
            scope, call->place, operands[0]);
    }
    if (operation)
        return evaluate_arguments(scope, call, operation->shape->count, operands)
                   ? quantity_call(scope, call->place, operation, operands)
                   : NULL;
    entry_find(scope->model, scope->file, SPACE_FORMULA, call->text, call->place);
    if (find_binding(scope, call->text) ||
        word_find(scope->model, scope->file, SPACE_VALUE, call->text))
        diag_help(scope->model->diag, "for a product, put * or a space before the parenthesis");
    return NULL;
}

bool evaluate_type(Model *model, const Entry *entry, const Node *node, Measure *measure) {
    Scope scope = {.model = model, .file = entry->file, .vocabulary = WORDS_DIMENSIONS_THEN_VALUES};
    const Quantity *value =
        evaluate(&scope, expression_parse(model->arena, model->diag, node->text, node->place));
    if (value)
        *measure = value->measure;
    return value != NULL;
}

static const Quantity *apply_returns(Scope *scope, const Entry *entry, const Quantity *value) {
    const Node *returns = node_get(entry->node, "returns");
    if (!value || !returns)
        return value;
    Measure wanted;
    if (!evaluate_type(scope->model, entry, returns, &wanted))
        return NULL;
    /* A plain result takes the kind it is given, as with as(). A sure kind never changes. */
    return quantity_as(scope, returns->place, value, wanted,
                       !value->measure.kind || value->kind_in_doubt,
                       text_format(scope->model->arena, "the result of '%s'", entry->name));
}

/* The arguments as symbols, with the types that `like` has. */
static void make_symbols(Scope *scope, Place place, size_t count, const Quantity *const *like,
                         const Quantity **symbols) {
    for (size_t i = 0; i < count; i++) {
        assert(like[i]);
        symbols[i] = quantity_new(scope, place,
                                  (Quantity){.measure = like[i]->measure,
                                             .typing = like[i]->typing,
                                             .term = term_argument(scope->model->arena, i)});
    }
}

static Quantity without_origin(Scope *scope, const Quantity *value) {
    Quantity difference = *value;
    if (value->typing)
        difference.typing = typing_of_difference(scope, value->typing);
    difference.measure = measure_as_difference(value->measure);
    difference.term = term_constant(scope->model->arena, number_one);
    return difference;
}

static const Quantity *apply_derivative(Scope *scope, Place place, const Formula *formula,
                                        const Quantity *const *arguments) {
    Arena *arena = scope->model->arena;
    const Quantity *symbols[LIMIT_ARGUMENTS] = {0};
    const Term *terms[LIMIT_ARGUMENTS] = {0};
    make_symbols(scope, place, formula->arguments.count, arguments, symbols);
    const Quantity *value = evaluate_formula(scope, place, formula->derivative_of, symbols);
    if (!value)
        return NULL;
    const Quantity rise = without_origin(scope, value);
    const Quantity run = without_origin(scope, symbols[formula->by]);
    const Quantity *slope = quantity_product(scope, place, OPERATOR_DIV, &rise, &run);
    if (!slope)
        return NULL;
    for (size_t i = 0; i < formula->arguments.count; i++)
        terms[i] = arguments[i]->term;
    const Term *term =
        term_substitute(arena, term_derivative(arena, value->term, formula->by), terms);
    return quantity_new(
        scope, place, (Quantity){.measure = slope->measure, .typing = slope->typing, .term = term});
}

/* Calls are inlined: the body is checked again with the types that it is given. */
const Quantity *evaluate_formula(Scope *outer, Place place, const Entry *entry,
                                 const Quantity *const *arguments) {
    const Formula *formula = &entry->formula;
    Scope scope = {.model = outer->model,
                   .file = entry->file,
                   .system = outer->system,
                   .inference = outer->inference,
                   .as_written = outer->as_written};
    if (formula->derivative_of)
        return apply_returns(&scope, entry, apply_derivative(&scope, place, formula, arguments));
    for (size_t i = 0; i < formula->arguments.count; i++)
        LIST_PUSH(scope.model->arena, scope.bindings,
                  (Binding){formula->arguments.items[i].name, arguments[i]});
    return apply_returns(&scope, entry, evaluate(&scope, entry->definition));
}

static const Quantity *formula_call(Scope *scope, Place place, const Entry *entry,
                                    const Quantity *const *arguments) {
    Model *model = scope->model;
    const Quantity *checked[LIMIT_ARGUMENTS] = {0};
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        const Argument *argument = &entry->formula.arguments.items[i];
        checked[i] = arguments[i];
        if (argument->declared)
            checked[i] = quantity_as(
                scope, place, arguments[i], argument->measure, false,
                text_format(model->arena, "argument '%s' of '%s'", argument->name, entry->name));
        if (!checked[i])
            return NULL;
    }
    const Quantity *result = evaluate_formula(scope, place, entry, checked);
    if (!result && !model->exhausted)
        diag_note(model->diag, place, "in this call of '%s'", entry->name);
    return result;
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
        return quantity_number(scope, expr->place,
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
    if (!value || !scope->as_written || !expr->parenthesised)
        return value;
    Quantity grouped = *value;
    grouped.term = term_group(model->arena, value->term);
    return quantity_new(scope, expr->place, grouped);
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
