#include "lint/units.h"

#include "base/hash.h"
#include "lint/factors.h"
#include "model/names.h"
#include "model/systems.h"
#include "model/types.h"

#include <math.h>
#include <string.h>

Units units_new(Model *model) {
    return (Units){.model = model, .speller = speller_new(model, system_default(model))};
}

static double to_double(const Number *number, FloatUnary *function) {
    MPFR_DECL_INIT(x, 64);
    number_to_mpfr(x, number);
    function(x, x, MPFR_RNDN);
    return mpfr_get_d(x, MPFR_RNDN);
}

/* An angle, or what the spec's products make of one by dividing it, such as its rate. */
static bool has_an_angle(const Model *model, const Type *kind, int depth) {
    if (!kind || kind == model->angle || depth == 0)
        return kind && kind == model->angle;
    LIST_EACH (Rule, rule, model->rules)
        if (!rule.implied && rule.product.op == OPERATOR_DIV && rule.product.result == kind &&
            !rule.product.right->distinct && has_an_angle(model, rule.product.left, depth - 1))
            return true;
    return false;
}

bool kind_has_an_angle(const Model *model, const Type *kind) {
    enum { MAX_DIVISIONS = 3 };
    return has_an_angle(model, kind, MAX_DIVISIONS);
}

static Linear dimension_of(const Model *model, const Dim *dim, const Type *kind) {
    Multiple *terms = ARENA_ARRAY(model->arena, Multiple, model->axes.count + 1);
    size_t count = 0;
    for (size_t axis = 0; axis < model->axes.count; axis++)
        if (dim->exponents[axis])
            terms[count++] = (Multiple){axis, (double)dim->exponents[axis] / DIM_ONE};
    if (kind_has_an_angle(model, kind))
        terms[count++] = (Multiple){AXIS_ANGLE, 1};
    return (Linear){.terms = terms, .count = count};
}

/* The micro sign, which keyboards and older fonts have, in place of the Greek letter. */
static const char *with_micro_sign(Arena *arena, const char *text) {
    return text_starts_with(text, "\u03BC") ? text_concat(arena, "\u00B5", text + strlen("\u03BC"))
                                            : text;
}

/* "µs" for "microsecond". */
static const char *usual_text(const Model *model, const char *text) {
    Reading reading;
    if (reading_find(model, model->root, text, false, &reading) != LOOKUP_FOUND)
        return text;
    const StringList *symbols = &reading.entry->symbols;
    if (reading.entry->amount.origin && !reading.difference)
        return symbols->count && !reading.prefix ? symbols->items[0] : text;
    return with_micro_sign(model->arena, reading_text(model, reading));
}

const Unit *unit_from(Units *units, const char *text, const UnitText *read) {
    Model *model = units->model;
    const size_t index = map_get(&units->known_index, text);
    if (index != MAP_MISSING)
        return units->known.items[index];
    Unit *unit = read ? ARENA_NEW(model->arena, Unit) : NULL;
    if (unit) {
        const Type *type = read->kind ? read->kind : type_plain(model, read->dim);
        *unit = (Unit){.dimension = dimension_of(model, read->dim, type),
                       .scale = to_double(read->unit, mpfr_log10),
                       .kind = type && read->origin && !type->level ? type->point
                               : type && type->distinct             ? type
                                                                    : NULL,
                       .origin = read->origin ? to_double(read->origin, mpfr_set) : 0,
                       .only_difference = read->only_difference,
                       .text = usual_text(model, text)};
    }
    map_set(&units->known_index, model->arena, text, units->known.count);
    LIST_PUSH(model->arena, units->known, unit);
    return unit;
}

const Unit *unit_read(Units *units, const char *text) {
    UnitText read;
    const bool is_new = map_get(&units->known_index, text) == MAP_MISSING;
    return unit_from(units, text,
                     is_new && unit_text_try(units->model, text, &read) ? &read : NULL);
}

const Unit *unit_of_type(Units *units, const Unit *unit, const Type *type) {
    if (!dim_equal(units_dim(units, unit->dimension), type->dim))
        return NULL;
    Unit *typed = arena_grow(units->model->arena, unit, sizeof *unit, sizeof *unit);
    typed->kind = type->distinct ? type : NULL;
    typed->dimension = dimension_of(units->model, type->dim, type);
    return typed;
}

