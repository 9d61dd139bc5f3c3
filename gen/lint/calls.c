#include "lint/calls.h"

#include "lint/findings.h"

enum { MAX_INSTANCE_DEPTH = 16, MAX_CELLS_PASSED = 256 };

/* What a variable of the function stands for in this call. */
typedef struct Substitute {
    size_t variable;
    Linear linear;
    Factors factors; /* which a scale brings along, as in limit(t_sec * 1000, ...) */
} Substitute;

typedef struct Passed {
    const Cell *theirs;
    Cell *ours;
} Passed;

typedef struct Call {
    Walk *walk;
    const Code *code;
    const Symbol *function;
    const Signature *signature;
    LIST(Substitute) substitutes;
    LIST(Passed) passed;
    bool has_failed;
} Call;

/* Within a function's own body, or a circle of calls, its variables stand for themselves. */
static bool is_generic_in(const Call *call, size_t variable) {
    return variable >= FIRST_VARIABLE && call->signature->is_done &&
           !solver_unknown(call->walk->solver, variable)->is_lasting;
}

static const Substitute *substitute_for(const Call *call, size_t variable) {
    for (size_t i = 0; i < call->substitutes.count; i++)
        if (call->substitutes.items[i].variable == variable)
            return &call->substitutes.items[i];
    return NULL;
}

static Linear substituted(Call *call, Linear theirs, Factors *factors) {
    Walk *walk = call->walk;
    Linear ours = {.constant = theirs.constant, .trail = theirs.trail};
    for (size_t i = 0; i < theirs.count; i++) {
        const Multiple term = theirs.terms[i];
        if (!is_generic_in(call, term.of)) {
            ours =
                linear_add(walk->arena, ours, 1, (Linear){.terms = &theirs.terms[i], .count = 1});
            continue;
        }
        if (!substitute_for(call, term.of)) {
            const Symbol *symbol = solver_unknown(walk->solver, term.of)->symbol;
            const Linear fresh =
                linear_unknown(walk->solver, symbol && symbol->key ? symbol : NULL, false);
            LIST_PUSH(walk->arena, call->substitutes, (Substitute){term.of, fresh, {0}});
        }
        const Substitute *substitute = substitute_for(call, term.of);
        ours = linear_add(walk->arena, ours, term.times, substitute->linear);
        *factors = factors_times(walk->arena, *factors, substitute->factors, term.times);
    }
    return ours;
}

static Operand instance_of(Call *call, Operand theirs) {
    if (theirs.rival || theirs.is_mixed)
        return walk_unknown(call->walk);
    Operand ours = operand_resolve(call->walk->solver, theirs);
    /* A kind that came in with an argument is for this call to say. */
    ours.kind.is_known &= !linear_has_variables(ours.dimension);
    ours.dimension = substituted(call, ours.dimension, &ours.factors);
    ours.scale = substituted(call, ours.scale, &ours.factors);
    return ours;
}

static bool is_free(const Call *call, Linear a) {
    return a.count == 1 && a.terms[0].times == 1 && is_nothing(a.constant) &&
           is_generic_in(call, a.terms[0].of) && !substitute_for(call, a.terms[0].of);
}

static void pass_number(Call *call, Meeting meeting, Operand theirs, Operand given) {
    Walk *walk = call->walk;
    theirs = operand_resolve(walk->solver, theirs);
    if (fits_any_unit(walk, given) || given.rival || !is_free(call, theirs.dimension) ||
        !is_free(call, theirs.scale)) {
        call->has_failed |= !operands_meet(walk, meeting, instance_of(call, theirs), given);
        return;
    }
    LIST_PUSH(walk->arena, call->substitutes,
              (Substitute){theirs.dimension.terms[0].of, given.dimension, {0}});
    LIST_PUSH(walk->arena, call->substitutes,
              (Substitute){theirs.scale.terms[0].of, given.scale, given.factors});
}

/* False if it has been passed before, or there are too many. */
static bool start_passing(Call *call, Meeting meeting, Cell *theirs, Cell *ours) {
    Walk *walk = call->walk;
    Cell *same = theirs->is_lasting || !call->signature->is_done ? theirs : NULL;
    LIST_EACH (Passed, passed, call->passed)
        same = passed.theirs == theirs ? passed.ours : same;
    if (same && walk->strict)
        cell_assign(walk, meeting, same, ours, SORT_POINTER);
    if (same || theirs->is_unchecked || call->passed.count == MAX_CELLS_PASSED)
        return false;
    LIST_PUSH(walk->arena, call->passed, (Passed){theirs, ours});
    return true;
}

