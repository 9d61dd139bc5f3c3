/*
 * In a product, the columns of the left matrix must correspond to the rows of the right one, and
 * each such pair must multiply to the same dimension. Usually that is 1. Anything else is a factor
 * of the whole result.
 */
#include "model/matrix_rules.h"

#include "algebra/geometry.h"
#include "algebra/inverse.h"
#include "model/fit.h"
#include "model/types.h"

enum { LARGEST_GENERAL_INVERSE = 4 };

/* Any value that can take part in a product of matrices. */
typedef struct Sided {
    const Layout *rows;
    const Layout *columns;
    Grid grid;
    Descent descent;
    Grid factor;
} Sided;

const Layout *layout_as_side(Model *model, Place place, const Layout *layout) {
    if (layout->measures && layout->count <= LIMIT_MATRIX_SIDE)
        return layout_difference(model, layout);
    if (layout->measures) {
        diag_error(model->diag, place,
                   "'%s' has %zu numbers, which is past the limit of %d for a side of a matrix",
                   layout_text(model, layout), layout->count, LIMIT_MATRIX_SIDE);
        return NULL;
    }
    diag_error(model->diag, place,
               "'%s' cannot be the rows or the columns of a matrix, which must be quantities",
               layout_text(model, layout));
    LIST_EACH (LayoutField, field, layout->fields)
        if (!field.layout->measures)
            diag_help(model->diag, "its field '%s' is '%s'", field.name,
                      layout_text(model, field.layout));
    if (layout->sort == LAYOUT_ROTATION)
        diag_help(model->diag, "describe a small change of a rotation by a vector of angles");
    return NULL;
}

static Measure pure_number(void) {
    return (Measure){dim_none, NULL};
}

static bool refuse_points(Scope *scope, Place place, const Layout *layout, const char *verb) {
    Model *model = scope->model;
    const size_t point = layout_first_point(layout);
    if (point == layout->count)
        return false;
    const char *path = layout_path(model->arena, layout, point);
    diag_error(model->diag, place, "cannot %s a point: %s%s%s%s", verb,
               measure_text(model, layout->measures[point]), *path ? ", in the field '" : "", path,
               *path ? "'" : "");
    if (layout->record)
        diag_help(model->diag, "the type '%s_difference' has differences in place of its points",
                  layout->record->name);
    return true;
}

/* False after an error. */
static bool as_matrix(Scope *scope, Place place, const Quantity *value, const char *verb,
                      Sided *matrix) {
    Model *model = scope->model;
    const Layout *layout = value_layout(scope, value);
    Step *steps = value_steps(scope, place, value);
    if (!steps)
        return false;
    if (layout->sort == LAYOUT_MATRIX) {
        const Grid grid = {layout->rows->count, layout->columns->count, steps};
        *matrix = (Sided){layout->rows, layout->columns, grid, value->composite->descent,
                          value->composite->factor};
    } else if (layout->sort == LAYOUT_ROTATION) {
        const Layout *from = layout_vector(model, pure_number(), layout->from);
        *matrix = (Sided){.rows = layout_vector(model, pure_number(), layout->frame),
                          .columns = layout_reciprocal(model, from),
                          .grid = rotation_matrix(scope->graph, steps, from->count)};
    } else {
        *matrix = (Sided){.rows = layout,
                          .columns = layout_scalar(model, pure_number()),
                          .grid = {layout->count, 1, steps}};
        return layout_as_side(model, place, layout) && !refuse_points(scope, place, layout, verb);
    }
    return true;
}

static const Quantity *value_of_matrix(Scope *scope, Place place, Sided matrix) {
    const Layout *layout = layout_matrix(scope->model, matrix.rows, matrix.columns);
    if (!layout || layout->sort != LAYOUT_MATRIX)
        return value_new(scope, place, layout, matrix.grid.steps);
    return value_of_composite(scope, place,
                              (Composite){.layout = layout,
                                          .steps = matrix.grid.steps,
                                          .descent = matrix.descent,
                                          .factor = matrix.factor});
}

/* ---- Products ---- */

/* What a column of the left matrix times that row of the right one comes to. */
static Measure inner_factor(Model *model, const Layout *columns, const Layout *rows, size_t k) {
    if ((columns->reciprocal_of && layout_equal(columns->reciprocal_of, rows)) ||
        (rows->reciprocal_of && layout_equal(rows->reciprocal_of, columns)))
        return pure_number();
    Measure factor = measure_product(model, OPERATOR_MUL, columns->measures[k], rows->measures[k]);
    if (rows->sort == LAYOUT_RECORD)
        factor.kind = NULL; /* the kind of one field says nothing of the others */
    return factor;
}

