/* Units and constants, for templates. */
#include "emit/library.h"

#include "algebra/decimal.h"
#include "emit/c_names.h"
#include "emit/numbers.h"
#include "emit/scales.h"
#include "model/names.h"
#include "model/systems.h"
#include "model/types.h"

/* A C name for a unit. Sizes are in the spec's base units. */
typedef struct UnitName {
    const char *name;
    const Type *type; /* of its differences */
    const Number *size;
    const Number *origin;
    const char *text;   /* as unit text, where its name is not that */
    const Entry *scale; /* its entry, if it has an origin */
} UnitName;

static bool unit_name_is_free(const Library *library, const char *name) {
    return c_name_is_free(library, name) &&
           c_name_is_free(library, text_concat(library->arena, "in_", name));
}

static void claim_unit_name(Library *library, const char *name, const Entry *owner) {
    const size_t errors = library->model->diag->errors;
    c_name_claim(library, name, owner);
    if (library->model->diag->errors > errors)
        return;
    c_name_claim(library, text_concat(library->arena, "in_", name), owner);
    if (library->system.rep->family != REP_INTEGER)
        return;
    c_name_claim(library, text_concat(library->arena, name, "_checked"), owner);
    c_name_claim(library, text_format(library->arena, "in_%s_checked", name), owner);
}

/* `origin` is the count at which the unit reads 0, and may be NULL. */
static void describe_counting(Library *library, Value *record, const Number *factor,
                              const Number *origin) {
    Arena *arena = library->arena;
    record_set(record, "to_stored", ratio_view(arena, factor, origin));
    record_set(record, "from_stored",
               ratio_view(arena, number_div(arena, number_one, factor),
                          number_neg(arena, number_div(arena, origin, factor))));
}

static void describe_integer_unit(Library *library, Value *record, UnitName unit,
                                  const Number *factor, const Number *origin) {
    Arena *arena = library->arena;
    const Rep *rep = system_rep(&library->system, unit.type);
    const Number *own_origin =
        unit.type->point && !unit.origin
            ? number_div(arena, system_origin(&library->system, unit.type->point),
                         view_of(library, unit.type)->stored_value)
            : NULL;
    describe_counting(library, record, factor, origin);
    /* A reader of differences takes points too, which may be counted from elsewhere. */
    if (own_origin && number_sign(own_origin) != 0)
        describe_counting(library, record_set_record(record, "of_points"), factor,
                          number_neg(arena, own_origin));
    else
        record_set(record, "of_points", NULL);
    record_set_text(record, "read_as",
                    text_equal(rep->name, "uint64") && !unit.origin ? "uint64_t" : "int64_t");
    record_set_flag(record, "warns",
                    store_is_unchosen(library, unit.type) && factor &&
                        number_compare(factor, number_one) < 0);
}

/* See emit/scales.h for why a scale divides, and is shifted. */
static void describe_real_unit(Library *library, Value *record, UnitName unit, const Number *factor,
                               const Number *origin) {
    Arena *arena = library->arena;
    const Rep *rep = library->system.rep;
    const Number *divisor = number_div(arena, number_one, factor);
    const bool divides = unit.origin && rep->family == REP_FLOATING &&
                         !number_equal(factor, number_one) && number_fits(rep, factor) &&
                         number_fits(rep, divisor) && !number_is_wide(divisor);
    const Number *shift = divides
                              ? number_mul(arena, scale_shift(library, unit.scale),
                                           number_div(arena, unit.scale->amount.value, unit.size))
                              : number_zero;
    if (number_sign(shift) != 0)
        origin = number_add(arena, origin, number_mul(arena, shift, factor));
    record_set(record, "factor", factor_view(arena, rep, factor));
    record_set(record, "divisor", divides ? number_view(arena, rep, divisor) : NULL);
    record_set(record, "shift", number_sign(shift) != 0 ? number_view(arena, rep, shift) : NULL);
    record_set(record, "origin",
               origin && number_sign(origin) != 0 ? number_view(arena, rep, origin) : NULL);
}

static Value *describe_unit(Library *library, UnitName unit) {
    Arena *arena = library->arena;
    const Rep *rep = library->system.rep;
    const Type *made = unit.origin ? unit_point(library->model, &unit.scale->amount) : unit.type;
    const TypeView *type = view_of(library, made);
    const Number *factor = number_div(arena, unit.size, type->stored_value);
    const Number *origin =
        number_div(arena, number_sub(arena, unit.origin, system_origin(&library->system, made)),
                   type->stored_value);
    if (unit.origin && !origin)
        factor = NULL;
    Value *record = value_record(arena);
    record_set_text(record, "name", unit.name);
    record_set_text(record, "text", unit.text ? unit.text : unit.name);
    record_set(record, "type", type->record);
    if (rep->family == REP_INTEGER) {
        describe_integer_unit(library, record, unit, factor, origin);
    } else {
        describe_real_unit(library, record, unit, factor, origin);
    }
    return record;
}

