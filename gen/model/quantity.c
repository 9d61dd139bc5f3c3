#include "model/quantity.h"

#include "model/systems.h"
#include "model/types.h"

enum { MAX_TYPING_SIZE = 1200 };

bool work_begin(Model *model, Place place) {
    if (model->exhausted)
        return false;
    const bool too_deep = model->depth == LIMIT_EVALUATION_DEPTH;
    model->exhausted = too_deep || ++model->steps > LIMIT_EVALUATION_STEPS ||
                       model->arena->used > LIMIT_MODEL_BYTES;
    if (too_deep)
        diag_error(model->diag, place,
                   "definitions are nested deeper than the limit of %d operations",
                   LIMIT_EVALUATION_DEPTH);
    else if (model->exhausted)
        diag_error(model->diag, place,
                   "evaluating the spec is past the limit of %d steps or %d MiB",
                   LIMIT_EVALUATION_STEPS, LIMIT_MODEL_BYTES >> 20);
    model->depth += !model->exhausted;
    return !model->exhausted;
}

const Quantity *quantity_new(Scope *scope, Place place, Quantity quantity) {
    Diag *diag = scope->model->diag;
    if (!quantity.measure.dim)
        diag_error(diag, place,
                   "exponent out of range: the limit is %d, with a denominator up to 16",
                   LIMIT_EXPONENT);
    else if (!quantity.term)
        diag_error(diag, place,
                   "the result is undefined, or too large: the limit is %d bits for a number and "
                   "%d terms for a formula",
                   LIMIT_NUMBER_BITS, LIMIT_FORMULA_TERMS);
    else if (quantity.typing && quantity.typing->size > MAX_TYPING_SIZE)
        diag_error(diag, place, "a formula with untyped arguments is past the limit of %d terms",
                   MAX_TYPING_SIZE);
    else
        return arena_grow(scope->model->arena, &quantity, sizeof quantity, sizeof quantity);
    return NULL;
}

const Quantity *quantity_constant(Scope *scope, Place place, Measure measure, const Number *value) {
    Model *model = scope->model;
    if (scope->system)
        value = number_div(model->arena, value,
                           system_coherent_value(model, scope->system, measure.dim));
    return quantity_new(scope, place,
                        (Quantity){.measure = measure,
                                   .term = term_constant(model->arena, value),
                                   .names_kind = true});
}

const Quantity *quantity_number(Scope *scope, Place place, const Number *value) {
    const Quantity number = {.measure.dim = dim_none,
                             .term = term_constant(scope->model->arena, value),
                             .any_zero = value && number_sign(value) == 0};
    return quantity_new(scope, place, number);
}

Quantity quantity_without_origin(Scope *scope, const Quantity *value) {
    Quantity difference = *value;
    if (value->typing)
        difference.typing = typing_of_difference(scope, value->typing);
    difference.measure = measure_as_difference(value->measure);
    difference.term = term_constant(scope->model->arena, number_one);
    return difference;
}

const Typing *typing_new(Scope *scope, Typing typing) {
    typing.size =
        1 + (typing.left ? typing.left->size : 0) + (typing.right ? typing.right->size : 0);
    return arena_grow(scope->model->arena, &typing, sizeof typing, sizeof typing);
}

const Typing *typing_of(Scope *scope, const Quantity *a) {
    return a->typing ? a->typing
                     : typing_new(scope, (Typing){.kind = TYPING_KNOWN, .known = a->measure});
}

/* It refuses points, and gives none. */
static bool multiplies(const Operation *operation) {
    return operation && text_in_words("mul div", operation->name);
}

static const Typing *without_sign(const Typing *a) {
    return a->operation == operation_named("neg") ? a->left : a;
}

/* On the portable path each step triples the text within it, so those that add nothing go. */
const Typing *typing_of_difference(Scope *scope, const Typing *a) {
    return multiplies(a->operation) ? a : typing_step(scope, "sub", a, a);
}

const Typing *typing_step(Scope *scope, const char *operation, const Typing *left,
                          const Typing *right) {
    if (multiplies(operation_named(operation))) {
        left = without_sign(left);
        right = without_sign(right);
    }
    return typing_new(scope, (Typing){.kind = TYPING_OPERATION,
                                      .operation = operation_named(operation),
                                      .left = left,
                                      .right = right});
}

const Typing *typing_beside(Scope *scope, const Typing *first, const Typing *second) {
    if (first && second)
        return typing_step(scope, "beside", first, second);
    return first ? first : second;
}