static void report_inner_sides(Scope *scope, Place place, const Quantity *a, const Quantity *b) {
    Model *model = scope->model;
    diag_error(model->diag, place, "cannot multiply %s by %s", value_description(scope, a),
               value_description(scope, b));
    if (value_is(a, LAYOUT_MATRIX) || value_is(a, LAYOUT_ROTATION))
        diag_help(model->diag, "the columns of the first must be the rows of the second; "
                               "transpose() swaps the two");
    else if (value_is(b, LAYOUT_VECTOR))
        diag_help(model->diag, "for two vectors, use dot() or cross()");
    else
        diag_help(model->diag, "a matrix or a rotation goes on the left of a record or a vector");
}

static bool inner_units_agree(Scope *scope, Place place, const Quantity *a, const Quantity *b,
                              const Layout *columns, const Layout *rows) {
    Model *model = scope->model;
    const Measure first = inner_factor(model, columns, rows, 0);
    for (size_t k = 0; k < rows->count; k++) {
        const Measure other = inner_factor(model, columns, rows, k);
        if (!other.dim)
            return value_new(scope, place, NULL, NULL) != NULL;
        if (dim_equal(first.dim, other.dim))
            continue;
        diag_error(model->diag, place,
                   "cannot multiply %s by %s: that would add %s, from the field '%s', to %s, "
                   "from '%s'",
                   value_description(scope, a), value_description(scope, b),
                   measure_text(model, first), layout_path(model->arena, rows, 0),
                   measure_text(model, other), layout_path(model->arena, rows, k));
        return false;
    }
    return true;
}

static void trace_descent(const Sided *a, const Sided *b, Sided *product) {
    if ((a->descent == DESCENT_LEFT_FACTOR && grid_is_transpose_of(a->factor, b->grid)) ||
        (b->descent == DESCENT_RIGHT_FACTOR && grid_is_transpose_of(b->factor, a->grid)) ||
        grid_is_transpose_of(a->grid, b->grid)) {
        product->descent = DESCENT_COVARIANCE;
    } else if (b->descent == DESCENT_COVARIANCE) {
        product->descent = DESCENT_LEFT_FACTOR;
        product->factor = a->grid;
    } else if (a->descent == DESCENT_COVARIANCE) {
        product->descent = DESCENT_RIGHT_FACTOR;
        product->factor = b->grid;
    }
}

static bool is_symmetric(const Graph *graph, Grid grid) {
    size_t row = 0;
    size_t column = 0;
    return grid.rows == grid.columns && grid_is_symmetric(graph, grid, &row, &column);
}

const Quantity *matrix_product(Scope *scope, Place place, const Quantity *a, const Quantity *b) {
    Model *model = scope->model;
    Sided left;
    Sided right;
    if (!as_matrix(scope, place, a, "multiply", &left) ||
        !as_matrix(scope, place, b, "multiply", &right))
        return NULL;
    if (!layout_corresponds(left.columns, right.rows)) {
        report_inner_sides(scope, place, a, b);
        return NULL;
    }
    if (!inner_units_agree(scope, place, a, b, left.columns, right.rows))
        return NULL;
    const Measure factor = inner_factor(model, left.columns, right.rows, 0);
    Sided product = {.rows = left.rows,
                     .columns = right.columns,
                     .grid = grid_product(scope->graph, left.grid, right.grid)};
    /* A rotation on the right only changes the frame of the columns, so they keep their unit. */
    if (value_is(b, LAYOUT_ROTATION) && left.columns->reciprocal_of)
        product.columns =
            layout_reciprocal(model, layout_vector(model, left.columns->reciprocal_of->measures[0],
                                                   right.columns->frame));
    else if (value_is(b, LAYOUT_ROTATION))
        product.columns = layout_vector(model, factor, right.columns->frame);
    else
        product.rows = layout_scaled(model, left.rows, OPERATOR_MUL, factor);
    trace_descent(&left, &right, &product);
    /* Others may be symmetric too, as (I - K H) P is. But the Joseph form needs its own rounding.
     */
    if (product.descent == DESCENT_COVARIANCE)
        product.grid = grid_mirrored(scope->graph, product.grid);
    return value_of_matrix(scope, place, product);
}

/* ---- Functions ---- */

static const Quantity *reversed(Scope *scope, Place place, const Composite *rotation) {
    const Layout *layout = rotation->layout;
    Step *steps = grid_new(scope->graph, layout->count, 1).steps;
    rotation_reverse(scope->graph, rotation->steps, layout->frame->axes.count, steps);
    return value_new(scope, place, layout_rotation(scope->model, layout->from, layout->frame),
                     steps);
}

