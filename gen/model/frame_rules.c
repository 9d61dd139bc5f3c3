/* Checks frames and units, and leaves the arithmetic to algebra/geometry.c. */
#include "model/frame_rules.h"

#include "algebra/geometry.h"
#include "model/fit.h"
#include "model/type_rules.h"
#include "model/types.h"

static Step *new_steps(Scope *scope) {
    return grid_new(scope->graph, MOST_COMPONENTS, 1).steps;
}

static bool require_vector(Scope *scope, Place place, const char *function, const Quantity *value) {
    Diag *diag = scope->model->diag;
    if (!value_is(value, LAYOUT_VECTOR))
        diag_error(diag, place, "'%s' takes a vector, not %s", function,
                   value_description(scope, value));
    else if (measure_is_point(value->composite->layout->measures[0]))
        diag_error(diag, place, "'%s' takes no vector of points, such as %s", function,
                   value_description(scope, value));
    else
        return true;
    return false;
}

/* The type of a component of one vector times one of the other. */
static const Quantity *product_of_components(Scope *scope, Place place, const char *function,
                                             const Quantity *const *operands) {
    if (!require_vector(scope, place, function, operands[0]) ||
        !require_vector(scope, place, function, operands[1]))
        return NULL;
    const Layout *u = operands[0]->composite->layout;
    const Layout *v = operands[1]->composite->layout;
    if (u->frame != v->frame) {
        diag_error(scope->model->diag, place, "cannot take the %s product of %s and %s", function,
                   value_description(scope, operands[0]), value_description(scope, operands[1]));
        explain_mismatch(scope->model, u, v);
        return NULL;
    }
    const Quantity *x = quantity_constant(scope, place, u->measures[0], number_one);
    const Quantity *y = quantity_constant(scope, place, v->measures[0], number_one);
    return x && y ? quantity_product(scope, place, OPERATOR_MUL, x, y) : NULL;
}

const Quantity *frame_dot(Scope *scope, Place place, const Quantity *const *operands) {
    const Quantity *type = product_of_components(scope, place, "dot", operands);
    if (!type)
        return NULL;
    const Composite *u = operands[0]->composite;
    Step sum = vector_dot(scope->graph, u->steps, operands[1]->composite->steps, u->layout->count);
    return value_with_steps(scope, place, type, &sum);
}

const Quantity *frame_cross(Scope *scope, Place place, const Quantity *const *operands) {
    Model *model = scope->model;
    const Quantity *type = product_of_components(scope, place, "cross", operands);
    if (!type)
        return NULL;
    const Layout *u = operands[0]->composite->layout;
    Step *steps = new_steps(scope);
    vector_cross(scope->graph, operands[0]->composite->steps, operands[1]->composite->steps,
                 u->count, steps);
    Measure measure = type->measure;
    const Type *kind =
        kind_of_cross_product((const Type *const *)model->types.items, model->types.count, measure);
    measure.kind = kind ? kind : measure.kind;
    return value_new(scope, place,
                     u->count == 2 ? layout_scalar(model, measure)
                                   : layout_vector(model, measure, u->frame),
                     steps);
}

const Quantity *frame_norm(Scope *scope, Place place, const Quantity *const *operands) {
    if (!require_vector(scope, place, "norm", operands[0]))
        return NULL;
    const Composite *v = operands[0]->composite;
    Step length = vector_norm(scope->graph, v->steps, v->layout->count);
    return value_new(scope, place, layout_scalar(scope->model, v->layout->measures[0]), &length);
}

const Quantity *frame_normalize(Scope *scope, Place place, const Quantity *const *operands) {
    const bool is_rotation = value_is(operands[0], LAYOUT_ROTATION);
    if (!is_rotation && !require_vector(scope, place, "normalize", operands[0]))
        return NULL;
    const Composite *v = operands[0]->composite;
    const Frame *frame = v->layout->frame;
    Step *steps = new_steps(scope);
    if (is_rotation) {
        rotation_normalize(scope->graph, v->steps, frame->axes.count, steps);
        return value_new(scope, place, v->layout, steps);
    }
    const Step length = vector_norm(scope->graph, v->steps, frame->axes.count);
    for (size_t i = 0; i < frame->axes.count; i++)
        steps[i] = graph_div(scope->graph, v->steps[i], length);
    return value_new(scope, place, layout_vector(scope->model, (Measure){dim_none, NULL}, frame),
                     steps);
}

static bool is_angle(const Model *model, Measure measure) {
    return dim_equal(measure.dim, dim_none) && (!measure.kind || measure.kind == model->angle);
}

const Quantity *rotation_of_angle(Scope *scope, Place place, const Layout *type,
                                  const Quantity *angle) {
    Model *model = scope->model;
    const size_t axes = type->frame->axes.count;
    const Layout *given = value_layout(scope, angle);
    /* The axis of a rotation has the same components in both its frames. */
    const bool has_the_form = axes == 2
                                  ? given->sort == LAYOUT_SCALAR
                                  : given->sort == LAYOUT_VECTOR &&
                                        (given->frame == type->frame || given->frame == type->from);
    if (!angle->any_zero && !(has_the_form && is_angle(model, given->measures[0]))) {
        const char *wanted =
            axes == 2 ? "an angle" : text_format(model->arena, "'angle in %s'", type->from->name);
        diag_error(model->diag, place, "a rotation '%s' is made from %s, not from %s",
                   layout_text(model, type), wanted, value_description(scope, angle));
        return NULL;
    }
    scope_graph(scope);
    const Step *by = angle->any_zero ? new_steps(scope) : value_steps(scope, place, angle);
    if (!by)
        return NULL;
    Step *steps = new_steps(scope);
    rotation_by(scope->graph, by, axes, steps);
    return value_new(scope, place, type, steps);
}

const Quantity *rotation_product(Scope *scope, Place place, const Quantity *a, const Quantity *b) {
    Model *model = scope->model;
    const Layout *rotation = a->composite->layout;
    const Layout *turned = b->composite->layout;
    const size_t axes = rotation->frame->axes.count;
    if (turned->frame != rotation->from) {
        diag_error(model->diag, place, "cannot apply %s to %s: it takes what is in %s",
                   value_description(scope, a), value_description(scope, b), rotation->from->name);
        if (turned->frame == rotation->frame)
            diag_help(model->diag, "its transpose() goes the other way");
        return NULL;
    }
    Step *steps = new_steps(scope);
    if (turned->sort == LAYOUT_ROTATION) {
        rotation_compose(scope->graph, a->composite->steps, b->composite->steps, axes, steps);
        return value_new(scope, place, layout_rotation(model, rotation->frame, turned->from),
                         steps);
    }
    if (!require_vector(scope, place, layout_text(model, rotation), b))
        return NULL;
    rotation_apply(scope->graph, a->composite->steps, b->composite->steps, axes, steps);
    return value_new(scope, place, layout_vector(model, turned->measures[0], rotation->frame),
                     steps);
}
