/* The number type, the named types and the table, for templates. */
#include "emit/library.h"

#include "emit/c_names.h"
#include "emit/numbers.h"
#include "model/names.h"
#include "model/systems.h"
#include "model/types.h"

#include <string.h>

/* Its arithmetic and comparisons are all C's own. */
static bool has_only_operators(const Rep *rep) {
    static const char *const keys[] = {"add", "sub", "mul", "div", "eq", "lt"};
    for (size_t i = 0; rep->custom && i < COUNT_OF(keys); i++)
        if (node_get(rep->custom, keys[i]))
            return false;
    return true;
}

void view_rep(Library *library) {
    static const char *const keys[] = {"add",         "sub",       "mul", "div", "from_ratio",
                                       "from_double", "to_double", "eq",  "lt"};
    const Rep *rep = library->system.rep;
    Value *view = record_set_record(library->data, "rep");
    const Node *header = rep->custom ? node_get(rep->custom, "header") : NULL;
    record_set_text(view, "type", rep->c_type);
    record_set_flag(view, "integer", rep->family == REP_INTEGER);
    record_set_flag(view, "operators", rep_has_operators(rep));
    record_set_flag(view, "only_operators", has_only_operators(rep));
    record_set_text(view, "limits",
                    rep->format == &format_float         ? "FLT"
                    : rep->format == &format_long_double ? "LDBL"
                                                         : "DBL");
    record_set_flag(view, "floating", rep->family == REP_FLOATING);
    record_set_flag(view, "custom", rep->family == REP_CUSTOM);
    record_set_text(view, "name", rep->name);
    record_set_text(view, "word",
                    rep->custom                            ? "this_rep"
                    : text_equal(rep->name, "long-double") ? "long_double"
                                                           : rep->name);
    record_set_text(view, "suffix", rep->function_suffix);
    record_set_integer(view, "bits", rep->bits);
    record_set_text(
        view, "header",
        header ? text_format(library->arena, header->text[0] == '<' ? "%s" : "\"%s\"", header->text)
               : NULL);
    Value *has = record_set_record(view, "has");
    Value *functions = record_set_record(view, "functions");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const Node *function = rep->custom ? node_get(rep->custom, keys[i]) : NULL;
        record_set_flag(has, keys[i], rep_supports(rep, keys[i]));
        record_set_text(functions, keys[i], function ? function->text : NULL);
    }
    /* Text is read as a double, and written from one. */
    record_set_flag(has, "text",
                    !library->without[WITHOUT_TEXT] && rep_supports(rep, "from_double") &&
                        rep_supports(rep, "to_double"));
}

static size_t store_of(Library *library, const Number *ratio) {
    for (size_t i = 0; i < library->stores.count; i++)
        if (number_equal(library->stores.items[i], ratio))
            return i;
    LIST_PUSH(library->arena, library->stores, ratio);
    return library->stores.count - 1;
}

static const char *claim_with(Library *library, const Type *type, const char *name,
                              const char *suffix) {
    return c_name_claim(library, text_concat(library->arena, name, suffix), type->entry);
}

/* The functions that the templates name after a type. */
static void claim_functions(Library *library, const Type *type) {
    static const char *const vector[] = {"_vec3_add", "_vec3_sub", "_vec3_scale"};
    const bool integer = library->system.rep->family == REP_INTEGER;
    claim_with(library, type, type->name, "_make");
    claim_with(library, type, type->name, "_value");
    claim_with(library, type, type->name, "_scale");
    if (integer)
        claim_with(library, type, type->name, "_scale_checked");
    const char *start = text_concat(library->arena, type->name, "_");
    OPERATION_EACH (operation) {
        if (!(operation->traits & TRAIT_RESERVED) || !(operation->traits & TRAIT_PER_TYPE))
            continue;
        const char *name = text_concat(library->arena, start, operation->name);
        c_name_claim(library, name, type->entry);
        if (integer && (operation->traits & TRAIT_CHECKED))
            claim_with(library, type, name, "_checked");
    }
    for (size_t i = 0; view_of(library, type)->vector && i < COUNT_OF(vector); i++)
        claim_with(library, type, type->name, vector[i]);
    if (type->difference && !type->level)
        claim_with(library, type, type->name, "_absolute");
    if (type->point)
        claim_with(library, type, type->name, "_as_point");
}

