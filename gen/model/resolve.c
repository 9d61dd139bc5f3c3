/*
 * Definitions may come in any order, so an entry is evaluated when it is first needed. That makes
 * entry_resolve the one call in this folder that goes up, from the evaluator to its callers.
 */
#include "model/stages.h"

#include "syntax/schema.h"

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
        dimension_resolve, prefix_resolve, unit_resolve,    ambiguous_resolve, constant_resolve,
        frame_resolve,     record_resolve, formula_resolve, rep_resolve,       system_resolve,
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
