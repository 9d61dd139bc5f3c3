/*
 * An inverse is an elimination, written out. A pivot is what is left of a sum, so it counts as zero
 * unless it is larger than that sum's rounding error. That test is the same in any units.
 */
#include "algebra/inverse.h"

#include <string.h>

/* `size` is that of the terms that were summed to make the pivot. It is false for NaN too. */
static Step is_above_rounding(Graph *graph, Step pivot, Step size, size_t terms) {
    const Step count = graph_fraction(graph, (int32_t)terms, 1);
    const Step error =
        graph_mul(graph, graph_mul(graph, count, graph_limit(graph, OP_EPSILON)), size);
    const Step least = graph_add(graph, error, graph_limit(graph, OP_SMALLEST));
    return graph_compare(graph, OP_LESS, least, pivot);
}

/* A floating type may divide by a bad pivot, since the result is not used. Another might trap. */
static Step as_divisor(Graph *graph, Step pivot, Step is_sound) {
    return graph->arithmetic.is_floating ? pivot : graph_select(graph, is_sound, pivot, STEP_ONE);
}

static Grid checked(Graph *graph, Grid a, Step condition) {
    for (size_t i = 0; i < a.rows * a.columns; i++)
        if (a.steps[i] != STEP_ZERO)
            a.steps[i] = graph_checked(graph, a.steps[i], condition);
    return a;
}

/*
 * ---- Any matrix: Gauss-Jordan elimination ----
 *
 * The elements of a column have different units, so the largest of them means nothing. The pivot is
 * instead the one with the largest share in the terms of the determinant. All those terms have one
 * unit, so the choice is the same whatever the scale of each row and column.
 */

/* The three blocks of the rows that are worked on. `sizes` bounds the terms of each element. */
typedef struct Elimination {
    Grid matrix;
    Grid sizes;
    Grid inverse;
} Elimination;

static void swap_rows_if(Graph *graph, Step condition, Grid a, size_t upper, size_t lower) {
    for (size_t j = 0; j < a.columns; j++) {
        const Step above = *grid_at(a, upper, j);
        const Step below = *grid_at(a, lower, j);
        *grid_at(a, upper, j) = graph_select(graph, condition, below, above);
        *grid_at(a, lower, j) = graph_select(graph, condition, above, below);
    }
}

/* Scales each row to a sum of 1, and transposes. Done twice, it keeps products within range. */
static Grid balanced(Graph *graph, Grid sizes) {
    const Grid result = grid_new(graph, sizes.columns, sizes.rows);
    for (size_t i = 0; i < sizes.rows; i++) {
        Step sum = STEP_ZERO;
        for (size_t j = 0; j < sizes.columns; j++)
            sum = graph_add(graph, sum, *grid_at(sizes, i, j));
        const Step scale = graph_div(graph, STEP_ONE, sum);
        for (size_t j = 0; j < sizes.columns; j++)
            *grid_at(result, j, i) = graph_mul(graph, *grid_at(sizes, i, j), scale);
    }
    return result;
}

/* The determinant with no signs, of the columns from `column` on and the rows not yet `taken`. */
static Step permanent(Graph *graph, Grid sizes, size_t column, uint32_t taken) {
    if (column == sizes.columns)
        return STEP_ONE;
    Step sum = STEP_ZERO;
    for (size_t i = 0; i < sizes.rows; i++) {
        if (taken >> i & 1)
            continue;
        const Step rest = permanent(graph, sizes, column + 1, taken | 1U << i);
        sum = graph_add(graph, sum, graph_mul(graph, *grid_at(sizes, i, column), rest));
    }
    return sum;
}

/* One for each row, from row k on. Without rounding, any pivot that is not zero will do. */
static Grid pivot_weights(Graph *graph, Grid matrix, size_t k) {
    const size_t left = matrix.rows - k;
    const Grid weights = grid_new(graph, matrix.rows, 1);
    Grid sizes = grid_new(graph, left, left);
    for (size_t i = 0; i < left; i++)
        for (size_t j = 0; j < left; j++)
            *grid_at(sizes, i, j) = graph_apply(graph, "abs", *grid_at(matrix, k + i, k + j));
    if (graph->arithmetic.is_floating)
        sizes = balanced(graph, balanced(graph, sizes));
    for (size_t i = 0; i < left; i++) {
        const Step others =
            graph->arithmetic.is_floating ? permanent(graph, sizes, 1, 1U << i) : STEP_ONE;
        weights.steps[k + i] = graph_mul(graph, *grid_at(sizes, i, 0), others);
    }
    return weights;
}

