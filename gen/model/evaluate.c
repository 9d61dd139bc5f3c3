/*
 * The tree walker. It asks words.c what a word means, and the files of rules what an operation
 * gives. A call of a formula is inlined. For a formula of one scalar expression, the walk goes on
 * into its body. A stepwise one is evaluated into a graph, which is copied: see stepwise.h.
 */
#include "model/evaluate.h"

#include "algebra/graph_terms.h"
#include "model/builtins.h"
#include "model/composite_rules.h"
#include "model/conditions.h"
#include "model/fit.h"
#include "model/frame_rules.h"
#include "model/hidden_units.h"
#include "model/levels.h"
#include "model/matrix_rules.h"
#include "model/names.h"
#include "model/type_rules.h"
#include "model/type_words.h"
#include "model/types.h"
#include "model/words.h"

#include <assert.h>
#include <string.h>

static const Quantity *walk(Scope *scope, const Expr *expr, bool in_product);

static const Quantity *product_value(Scope *scope, const Expr *expr, bool in_product) {
    if (refuse_phrase(scope, expr))
        return NULL;
    const Quantity *left = walk(scope, expr->left, true);
    if (left && !left->composite && left->term->kind == TERM_CONSTANT && expr->kind == EXPR_MUL &&
        (!in_product || expr->parenthesised) && expression_is_numeric(expr->left) &&
        names_scale(scope, expr->right))
        return word_value(scope, expr->right, left->term->number);
    const Quantity *right = walk(scope, expr->right, true);
    return left && right
               ? value_product(scope, expr->place,
                               expr->kind == EXPR_MUL ? OPERATOR_MUL : OPERATOR_DIV, left, right)
               : NULL;
}

static bool has_arguments(Scope *scope, const Expr *call, size_t count) {
    if (call->arguments.count != count)
        diag_error(scope->model->diag, call->place, "'%s' takes %zu argument%s, not %zu",
                   call->text, count, count == 1 ? "" : "s", call->arguments.count);
    return call->arguments.count == count;
}

static bool evaluate_arguments(Scope *scope, const Expr *call, size_t count,
                               const Quantity **arguments) {
    if (!has_arguments(scope, call, count))
        return false;
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        arguments[i] = walk(scope, call->arguments.items[i], false);
        ok &= arguments[i] != NULL;
    }
    return ok;
}

static bool evaluate_scalars(Scope *scope, const Expr *call, size_t count,
                             const Quantity **arguments) {
    bool ok = evaluate_arguments(scope, call, count, arguments);
    for (size_t i = 0; ok && i < count; i++)
        ok = !arguments[i]->composite ||
             require_scalar(scope, expression_start(call->arguments.items[i]), arguments[i],
                            text_format(scope->model->arena, "an argument of '%s'", call->text));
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
    if (!wanted || !value)
        return NULL;
    if (value_is(value, LAYOUT_VECTOR))
        return vector_as(scope, call->place, value, wanted->measure);
    return require_scalar(scope, call->place, value, "what 'as' renames")
               ? quantity_as(scope, call->place, value, wanted->measure, true, "the value")
               : NULL;
}

/* identity(state), and rotation(a from b, angle) */
static const Quantity *typed_builtin_value(Scope *scope, const Expr *call, const Builtin *builtin) {
    if (!has_arguments(scope, call, builtin->count))
        return NULL;
    const bool is_rotation = builtin->count == 2;
    const Expr *first = call->arguments.items[0];
    const bool is_type = first->kind == EXPR_NAME || is_type_words(scope, first);
    const Layout *type = is_type ? layout_of_words(scope, first) : NULL;
    if (!is_type || (type && is_rotation && type->sort != LAYOUT_ROTATION)) {
        diag_error(scope->model->diag, expression_start(first),
                   "'%s' takes a type here, such as %s", call->text,
                   is_rotation ? "'world from body'" : "a record or 'speed in world'");
        return NULL;
    }
    if (!is_rotation)
        return type ? matrix_identity(scope, call->place, type) : NULL;
    const Quantity *angle = walk(scope, call->arguments.items[1], false);
    return type && angle ? rotation_of_angle(scope, call->place, type, angle) : NULL;
}

