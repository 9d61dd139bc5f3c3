#include "lint/votes.h"

#include "lint/meet.h"

enum { MAX_BALLOTS_PASSED_UP = 16, CALLS_FOR_EACH_DISSENT = 4 };

static Shared *add_shared(Election *election, Shared shared) {
    LIST_PUSH(election->arena, election->all,
              (Shared *)arena_grow(election->arena, &shared, sizeof shared, sizeof shared));
    return election->all.items[election->all.count - 1];
}

Shared *shared_of(Election *election, const Symbol *symbol) {
    if (!election->by_symbol[symbol->index])
        election->by_symbol[symbol->index] = add_shared(election, (Shared){.symbol = symbol});
    return election->by_symbol[symbol->index];
}

Shared *shared_part(Election *election, Shared *whole, Step step) {
    LIST_EACH (Shared *, part, whole->parts)
        if (part->step.field == step.field && part->step.index == step.index)
            return part;
    Shared *part = add_shared(
        election,
        (Shared){.symbol = step.field ? step.field : whole->symbol, .parent = whole, .step = step});
    LIST_PUSH(election->arena, whole->parts, part);
    return part;
}

static void note_variables(Walk *walk, Map *variables, const Operand *operand) {
    const Linear dimension =
        operand ? linear_resolve(walk->solver, operand->dimension) : (Linear){0};
    for (size_t i = 0; i < dimension.count; i++)
        if (dimension.terms[i].of >= FIRST_VARIABLE)
            map_set_number(variables, walk->arena, dimension.terms[i].of, 0);
}

/* Whether a caller could tell what it is, as for `void set(int t) { timeout = t; }`. */
static bool is_tied_to(const Map *variables, Linear dimension) {
    for (size_t i = 0; i < dimension.count; i++)
        if (dimension.terms[i].of >= FIRST_VARIABLE &&
            map_get_number(variables, dimension.terms[i].of) == MAP_MISSING)
            return false;
    return true;
}

static void add_write(Walk *walk, const Cell *cell, Operand value) {
    if (value.is_mixed)
        cell->shared->is_mixed = true;
    if (value.rival)
        add_write(walk, cell, *value.rival);
    value.rival = NULL;
    if (cell->shared->elected && value.written_at.file)
        operands_meet(
            walk,
            (Meeting){.part = PART_TARGET, .name = cell->symbol->name, .site = value.written_at},
            *cell->shared->elected, value);
    if (value.written_at.file)
        LIST_PUSH(walk->arena, walk->ballots, (Ballot){cell->shared, value, true});
}

void vote_for_parameter(Walk *walk, Meeting meeting, const Symbol *parameter, Operand given) {
    Shared *shared = shared_of(walk->pass->election, parameter);
    if (shared->elected)
        operands_meet(walk, meeting, *shared->elected, given);
    if (given.rival || walk->is_repeat)
        return;
    given.dimension.trail =
        trail_through(walk->arena, given.dimension.trail, parameter->function, meeting.site, 0);
    LIST_PUSH(walk->arena, walk->ballots, (Ballot){shared, given, true});
}

void votes_cast(Walk *walk) {
    LIST_EACH (const Cell *, cell, walk->shared_cells) {
        if (cell->now.value)
            add_write(walk, cell, *cell->now.value);
        if (cell->first && !cell->shared->elected)
            LIST_PUSH(walk->arena, walk->ballots, (Ballot){cell->shared, *cell->first, false});
    }
    Signature *signature = walk->signature;
    Map variables = {0};
    LIST_EACH (const Cell *, parameter, signature->parameters)
        note_variables(walk, &variables, parameter->first);
    note_variables(walk, &variables, signature->result->now.value);
    LIST_EACH (Ballot, ballot, walk->ballots) {
        ballot.unit = operand_resolve(walk->solver, ballot.unit);
        if (ballot.unit.is_constant || ballot.shared->is_mixed)
            continue;
        if (!linear_has_variables(ballot.unit.dimension))
            LIST_PUSH(walk->arena, ballot.shared->votes, ballot);
        else if (signature->ballots.count < MAX_BALLOTS_PASSED_UP &&
                 is_tied_to(&variables, ballot.unit.dimension))
            LIST_PUSH(walk->arena, signature->ballots, ballot);
    }
}

