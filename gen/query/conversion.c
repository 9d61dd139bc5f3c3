#include "query/conversion.h"

#include "model/levels.h"
#include "model/types.h"

static const char *describe(const Model *model, const UnitText *text) {
    const Type *type = text->kind ? text->kind : type_plain(model, text->dim);
    return type ? type->name : dim_text(model, text->dim);
}

static const Level *level_in(const UnitText *text) {
    return text->kind ? text->kind->level : NULL;
}

/* A level for a linear target, or the reverse, as what the target measures. False after an error.
 */
static bool cross(Model *model, UnitText *quantity, const UnitText *target) {
    Arena *arena = model->arena;
    const Level *from = level_in(quantity);
    const Level *to = level_in(target);
    const UnitText *linear = from ? target : quantity;
    const Level *level = from ? from : to;
    if (!from == !to || linear->origin || !dim_equal(level->linear->dim, linear->dim) ||
        !(kind_accepts(linear->kind, level->linear) || kind_accepts(level->linear, linear->kind)))
        return true;
    const Number *value = quantity->no_number ? NULL
                                              : (from ? level_to_linear : level_from_linear)(
                                                    arena, level, unit_text_value(arena, quantity));
    if (!value)
        diag_error(model->diag, quantity->place,
                   from ? "out of range" : "only a finite value above 0 has a level");
    *quantity = (UnitText){.number = value,
                           .unit = number_one,
                           .dim = target->dim,
                           .kind = target->kind,
                           .place = quantity->place};
    return value != NULL;
}

const Number *unit_text_convert(Model *model, const UnitText *given, const UnitText *target) {
    Arena *arena = model->arena;
    UnitText crossed = *given;
    const UnitText *quantity = &crossed;
    if (!cross(model, &crossed, target))
        return NULL;
    if (!dim_equal(quantity->dim, target->dim)) {
        diag_error(model->diag, target->place, "%s is not %s: the dimensions are %s and %s",
                   describe(model, quantity), describe(model, target),
                   dim_text(model, quantity->dim), dim_text(model, target->dim));
        if (dim_is_logarithmic(model, quantity->dim) != dim_is_logarithmic(model, target->dim) &&
            (dim_equal(quantity->dim, dim_none) || dim_equal(target->dim, dim_none)))
            diag_help(model->diag, "a gain stands for one ratio of powers and another of "
                                   "amplitudes; convert a level instead");
    } else if (level_in(quantity) != level_in(target) ||
               (!kind_accepts(target->kind, quantity->kind) &&
                !kind_accepts(quantity->kind, target->kind))) {
        diag_error(model->diag, target->place,
                   "%s is not %s: the kinds differ, though the dimension is the same",
                   describe(model, quantity), describe(model, target));
    } else if (unit_text_turns_unclear(model, quantity, target)) {
        diag_error(model->diag, target->place,
                   "a unit with no angle in it may count turns or radians, which differ by 2π");
        diag_help(model->diag, "name the angle, as in rev/min or rad/min");
    } else if ((quantity->origin && target->only_difference) ||
               (target->origin && quantity->only_difference)) {
        diag_error(model->diag, target->place,
                   "a point on a scale is not a difference: the kinds differ");
    } else {
        const Number *above_origin = number_sub(arena, unit_text_value(arena, quantity),
                                                target->origin ? target->origin : number_zero);
        const Number *result =
            number_div(arena, above_origin, number_mul(arena, target->number, target->unit));
        if (result && number_sign(target->number) > 0)
            return result;
        diag_error(model->diag, target->place, "out of range");
    }
    return NULL;
}

bool unit_text_take_reciprocal(Model *model, UnitText *quantity, const UnitText *target) {
    Arena *arena = model->arena;
    if (quantity->origin || target->origin || quantity->no_number ||
        dim_equal(quantity->dim, dim_none) ||
        !dim_equal(dim_mul(arena, quantity->dim, target->dim), dim_none) ||
        (quantity->kind && quantity->kind->distinct) || (target->kind && target->kind->distinct) ||
        number_sign(quantity->number) == 0)
        return false;
    quantity->number = number_div(arena, number_one, quantity->number);
    quantity->unit = number_div(arena, number_one, quantity->unit);
    quantity->dim = target->dim;
    quantity->kind = NULL;
    return true;
}
