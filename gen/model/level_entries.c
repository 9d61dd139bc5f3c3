/* Reads the keys of levels and of their units. */
#include "model/stages.h"

#include "model/evaluate.h"
#include "model/levels.h"
#include "model/names.h"
#include "model/type_rules.h"
#include "model/types.h"
#include "syntax/schema.h"

static const Node *required(Model *model, const Entry *entry, const char *key) {
    const Node *node = node_get(entry->node, key);
    if (!node && !node_get(entry->node, SCHEMA_BROKEN_KEY))
        diag_error(model->diag, entry->place, "level '%s' needs '%s'", entry->name, key);
    return node;
}

static const Type *read_linear(Model *model, const Entry *entry) {
    const Node *name = node_get(entry->node, "level_of");
    const Entry *named = entry_find(model, entry->file, SPACE_DIMENSION, name->text, name->place);
    const Type *type = named ? named->dimension.type : NULL;
    if (!type || !dim_is_logarithmic(model, type->dim))
        return type;
    diag_error(model->diag, name->place, "%s is logarithmic already", name->text);
    return NULL;
}

static const Number *read_per_decade(Model *model, const Entry *entry) {
    const Node *node = required(model, entry, "per_decade");
    const Quantity *gain = node ? evaluate_key(model, entry, "per_decade", WORDS_VALUES) : NULL;
    if (!gain)
        return NULL;
    if (dim_equal(gain->measure.dim, entry->dimension.dim) && !gain->measure.kind &&
        number_sign(gain->term->number) != 0)
        return gain->term->number;
    diag_error(model->diag, node->place, "'per_decade' must be %s, and not 0",
               measure_text(model, (Measure){entry->dimension.dim, NULL}));
    return NULL;
}

/* Once: `unit` is set even after an error. */
static bool level_resolve(Model *model, const Type *type) {
    static const Entry failed = {0};
    const Entry *entry = type->entry;
    Level *level = type->level;
    if (level->unit)
        return level->linear != NULL;
    level->unit = &failed;
    if (!dim_is_logarithmic(model, type->dim)) {
        diag_error(model->diag, entry->place,
                   "level '%s' must be a base dimension with 'logarithmic: true'", entry->name);
        return false;
    }
    const Node *name = required(model, entry, "unit");
    const Entry *unit =
        name ? entry_find(model, entry->file, SPACE_VALUE, name->text, name->place) : NULL;
    const Type *linear = read_linear(model, entry);
    level->per_decade = read_per_decade(model, entry);
    if (!unit || !linear || !level->per_decade)
        return false;
    const char *measures = unit->kind == ENTRY_UNIT ? entry_text(unit, "dimension") : NULL;
    if (!measures || type_find(model, unit->file, measures) != type ||
        !node_get(unit->node, "reference")) {
        diag_error(model->diag, name->place, "'%s' needs 'dimension: %s' and a 'reference'",
                   name->text, entry->name);
        return false;
    }
    level->unit = unit;
    level->linear = linear;
    return true;
}

static bool read_reference(Scope *scope, Entry *unit, const Level *level) {
    Model *model = scope->model;
    const Place place = node_get(unit->node, "reference")->place;
    const Quantity *value = evaluate(scope, entry_parse(model, unit, "reference"));
    if (!value ||
        !quantity_as(scope, place, value, type_measure(level->linear), true, "the reference"))
        return false;
    unit->amount.reference = value->term->number;
    if (number_sign(unit->amount.reference) > 0)
        return true;
    diag_error(model->diag, place, "the reference must be larger than 0");
    return false;
}

bool level_unit_resolve(Model *model, Entry *unit) {
    Scope scope = {.model = model, .file = unit->file};
    Amount *amount = &unit->amount;
    const char *name = entry_text(unit, "dimension");
    const Type *type = name ? type_find(model, unit->file, name) : NULL;
    if (!type || !type->level || node_get(unit->node, "origin") || amount->prefixes.count > 0) {
        diag_error(
            model->diag, unit->place,
            "a unit with a 'reference' has a level as its 'dimension', and no origin or prefixes");
        return false;
    }
    const Level *level = type->level;
    if (!level_resolve(model, type) || !read_reference(&scope, unit, level))
        return false;
    if (!dim_equal(amount->measure.dim, type->dim) ||
        (unit == level->unit && !number_equal(amount->value, number_one))) {
        diag_error(model->diag, unit->place, "'%s' must be %s of %s", unit->name,
                   unit == level->unit ? "the base unit" : "a unit", type->difference->name);
        return false;
    }
    /* Entries are found through the model's own words, so they are the model's to resolve. */
    if (unit != level->unit && !entry_resolve(model, (Entry *)level->unit, unit->place))
        return false;
    amount->level = type;
    amount->origin = level_from_linear(model->arena, level, amount->reference);
    return amount->origin != NULL;
}

void levels_check(Model *model) {
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_DIMENSION]) {
        const Type *type = entry->dimension.type;
        if (type && type->level && type->entry == entry)
            level_resolve(model, type);
        else if (!entry->is_base &&
                 (node_get(entry->node, "per_decade") || node_get(entry->node, "unit")) && type)
            diag_error(model->diag, entry->place,
                       "'per_decade' and 'unit' are for a level, which has 'level_of'");
    }
}
