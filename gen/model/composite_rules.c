/*
 * Records and vectors are added and scaled one number at a time, by the rules for scalars, so kinds
 * and points hold in their fields as they do elsewhere. A matrix is checked by its sides.
 */
#include "model/composite_rules.h"

#include "model/fit.h"
#include "model/frame_rules.h"
#include "model/matrix_rules.h"
#include "model/type_rules.h"
#include "model/types.h"

#include <assert.h>

typedef enum Combination {
    COMBINE_ADD,
    COMBINE_SUB,
    COMBINE_MUL,
    COMBINE_DIV,
    COMBINE_NEG
} Combination;

static const char *const verbs[] = {"add", "subtract", "multiply", "divide", "negate"};

/* Number `index` of a record or a vector. A scalar stands for each of them, and so does NULL. */
static const Quantity *number_of(Scope *scope, Place place, const Quantity *value, size_t index) {
    if (!value || !value->composite)
        return value;
    const Composite *composite = value->composite;
    return value_new(scope, place, layout_scalar(scope->model, composite->layout->measures[index]),
                     composite->steps + index);
}

static const Quantity *combine_scalars(Scope *scope, Place place, Combination how,
                                       const Quantity *a, const Quantity *b) {
    if (how == COMBINE_NEG)
        return quantity_neg(scope, place, a);
    if (how == COMBINE_ADD || how == COMBINE_SUB)
        return quantity_add(scope, place, a, b, how == COMBINE_SUB);
    return quantity_product(scope, place, how == COMBINE_MUL ? OPERATOR_MUL : OPERATOR_DIV, a, b);
}

/* The result has the fields of `like`. For a negation, `b` is NULL. */
static const Quantity *field_by_field(Scope *scope, Place place, Combination how,
                                      const Layout *like, const Quantity *a, const Quantity *b) {
    Arena *arena = scope->model->arena;
    Measure *measures = ARENA_ARRAY(arena, Measure, like->count);
    Step *steps = grid_new(scope->graph, like->count, 1).steps;
    for (size_t i = 0; i < like->count; i++) {
        const Quantity *x = number_of(scope, place, a, i);
        const Quantity *y = number_of(scope, place, b, i);
        if (!x || (b && !y))
            return NULL;
        scope->field = like->sort == LAYOUT_RECORD ? layout_path(arena, like, i) : NULL;
        const Quantity *result = combine_scalars(scope, place, how, x, y);
        scope->field = NULL;
        const Step *step = result ? value_steps(scope, place, result) : NULL;
        if (!step)
            return NULL;
        measures[i] = result->measure;
        steps[i] = *step;
    }
    return value_new(scope, place, layout_with_measures(scope->model, like, measures), steps);
}

/* Says so if it is something that has no sums and no multiples. */
static bool has_arithmetic(Scope *scope, Place place, Combination how, const Quantity *value) {
    const Layout *layout = value_layout(scope, value);
    if (layout->measures || layout->sort == LAYOUT_MATRIX)
        return true;
    Diag *diag = scope->model->diag;
    diag_error(diag, place, "cannot %s %s", verbs[how], value_description(scope, value));
    LIST_EACH (LayoutField, field, layout->fields)
        if (!field.layout->measures) {
            diag_help(diag, "its field '%s' is no quantity; work on its fields one by one",
                      field.name);
            break;
        }
    if (layout->sort == LAYOUT_ROTATION)
        diag_help(diag, "rotations compose with *, and transpose() reverses one");
    return false;
}

/* ---- Sums ---- */

static const Quantity *add_matrices(Scope *scope, Place place, const Composite *a,
                                    const Composite *b, bool subtract) {
    assert(a && b);
    const bool of_covariances =
        a->descent == DESCENT_COVARIANCE && b->descent == DESCENT_COVARIANCE && !subtract;
    const Layout *layout = a->layout;
    Composite sum = {.layout = layout_matrix(scope->model, layout->rows, layout->columns),
                     .steps = grid_new(scope->graph, layout->count, 1).steps,
                     .descent = of_covariances ? DESCENT_COVARIANCE : DESCENT_NONE};
    for (size_t i = 0; i < layout->count; i++)
        sum.steps[i] = (subtract ? graph_sub : graph_add)(scope->graph, a->steps[i], b->steps[i]);
    return value_of_composite(scope, place, sum);
}

static bool can_add(Model *model, const Layout *a, const Layout *b, const char **reason) {
    if (a->sort == LAYOUT_MATRIX && b->sort == LAYOUT_MATRIX)
        return matrices_agree(model, a, b, reason);
    if (!layout_corresponds(a, b))
        return false;
    const Measure x = measure_as_difference(a->measures[0]);
    const Measure y = measure_as_difference(b->measures[0]);
    return a->sort == LAYOUT_RECORD || measure_equal(x, y);
}

/* In `s + dt * rates` the sum is the record that `s` is, whichever comes first. */
static const Layout *layout_of_sum(const Layout *a, const Layout *b) {
    const bool a_is_declared = !a->record || a == a->record->layout;
    const bool only_b_has_points = layout_first_point(a) > layout_first_point(b);
    return only_b_has_points || (!a_is_declared && b == b->record->layout) ? b : a;
}