static Linear base_dimensions(Linear dimension) {
    while (dimension.count > 0 && dimension.terms[dimension.count - 1].of >= AXIS_ANGLE)
        dimension.count--;
    return dimension;
}

const Dim *units_dim(Units *units, Linear dimension) {
    Arena *arena = units->model->arena;
    if (linear_has_variables(dimension))
        return NULL;
    dimension = base_dimensions(dimension);
    uint64_t key = 0;
    for (size_t i = 0; i < dimension.count; i++) {
        if (!(fabs(dimension.terms[i].times) <= LIMIT_EXPONENT))
            return NULL;
        key = hash_mix(hash_mix(key + dimension.terms[i].of) +
                       (uint64_t)llround(dimension.terms[i].times * DIM_ONE));
    }
    const size_t index = map_get_number(&units->dim_index, key);
    if (index != MAP_MISSING)
        return units->dims.items[index];
    const Dim *dim = dim_none;
    for (size_t i = 0; i < dimension.count; i++) {
        Ratio exponent;
        const bool fits =
            ratio_make(llround(dimension.terms[i].times * DIM_ONE), DIM_ONE, &exponent);
        dim = fits ? dim_mul(arena, dim,
                             dim_pow(arena, dim_axis(arena, dimension.terms[i].of), exponent))
                   : NULL;
    }
    map_set_number(&units->dim_index, arena, key, units->dims.count);
    LIST_PUSH(arena, units->dims, dim);
    return dim;
}

static bool is_size(const Number *size, double scale) {
    return size && fabs(to_double(size, mpfr_log10) - scale) < 1e-7;
}

/* A unit of that type and size, with a prefix if need be. */
static const char *text_by_size(const Model *model, const Type *type, double scale) {
    for (int prefixed = 0; prefixed <= 1; prefixed++)
        LIST_EACH (const Entry *, entry, model->entries[ENTRY_UNIT]) {
            const Amount *amount = &entry->amount;
            if (type_of(model, amount->measure) != type || amount->origin || !entry->symbols.count)
                continue;
            for (size_t i = 0; i < (prefixed ? amount->prefixes.count : 1); i++) {
                const Reading reading = {entry, prefixed ? amount->prefixes.items[i] : NULL, false};
                const Number *size = reading_value(model->arena, reading);
                if (is_size(size, scale) && (prefixed || type == model->angle || is_nothing(scale)))
                    return with_micro_sign(model->arena, reading_text(model, reading));
            }
        }
    return NULL;
}

const char *units_text(Units *units, Linear dimension, double scale) {
    Model *model = units->model;
    const bool angular = linear_multiple(dimension, AXIS_ANGLE) == 1;
    const Dim *dim = units_dim(units, base_dimensions(dimension));
    if (!dim)
        return "?";
    if (dim_equal(dim, dim_none) && !angular)
        return is_nothing(scale) ? "" : factor_text(model->arena, scale);
    LIST_EACH (const Unit *, unit, units->known)
        if (unit && unit->origin == 0 && fabs(unit->scale - scale) < 1e-7 &&
            dim_equal(units_dim(units, unit->dimension), dim) &&
            (angular ? linear_multiple(unit->dimension, AXIS_ANGLE) == 1 : !unit->kind))
            return unit->text;
    const Type *type = type_plain(model, dim);
    LIST_EACH (const Type *, other, model->types)
        if (angular && dim_equal(other->dim, dim) && kind_has_an_angle(model, other))
            type = other;
    const char *text = type && !is_nothing(scale) ? text_by_size(model, type, scale) : NULL;
    if (text)
        return text;
    text = coherent_text(&units->speller, dim, type);
    if (strpbrk(text, " /") && !angular) /* a speed squared is not helped by being called J/kg */
        text = coherent_text(&units->speller, dim, NULL);
    return is_nothing(scale)
               ? text
               : text_format(model->arena, "%s %s", factor_text(model->arena, scale), text);
}
