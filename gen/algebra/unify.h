/* Unification in the Abelian group of dimensions. */
#ifndef UNITGEN_ALGEBRA_UNIFY_H
#define UNITGEN_ALGEBRA_UNIFY_H

#include "algebra/dimension.h"

/* Zeroed but for the arena, it knows nothing. */
typedef struct Unifier {
    Arena *arena;
    /* For a solved variable: exponents of a product that equals 1, with 1 for the variable. */
    const Number **solved[LIMIT_ARGUMENTS];
    /* The equations that taught something, each as a dimension that must equal 1. */
    LIST(const Dim *) constraints;
} Unifier;

/* Records that a = b. False if that contradicts what is known. */
bool unify(Unifier *unifier, const Dim *a, const Dim *b);
/* `dim` with no solved variable in it, or NULL if an exponent is then past the limits. */
const Dim *unifier_resolve(const Unifier *unifier, const Dim *dim);

/*
 * The most general dimensions of `count` arguments, which are the first variables, and after them
 * that of `result`. Their variables are new ones, chosen for the smallest integer exponents.
 */
bool unifier_generalise(const Unifier *unifier, size_t count, const Dim *result,
                        const Dim **general);

#endif
