#include "lint/linear.h"

Linear linear_unknown(Solver *solver, const Symbol *symbol, bool is_lasting) {
    Multiple *term = ARENA_NEW(solver->arena, Multiple);
    Unknown *unknown = ARENA_NEW(solver->arena, Unknown);
    *term = (Multiple){FIRST_VARIABLE + solver->unknowns.count, 1};
    *unknown = (Unknown){.symbol = symbol, .is_lasting = is_lasting};
    LIST_PUSH(solver->arena, solver->unknowns, unknown);
    return (Linear){.terms = term, .count = 1};
}

Linear linear_add(Arena *arena, Linear a, double times, Linear b) {
    Linear sum = {a.terms, a.count, a.constant + times * b.constant,
                  trail_join(arena, a.trail, b.trail)};
    if (b.count == 0)
        return sum;
    Multiple *terms = ARENA_ARRAY(arena, Multiple, a.count + b.count);
    sum.terms = terms;
    sum.count = 0;
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        const bool from_a = j == b.count || (i < a.count && a.terms[i].of <= b.terms[j].of);
        Multiple term = from_a ? a.terms[i++] : (Multiple){b.terms[j].of, 0};
        if (j < b.count && b.terms[j].of == term.of)
            term.times += times * b.terms[j++].times;
        if (!is_nothing(term.times))
            terms[sum.count++] = term;
    }
    return sum;
}

static Linear without(Arena *arena, Linear a, Multiple term) {
    return linear_add(arena, a, -1, (Linear){.terms = &term, .count = 1});
}

Linear linear_resolve(Solver *solver, Linear a) {
    Linear resolved = a;
    for (size_t i = 0; i < a.count; i++) {
        Unknown *unknown =
            a.terms[i].of < FIRST_VARIABLE ? NULL : solver_unknown(solver, a.terms[i].of);
        if (!unknown || !unknown->is_solved)
            continue;
        unknown->solution = linear_resolve(solver, unknown->solution);
        resolved = linear_add(solver->arena, without(solver->arena, resolved, a.terms[i]),
                              a.terms[i].times, unknown->solution);
    }
    return resolved;
}

/*
 * A lasting variable goes last, so that it is never solved in terms of a function's own. Then the
 * one with the smallest exponent, which leaves whole exponents. Then the newest.
 */
static bool is_better_pivot(const Solver *solver, Multiple newer, Multiple older) {
    const bool newer_lasts = solver_unknown(solver, newer.of)->is_lasting;
    if (newer_lasts != solver_unknown(solver, older.of)->is_lasting)
        return !newer_lasts;
    return newer.times * newer.times <= older.times * older.times;
}

void linear_solve(Solver *solver, Linear difference, Site site) {
    Multiple pivot = difference.terms[difference.count - 1];
    for (size_t i = difference.count - 1; i > 0 && difference.terms[i - 1].of >= FIRST_VARIABLE;
         i--)
        if (!is_better_pivot(solver, pivot, difference.terms[i - 1]))
            pivot = difference.terms[i - 1];
    Unknown *unknown = solver_unknown(solver, pivot.of);
    unknown->is_solved = true;
    unknown->solution = linear_add(solver->arena, (Linear){0}, -1 / pivot.times,
                                   without(solver->arena, difference, pivot));
    if (unknown->symbol)
        unknown->solution.trail = trail_through(solver->arena, unknown->solution.trail,
                                                unknown->symbol, site, MARK_INFERRED);
}

double linear_multiple(Linear a, size_t of) {
    for (size_t i = 0; i < a.count; i++)
        if (a.terms[i].of == of)
            return a.terms[i].times;
    return 0;
}