static const Quantity *builtin_value(Scope *scope, const Expr *call) {
    const Builtin *builtin = builtin_named(call->text);
    const Operation *operation = operation_callable(call->text);
    const Quantity *operands[MAX_OPERANDS];
    if (builtin) {
        scope_graph(scope);
        if (!builtin->apply)
            return typed_builtin_value(scope, call, builtin);
        return evaluate_arguments(scope, call, builtin->count, operands)
                   ? builtin->apply(scope, call->place, operands)
                   : NULL;
    }
    if (operation && operation->shape->family == FAMILY_RENAME)
        return rename_value(scope, call);
    if (operation && (operation->traits & TRAIT_OF_LEVELS)) {
        if (!evaluate_scalars(scope, call, 1, operands))
            return NULL;
        return (text_equal(operation->name, "level") ? quantity_level : quantity_linear)(
            scope, call->place, operands[0]);
    }
    if (operation)
        return evaluate_scalars(scope, call, operation->shape->count, operands)
                   ? quantity_call(scope, call->place, operation, operands)
                   : NULL;
    entry_find(scope->model, scope->file, SPACE_FORMULA, call->text, call->place);
    if (find_binding(scope, call->text) ||
        word_find(scope->model, scope->file, SPACE_VALUE, call->text))
        diag_help(scope->model->diag, "for a product, put * or a space before the parenthesis");
    return NULL;
}

/* ---- Calls of formulas ---- */