/* What the function read of a struct or through a pointer must fit what is there. */
static void pass_cell(Call *call, Meeting meeting, Cell *theirs, Cell *ours) {
    Walk *walk = call->walk;
    theirs = walk->strict ? cell_target(theirs) : theirs;
    if (theirs->stated && !theirs->is_unchecked) {
        Cell *parameter = cell_new(walk, NULL);
        parameter->stated = theirs->stated;
        cell_assign(walk, meeting, parameter, ours, SORT_POINTER);
        return;
    }
    if (!start_passing(call, meeting, theirs, ours))
        return;
    if (theirs->first)
        pass_number(call, meeting, *theirs->first, cell_read(walk, ours));
    LIST_EACH (Cell *, part, theirs->parts)
        if (!part->stated)
            pass_cell(call, meeting, part, cell_part(walk, ours, part->step));
}

/* And what it left there is written. */
static void take_back(Call *call, Meeting meeting, const Cell *theirs, Cell *ours, size_t *budget) {
    Walk *walk = call->walk;
    if (*budget == 0)
        return;
    --*budget;
    const bool is_by_parts = theirs->parts.count > 0 && !theirs->parts.items[0]->step.field;
    if (theirs->now.value && !is_by_parts)
        cell_write(walk, meeting, ours, instance_of(call, *theirs->now.value));
    LIST_EACH (const Cell *, part, theirs->parts)
        if (!part->stated && !part->is_unchecked && (part->now.value || part->parts.count > 0))
            take_back(call, meeting, part, cell_part(walk, ours, part->step), budget);
}

static Cell *result_cell(Call *call) {
    Walk *walk = call->walk;
    Cell *theirs = cell_target(call->signature->result);
    const Meeting meeting = {
        .part = PART_RESULT, .name = call->function->name, .site = call->code->site};
    if (theirs->shared)
        return cell_of_shared(walk, theirs->shared);
    if (call->has_failed && !theirs->stated)
        return cell_unchecked(walk);
    Cell *ours = cell_new(walk, NULL);
    ours->stated = theirs->stated;
    ours->is_unchecked = theirs->is_unchecked;
    if (theirs->stated || theirs->is_unchecked)
        return ours;
    const Operand *value = theirs->now.value ? theirs->now.value : theirs->first;
    if (call->code->sort == SORT_NUMBER) {
        const Operand result = value ? instance_of(call, *value) : walk_unknown(walk);
        /* A function that gives only constants, as a stub does, says nothing by them. */
        ours->first = operand_copy(
            walk->arena, result.is_constant && !walk->strict ? walk_unknown(walk) : result);
        return ours;
    }
    pass_cell(call, meeting, theirs, ours);
    take_back(call, meeting, theirs, ours, &(size_t){MAX_CELLS_PASSED});
    return ours;
}

/*
 * Kinds have no variables. So a generic function that is given annotated values is checked again
 * with them, once for each set of units, as a template is in C++.
 */
static const Signature *instance_for(Call *call, const Operand **arguments) {
    Walk *walk = call->walk;
    Pass *pass = walk->pass;
    Buffer key = {0};
    for (size_t i = 0; i < call->signature->parameters.count; i++) {
        const Cell *parameter = call->signature->parameters.items[i];
        const Operand given =
            arguments[i] ? operand_resolve(walk->solver, *arguments[i]) : (Operand){0};
        const bool counts = given.kind.is_known && operand_is_known(given) && !parameter->stated &&
                            !fits_any_unit(walk, given) && given.factors.count == 0;
        arguments[i] = counts ? operand_copy(walk->arena, given) : NULL;
        if (counts)
            buffer_format(&key, "%zu %s %zu %g,", i, operand_text(pass, given, &(Letters){0}),
                          given.kind.type ? given.kind.type->index : 0, given.kind.origin);
    }
    const bool has_any = key.length > 0;
    buffer_format(&key, "%zu", call->function->index);
    const char *name = buffer_finish(&key, walk->arena);
    const size_t index = map_get(&pass->instance_index, name);
    if (index != MAP_MISSING)
        return pass->instances.items[index];
    if (!has_any || walk->instance_depth == MAX_INSTANCE_DEPTH)
        return NULL;
    Signature *instance = ARENA_NEW(walk->arena, Signature);
    map_set(&pass->instance_index, walk->arena, name, pass->instances.count);
    LIST_PUSH(walk->arena, pass->instances, instance);
    walk_definition(pass, call->function, instance, arguments, walk->instance_depth + 1);
    return instance;
}

