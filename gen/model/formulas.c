/* Formulas: their arguments, and their types, declared or inferred. */
#include "model/formulas.h"

#include "algebra/graph_passes.h"
#include "model/evaluate.h"
#include "model/formula_signature.h"
#include "model/root_kind.h"
#include "model/stages.h"
#include "model/types.h"

/* Which arguments stand for any type, while a formula is applied to its own arguments. */
typedef enum Openness {
    OPEN_UNDECLARED, /* to infer their dimensions */
    OPEN_GENERIC,
    OPEN_PURE_TOO, /* and those inferred to be dimensionless stand for any kind */
} Openness;

static void make_symbols(Scope *scope, const Entry *entry, Openness openness,
                         const Quantity **symbols) {
    Arena *arena = scope->model->arena;
    for (size_t i = 0; i < entry->formula.arguments.count; i++) {
        const Argument *argument = &entry->formula.arguments.items[i];
        Quantity symbol = {.measure = argument->measure, .term = term_argument(arena, i)};
        const bool variable = openness == OPEN_UNDECLARED ? !argument->declared : argument->generic;
        if (variable)
            symbol.measure = (Measure){dim_axis(arena, DIM_FIRST_VARIABLE + i), NULL};
        if (variable || (openness == OPEN_PURE_TOO && argument->any_kind))
            symbol.typing = typing_new(scope, (Typing){.kind = TYPING_ARGUMENT, .argument = i});
        if (argument->layout) {
            Composite *like = ARENA_NEW(arena, Composite);
            like->layout = argument->layout;
            symbol.composite = like;
        }
        symbols[i] = quantity_new(scope, argument->place, symbol);
    }
}

/* The type of a body's result, without its steps, which do not outlive the workshop. */
static const Quantity *type_of_result(Scope *scope, const Entry *entry, const Body *body) {
    Arena *arena = scope->model->arena;
    Quantity type = *body->result;
    if (entry->formula.can_fail &&
        graph_success(body->graph, body->steps, value_layout(scope, &type)->count) == STEP_FALSE) {
        diag_error(scope->model->diag, entry->place,
                   "'%s' can never succeed: a matrix that it inverts is always singular",
                   entry->name);
        return NULL;
    }
    type.term = term_constant(arena, number_one);
    if (type.composite) {
        Composite *kept = ARENA_NEW(arena, Composite);
        kept->layout = type.composite->layout;
        type.composite = kept;
        type.measure.dim = dim_none;
    }
    return quantity_new(scope, entry->place, type);
}

static const Quantity *apply_to_symbols(Scope *scope, const Entry *entry, Openness openness) {
    const Quantity *symbols[MOST_ARGUMENTS] = {0};
    make_symbols(scope, entry, openness, symbols);
    if (!entry->formula.is_stepwise)
        return evaluate_formula(scope, entry->place, entry, symbols);
    Arena arena = {0};
    Workshop workshop = {.arena = &arena};
    scope->workshop = &workshop;
    const Body *body = evaluate_body(scope, entry->place, entry, symbols);
    const Quantity *type = body ? type_of_result(scope, entry, body) : NULL;
    scope->workshop = NULL;
    arena_free(&arena);
    return type;
}

/*
 * For applying a formula once more, with no reports. All that it uses is resolved by now. It has
 * passed the limits on work once, and gets the same allowance again.
 */
typedef struct Rerun {
    Model model;
    Diag quiet;
    Inference inference;
    size_t bytes_used;
} Rerun;

static void rerun_begin(Rerun *rerun, const Model *model, Scope *scope) {
    *rerun = (Rerun){
        .model = *model, .inference.unifier.arena = model->arena, .bytes_used = model->arena->used};
    rerun->model.diag = &rerun->quiet;
    rerun->model.steps = model->arena->used = 0;
    scope->model = &rerun->model;
    scope->inference = &rerun->inference;
}

static void rerun_end(Rerun *rerun) {
    rerun->model.arena->used += rerun->bytes_used;
    buffer_free(&rerun->quiet.text);
}

static const Quantity *apply_again(const Model *model, const Entry *entry, Scope scope,
                                   Openness openness) {
    Rerun rerun;
    rerun_begin(&rerun, model, &scope);
    const Quantity *result = apply_to_symbols(&scope, entry, openness);
    rerun_end(&rerun);
    return result;
}

static bool is_well_typed(const Model *model, const Entry *entry) {
    return apply_again(model, entry, (Scope){0}, OPEN_GENERIC) != NULL;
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
        const bool is_updated = entry->formula.is_updating && i == entry->formula.updated;
        if (argument->layout || is_updated || !dim_equal(argument->measure.dim, dim_none))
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

static const char no_inference[] = "the formula has a record, a vector, a rotation or a matrix";

bool formula_resolve(Model *model, Entry *entry) {
    Formula *formula = &entry->formula;
    if (!formula_read(model, entry))
        return false;
    bool untyped = false;
    bool has_composites = formula->returns && formula->returns->sort != LAYOUT_SCALAR;
    LIST_EACH (Argument, argument, formula->arguments) {
        untyped |= !argument.declared;
        has_composites |= argument.layout != NULL;
    }
    if ((has_composites || formula->can_fail) &&
        !require_declared_arguments(model, entry, (Place){0}, no_inference))
        return false;
    if (untyped && !infer(model, entry))
        return false;
    if (untyped && !is_well_typed(model, entry))
        find_missing_kind(model, entry);
    Inference inference = {.unifier.arena = model->arena};
    Scope scope = {.model = model, .inference = untyped ? &inference : NULL};
    const Quantity *result = apply_to_symbols(&scope, entry, OPEN_GENERIC);
    if (!result ||
        (result->composite && !require_declared_arguments(model, entry, (Place){0}, no_inference)))
        return false;
    formula->result_layout = result->composite ? result->composite->layout : NULL;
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

const Body *formula_body(const Model *model, const Entry *formula, const System *system,
                         bool as_written, Workshop *workshop) {
    Scope scope = {.system = system, .as_written = as_written, .workshop = workshop};
    const Quantity *symbols[MOST_ARGUMENTS] = {0};
    Rerun rerun;
    rerun_begin(&rerun, model, &scope);
    make_symbols(&scope, formula, OPEN_GENERIC, symbols);
    const Body *body = evaluate_body(&scope, formula->place, formula, symbols);
    rerun_end(&rerun);
    return body;
}