/* SI_DIM_ names have lost their case, so they are claimed apart from the rest. */
static void claim_enumerator(Library *library, const Type *type, const char *name) {
    c_name_claim(library, text_concat(library->arena, "DIM_", text_upper(library->arena, name)),
                 type->entry);
}

static void describe_aliases(Library *library, const Type *type, Value *record) {
    Value *aliases = record_set_list(record, "aliases");
    const Type *named = type->level ? type : type_as_difference(type);
    LIST_EACH (const char *, alias, named->aliases) {
        const char *name = text_concat(library->arena, alias, named != type ? "_point" : "");
        const Entry *owner =
            word_find(library->model, library->model->root, SPACE_DIMENSION, alias)->entry;
        Value *view = list_add_record(aliases);
        record_set_text(view, "name", name);
        record_set_text(view, "c_name", c_name_claim(library, name, owner));
        record_set_text(view, "doc", named != type ? NULL : entry_text(owner, "doc"));
        claim_enumerator(library, type, name);
        claim_with(library, type, name, "_make");
        claim_with(library, type, name, "_value");
        if (view_of(library, type)->vector)
            claim_with(library, type, name, "_vec3");
    }
}

static void describe_type(Library *library, const Type *type) {
    const Model *model = library->model;
    TypeView *view = view_of(library, type);
    Value *record = view->record;
    const Choice *store = system_store(&library->system, type);
    const char *coherent = coherent_text(&library->speller, type->dim, type);
    view->stored_value = system_stored_value(model, &library->system, type);
    const Number *ratio = number_div(library->arena, view->stored_value,
                                     system_coherent_value(model, &library->system, type->dim));
    if (!ratio) {
        diag_error(model->diag, type->entry->place,
                   "in system '%s', the unit of %s is past the limit of %d bits for a number",
                   library->system.name, type->name, LIMIT_NUMBER_BITS);
        return;
    }
    view->store = store_of(library, ratio);
    view->c_name = c_name_claim(library, type->name, type->entry);
    record_set_text(record, "c_name", view->c_name);
    record_set_text(record, "name", type->name);
    record_set_text(record, "enumerator",
                    text_upper(library->arena, text_format(library->arena, "%s_dim_%s",
                                                           library->name, type->name)));
    record_set_integer(record, "id", (long long)view->id);
    record_set(record, "point", type->point ? view_of(library, type->point)->record : NULL);
    record_set(record, "difference",
               type->difference ? view_of(library, type->difference)->record : NULL);
    record_set_text(record, "vector",
                    view->vector ? claim_with(library, type, type->name, "_vec3") : NULL);
    record_set_flag(record, "distinct", type->distinct && !type->difference);
    record_set_text(record, "level_of", type->level ? type->level->linear->name : NULL);
    record_set_flag(record, "is_base", type->entry->is_base && !type->difference);
    record_set_text(record, "doc",
                    type->entry->kind == ENTRY_DIMENSION ? entry_text(type->entry, "doc") : NULL);
    record_set_text(record, "unit",
                    store && type->level
                        ? text_format(library->arena, "%s from 0 %s", store->text, coherent)
                    : store ? store->text
                            : coherent);
    record_set_text(record, "coherent_unit", coherent);
    record_set_text(record, "ascii_unit", coherent_ascii_text(&library->speller, type));
    record_set_text(record, "dimension", dim_text(model, type->dim));
    record_set_integer(record, "store", (long long)view->store);
    record_set_integer(record, "kind", (long long)view->kind);
    record_set(record, "span", view_of(library, type_as_difference(type))->record);
    Value *exponents = record_set_list(record, "exponents");
    LIST_EACH (size_t, axis, library->axes)
        list_add(exponents,
                 value_integer(library->arena, scaled_exponent(library, type->dim, axis)));
    const size_t errors = model->diag->errors;
    claim_enumerator(library, type, type->name);
    if (model->diag->errors == errors)
        claim_functions(library, type);
    describe_aliases(library, type, record);
}