static void follow_kinds(Call *call, const Operand **arguments, Cell *result) {
    const Signature *instance = instance_for(call, arguments);
    if (!instance || !instance->is_done)
        return;
    for (size_t i = 0; i < instance->findings.count; i++) {
        const Finding *finding = &instance->findings.items[i];
        bool is_its_own = finding->is_withdrawn;
        LIST_EACH (Finding, own, call->signature->findings)
            is_its_own |= own.site.start == finding->site.start;
        if (is_its_own)
            continue;
        find_in_call(call->walk, call->code, finding);
        result->is_unchecked |= result->first && !result->shared;
        return;
    }
    const Cell *theirs = instance->result;
    const Operand *value = theirs->now.value ? theirs->now.value : theirs->first;
    if (value && call->code->sort == SORT_NUMBER && result->first && !result->shared) {
        Operand known = *result->first;
        known.kind = value->kind;
        result->first = operand_copy(call->walk->arena, known);
    }
}

/* With no body to read, there is only what its declaration states. */
static const Signature *signature_of(Walk *walk, const Symbol *function) {
    Signature **signature = &walk->pass->signatures[function->index];
    if (*signature && ((*signature)->is_done || walk->strict))
        return *signature;
    Signature *declared = ARENA_NEW(walk->arena, Signature);
    /* Under --strict, a function in a circle of calls has one unit for each parameter. */
    const bool is_lasting = walk->strict && function->body;
    LIST_EACH (const Symbol *, parameter, function->parameters) {
        LIST_PUSH(walk->arena, declared->parameters, cell_new(walk, parameter));
        declared->parameters.items[declared->parameters.count - 1]->is_lasting = is_lasting;
    }
    declared->result = cell_new(walk, function);
    declared->result->is_lasting = is_lasting;
    declared->is_done = !is_lasting;
    if (is_lasting || !function->body)
        *signature = declared;
    return declared;
}

static void pass_arguments(Call *call, const Operand **numbers, Cell **places) {
    Walk *walk = call->walk;
    for (size_t i = 0; i < call->code->count; i++) {
        const Code *argument = call->code->operands[i];
        Cell *theirs =
            i < call->signature->parameters.count ? call->signature->parameters.items[i] : NULL;
        const Meeting meeting = {
            .part = PART_PARAMETER, .name = call->function->name, .site = argument->site};
        if (argument->sort == SORT_NUMBER) {
            const Operand given = walk_number(walk, argument);
            if (!theirs)
                continue;
            numbers[i] = operand_copy(walk->arena, given);
            if (!call->function->body && call->function->key && !theirs->stated && !walk->strict)
                vote_for_parameter(walk, meeting, theirs->symbol, given);
            else if (theirs->stated || theirs->first || !call->signature->is_done)
                pass_number(call, meeting, cell_first(walk, theirs), given);
            continue;
        }
        places[i] = object_of(walk, argument);
        if (!theirs || argument->sort == SORT_NEITHER)
            continue;
        if (theirs->symbol->type.is_number && cell_target(places[i])->stated)
            numbers[i] = operand_copy(walk->arena, cell_read(walk, places[i]));
        pass_cell(call, meeting, theirs, places[i]);
    }
}

static void take_back_arguments(Call *call, Cell *const *places) {
    for (size_t i = 0; i < call->code->count; i++) {
        const Code *argument = call->code->operands[i];
        const Cell *theirs =
            i < call->signature->parameters.count ? call->signature->parameters.items[i] : NULL;
        if (argument->sort != SORT_POINTER || (theirs && theirs->symbol->type.is_const))
            continue;
        if (!theirs || !call->function->body || theirs->stated || theirs->now.target ||
            theirs->symbol->type.is_void)
            cell_forget(call->walk, places[i]);
        const Meeting meeting = {.part = PART_TARGET,
                                 .name = code_name(call->walk->arena, argument),
                                 .site = call->code->site};
        if (theirs && !call->has_failed)
            take_back(call, meeting, theirs, places[i], &(size_t){MAX_CELLS_PASSED});
    }
}

Cell *call_result(Walk *walk, const Code *code) {
    const Symbol *function = code->symbol->linked;
    /* A function such as millis(), whose body is elsewhere, is as good as a global. */
    if (!function->body && function->key && code->count == 0 && !walk->strict)
        return cell_of(walk, function);
    Call call = {.walk = walk,
                 .code = code,
                 .function = function,
                 .signature = signature_of(walk, function)};
    const Operand **numbers =
        ARENA_ARRAY(walk->arena, const Operand *, call.signature->parameters.count);
    Cell **places = ARENA_ARRAY(walk->arena, Cell *, code->count);
    pass_arguments(&call, numbers, places);
    take_back_arguments(&call, places);
    LIST_EACH (Ballot, ballot, call.signature->ballots) {
        ballot.unit = instance_of(&call, ballot.unit);
        LIST_PUSH(walk->arena, walk->ballots, ballot);
    }
    if (!call.signature->is_done)
        return call.signature->result;
    Cell *result = result_cell(&call);
    if (function->body && !call.has_failed)
        follow_kinds(&call, numbers, result);
    return result;
}