const Quantity *value_add(Scope *scope, Place place, const Quantity *a, const Quantity *b,
                          bool subtract) {
    const Combination how = subtract ? COMBINE_SUB : COMBINE_ADD;
    if (!a->composite && !b->composite)
        return quantity_add(scope, place, a, b, subtract);
    if (!has_arithmetic(scope, place, how, a) || !has_arithmetic(scope, place, how, b))
        return NULL;
    if (b->any_zero)
        return a;
    if (a->any_zero)
        return subtract ? value_neg(scope, place, b) : b;
    const Layout *x = value_layout(scope, a);
    const Layout *y = value_layout(scope, b);
    const char *reason = "";
    if (!can_add(scope->model, x, y, &reason)) {
        diag_error(scope->model->diag, place, "cannot %s %s and %s%s", verbs[how],
                   value_description(scope, a), value_description(scope, b), reason);
        explain_mismatch(scope->model, x, y);
        return NULL;
    }
    if (x->sort == LAYOUT_MATRIX)
        return add_matrices(scope, place, a->composite, b->composite, subtract);
    return field_by_field(scope, place, how, layout_of_sum(x, y), a, b);
}

/* ---- Multiples and products ---- */

static const Quantity *scale_matrix(Scope *scope, Place place, Operator op, const Composite *matrix,
                                    const Quantity *factor) {
    const Quantity *one = quantity_number(scope, place, number_one);
    const Step *by = quantity_product(scope, place, op, one, factor) /* it refuses a point */
                         ? value_steps(scope, place, factor)
                         : NULL;
    if (!by)
        return NULL;
    const Layout *whole =
        layout_matrix(scope->model, matrix->layout->rows, matrix->layout->columns);
    const Number *constant = graph_at(scope->graph, *by)->number;
    const bool stays_covariance =
        matrix->descent == DESCENT_COVARIANCE && constant && number_sign(constant) > 0;
    Composite result = {.layout = layout_scaled(scope->model, whole, op, factor->measure),
                        .steps = grid_new(scope->graph, whole->count, 1).steps,
                        .descent = stays_covariance ? DESCENT_COVARIANCE : DESCENT_NONE};
    for (size_t i = 0; i < whole->count; i++)
        result.steps[i] =
            (op == OPERATOR_MUL ? graph_mul : graph_div)(scope->graph, matrix->steps[i], *by);
    return result.layout ? value_of_composite(scope, place, result)
                         : value_new(scope, place, NULL, NULL);
}

const Quantity *value_neg(Scope *scope, Place place, const Quantity *a) {
    if (!a->composite)
        return quantity_neg(scope, place, a);
    if (!has_arithmetic(scope, place, COMBINE_NEG, a))
        return NULL;
    if (!value_is(a, LAYOUT_MATRIX))
        return field_by_field(scope, place, COMBINE_NEG, a->composite->layout, a, NULL);
    const Number *minus_one = number_integer(scope->model->arena, -1);
    return scale_matrix(scope, place, OPERATOR_MUL, a->composite,
                        quantity_number(scope, place, minus_one));
}

/* One of the two is a scalar, which is worked out once and not for each number of the other. */
static const Quantity *multiple(Scope *scope, Place place, Operator op, const Quantity *a,
                                const Quantity *b) {
    const Combination how = op == OPERATOR_MUL ? COMBINE_MUL : COMBINE_DIV;
    const Quantity *scaled = a->composite ? a : b;
    const Quantity *factor = a->composite ? b : a;
    Step *step =
        has_arithmetic(scope, place, how, scaled) ? value_steps(scope, place, factor) : NULL;
    factor = step ? value_with_steps(scope, place, factor, step) : NULL;
    if (!factor)
        return NULL;
    if (value_is(scaled, LAYOUT_MATRIX))
        return scale_matrix(scope, place, op, scaled->composite, factor);
    return field_by_field(scope, place, how, scaled->composite->layout, scaled == a ? a : factor,
                          scaled == a ? factor : b);
}

const Quantity *value_product(Scope *scope, Place place, Operator op, const Quantity *a,
                              const Quantity *b) {
    if (!a->composite && !b->composite)
        return quantity_product(scope, place, op, a, b);
    if (op == OPERATOR_DIV && b->composite) {
        diag_error(scope->model->diag, place, "cannot divide by %s", value_description(scope, b));
        if (value_is(b, LAYOUT_MATRIX))
            diag_help(scope->model->diag, "multiply by its inverse()");
        return NULL;
    }
    if (!a->composite || !b->composite)
        return multiple(scope, place, op, a, b);
    if (value_is(a, LAYOUT_ROTATION) &&
        (value_is(b, LAYOUT_ROTATION) || value_is(b, LAYOUT_VECTOR)))
        return rotation_product(scope, place, a, b);
    return matrix_product(scope, place, a, b);
}

const Quantity *value_pow(Scope *scope, Place place, const Quantity *base,
                          const Quantity *exponent) {
    if (require_scalar(scope, place, base, "the base of a power") &&
        require_scalar(scope, place, exponent, "an exponent"))
        return quantity_pow(scope, place, base, exponent);
    if (value_is(base, LAYOUT_MATRIX))
        diag_help(scope->model->diag, "write A * A, inverse(A) or transpose(A)");
    else if (value_is(base, LAYOUT_VECTOR))
        diag_help(scope->model->diag, "the square of its length is dot(v, v)");
    return NULL;
}

const Quantity *vector_as(Scope *scope, Place place, const Quantity *vector, Measure wanted) {
    const Quantity *first = number_of(scope, place, vector, 0);
    if (!first || !quantity_as(scope, place, first, wanted, true, "each component"))
        return NULL;
    const Composite *composite = vector->composite;
    return value_new(scope, place, layout_vector(scope->model, wanted, composite->layout->frame),
                     composite->steps);
}
