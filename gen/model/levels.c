#include "model/levels.h"

#include "algebra/operation.h"
#include "model/names.h"
#include "model/type_rules.h"
#include "model/types.h"

const Type *level_of_type(const Model *model, const Type *linear) {
    LIST_EACH (const Type *, type, model->types)
        if (type->level && linear &&
            type_find(model, type->entry->file, entry_text(type->entry, "level_of")) == linear)
            return type;
    return NULL;
}

/* MPFR would round a thousandth on the way in, and so miss that its logarithm is whole. */
static const Number *decades_of(Arena *arena, const Number *ratio) {
    if (!ratio || number_sign(ratio) <= 0)
        return NULL;
    if (number_compare(ratio, number_one) < 0)
        return number_neg(arena, decades_of(arena, number_div(arena, number_one, ratio)));
    return number_approximate(arena, mpfr_log10, ratio);
}

const Number *level_from_linear(Arena *arena, const Level *level, const Number *value) {
    return number_mul(arena, level->per_decade,
                      decades_of(arena, number_div(arena, value, level->unit->amount.reference)));
}

const Number *level_to_linear(Arena *arena, const Level *level, const Number *value) {
    const Number *decades = number_div(arena, value, level->per_decade);
    const Number *ratio = number_approximate(arena, mpfr_exp10, number_abs(arena, decades));
    return ratio ? (number_sign(decades) < 0 ? number_div : number_mul)(
                       arena, level->unit->amount.reference, ratio)
                 : NULL;
}

/* The constants of a level, as an expression has them. */
typedef struct Anchors {
    const Quantity *zero;
    const Quantity *per_decade;
    const Quantity *reference;
} Anchors;

static bool find_anchors(Scope *scope, Place place, const Quantity *a, const Type *type,
                         const char *lack, Anchors *anchors) {
    Model *model = scope->model;
    if (a->typing) {
        diag_error(model->diag, place,
                   "linear() and level() need an argument with a declared dimension");
        return false;
    }
    if (!type || !type->level) {
        diag_error(model->diag, place, "%s %s", measure_text(model, a->measure), lack);
        return false;
    }
    const Level *level = type->level;
    /* Resolving its unit resolves the level. What fails here, levels_check reports. */
    const char *name = entry_text(type->entry, "unit");
    const Word *unit = name ? word_find(model, type->entry->file, SPACE_VALUE, name) : NULL;
    if (!unit || !entry_resolve(model, unit->entry, place) || !level->linear)
        return false;
    *anchors = (Anchors){
        quantity_constant(scope, place, type_measure(type), number_zero),
        quantity_constant(scope, place, type_measure(type->difference), level->per_decade),
        quantity_constant(scope, place, type_measure(level->linear),
                          level->unit->amount.reference)};
    return anchors->zero && anchors->per_decade && anchors->reference;
}

const Quantity *quantity_linear(Scope *scope, Place place, const Quantity *a) {
    Anchors at;
    if (!find_anchors(scope, place, a, a->measure.kind, "is not a level", &at))
        return NULL;
    const Quantity *ten = quantity_number(scope, place, number_integer(scope->model->arena, 10));
    const Quantity *x = quantity_add(scope, place, a, at.zero, true);
    x = x ? quantity_product(scope, place, OPERATOR_DIV, x, at.per_decade) : NULL;
    x = x ? quantity_pow(scope, place, ten, x) : NULL;
    return x ? quantity_product(scope, place, OPERATOR_MUL, at.reference, x) : NULL;
}

const Quantity *quantity_level(Scope *scope, Place place, const Quantity *a) {
    const Type *type = level_of_type(scope->model, type_of(scope->model, a->measure));
    Anchors at;
    if (!find_anchors(scope, place, a, type, "has no level", &at))
        return NULL;
    const Quantity *x = quantity_product(scope, place, OPERATOR_DIV, a, at.reference);
    if (x && x->term->kind == TERM_CONSTANT)
        x = quantity_number(scope, place, decades_of(scope->model->arena, x->term->number));
    else if (x)
        x = quantity_call(scope, place, operation_named("log10"), &x);
    x = x ? quantity_product(scope, place, OPERATOR_MUL, at.per_decade, x) : NULL;
    return x ? quantity_add(scope, place, at.zero, x, false) : NULL;
}
