#include "algebra/unify.h"

#include "algebra/lattice.h"

/* Exponents as exact numbers: elimination may need any denominator. */
static bool eliminate(Arena *arena, const Number **row, const Number *const *pivot_row,
                      size_t pivot) {
    const Number *times = row[pivot];
    for (size_t i = 0; i < DIM_AXES && number_sign(times) != 0; i++) {
        if (number_sign(pivot_row[i]) != 0)
            row[i] = number_sub(arena, row[i], number_mul(arena, times, pivot_row[i]));
        if (!row[i])
            return false;
    }
    return true;
}

static const Number **reduce(const Unifier *unifier, const Dim *dim) {
    const Number **row = ARENA_ARRAY(unifier->arena, const Number *, DIM_AXES);
    for (size_t i = 0; i < DIM_AXES; i++)
        row[i] =
            dim->exponents[i] ? number_ratio(unifier->arena, dim_exponent(dim, i)) : number_zero;
    for (size_t v = 0; v < LIMIT_ARGUMENTS; v++)
        if (unifier->solved[v] &&
            !eliminate(unifier->arena, row, unifier->solved[v], DIM_FIRST_VARIABLE + v))
            return NULL;
    return row;
}

bool unify(Unifier *unifier, const Dim *a, const Dim *b) {
    if (dim_equal(a, b))
        return true;
    const Dim *constraint = dim_div(unifier->arena, a, b);
    const Number **row = constraint ? reduce(unifier, constraint) : NULL;
    if (!row)
        return false;
    /* Solving for the last variable leaves the first arguments with the simplest types. */
    size_t end = DIM_AXES;
    while (end > 0 && number_sign(row[end - 1]) == 0)
        end--;
    if (end <= DIM_FIRST_VARIABLE)
        return end == 0;
    const size_t pivot = end - 1;
    const Number *scale = row[pivot];
    for (size_t i = 0; i <= pivot; i++) {
        row[i] = number_div(unifier->arena, row[i], scale);
        if (!row[i])
            return false;
    }
    for (size_t v = 0; v < LIMIT_ARGUMENTS; v++)
        if (unifier->solved[v] && !eliminate(unifier->arena, unifier->solved[v], row, pivot))
            return false;
    unifier->solved[pivot - DIM_FIRST_VARIABLE] = row;
    LIST_PUSH(unifier->arena, unifier->constraints, constraint);
    return true;
}

static const Dim *times_axis(Arena *arena, const Dim *dim, size_t axis, const Number *exponent) {
    Ratio ratio;
    if (!number_to_ratio(exponent, &ratio))
        return NULL;
    return ratio.num == 0 ? dim : dim_mul(arena, dim, dim_pow(arena, dim_axis(arena, axis), ratio));
}

static const Dim *resolve_axes(const Unifier *unifier, const Dim *dim, size_t axes) {
    const Number **row = reduce(unifier, dim);
    const Dim *resolved = row ? dim_none : NULL;
    for (size_t i = 0; i < axes && resolved; i++)
        resolved = times_axis(unifier->arena, resolved, i, row[i]);
    return resolved;
}

const Dim *unifier_resolve(const Unifier *unifier, const Dim *dim) {
    return resolve_axes(unifier, dim, DIM_AXES);
}

bool unifier_generalise(const Unifier *unifier, size_t count, const Dim *result,
                        const Dim **general) {
    Arena *arena = unifier->arena;
    /* A row for each argument and the result; a column for each equation between them. */
    const size_t last = unifier->constraints.count;
    Matrix equations = matrix_new(count + 1, last + 1);
    for (size_t j = 0; j <= last; j++) {
        const Dim *equation = j < last ? unifier->constraints.items[j] : result;
        for (size_t i = 0; i < count; i++)
            mpz_set_si(matrix_at(&equations, i, j), equation->exponents[DIM_FIRST_VARIABLE + i]);
    }
    mpz_set_si(matrix_at(&equations, count, last), -DIM_ONE);
    Matrix solutions = matrix_kernel(&equations);
    bool ok = true;
    for (size_t i = 0; i <= count; i++) {
        general[i] =
            resolve_axes(unifier, i < count ? dim_axis(arena, DIM_FIRST_VARIABLE + i) : result,
                         DIM_FIRST_VARIABLE);
        for (size_t v = 0; v < solutions.rows; v++) {
            mpz_srcptr exponent = matrix_at(&solutions, v, i);
            general[i] = mpz_fits_sint_p(exponent)
                             ? times_axis(arena, general[i], DIM_FIRST_VARIABLE + v,
                                          number_integer(arena, mpz_get_si(exponent)))
                             : NULL;
        }
        ok &= general[i] != NULL;
    }
    matrix_free(&equations);
    matrix_free(&solutions);
    return ok;
}