void view_types(Library *library) {
    const Model *model = library->model;
    Value *types = record_set_list(library->data, "types");
    Value *points = record_set_list(library->data, "points");
    Value *vectors = record_set_list(library->data, "vectors");
    Value *axes = record_set_list(library->data, "axes");
    store_of(library, number_one);
    LIST_EACH (const Type *, type, library->types)
        view_of(library, type)->record = list_add_record(types);
    LIST_EACH (const Type *, type, library->types)
        describe_type(library, type);
    LIST_EACH (const Type *, type, library->types) {
        if (type->difference)
            list_add(points, view_of(library, type)->record);
        if (view_of(library, type)->vector)
            list_add(vectors, view_of(library, type)->record);
    }
    LIST_EACH (size_t, axis, library->axes) {
        const Entry *base = model->axes.items[axis];
        Value *view = list_add_record(axes);
        record_set_integer(view, "index", (long long)axes->items.count - 1);
        record_set_text(view, "name", base->name);
        record_set_flag(view, "logarithmic", base->dimension.logarithmic);
        record_set_text(view, "symbol", base->dimension.symbol);
        record_set_text(view, "unit", coherent_text(&library->speller, base->dimension.dim, NULL));
    }
    record_set(library->data, "pure", view_of(library, library->types.items[0])->record);
    record_set(library->data, "angle", view_of(library, library_angle(library))->record);
    record_set_integer(library->data, "type_count", (long long)library->types.count);
    record_set_integer(library->data, "axis_count",
                       library->axes.count ? (long long)library->axes.count : 1);
    record_set_integer(library->data, "denominator", model->denominator);
    record_set_integer(library->data, "max_exponent", model->max_exponent);
}

static void describe_product(Library *library, Product p, Value *list) {
    static const char *const words[] = {"_mul_", "_div_"};
    Arena *arena = library->arena;
    Value *record = list_add_record(list);
    record_set(record, "right", view_of(library, p.right)->record);
    record_set(record, "result", view_of(library, p.result)->record);
    /* A type's name is at most two names and a suffix. There are too many of these for printf. */
    char name[8 * LIMIT_NAME_BYTES];
    const char *const parts[] = {p.left->name, words[p.op], p.right->name};
    for (size_t i = 0, length = 0; i < COUNT_OF(parts); length += strlen(parts[i++]))
        memcpy(name + length, parts[i], strlen(parts[i]) + 1);
    c_name_claim(library, name, p.left->index > p.right->index ? p.left->entry : p.right->entry);
    if (library->system.rep->family != REP_INTEGER)
        return;
    c_name_claim(library, text_concat(arena, name, "_checked"), p.left->entry);
    const Number *operands = (p.op == OPERATOR_MUL ? number_mul : number_div)(
        arena, view_of(library, p.left)->stored_value, view_of(library, p.right)->stored_value);
    const Number *factor = number_div(arena, operands, view_of(library, p.result)->stored_value);
    record_set_flag(record, "fits", factor != NULL);
    record_set_flag(record, "warns",
                    store_is_unchosen(library, p.result) &&
                        (p.op == OPERATOR_DIV || !number_is_whole(factor)));
}

void view_table(Library *library) {
    static const char *const keys[] = {"products", "quotients"};
    Value **rows = ARENA_ARRAY(library->arena, Value *, 2 * library->model->types.count);
    LIST_EACH (const Type *, type, library->types)
        for (size_t op = 0; op < 2; op++)
            rows[2 * type->index + op] = record_set_list(view_of(library, type)->record, keys[op]);
    LIST_EACH (Product, p, library->model->table)
        if (view_of(library, p.left)->kept && view_of(library, p.right)->kept &&
            view_of(library, p.result)->kept)
            describe_product(library, p, rows[2 * p.left->index + p.op]);
    /* Where each row starts, with all the rows laid end to end. */
    Value *starts = record_set_list(library->data, "row_starts");
    size_t start = 0;
    for (size_t op = 0; op < 2; op++)
        LIST_EACH (const Type *, type, library->types) {
            list_add(starts, value_integer(library->arena, (long long)start));
            start += rows[2 * type->index + op]->items.count;
        }
    list_add(starts, value_integer(library->arena, (long long)start));
    record_set_integer(library->data, "table_size", (long long)start);
}