static bool has_one_dimension(Arena *scratch, const Shared *shared) {
    const Operand *first = shared->elected ? shared->elected : &shared->votes.items[0].unit;
    LIST_EACH (Ballot, vote, shared->votes)
        if (linear_add(scratch, vote.unit.dimension, -1, first->dimension).count > 0)
            return false;
    return true;
}

/* False for a vote that knows only the dimension, or that only the C library stands behind. */
static bool scale_of(Ballot vote, double *scale) {
    const Trail *trail = vote.unit.scale.trail;
    const bool is_sure = factors_settle(vote.unit.factors, scale) && operand_is_known(vote.unit) &&
                         ((trail && trail->count > 0) || vote.unit.dimension.count > 0);
    *scale = vote.unit.scale.constant - *scale;
    return is_sure;
}

typedef struct Candidate {
    Ballot first;
    double scale;
    size_t writes;
    size_t reads;
} Candidate;

/* What is written to it says more than how it is read. An array must be of one mind. */
static Candidate winner(Arena *scratch, const Shared *shared) {
    LIST(Candidate) candidates = {0};
    LIST_EACH (Ballot, vote, shared->votes) {
        double scale = 0;
        if (!scale_of(vote, &scale))
            continue;
        size_t i = 0;
        while (i < candidates.count && !is_nothing(candidates.items[i].scale - scale))
            i++;
        if (i == candidates.count)
            LIST_PUSH(scratch, candidates, (Candidate){vote, scale, 0, 0});
        Candidate *candidate = &candidates.items[i];
        if (vote.is_write && candidate->writes == 0)
            candidate->first = vote;
        ++*(vote.is_write ? &candidate->writes : &candidate->reads);
    }
    Candidate best = {0};
    LIST_EACH (Candidate, other, candidates)
        if (!best.first.shared || (other.writes > 0) > (best.writes > 0) ||
            ((other.writes > 0) == (best.writes > 0) &&
             other.writes + other.reads > best.writes + best.reads))
            best = other;
    size_t others = 0;
    LIST_EACH (Candidate, other, candidates)
        others += other.scale == best.scale ? 0 : other.writes;
    /* A function may well be generic, so it takes many calls to say that it is not. */
    if (shared->symbol->kind == SYMBOL_PARAMETER &&
        best.writes < CALLS_FOR_EACH_DISSENT * (others ? others : 1))
        return (Candidate){0};
    const CType type = shared->symbol->type;
    return candidates.count > 1 && (type.is_array || type.is_pointer) ? (Candidate){0} : best;
}

static const Trail *lasting_trail(Arena *arena, const Trail *trail) {
    Trail *copy = ARENA_NEW(arena, Trail);
    if (trail)
        *copy = *trail;
    copy->marks |= MARK_INFERRED;
    for (size_t i = 0; i < copy->count; i++)
        if (copy->origins[i]->authority == BY_INFERENCE)
            copy->origins[i] = arena_grow(arena, copy->origins[i], sizeof(Origin), sizeof(Origin));
    return copy;
}

static const Operand *lasting_unit(Arena *arena, Arena *scratch, Candidate candidate) {
    const Operand vote = candidate.first.unit;
    const Trail *trail = lasting_trail(arena, operand_trail(scratch, vote));
    const size_t bytes = vote.dimension.count * sizeof *vote.dimension.terms;
    const Linear dimension = {arena_grow(arena, vote.dimension.terms, bytes, bytes),
                              vote.dimension.count, 0, trail};
    return operand_copy(arena, (Operand){.dimension = dimension,
                                         .scale = {.constant = candidate.scale, .trail = trail},
                                         .kind = vote.kind});
}

bool votes_count(Election *election, Arena *scratch) {
    bool changed = false;
    LIST_EACH (Shared *, shared, election->all) {
        const Operand *before = shared->elected;
        shared->is_mixed |= shared->votes.count > 0 && !has_one_dimension(scratch, shared);
        const Candidate best =
            before || shared->is_mixed ? (Candidate){0} : winner(scratch, shared);
        if (best.first.shared)
            shared->elected = lasting_unit(election->arena, scratch, best);
        if (shared->is_mixed)
            shared->elected = NULL;
        shared->votes = (BallotList){0};
        changed |= shared->elected != before;
    }
    return changed;
}
