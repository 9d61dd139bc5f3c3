#include "model/systems.h"

#include "algebra/decimal.h"
#include "base/suggest.h"
#include "model/names.h"
#include "model/types.h"

#define INTEGER(name, bits, is_unsigned)                                                           \
    { name #bits, REP_INTEGER, name #bits "_t", &format_double, "", "", bits, is_unsigned, NULL }
#define SIGNED_AND_UNSIGNED(bits) INTEGER("int", bits, false), INTEGER("uint", bits, true)

static const Rep builtin_reps[] = {
    {"double", REP_FLOATING, "double", &format_double, "", "", 0, false, NULL},
    {"float", REP_FLOATING, "float", &format_float, "f", "f", 0, false, NULL},
    {"long-double", REP_FLOATING, "long double", &format_long_double, "L", "l", 0, false, NULL},
    SIGNED_AND_UNSIGNED(8),
    SIGNED_AND_UNSIGNED(16),
    SIGNED_AND_UNSIGNED(32),
    SIGNED_AND_UNSIGNED(64),
};

const Rep *rep_find(Model *model, const SpecFile *file, const char *name, Place place) {
    const Word *word = word_find(model, file, SPACE_REP, name);
    if (word)
        return entry_resolve(model, word->entry, place) ? &word->entry->rep : NULL;
    StringList known = {0};
    for (size_t i = 0; i < COUNT_OF(builtin_reps); i++) {
        if (text_equal(builtin_reps[i].name, name))
            return &builtin_reps[i];
        LIST_PUSH(model->arena, known, builtin_reps[i].name);
    }
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_REP])
        LIST_PUSH(model->arena, known, entry->name);
    diag_error(model->diag, place, "unknown rep '%s'", name);
    suggest_among(model->arena, model->diag, name, &known);
    return NULL;
}

const System *system_default(Model *model) {
    System *system = ARENA_NEW(model->arena, System);
    *system = (System){.name = model->name, .rep = &builtin_reps[0]};
    return system;
}

const System *system_find(Model *model, const char *name) {
    const Word *word = word_find(model, model->root, SPACE_SYSTEM, name);
    if (word)
        return &word->entry->system;
    if (text_equal(name, model->name))
        return system_default(model);
    StringList known = {0};
    LIST_PUSH(model->arena, known, model->name);
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_SYSTEM])
        if (!text_in_list(&known, entry->name))
            LIST_PUSH(model->arena, known, entry->name);
    diag_error(model->diag, (Place){0}, "unknown system '%s'", name);
    suggest_among(model->arena, model->diag, name, &known);
    return NULL;
}

const Choice *system_base(const System *system, const Dim *axis) {
    for (size_t i = 0; i < system->base.count; i++)
        if (dim_equal(system->base.items[i].type->dim, axis))
            return &system->base.items[i];
    return NULL;
}

const Choice *system_store(const System *system, const Type *type) {
    const size_t index = map_get_number(&system->store_index, type_as_difference(type)->index);
    return index == MAP_MISSING ? NULL : &system->stores.items[index];
}

/*
 * The narrowest that is signed, holds every point's count, and reaches twice their origin's. If
 * none does, it is the widest that is signed, since a difference must be able to be negative.
 */
static const Rep *rep_for_differences(const Choice *store, const Rep *points) {
    const Rep *widest = NULL;
    for (const Rep *rep = builtin_reps; rep < builtin_reps + COUNT_OF(builtin_reps); rep++) {
        if (rep->family != REP_INTEGER || rep->is_unsigned)
            continue;
        if (rep->bits >= points->bits + points->is_unsigned &&
            (size_t)rep->bits >= store->origin_bits + 2)
            return rep;
        widest = rep;
    }
    return widest;
}

const Rep *system_rep(const System *system, const Type *type) {
    const Choice *store = system_store(system, type);
    const Rep *rep = store && store->rep ? store->rep : system->rep;
    return store && store->origin && !type->difference ? rep_for_differences(store, rep) : rep;
}

const Number *system_origin(const System *system, const Type *type) {
    const Choice *store = type->difference ? system_store(system, type) : NULL;
    return store && store->origin ? store->origin : number_zero;
}

const Number *system_coherent_value(const Model *model, const System *system, const Dim *dim) {
    const Number *value = number_one;
    LIST_EACH (Choice, base, system->base) {
        const Ratio exponent = dim_exponent(dim, base.type->entry->dimension.axis);
        if (exponent.num != 0)
            value = number_mul(model->arena, value, number_pow(model->arena, base.value, exponent));
    }
    return value;
}

const Number *system_stored_value(const Model *model, const System *system, const Type *type) {
    const Choice *store = system_store(system, type);
    return store ? store->value : system_coherent_value(model, system, type->dim);
}

const Number *system_conversion(const Model *model, const System *from, const System *to,
                                const Type *type) {
    return number_div(model->arena, system_stored_value(model, from, type),
                      system_stored_value(model, to, type));
}