static const Quantity *apply_returns(Scope *scope, const Entry *entry, const Quantity *value) {
    const Layout *wanted = entry->formula.returns;
    if (!value || (!wanted && !value->composite))
        return value;
    const char *what = text_format(scope->model->arena, "the result of '%s'", entry->name);
    const Node *declared =
        node_get(entry->node, entry->formula.is_updating ? "updates" : "returns");
    const Place place = value->composite && !value->composite->layout ? entry->definition->place
                        : declared                                    ? declared->place
                                                                      : entry->place;
    if (!wanted)
        return value_as_result(scope, place, value, what);
    if (value->composite || wanted->sort != LAYOUT_SCALAR)
        return value_fit(scope, place, value, wanted, FIT_AS_RESULT, what);
    /* A plain result takes the kind it is given, as with as(). A sure kind never changes. */
    return quantity_as(scope, place, value, wanted->measures[0],
                       !value->measure.kind || value->kind_in_doubt, what);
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

static const Quantity *derivative_of_term(Scope *scope, Place place, const Formula *formula,
                                          const Quantity *const *arguments) {
    Arena *arena = scope->model->arena;
    const Quantity *symbols[LIMIT_ARGUMENTS] = {0};
    const Term *terms[LIMIT_ARGUMENTS] = {0};
    make_symbols(scope, place, formula->arguments.count, arguments, symbols);
    const Quantity *value = evaluate_formula(scope, place, formula->derivative_of, symbols);
    if (!value)
        return NULL;
    const Quantity rise = quantity_without_origin(scope, value);
    const Quantity run = quantity_without_origin(scope, symbols[formula->by]);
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

static const Quantity *derived_value(Scope *scope, Place place, const Formula *formula,
                                     const Quantity *const *arguments) {
    if (formula->derivative_of && !formula->is_stepwise)
        return derivative_of_term(scope, place, formula, arguments);
    const Entry *base = formula->derivative_of ? formula->derivative_of : formula->uncertainty_of;
    const Quantity *value = evaluate_formula(scope, place, base, arguments);
    if (!value)
        return NULL;
    return formula->derivative_of ? stepwise_slope(scope, place, value, arguments[formula->by])
                                  : stepwise_uncertainty(scope, place, value,
                                                         base->formula.arguments.count, arguments);
}

static const Quantity *let_value(Scope *scope, const Let *let) {
    const char *what = text_format(scope->model->arena, "'%s'", let->name);
    const Place place = let->value->place;
    const Quantity *value = walk(scope, let->value, false);
    if (!value || !let->type)
        return value_typed(scope, place, value, what);
    if (!value->composite && let->type->sort == LAYOUT_SCALAR)
        return quantity_as(scope, place, value, let->type->measures[0], false, what);
    return value_fit(scope, place, value, let->type, FIT_AS_ARGUMENT, what);
}

/* Every name is bound from the start, so that none passes for a unit before its turn. */
static bool bind_lets(Scope *scope, const Entry *entry) {
    const Formula *formula = &entry->formula;
    Arena *arena = scope->model->arena;
    const size_t first = scope->bindings.count;
    for (size_t i = 0; i < formula->lets.count; i++)
        LIST_PUSH(
            arena, scope->bindings,
            (Binding){.name = formula->lets.items[i].name, .awaited = &formula->lets.items[i]});
    bool ok = true;
    for (size_t i = 0; i < formula->lets.count; i++) {
        const Let *let = &formula->lets.items[i];
        const Quantity *value = stepwise_let(scope, entry, let, let_value(scope, let));
        scope->bindings.items[first + i] = (Binding){.name = let->name, .value = value};
        ok &= value != NULL;
    }
    return ok;
}

/* In a scope of the formula's own. */
static const Quantity *body_value(Scope *scope, Place place, const Entry *entry,
                                  const Quantity *const *arguments) {
    const Formula *formula = &entry->formula;
    if (formula->derivative_of || formula->uncertainty_of)
        return apply_returns(scope, entry, derived_value(scope, place, formula, arguments));
    for (size_t i = 0; i < formula->arguments.count; i++)
        LIST_PUSH(scope->model->arena, scope->bindings,
                  (Binding){.name = formula->arguments.items[i].name, .value = arguments[i]});
    const bool lets_are_sound = bind_lets(scope, entry);
    const Quantity *result = apply_returns(scope, entry, walk(scope, entry->definition, false));
    const bool is_being_defined = entry->state == STATE_ACTIVE;
    if (is_being_defined && !scope->inference && !scope->model->exhausted)
        warn_of_hidden_units(scope, entry, !lets_are_sound || !result);
    return lets_are_sound ? result : NULL;
}

static Scope scope_of_formula(const Scope *outer, const Entry *entry) {
    return (Scope){.model = outer->model,
                   .file = entry->file,
                   .system = outer->system,
                   .inference = outer->inference,
                   .as_written = outer->as_written,
                   .workshop = outer->workshop};
}

const Body *evaluate_body(Scope *outer, Place place, const Entry *entry,
                          const Quantity *const *like) {
    Workshop *workshop = outer->workshop;
    const size_t known = map_get_number(&workshop->body_index, (uintptr_t)entry);
    if (known != MAP_MISSING)
        return workshop->bodies.items[known];
    Scope scope = scope_of_formula(outer, entry);
    Body *body = ARENA_NEW(workshop->arena, Body);
    body->graph = scope_graph(&scope);
    bool is_typed = true;
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        body->arguments[i] = stepwise_argument(&scope, place, like[i]);
        if (!body->arguments[i])
            return NULL;
        is_typed &= entry->formula.arguments.items[i].declared;
    }
    if (!stepwise_finish(&scope, place, body_value(&scope, place, entry, body->arguments), body))
        return NULL;
    if (is_typed) { /* otherwise its types depend on each call's */
        map_set_number(&workshop->body_index, workshop->arena, (uintptr_t)entry,
                       workshop->bodies.count);
        LIST_PUSH(workshop->arena, workshop->bodies, body);
    }
    return body;
}

/* A formula of one expression takes the same steps within a stepwise one as it does alone. */
static const Quantity *steps_of_expression(Scope *outer, Place place, const Entry *entry,
                                           const Quantity *const *arguments) {
    const Quantity *symbols[LIMIT_ARGUMENTS] = {0};
    Step inputs[LIMIT_ARGUMENTS] = {0};
    make_symbols(outer, place, entry->formula.arguments.count, arguments, symbols);
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        const Step *step = value_steps(outer, place, arguments[i]);
        if (!step)
            return NULL;
        inputs[i] = *step;
    }
    Scope scope = scope_of_formula(outer, entry);
    const Quantity *value = body_value(&scope, place, entry, symbols);
    if (!value)
        return NULL;
    Step result = graph_add_term(outer->graph, value->term, inputs);
    return result == NO_STEP ? quantity_new(outer, place, (Quantity){.measure = value->measure})
                             : value_with_steps(outer, place, value, &result);
}

/* Calls are inlined: the body is checked again with the types that it is given. */
const Quantity *evaluate_formula(Scope *outer, Place place, const Entry *entry,
                                 const Quantity *const *arguments) {
    if (entry->formula.is_stepwise) {
        scope_graph(outer);
        const Body *body = evaluate_body(outer, place, entry, arguments);
        return body ? stepwise_call(outer, place, body, entry->formula.arguments.count, arguments)
                    : NULL;
    }
    if (outer->graph)
        return steps_of_expression(outer, place, entry, arguments);
    Scope scope = scope_of_formula(outer, entry);
    return body_value(&scope, place, entry, arguments);
}

