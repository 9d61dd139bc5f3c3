/* Formulas: their types, declared or inferred, their calls and their derivatives. */
#include "model/formulas.h"

#include "base/suggest.h"
#include "model/names.h"
#include "model/quantity.h"
#include "model/stages.h"
#include "model/types.h"

#include <string.h>

static const Quantity *apply(Scope *outer, Place place, const Entry *entry,
                             const Quantity *const *arguments);

static bool read_type(Model *model, const Entry *entry, const Node *node, Measure *measure) {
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
    if (!read_type(scope->model, entry, returns, &wanted))
        return NULL;
    /* A plain result takes the kind it is given, as with as(). One kind never becomes another. */
    return quantity_as(scope, returns->place, value, wanted, !value->measure.kind,
                       text_format(scope->model->arena, "the result of '%s'", entry->name));
}

/* The arguments as symbols, with the types that `like` has. */
static void make_symbols(Scope *scope, Place place, size_t count, const Quantity *const *like,
                         const Quantity **symbols) {
    for (size_t i = 0; i < count; i++)
        symbols[i] = quantity_new(scope, place,
                                  (Quantity){.measure = like[i]->measure,
                                             .typing = like[i]->typing,
                                             .term = term_argument(scope->model->arena, i)});
}

static Quantity without_origin(Scope *scope, const Quantity *value) {
    Quantity difference = *value;
    if (value->typing)
        difference.typing = typing_new(
            scope, (Typing){.kind = TYPING_SUB, .left = value->typing, .right = value->typing});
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
    const Quantity *value = apply(scope, place, formula->derivative_of, symbols);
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
static const Quantity *apply(Scope *outer, Place place, const Entry *entry,
                             const Quantity *const *arguments) {
    const Formula *formula = &entry->formula;
    Scope scope = {.model = outer->model,
                   .file = entry->file,
                   .system = outer->system,
                   .inference = outer->inference};
    if (formula->derivative_of)
        return apply_returns(&scope, entry, apply_derivative(&scope, place, formula, arguments));
    for (size_t i = 0; i < formula->arguments.count; i++)
        LIST_PUSH(scope.model->arena, scope.bindings,
                  (Binding){formula->arguments.items[i].name, arguments[i]});
    return apply_returns(&scope, entry, evaluate(&scope, entry->definition));
}

const Quantity *formula_call(Scope *scope, Place place, const Entry *entry,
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
    const Quantity *result = apply(scope, place, entry, checked);
    if (!result && !model->exhausted)
        diag_note(model->diag, place, "in this call of '%s'", entry->name);
    return result;
}

/* Applies a formula to its own arguments. An untyped one is a variable until `settled`. */
static const Quantity *apply_to_symbols(Scope *scope, const Entry *entry, bool settled) {
    Arena *arena = scope->model->arena;
    const Quantity *symbols[LIMIT_ARGUMENTS] = {0};
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        const Argument *argument = &entry->formula.arguments.items[i];
        Quantity symbol = {.measure = argument->measure, .term = term_argument(arena, i)};
        if (settled ? argument->generic : !argument->declared) {
            symbol.measure = (Measure){dim_axis(arena, DIM_FIRST_VARIABLE + i), NULL};
            symbol.typing = typing_new(scope, (Typing){.kind = TYPING_ARGUMENT, .argument = i});
        }
        symbols[i] = quantity_new(scope, argument->place, symbol);
    }
    return apply(scope, entry->place, entry, symbols);
}

static bool read_arguments(Model *model, Entry *entry) {
    const Node *arguments = node_get(entry->node, "args");
    const size_t errors = model->diag->errors;
    bool ok = true;
    for (size_t i = 0; arguments && i < arguments->pairs.count; i++) {
        const Pair pair = arguments->pairs.items[i];
        Argument argument = {.name = pair.key->text,
                             .place = pair.key->place,
                             .declared = !node_is_empty(pair.value)};
        if (i == LIMIT_ARGUMENTS) {
            diag_error(model->diag, argument.place, "more arguments than the limit of %d",
                       LIMIT_ARGUMENTS);
            return false;
        }
        Diag quiet = {0};
        const Expr *name = expression_parse(model->arena, &quiet, argument.name, argument.place);
        buffer_free(&quiet.text);
        if (!name || name->kind != EXPR_NAME || !text_equal(name->text, argument.name) ||
            strlen(argument.name) > LIMIT_NAME_BYTES)
            diag_error(model->diag, argument.place, "'%s' cannot be the name of an argument",
                       argument.name);
        LIST_EACH (Argument, other, entry->formula.arguments)
            if (text_equal(other.name, argument.name))
                diag_error(model->diag, argument.place, "argument '%s' is defined twice",
                           argument.name);
        ok &= !argument.declared || read_type(model, entry, pair.value, &argument.measure);
        LIST_PUSH(model->arena, entry->formula.arguments, argument);
    }
    return ok && model->diag->errors == errors;
}

