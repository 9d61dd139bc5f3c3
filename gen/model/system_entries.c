/* Reads the `reps` and `systems` of a spec. */
#include "model/stages.h"

#include "algebra/decimal.h"
#include "model/evaluate.h"
#include "model/names.h"
#include "model/systems.h"
#include "model/types.h"
#include "syntax/schema.h"

#include <string.h>

/* These keys go into the header as code, so each may hold only what its place allows. */
static bool is_code(const char *key, const char *text) {
    const size_t length = strlen(text);
    const bool header = text_equal(key, "header");
    const size_t bracket = header && text[0] == '<' && text[length - 1] == '>';
    const char *extra = header ? "./-" : text_equal(key, "type") ? " " : "";
    for (size_t i = bracket; i < length - bracket; i++)
        if (!is_identifier_byte(text[i]) && !strchr(extra, text[i]))
            return false;
    return length > 2 * bracket && (header ? !strstr(text, "//") : !is_digit(text[0]));
}

bool rep_resolve(Model *model, Entry *entry) {
    const size_t errors = model->diag->errors;
    const bool operators = entry_text(entry, "operators") != NULL;
    static const char *const required[] = {"type", "add", "sub", "mul", "div", "from_ratio"};
    for (size_t i = 0; i < (operators ? 1 : COUNT_OF(required)); i++)
        if (!entry_text(entry, required[i]))
            diag_error(model->diag, entry->place, "rep '%s' needs '%s'%s", entry->name, required[i],
                       i ? ", or 'operators: true'" : "");
    LIST_EACH (Pair, pair, entry->node->pairs)
        if (!text_equal(pair.key->text, "doc") && !is_code(pair.key->text, pair.value->text))
            diag_error(model->diag, pair.value->place, "'%s' is not the name of a C %s",
                       pair.value->text,
                       text_in_words("type header", pair.key->text) ? pair.key->text : "function");
    entry->rep = (Rep){.name = entry->name,
                       .family = REP_CUSTOM,
                       .c_type = entry_text(entry, "type"),
                       .format = &format_double,
                       .literal_suffix = "",
                       .function_suffix = "",
                       .custom = entry->node};
    return model->diag->errors == errors;
}

static const Quantity *read_choice(Model *model, const Entry *entry, const Node *node,
                                   Choice *choice) {
    Scope scope = {.model = model, .file = entry->file};
    const Expr *expr = expression_parse(model->arena, model->diag, node->text, node->place);
    const Quantity *unit = evaluate_factor(&scope, expr);
    if (!unit)
        return NULL;
    *choice = (Choice){
        .type = type_of(model, unit->measure), .value = unit->term->number, .text = node->text};
    if (expr->kind == EXPR_NAME)
        reading_find(model, entry->file, expr->text, false, &choice->reading);
    if (number_sign(choice->value) > 0)
        return unit;
    diag_error(model->diag, node->place, "a unit must be positive");
    return NULL;
}

static void read_base(Model *model, Entry *entry, const Node *node) {
    Choice choice;
    const Quantity *unit = read_choice(model, entry, node, &choice);
    if (!unit)
        return;
    const Entry *base = NULL;
    LIST_EACH (const Entry *, axis, model->axes)
        if (dim_equal(axis->dimension.dim, unit->measure.dim))
            base = axis;
    const Choice *earlier = system_base(&entry->system, unit->measure.dim);
    if (!base) {
        diag_error(model->diag, node->place, "'%s' is %s, which is not a base dimension",
                   node->text, measure_text(model, unit->measure));
    } else if (base->dimension.logarithmic) {
        diag_error(model->diag, node->place, "%s is logarithmic, and keeps its base unit",
                   base->name);
    } else if (earlier) {
        diag_error(model->diag, node->place, "two base units for %s: '%s' and '%s'", base->name,
                   earlier->text, node->text);
    } else {
        choice.type = base->dimension.type;
        LIST_PUSH(model->arena, entry->system.base, choice);
    }
}

static void read_store_rep(Model *model, const Entry *entry, const Node *node, Choice *choice) {
    choice->rep = rep_find(model, entry->file, node->text, node->place);
    if (choice->rep && choice->rep->family != REP_INTEGER)
        diag_error(model->diag, node->place, "the rep of a store must be an integer type, not %s",
                   node->text);
}

