/* Formulas: their arguments, and their types, declared or inferred. */
#include "model/formulas.h"

#include "base/suggest.h"
#include "model/evaluate.h"
#include "model/names.h"
#include "model/root_kind.h"
#include "model/stages.h"
#include "model/types.h"

#include <string.h>

/* Which arguments stand for any type, while a formula is applied to its own arguments. */
typedef enum Openness {
    OPEN_UNDECLARED, /* to infer their dimensions */
    OPEN_GENERIC,
    OPEN_PURE_TOO, /* and those inferred to be dimensionless stand for any kind */
} Openness;

static const Quantity *apply_to_symbols(Scope *scope, const Entry *entry, Openness openness) {
    Arena *arena = scope->model->arena;
    const Quantity *symbols[LIMIT_ARGUMENTS] = {0};
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        const Argument *argument = &entry->formula.arguments.items[i];
        Quantity symbol = {.measure = argument->measure, .term = term_argument(arena, i)};
        const bool variable = openness == OPEN_UNDECLARED ? !argument->declared : argument->generic;
        if (variable)
            symbol.measure = (Measure){dim_axis(arena, DIM_FIRST_VARIABLE + i), NULL};
        if (variable || (openness == OPEN_PURE_TOO && argument->any_kind))
            symbol.typing = typing_new(scope, (Typing){.kind = TYPING_ARGUMENT, .argument = i});
        symbols[i] = quantity_new(scope, argument->place, symbol);
    }
    return evaluate_formula(scope, entry->place, entry, symbols);
}

/*
 * Applies it once more, and reports nothing. All that it uses is resolved by now. It has passed
 * the limits on work once, and gets the same allowance again.
 */
static const Quantity *apply_again(const Model *model, const Entry *entry, Scope scope,
                                   Openness openness) {
    Model scratch = *model;
    Diag quiet = {0};
    Inference inference = {.unifier.arena = model->arena};
    const size_t used = model->arena->used;
    scratch.diag = &quiet;
    scratch.steps = model->arena->used = 0;
    scope.model = &scratch;
    scope.inference = &inference;
    const Quantity *result = apply_to_symbols(&scope, entry, openness);
    model->arena->used += used;
    buffer_free(&quiet.text);
    return result;
}

static bool is_well_typed(const Model *model, const Entry *entry) {
    return apply_again(model, entry, (Scope){0}, OPEN_GENERIC) != NULL;
}

/* Released programs depend on the order, so it cannot be mended, only pointed out. */
static void warn_of_merged_order(Model *model, const Entry *entry, const Node *arguments) {
    if (!arguments || !arguments->early_merge)
        return;
    StringList names = {0};
    LIST_EACH (Pair, pair, arguments->pairs)
        LIST_PUSH(model->arena, names, pair.key->text);
    diag_warning(model->diag, arguments->early_merge->place,
                 "the arguments that '<<' brings come last, so '%s' takes (%s)", entry->name,
                 text_list(model->arena, &names, ", "));
    diag_help(model->diag, "move '<<' to the end to keep that order, or write the arguments out");
}

static bool read_arguments(Model *model, Entry *entry) {
    const Node *arguments = node_get(entry->node, "args");
    const size_t errors = model->diag->errors;
    bool ok = true;
    warn_of_merged_order(model, entry, arguments);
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
        ok &= !argument.declared || evaluate_type(model, entry, pair.value, &argument.measure);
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
    const Quantity *result = apply_to_symbols(&scope, entry, OPEN_UNDECLARED);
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

/*
 * Unification settles dimensions, not kinds: in w * t + phase, w must be an angular velocity. So
 * where the kinds first tried do not fit, one argument at a time tries the others of its dimension.
 * If more than one change would do, none is made.
 */
static void find_missing_kind(Model *model, Entry *entry) {
    Argument *found = NULL;
    const Type *found_kind = NULL;
    size_t fitting = 0;
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        Argument *argument = &entry->formula.arguments.items[i];
        const Type *first = argument->measure.kind;
        LIST_EACH (const Type *, type, model->types) {
            if (argument->declared || !dim_equal(type->dim, argument->measure.dim) ||
                model->arena->used > LIMIT_MODEL_BYTES)
                continue;
            argument->measure.kind = type_measure(type).kind;
            if (!is_well_typed(model, entry))
                continue;
            found = argument;
            found_kind = argument->measure.kind;
            fitting++;
        }
        argument->measure.kind = first;
    }
    if (fitting == 1)
        found->measure.kind = found_kind;
}

/* A plain number may stand for a dimensionless argument, and for an angle that could be one. */
static void allow_numbers(Model *model, Entry *entry) {
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        Argument *argument = &entry->formula.arguments.items[i];
        const Type *kind = argument->measure.kind;
        if (!dim_equal(argument->measure.dim, dim_none))
            continue;
        argument->any_kind = !argument->declared;
        argument->measure.kind = NULL;
        argument->takes_number =
            !kind || (!argument->declared && kind == model->angle && is_well_typed(model, entry));
        argument->measure.kind = kind;
    }
}

/* For a formula that has a generic argument. */
static const Typing *generic_typing(Scope *scope, const Entry *entry, const Quantity *closed) {
    const Quantity *open = apply_again(scope->model, entry, (Scope){0}, OPEN_PURE_TOO);
    const Typing *typing = (open ? open : closed)->typing;
    return typing
               ? keep_kind_through_root(scope, &entry->formula, typing)
               : typing_new(scope, (Typing){.kind = TYPING_KNOWN, .known = entry->formula.result});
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
    if (untyped && !is_well_typed(model, entry))
        find_missing_kind(model, entry);
    Inference inference = {.unifier.arena = model->arena};
    Scope scope = {.model = model, .inference = untyped ? &inference : NULL};
    const Quantity *result = apply_to_symbols(&scope, entry, OPEN_GENERIC);
    if (!result)
        return false;
    formula->result =
        (Measure){untyped ? formula->result.dim : result->measure.dim, result->measure.kind};
    allow_numbers(model, entry);
    LIST_EACH (Argument, argument, formula->arguments)
        if (argument.generic && !formula->typing)
            formula->typing = generic_typing(&scope, entry, result);
    return true;
}

const Term *formula_term(const Model *model, const Entry *formula, const System *system,
                         bool as_written) {
    const Scope scope = {.system = system, .as_written = as_written};
    const Quantity *result = apply_again(model, formula, scope, OPEN_GENERIC);
    return result ? result->term : NULL;
}