static bool read_derivative(Model *model, Entry *entry, const Node *name) {
    const Node *by = node_get(entry->node, "by");
    if (!by || node_get(entry->node, "is") || node_get(entry->node, "args")) {
        diag_error(model->diag, entry->place,
                   "a derivative has 'derivative_of' and 'by', and neither 'is' nor 'args'");
        return false;
    }
    Entry *base = entry_find(model, entry->file, SPACE_FORMULA, name->text, name->place);
    if (!base || !entry_resolve(model, base, name->place))
        return false;
    Formula *formula = &entry->formula;
    formula->derivative_of = base;
    formula->by = LIMIT_ARGUMENTS;
    StringList names = {0};
    LIST_EACH (Argument, argument, base->formula.arguments) {
        if (text_equal(argument.name, by->text))
            formula->by = names.count;
        LIST_PUSH(model->arena, names, argument.name);
        LIST_PUSH(model->arena, formula->arguments, argument);
    }
    if (formula->by < names.count)
        return true;
    diag_error(model->diag, by->place, "'%s' has no argument '%s'", base->name, by->text);
    suggest_among(model->arena, model->diag, by->text, &names);
    return false;
}

/* Powers drop kinds, but the root mean square of angles should be an angle. */
static const Typing *keep_kind_through_root(Scope *scope, const Formula *formula,
                                            const Typing *typing) {
    if (typing->kind != TYPING_POWER || typing->exponent.den == 1)
        return typing;
    const Typing *alike = NULL;
    bool all_alike = true;
    for (size_t i = 0; i < formula->arguments.count; i++) {
        if (!formula->arguments.items[i].generic)
            continue;
        if (!dim_equal(formula->arguments.items[i].measure.dim, formula->result.dim)) {
            all_alike = false;
            continue;
        }
        const Typing *argument =
            typing_new(scope, (Typing){.kind = TYPING_ARGUMENT, .argument = i});
        alike = alike ? typing_new(scope,
                                   (Typing){.kind = TYPING_ALIKE, .left = alike, .right = argument})
                      : argument;
    }
    /* Then they alone settle it, with no steps between that would need names. */
    if (alike && all_alike)
        return typing_new(scope, (Typing){.kind = TYPING_NEG, .left = alike});
    return alike ? typing_new(scope, (Typing){.kind = TYPING_AS, .left = alike, .right = typing})
                 : typing;
}

static bool infer(Model *model, Entry *entry) {
    Formula *formula = &entry->formula;
    const size_t count = formula->arguments.count;
    Inference *inference = ARENA_NEW(model->arena, Inference);
    Scope scope = {.model = model, .inference = inference};
    inference->unifier.arena = model->arena;
    for (size_t i = 0; i < count; i++)
        if (formula->arguments.items[i].declared)
            unify(&inference->unifier, dim_axis(model->arena, DIM_FIRST_VARIABLE + i),
                  formula->arguments.items[i].measure.dim);
    const Quantity *result = apply_to_symbols(&scope, entry, false);
    const Dim *general[LIMIT_ARGUMENTS + 1] = {0};
    if (!result)
        return false;
    if (!unifier_generalise(&inference->unifier, count, result->measure.dim, general))
        return quantity_new(&scope, entry->place, (Quantity){0}) != NULL;
    for (size_t i = 0; i < count; i++) {
        Argument *argument = &formula->arguments.items[i];
        if (argument->declared)
            continue;
        argument->generic = dim_has_variables(general[i]);
        argument->measure = (Measure){general[i], argument->generic ? NULL : inference->hints[i]};
    }
    formula->result.dim = general[count];
    return true;
}

bool formula_resolve(Model *model, Entry *entry) {
    Formula *formula = &entry->formula;
    const Node *base = node_get(entry->node, "derivative_of");
    if (!base && node_get(entry->node, "by")) {
        diag_error(model->diag, entry->place, "'by' goes with 'derivative_of'");
        return false;
    }
    if (!base)
        entry->definition = entry_parse(model, entry, "is");
    if (base ? !read_derivative(model, entry, base)
             : !read_arguments(model, entry) || !entry->definition)
        return false;
    bool untyped = false;
    LIST_EACH (Argument, argument, formula->arguments)
        untyped |= !argument.declared;
    if (untyped && !infer(model, entry))
        return false;
    Inference inference = {.unifier.arena = model->arena};
    Scope scope = {.model = model, .inference = untyped ? &inference : NULL};
    const Quantity *result = apply_to_symbols(&scope, entry, true);
    if (!result)
        return false;
    formula->result =
        (Measure){untyped ? formula->result.dim : result->measure.dim, result->measure.kind};
    if (result->typing)
        formula->typing = keep_kind_through_root(&scope, formula, result->typing);
    LIST_EACH (Argument, argument, formula->arguments)
        if (argument.generic && !formula->typing)
            formula->typing =
                typing_new(&scope, (Typing){.kind = TYPING_KNOWN, .known = formula->result});
    return true;
}

const Term *formula_term(Model *model, const Entry *formula, const System *system) {
    /* The spec has passed the limits once. Each system gets the same allowance again. */
    Model scratch = *model;
    const size_t used = model->arena->used;
    scratch.steps = model->arena->used = 0;
    Inference inference = {.unifier.arena = model->arena};
    Scope scope = {.model = &scratch, .system = system, .inference = &inference};
    const Quantity *result = apply_to_symbols(&scope, formula, true);
    model->arena->used += used;
    return result ? result->term : NULL;
}
