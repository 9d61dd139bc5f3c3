#include "model/stages.h"

#include "syntax/schema.h"

const char *entry_text(const Entry *entry, const char *key) {
    const Node *node = node_get(entry->node, key);
    return node ? node->text : NULL;
}

const char *entry_kind_name(const Entry *entry) {
    static const char *const names[] = {"dimension", "prefix",  "unit", "ambiguous word",
                                        "constant",  "formula", "rep",  "system"};
    return entry->is_base && entry->kind == ENTRY_DIMENSION ? "base dimension" : names[entry->kind];
}

const Expr *entry_parse(Model *model, const Entry *entry, const char *key) {
    const Node *node = node_get(entry->node, key);
    if (node)
        return expression_parse(model->arena, model->diag, node->text, node->place);
    diag_error(model->diag, entry->place, "%s '%s' needs '%s'", entry_kind_name(entry), entry->name,
               key);
    return NULL;
}

static void report_cycle(Model *model, const Entry *entry, Place used_at) {
    Buffer cycle = {0};
    LIST_EACH (const Entry *, active, model->active)
        if (active == entry || cycle.length > 0)
            buffer_join(&cycle, " -> ", active->name);
    diag_error(model->diag, used_at, "a cycle of definitions: %s -> %s", buffer_text(&cycle),
               entry->name);
    buffer_free(&cycle);
}

bool entry_resolve(Model *model, Entry *entry, Place used_at) {
    static bool (*const resolvers[ENTRY_KINDS])(Model *, Entry *) = {
        dimension_resolve, prefix_resolve,  unit_resolve, ambiguous_resolve,
        constant_resolve,  formula_resolve, rep_resolve,  system_resolve,
    };
    if (entry->state == STATE_ACTIVE)
        report_cycle(model, entry, used_at);
    if (entry->state != STATE_NEW)
        return entry->state == STATE_DONE;
    entry->state = STATE_ACTIVE;
    LIST_PUSH(model->arena, model->active, entry);
    const bool ok = !model->exhausted && !diag_is_full(model->diag) &&
                    !node_get(entry->node, SCHEMA_BROKEN_KEY) &&
                    resolvers[entry->kind](model, entry);
    model->active.count--;
    entry->state = ok ? STATE_DONE : STATE_FAILED;
    return ok;
}

/* Those that have `key`, or all if it is NULL. */
static void resolve_all(Model *model, EntryKind kind, const char *key) {
    LIST_EACH (Entry *, entry, model->entries[kind])
        if (!key || node_get(entry->node, key))
            entry_resolve(model, entry, entry->place);
}

static Model *load(Arena *arena, Diag *diag, const char *spec, const Source *source) {
    const size_t errors = diag->errors;
    Model *model = ARENA_NEW(arena, Model);
    model->arena = arena;
    model->diag = diag;
    model->plain_type_index = ARENA_NEW(arena, Sieve);
    if (!files_load(model, spec, source) || !entries_declare(model) || !axes_assign(model))
        return NULL;
    resolve_all(model, ENTRY_DIMENSION, NULL);
    if (!types_build(model))
        return NULL;
    rules_read(model);
    units_prepare(model);
    resolve_all(model, ENTRY_UNIT, "origin"); /* these make the point types that formulas name */
    for (EntryKind kind = ENTRY_PREFIX; kind <= ENTRY_REP; kind++)
        resolve_all(model, kind, NULL);
    types_add_missing(model);
    resolve_all(model, ENTRY_SYSTEM, NULL);
    checks_run(model);
    overrides_review(model);
    public_names_assign(model);
    if (diag->errors == errors)
        table_build(model);
    return diag->errors == errors ? model : NULL;
}

Model *model_load(Arena *arena, Diag *diag, const char *spec) {
    return load(arena, diag, spec, NULL);
}

Model *model_load_source(Arena *arena, Diag *diag, const Source *source) {
    return load(arena, diag, NULL, source);
}
