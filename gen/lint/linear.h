/*
 * Linear equations over the logarithms of units, solved as they come.
 *
 * A product of powers of units is a sum of multiples of their logarithms. So a dimension is a sum
 * over the base dimensions, a scale is a constant, and a unit that is not known yet is a variable.
 * To equate two units is to solve their difference for one variable, as in Kennedy's inference.
 */
#ifndef UNITGEN_LINT_LINEAR_H
#define UNITGEN_LINT_LINEAR_H

#include "base/limits.h"
#include "lint/trail.h"

/* The base dimensions come first, and are never solved for. Angle is counted beside them. */
enum { AXIS_ANGLE = MAX_AXES, FIRST_VARIABLE };

typedef struct Multiple {
    size_t of;
    double times;
} Multiple;

/* Immutable. Zeroed, it is 0: a pure number, or a scale of 1. */
typedef struct Linear {
    const Multiple *terms; /* in order of `of`, and none of them 0 */
    size_t count;
    double constant;
    const Trail *trail;
} Linear;

typedef struct Unknown {
    const Symbol *symbol; /* whose unit it is, if any */
    bool is_lasting;      /* it belongs to no one function, so no function is generic in it */
    bool is_solved;
    Linear solution;
} Unknown;

/* Zeroed but for the arena, it knows nothing. */
typedef struct Solver {
    Arena *arena;
    LIST(Unknown *) unknowns;
} Solver;

Linear linear_unknown(Solver *solver, const Symbol *symbol, bool is_lasting);
/* a + times * b. */
Linear linear_add(Arena *arena, Linear a, double times, Linear b);
/* With no solved variable in it, and the trails of their solutions. */
Linear linear_resolve(Solver *solver, Linear a);
/* Records that `difference` is 0. It must be resolved, and have a variable. */
void linear_solve(Solver *solver, Linear difference, Site site);
double linear_multiple(Linear a, size_t of);

static inline bool linear_has_variables(Linear a) {
    return a.count > 0 && a.terms[a.count - 1].of >= FIRST_VARIABLE;
}

static inline Unknown *solver_unknown(const Solver *solver, size_t variable) {
    return solver->unknowns.items[variable - FIRST_VARIABLE];
}

/* Exponents are small fractions and scales are logarithms, so doubles hold both well enough. */
static inline bool is_nothing(double x) {
    return x > -1e-9 && x < 1e-9;
}

#endif
