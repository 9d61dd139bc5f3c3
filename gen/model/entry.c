/* Reading the keys of an entry. */
#include "model/model.h"

const char *entry_text(const Entry *entry, const char *key) {
    const Node *node = node_get(entry->node, key);
    return node ? node->text : NULL;
}

const char *entry_kind_name(const Entry *entry) {
    static const char *const names[] = {"dimension", "prefix", "unit",   "ambiguous word",
                                        "constant",  "frame",  "record", "formula",
                                        "rep",       "system"};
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