static const Quantity *checked_argument(Scope *scope, Place place, const Entry *entry,
                                        const Argument *argument, const Quantity *value) {
    Model *model = scope->model;
    if (!argument->declared && !value->composite)
        return value;
    const char *what =
        text_format(model->arena, "argument '%s' of '%s'", argument->name, entry->name);
    if (argument->layout)
        return value_fit(scope, place, value, argument->layout, FIT_AS_ARGUMENT, what);
    if (!require_scalar(scope, place, value, what))
        return NULL;
    return quantity_as(scope, place, value, argument->measure, false, what);
}

static const Quantity *formula_call(Scope *scope, Place place, const Entry *entry,
                                    const Quantity *const *arguments) {
    Model *model = scope->model;
    const Quantity *checked[MOST_ARGUMENTS] = {0};
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        checked[i] =
            checked_argument(scope, place, entry, &entry->formula.arguments.items[i], arguments[i]);
        if (!checked[i])
            return NULL;
    }
    const Quantity *result = evaluate_formula(scope, place, entry, checked);
    if (!result && !model->exhausted)
        diag_note(model->diag, place, "in this call of '%s'", entry->name);
    return result;
}

/* ---- The walk ---- */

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
    const Quantity *arguments[MOST_ARGUMENTS];
    if (!entry_resolve(scope->model, word->entry, call->place) ||
        !evaluate_arguments(scope, call, word->entry->formula.arguments.count, arguments))
        return NULL;
    return formula_call(scope, call->place, word->entry, arguments);
}

static const Quantity *mapping_value(Scope *scope, const Expr *expr) {
    Arena *arena = scope_graph(scope)->arena;
    Composite mapping = {0};
    bool ok = true;
    LIST_EACH (const Expr *, key, expr->arguments) {
        const WrittenField field = {key->text, key->place, walk(scope, key->left, false)};
        ok &= field.value != NULL;
        LIST_PUSH(arena, mapping.written, field);
    }
    return ok ? value_of_composite(scope, expr->place, mapping) : NULL;
}

static const Quantity *operator_value(Scope *scope, const Expr *expr) {
    const Quantity *left = walk(scope, expr->left, expr->kind == EXPR_POW);
    const Quantity *right = expr->right ? walk(scope, expr->right, false) : NULL;
    if (!left || (expr->right && !right))
        return NULL;
    switch (expr->kind) {
    case EXPR_NEG:
        return value_neg(scope, expr->place, left);
    case EXPR_FIELD:
        return value_field(scope, expr->place, left, expr->text);
    case EXPR_RELATION:
        return condition_compare(scope, expr, left, right);
    case EXPR_POW:
        return value_pow(scope, expr->place, left, right);
    case EXPR_ADD:
    case EXPR_SUB:
        return value_add(scope, expr->place, left, right, expr->kind == EXPR_SUB);
    default:
        return condition_combine(scope, expr, left, right);
    }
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
    return expr->kind == EXPR_MAPPING ? mapping_value(scope, expr) : operator_value(scope, expr);
}

static const Quantity *walk(Scope *scope, const Expr *expr, bool in_product) {
    Model *model = scope->model;
    if (!work_begin(model, expr->place))
        return NULL;
    const Quantity *value = node_value(scope, expr, in_product);
    model->depth--;
    if (!value || value->composite || !scope->as_written || !expr->parenthesised)
        return value;
    Quantity grouped = *value;
    grouped.term = term_group(model->arena, value->term);
    return quantity_new(scope, expr->place, grouped);
}

/* A graph keeps a division by zero as a step, in case an `if` passes it over. */
static const Quantity *constant_value(Scope *scope, const Expr *expr, bool in_product) {
    const Quantity *value = expr ? walk(scope, expr, in_product) : NULL;
    if (!value || !require_scalar(scope, expression_start(expr), value, "this"))
        return NULL;
    if (value->term->kind == TERM_CONSTANT)
        return value;
    diag_error(scope->model->diag, expression_start(expr),
               "the result is undefined: it divides by zero, inverts a singular matrix, or gives a "
               "function what it has no value for");
    return NULL;
}

const Quantity *evaluate(Scope *scope, const Expr *expr) {
    return constant_value(scope, expr, false);
}

const Quantity *evaluate_factor(Scope *scope, const Expr *expr) {
    return constant_value(scope, expr, true);
}

const Quantity *evaluate_key(Model *model, const Entry *entry, const char *key,
                             Vocabulary vocabulary) {
    Scope scope = {.model = model, .file = entry->file, .vocabulary = vocabulary};
    return evaluate(&scope, entry_parse(model, entry, key));
}