/* A size in the system's coherent unit, which is how people read it. */
static void describe_size(Library *library, Value *record, const Number *size, const Type *type) {
    Arena *arena = library->arena;
    const Number *value =
        number_div(arena, size, system_coherent_value(library->model, &library->system, type->dim));
    record_set_text(record, "value",
                    value && decimal_fit(value, &format_double) == FIT_NORMAL
                        ? decimal_literal(arena, value, &format_double)
                        : NULL);
    record_set_text(record, "readable", value ? decimal_readable(arena, value) : "?");
    record_set_text(record, "exact", value ? decimal_fraction(arena, value) : "?");
    record_set_text(record, "unit", coherent_text(&library->speller, type->dim, type));
}

static void add_texts(Value *list, const Node *words) {
    for (size_t i = 0; words && i < words->pairs.count; i++)
        list_add(list, value_text(list->arena, words->pairs.items[i].value->text));
}

static void describe_source(Library *library, Value *record, const Entry *entry,
                            StringList aliases) {
    record_set(record, "aliases", value_strings(library->arena, &aliases));
    record_set_text(record, "doc", entry ? entry_text(entry, "doc") : NULL);
    record_set_text(record, "definition", entry ? entry_text(entry, "is") : NULL);
    record_set_text(record, "symbol",
                    entry && entry->symbols.count ? entry->symbols.items[0] : NULL);
    record_set(record, "symbols",
               value_strings(library->arena, entry ? &entry->symbols : &(StringList){0}));
    Value *spellings = record_set_list(record, "spellings");
    if (entry) {
        add_texts(spellings, node_get(entry->node, "plural"));
        add_texts(spellings, node_get(entry->node, "spellings"));
    }
    record_set_text(record, "zero",
                    entry ? entry_text(entry, entry->amount.level ? "reference" : "origin") : NULL);
}

static Value *declare_unit(Library *library, const Entry *entry, bool difference) {
    Arena *arena = library->arena;
    const Amount *amount = &entry->amount;
    const Type *type = type_of(library->model, amount->measure);
    StringList names = {0};
    LIST_EACH (const char *, name, entry->public_names) {
        LIST_PUSH(arena, names, text_concat(arena, difference ? "delta_" : "", name));
        claim_unit_name(library, names.items[names.count - 1], entry);
    }
    if (names.count == 0)
        return NULL;
    Value *record =
        describe_unit(library, (UnitName){names.items[0], type, amount->value,
                                          difference ? NULL : amount->origin, NULL, entry});
    describe_source(library, record, entry, (StringList){names.items + 1, names.count - 1, 0});
    describe_size(library, record, amount->value, type);
    record_set_flag(record, "is_difference", difference);
    return record;
}

/* A declared name wins over a prefixed one. */
static void add_prefixed(Library *library, const Entry *unit, const Entry *prefix, Value *list) {
    Arena *arena = library->arena;
    StringList names = {0};
    LIST_EACH (const char *, spelling, unit->public_names) {
        if (!text_in_list(&unit->spellings, spelling))
            continue;
        LIST_EACH (const char *, prefix_name, prefix->spellings) {
            const char *name = text_concat(arena, prefix_name, spelling);
            Reading reading;
            if (!unit_name_is_free(library, name) ||
                reading_find(library->model, library->model->root, name, false, &reading) ==
                    LOOKUP_AMBIGUOUS)
                continue;
            claim_unit_name(library, name, unit);
            LIST_PUSH(arena, names, name);
        }
    }
    if (names.count == 0)
        return;
    const Number *size = reading_value(arena, (Reading){unit, prefix, false});
    Value *record = describe_unit(library, (UnitName){names.items[0],
                                                      type_of(library->model, unit->amount.measure),
                                                      size, unit->amount.origin, NULL, unit});
    record_set(record, "aliases",
               value_strings(arena, &(StringList){names.items + 1, names.count - 1, 0}));
    record_set_text(record, "prefix", prefix->name);
    record_set_text(record, "prefix_factor", entry_text(prefix, "factor"));
    record_set_text(record, "prefix_symbol",
                    prefix->symbols.count ? prefix->symbols.items[0] : NULL);
    /* Its name is claimed even so, as what a name means must not depend on an option. */
    if (!library->without[WITHOUT_PREFIXES])
        list_add(list, record);
}

