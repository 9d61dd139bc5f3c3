#include "query/buckingham.h"

#include "algebra/lattice.h"

#include <stdlib.h>

typedef LIST(size_t) Order;

/* The dimensionless products of the variables listed, in that order. */
static Matrix kernel_of(const PiVariable *variables, const Order *order) {
    Matrix dimensions = matrix_new(order->count, MAX_AXES);
    for (size_t i = 0; i < order->count; i++)
        for (size_t axis = 0; axis < MAX_AXES; axis++)
            mpz_set_si(matrix_at(&dimensions, i, axis),
                       variables[order->items[i]].dim->exponents[axis]);
    Matrix kernel = matrix_kernel(&dimensions);
    matrix_free(&dimensions);
    return kernel;
}

static bool add_groups(Arena *arena, PiAnalysis *analysis, const Matrix *kernel,
                       const Order *order) {
    bool fits = true;
    for (size_t row = 0; row < kernel->rows; row++) {
        PiGroup group = {{0}};
        long sign = 0;
        for (size_t i = 0; i < order->count; i++) {
            mpz_srcptr exponent = matrix_at(kernel, row, i);
            fits &= mpz_cmpabs_ui(exponent, 1000000) <= 0;
            if (sign == 0)
                sign = mpz_sgn(exponent);
            group.exponents[order->items[i]] = fits ? sign * mpz_get_si(exponent) : 0;
        }
        LIST_PUSH(arena, analysis->groups, group);
    }
    return fits;
}

/* One group for each other variable, made dimensionless by the repeating ones. */
static bool analyse_repeating(Arena *arena, Diag *diag, const PiVariable *variables, Order others,
                              Order repeating, PiAnalysis *analysis) {
    Matrix dependent = kernel_of(variables, &repeating);
    const bool independent = dependent.rows == 0;
    matrix_free(&dependent);
    if (!independent || repeating.count != analysis->rank) {
        if (independent)
            diag_error(diag, (Place){0},
                       "the rank is %zu, so --repeat needs %zu variables, not %zu", analysis->rank,
                       analysis->rank, repeating.count);
        else
            diag_error(diag, (Place){0},
                       "the repeating variables are not independent: they make a dimensionless "
                       "group among themselves");
        return false;
    }
    bool fits = true;
    LIST_EACH (size_t, other, others) {
        Order order = {0};
        LIST_PUSH(arena, order, other);
        LIST_EACH (size_t, index, repeating)
            LIST_PUSH(arena, order, index);
        Matrix kernel = kernel_of(variables, &order);
        fits &= add_groups(arena, analysis, &kernel, &order);
        matrix_free(&kernel);
    }
    if (!fits)
        diag_error(diag, (Place){0}, "the exponents of a group are too large");
    return fits;
}

bool pi_analyse(Arena *arena, Diag *diag, const PiVariable *variables, size_t count,
                PiAnalysis *analysis) {
    Order others = {0};
    Order repeating = {0};
    Order all = {0};
    for (size_t i = 0; i < count; i++)
        LIST_PUSH(arena, *(variables[i].repeating ? &repeating : &others), i);
    LIST_EACH (size_t, index, others)
        LIST_PUSH(arena, all, index);
    LIST_EACH (size_t, index, repeating)
        LIST_PUSH(arena, all, index);
    Matrix kernel = kernel_of(variables, &all);
    *analysis = (PiAnalysis){.rank = count - kernel.rows, .generates_all = true};
    bool ok = true;
    if (repeating.count > 0) {
        ok = analyse_repeating(arena, diag, variables, others, repeating, analysis);
        /* Both bases are triangular in the other variables: they span alike if their pivots agree.
         */
        for (size_t i = 0; ok && i < others.count; i++)
            analysis->generates_all &=
                mpz_cmp_si(matrix_at(&kernel, i, i),
                           analysis->groups.items[i].exponents[others.items[i]]) == 0;
    } else {
        matrix_shorten(&kernel, kernel.rows > 0 && mpz_sgn(matrix_at(&kernel, 0, 0)) != 0);
        ok = add_groups(arena, analysis, &kernel, &all);
        if (!ok)
            diag_error(diag, (Place){0}, "the exponents of a group are too large");
    }
    matrix_free(&kernel);
    return ok;
}