static void choose_pivot(Graph *graph, const Elimination *e, size_t k) {
    const Grid weights = pivot_weights(graph, e->matrix, k);
    for (size_t i = k + 1; i < e->matrix.rows; i++) {
        if (weights.steps[i] == STEP_ZERO)
            continue;
        const Step is_better = graph_compare(graph, OP_LESS, weights.steps[k], weights.steps[i]);
        swap_rows_if(graph, is_better, weights, k, i);
        swap_rows_if(graph, is_better, e->matrix, k, i);
        swap_rows_if(graph, is_better, e->sizes, k, i);
        swap_rows_if(graph, is_better, e->inverse, k, i);
    }
}

/* Row i loses `factor` times row k. */
static void subtract_row(Graph *graph, Grid a, size_t i, size_t k, Step factor) {
    for (size_t j = 0; j < a.columns; j++)
        *grid_at(a, i, j) =
            graph_sub(graph, *grid_at(a, i, j), graph_mul(graph, factor, *grid_at(a, k, j)));
}

static void clear_column(Graph *graph, const Elimination *e, size_t k) {
    for (size_t i = 0; i < e->matrix.rows; i++) {
        if (i == k)
            continue;
        const Step factor = graph_div(graph, *grid_at(e->matrix, i, k), *grid_at(e->matrix, k, k));
        subtract_row(graph, e->matrix, i, k, factor);
        subtract_row(graph, e->inverse, i, k, factor);
        subtract_row(graph, e->sizes, i, k, graph_neg(graph, graph_apply(graph, "abs", factor)));
        *grid_at(e->matrix, i, k) = STEP_ZERO;
    }
}

Grid grid_inverse(Graph *graph, Grid a) {
    const size_t n = a.rows;
    const Elimination e = {grid_new(graph, n, n), grid_new(graph, n, n), grid_identity(graph, n)};
    memcpy(e.matrix.steps, a.steps, n * n * sizeof *a.steps);
    for (size_t i = 0; i < n * n; i++)
        e.sizes.steps[i] = graph_apply(graph, "abs", a.steps[i]);
    Step is_regular = STEP_TRUE;
    for (size_t k = 0; k < n; k++) {
        choose_pivot(graph, &e, k);
        const Step pivot = graph_apply(graph, "abs", *grid_at(e.matrix, k, k));
        const Step is_sound = is_above_rounding(graph, pivot, *grid_at(e.sizes, k, k), k + 1);
        is_regular = graph_and(graph, is_regular, is_sound);
        *grid_at(e.matrix, k, k) = as_divisor(graph, *grid_at(e.matrix, k, k), is_sound);
        clear_column(graph, &e, k);
    }
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            *grid_at(e.inverse, i, j) =
                graph_div(graph, *grid_at(e.inverse, i, j), *grid_at(e.matrix, i, i));
    return checked(graph, e.inverse, is_regular);
}

/* ---- A positive definite matrix: L D L', which needs neither pivoting nor square roots ---- */

/* `lower` has ones on its diagonal, which are not stored. */
static Grid inverse_of_lower(Graph *graph, Grid lower) {
    const Grid inverse = grid_identity(graph, lower.rows);
    for (size_t i = 0; i < lower.rows; i++)
        for (size_t k = 0; k < i; k++)
            subtract_row(graph, inverse, i, k, *grid_at(lower, i, k));
    return inverse;
}

Grid grid_definite_inverse(Graph *graph, Grid a) {
    const size_t n = a.rows;
    const Grid rest = grid_mirrored(graph, a);
    const Grid lower = grid_new(graph, n, n);
    Step *reciprocals = ARENA_ARRAY(graph->arena, Step, n);
    Step is_definite = STEP_TRUE;
    for (size_t k = 0; k < n; k++) {
        const Step pivot = *grid_at(rest, k, k);
        const Step is_sound = is_above_rounding(graph, pivot, *grid_at(a, k, k), k + 1);
        is_definite = graph_and(graph, is_definite, is_sound);
        reciprocals[k] = graph_div(graph, STEP_ONE, as_divisor(graph, pivot, is_sound));
        /* Only the upper triangle of `rest` is read, so the other is never computed. */
        for (size_t i = k + 1; i < n; i++) {
            *grid_at(lower, i, k) = graph_mul(graph, *grid_at(rest, k, i), reciprocals[k]);
            subtract_row(graph, rest, i, k, *grid_at(lower, i, k));
        }
    }
    const Grid undone = inverse_of_lower(graph, lower);
    const Grid scaled = grid_new(graph, n, n);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++)
            *grid_at(scaled, i, j) = graph_mul(graph, reciprocals[i], *grid_at(undone, i, j));
    const Grid inverse = grid_product(graph, grid_transposed(graph, undone), scaled);
    return checked(graph, grid_mirrored(graph, inverse), is_definite);
}