/* joule_per_kilogram, for a dimension that the spec gives no such unit. */
static Value *derive_unit(Library *library, Speller *speller, const Entry *dimension) {
    const Type *type = dimension->dimension.type;
    if (type->level)
        return NULL;
    const UnitPowers powers = coherent_unit(speller, type->dim, dimension);
    const char *name = unit_powers_name(library->model, powers);
    if (!name || !unit_name_is_free(library, name) ||
        words_with_text(library->model, SPACE_VALUE, name))
        return NULL;
    claim_unit_name(library, name, dimension);
    const Number *size = system_coherent_value(library->model, speller->system, type->dim);
    /* Which type has a name must not depend on --only. */
    if (!view_of(library, type)->kept)
        return NULL;
    Value *record = describe_unit(
        library, (UnitName){name, type, size, NULL, coherent_ascii_text(speller, type), NULL});
    describe_source(library, record, NULL, (StringList){0});
    describe_size(library, record, size, type);
    record_set_flag(record, "is_difference", false);
    record_set_list(record, "prefixed");
    return record;
}

void view_units(Library *library) {
    Model *model = library->model;
    Value **lists = ARENA_ARRAY(library->arena, Value *, model->types.count);
    Value **prefixed = ARENA_ARRAY(library->arena, Value *, model->entries[ENTRY_UNIT].count);
    LIST_EACH (const Type *, type, library->types)
        lists[type->index] = record_set_list(view_of(library, type)->record, "units");
    for (size_t i = 0; i < model->entries[ENTRY_UNIT].count; i++) {
        const Entry *entry = model->entries[ENTRY_UNIT].items[i];
        const Type *type =
            entry->amount.level ? entry->amount.level : type_of(model, entry->amount.measure);
        for (int difference = 0; view_of(library, type)->kept &&
                                 difference <= (entry->amount.origin && !entry->amount.level);
             difference++) {
            Value *record = declare_unit(library, entry, difference);
            if (!record)
                continue;
            Value *list = record_set_list(record, "prefixed");
            if (!difference)
                prefixed[i] = list;
            list_add(
                lists[entry->amount.origin && !difference ? unit_point(model, &entry->amount)->index
                                                          : type->index],
                record);
        }
    }
    for (size_t i = 0; i < model->entries[ENTRY_UNIT].count; i++) {
        const Entry *entry = model->entries[ENTRY_UNIT].items[i];
        if (prefixed[i])
            LIST_EACH (const Entry *, prefix, entry->amount.prefixes)
                add_prefixed(library, entry, prefix, prefixed[i]);
    }
    Speller in_spec_units = speller_new(model, system_default(model));
    Speller *const spellers[] = {&in_spec_units, &library->speller};
    for (size_t i = 0; i < 1U + (library->system.base.count > 0); i++)
        LIST_EACH (const Entry *, dimension, model->entries[ENTRY_DIMENSION]) {
            Value *record =
                dimension->public_names.count ? derive_unit(library, spellers[i], dimension) : NULL;
            if (record)
                list_add(lists[dimension->dimension.type->index], record);
        }
    Value *all = record_set_list(library->data, "units");
    LIST_EACH (const Type *, type, library->types)
        LIST_EACH (const Value *, unit, lists[type->index]->items)
            list_add(all, unit);
}

static Value *describe_constant(Library *library, const Entry *entry, const char *suffix,
                                const Type *type, const Number *value) {
    Arena *arena = library->arena;
    StringList names = {0};
    LIST_EACH (const char *, name, entry->public_names) {
        LIST_PUSH(arena, names, text_concat(arena, name, suffix));
        c_name_claim(library, names.items[names.count - 1], entry);
    }
    Value *record = value_record(arena);
    record_set_text(record, "name", names.items[0]);
    record_set(record, "type", view_of(library, type)->record);
    const Number *counted = number_sub(arena, value, system_origin(&library->system, type));
    record_set(record, "number",
               number_view(arena, system_rep(&library->system, type),
                           number_div(arena, counted, view_of(library, type)->stored_value)));
    describe_source(library, record, entry, (StringList){names.items + 1, names.count - 1, 0});
    describe_size(library, record, value, type);
    return record;
}

void view_constants(Library *library) {
    Value *constants = record_set_list(library->data, "constants");
    LIST_EACH (const Entry *, entry, library->model->entries[ENTRY_CONSTANT]) {
        const Amount *amount = &entry->amount;
        const Type *type = type_of(library->model, amount->measure);
        if (!view_of(library, type)->kept || entry->public_names.count == 0)
            continue;
        Value *record = describe_constant(library, entry, "", type, amount->value);
        const Type *spread = type_as_difference(type);
        Value *uncertainty = amount->uncertainty ? describe_constant(library, entry, "_uncertainty",
                                                                     spread, amount->uncertainty)
                                                 : NULL;
        if (uncertainty)
            record_set(uncertainty, "uncertainty", NULL);
        record_set(record, "uncertainty", uncertainty);
        list_add(constants, record);
    }
}