const Quantity *matrix_transpose(Scope *scope, Place place, const Quantity *const *operands) {
    Sided a;
    if (value_is(operands[0], LAYOUT_ROTATION))
        return reversed(scope, place, operands[0]->composite);
    if (!as_matrix(scope, place, operands[0], "transpose", &a))
        return NULL;
    Sided result = {a.columns, a.rows, grid_transposed(scope->graph, a.grid), a.descent, {0}};
    if (a.descent == DESCENT_LEFT_FACTOR || a.descent == DESCENT_RIGHT_FACTOR) {
        result.descent =
            a.descent == DESCENT_LEFT_FACTOR ? DESCENT_RIGHT_FACTOR : DESCENT_LEFT_FACTOR;
        result.factor = grid_transposed(scope->graph, a.factor);
    }
    return value_of_matrix(scope, place, result);
}

static bool can_be_inverted(Scope *scope, Place place, const Quantity *value, const Sided *a) {
    Diag *diag = scope->model->diag;
    if (value_is(value, LAYOUT_ROTATION)) {
        diag_error(diag, place, "a rotation is reversed by transpose(), not by inverse()");
    } else if (a->grid.rows != a->grid.columns) {
        diag_error(diag, place, "cannot invert %s: it is %zu by %zu, and not square",
                   value_description(scope, value), a->grid.rows, a->grid.columns);
    } else if (a->grid.rows > LARGEST_GENERAL_INVERSE && !is_symmetric(scope->graph, a->grid)) {
        diag_error(diag, place, "cannot invert %s: past %d by %d, a matrix must be symmetric",
                   value_description(scope, value), LARGEST_GENERAL_INVERSE,
                   LARGEST_GENERAL_INVERSE);
    } else {
        return true;
    }
    return false;
}

const Quantity *matrix_inverse(Scope *scope, Place place, const Quantity *const *operands) {
    Sided a;
    if (!as_matrix(scope, place, operands[0], "invert", &a) ||
        !can_be_inverted(scope, place, operands[0], &a))
        return NULL;
    const bool is_definite =
        a.descent == DESCENT_COVARIANCE || a.grid.rows > LARGEST_GENERAL_INVERSE;
    const Sided inverse = {
        .rows = layout_reciprocal(scope->model, a.columns),
        .columns = layout_reciprocal(scope->model, a.rows),
        .grid = (is_definite ? grid_definite_inverse : grid_inverse)(scope->graph, a.grid),
        .descent = is_definite ? DESCENT_COVARIANCE : DESCENT_NONE};
    return value_of_matrix(scope, place, inverse);
}

const Quantity *matrix_independent(Scope *scope, Place place, const Quantity *const *operands) {
    const Layout *layout = value_layout(scope, operands[0]);
    const Step *deviations = value_steps(scope, place, operands[0]);
    if (!deviations || !layout_as_side(scope->model, place, layout) ||
        refuse_points(scope, place, layout, "take a standard deviation from"))
        return NULL;
    const Grid grid = grid_new(scope->graph, layout->count, layout->count);
    for (size_t i = 0; i < layout->count; i++)
        *grid_at(grid, i, i) = graph_mul(scope->graph, deviations[i], deviations[i]);
    return value_new(scope, place, layout_covariance(scope->model, layout), grid.steps);
}

const Quantity *matrix_deviation(Scope *scope, Place place, const Quantity *const *operands) {
    Model *model = scope->model;
    const Layout *layout = value_layout(scope, operands[0]);
    const size_t size = layout->sort == LAYOUT_MATRIX ? layout->rows->count : 0;
    if (size == 0 || !layout_corresponds(layout->rows, layout->columns) ||
        !is_symmetric(scope->graph, (Grid){size, size, operands[0]->composite->steps})) {
        diag_error(model->diag, place, "'deviation' takes a covariance, not %s",
                   value_description(scope, operands[0]));
        return NULL;
    }
    Measure *measures = ARENA_ARRAY(model->arena, Measure, size);
    Step *steps = grid_new(scope->graph, size, 1).steps;
    for (size_t i = 0; i < size; i++) {
        const Dim *dim =
            dim_pow(model->arena, layout_element(model, layout, i, i).dim, (Ratio){1, 2});
        const Measure row = layout->rows->measures[i];
        measures[i] = dim && dim_equal(dim, row.dim) ? row : (Measure){dim, NULL};
        steps[i] = graph_apply(scope->graph, "sqrt", operands[0]->composite->steps[i * size + i]);
    }
    return value_new(scope, place, layout_with_measures(model, layout->rows, measures), steps);
}

const Quantity *matrix_identity(Scope *scope, Place place, const Layout *of) {
    const Layout *side = layout_as_side(scope->model, place, of);
    if (!side)
        return NULL;
    return value_of_matrix(scope, place,
                           (Sided){.rows = side,
                                   .columns = layout_reciprocal(scope->model, side),
                                   .grid = grid_identity(scope_graph(scope), side->count)});
}
