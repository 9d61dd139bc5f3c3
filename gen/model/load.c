#include "model/load.h"

#include "base/platform.h"
#include "model/names.h"
#include "model/stages.h"

/* Those that have `key`, or all if it is NULL. */
static void resolve_all(Model *model, EntryKind kind, const char *key) {
    LIST_EACH (Entry *, entry, model->entries[kind])
        if (!key || node_get(entry->node, key))
            entry_resolve(model, entry, entry->place);
}

static Model *load(Arena *arena, Diag *diag, SpecRequest request) {
    /* Definitions that nest to the limit need more than the usual 8 MiB. */
    program_allow_stack((size_t)LIMIT_EVALUATION_DEPTH * LIMIT_STACK_BYTES_PER_LEVEL);
    const size_t errors = diag->errors;
    Model *model = ARENA_NEW(arena, Model);
    model->arena = arena;
    model->diag = diag;
    model->plain_type_index = ARENA_NEW(arena, Sieve);
    if (!files_load(model, request) || !entries_declare(model))
        return NULL;
    dimensions_prepare(model);
    if (!axes_assign(model))
        return NULL;
    resolve_all(model, ENTRY_DIMENSION, NULL);
    if (!types_build(model)) {
        misplaced_units_report(model);
        return NULL;
    }
    rules_read(model);
    units_prepare(model);
    resolve_all(model, ENTRY_UNIT, "origin"); /* these make the point types that formulas name */
    for (EntryKind kind = ENTRY_PREFIX; kind <= ENTRY_REP; kind++)
        resolve_all(model, kind, NULL);
    model->units_are_resolved = true;
    misplaced_units_report(model);
    levels_check(model);
    types_add_missing(model);
    structures_list(model);
    resolve_all(model, ENTRY_SYSTEM, NULL);
    checks_run(model);
    overrides_review(model);
    public_names_assign(model);
    if (diag->errors == errors)
        table_build(model);
    return diag->errors == errors ? model : NULL;
}

Model *model_load(Arena *arena, Diag *diag, const char *spec) {
    return load(arena, diag, (SpecRequest){.name = spec});
}

Model *model_load_for_lint(Arena *arena, Diag *diag, const char *spec) {
    return load(arena, diag, (SpecRequest){.name = spec, .is_for_lint = true});
}

Model *model_load_source(Arena *arena, Diag *diag, const Source *source) {
    return load(arena, diag, (SpecRequest){.source = source});
}