static void read_store_origin(Model *model, const Entry *entry, const Node *node, Choice *choice) {
    Scope scope = {.model = model, .file = entry->file};
    const Quantity *origin =
        evaluate(&scope, expression_parse(model->arena, model->diag, node->text, node->place));
    if (!origin)
        return;
    choice->origin = origin->term->number;
    choice->origin_text = node->text;
    const Number *count =
        number_floor(model->arena, number_div(model->arena, choice->origin, choice->value));
    choice->origin_bits = count ? mpz_sizeinbase(mpq_numref(count->fraction), 2) : 0;
    if (!choice->type->point)
        diag_error(model->diag, node->place, "%s has no points to count from an origin",
                   choice->type->name);
    else if (!dim_equal(origin->measure.dim, choice->type->dim))
        diag_error(model->diag, node->place, "the origin of %s must be of that dimension, not %s",
                   choice->type->name, measure_text(model, origin->measure));
}

static void add_store(Arena *arena, System *system, Choice choice) {
    map_set_number(&system->store_index, arena, choice.type->index, system->stores.count);
    LIST_PUSH(arena, system->stores, choice);
}

static void read_store(Model *model, Entry *entry, Pair pair) {
    const Node *unit_node = node_get(pair.value, "unit");
    const Node *rep = node_get(pair.value, "rep");
    const Node *origin = node_get(pair.value, "origin");
    Choice choice;
    const Entry *dimension =
        entry_find(model, entry->file, SPACE_DIMENSION, pair.key->text, pair.key->place);
    if (!unit_node && !node_get(pair.value, SCHEMA_BROKEN_KEY))
        diag_error(model->diag, pair.key->place, "the store of '%s' needs a 'unit'",
                   pair.key->text);
    const Quantity *unit = unit_node ? read_choice(model, entry, unit_node, &choice) : NULL;
    if (!unit || !dimension || !dimension->dimension.type)
        return;
    choice.type = type_as_difference(dimension->dimension.type); /* levels share that of gains */
    const Choice *earlier = system_store(&entry->system, choice.type);
    if (rep)
        read_store_rep(model, entry, rep, &choice);
    if (origin)
        read_store_origin(model, entry, origin, &choice);
    if (!dim_equal(unit->measure.dim, choice.type->dim) ||
        (unit->measure.kind && unit->measure.kind != choice.type))
        diag_error(model->diag, unit_node->place, "cannot store %s in '%s', which is %s",
                   measure_text(model, type_measure(choice.type)), choice.text,
                   measure_text(model, unit->measure));
    else if (earlier && dim_is_logarithmic(model, choice.type->dim) &&
             number_equal(earlier->value, choice.value) && earlier->rep == choice.rep)
        return;
    else if (earlier)
        diag_error(model->diag, pair.key->place, "%s already has a store, %s", pair.key->text,
                   dim_is_logarithmic(model, choice.type->dim)
                       ? "as levels share one with their difference"
                       : "under another of its names");
    else
        add_store(model->arena, &entry->system, choice);
}

bool system_resolve(Model *model, Entry *entry) {
    const size_t errors = model->diag->errors;
    const Node *rep = node_get(entry->node, "rep");
    const Node *base = node_get(entry->node, "base");
    const Node *store = node_get(entry->node, "store");
    entry->system.name = entry->name;
    entry->system.rep =
        rep ? rep_find(model, entry->file, rep->text, rep->place) : system_default(model)->rep;
    for (size_t i = 0; base && i < base->pairs.count; i++)
        read_base(model, entry, base->pairs.items[i].value);
    for (size_t i = 0; store && i < store->pairs.count; i++)
        read_store(model, entry, store->pairs.items[i]);
    if (store && entry->system.rep && entry->system.rep->family != REP_INTEGER) {
        diag_error(model->diag, store->place, "only an integer system can have 'store'");
        diag_help(model->diag, "set 'rep' to one of int8 to int64, or uint8 to uint64");
    }
    return entry->system.rep && model->diag->errors == errors;
}
