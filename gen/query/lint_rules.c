#include "query/lint_rules.h"

#include "base/bundle.h"

#include <string.h>

static const char *after_identifier(const char *text) {
    const char *end = text;
    while (is_identifier_byte(*end))
        end++;
    return end > text ? end : NULL;
}

/* name, record.field or function(parameter). */
static bool is_name_key(const char *key) {
    const char *end = is_digit(*key) ? NULL : after_identifier(key);
    if (!end || !*end)
        return end != NULL;
    const char *rest = after_identifier(end + 1);
    return rest && (*end == '.' ? !*rest : *end == '(' && text_equal(rest, ")") && end[1] != '0');
}

static void add_rule(Arena *arena, LintTable *table, LintRule rule) {
    map_set(&table->index, arena, rule.key, table->rules.count);
    LIST_PUSH(arena, table->rules, rule);
}

static void read_rule(Model *model, LintTable *table, Pair pair, const char *key,
                      const char *word) {
    LintRule rule = {.key = key, .place = pair.key->place};
    if (node_is_empty(pair.value)) {
        diag_error(model->diag, pair.key->place, "'%s' needs a unit, or `%s`", key, word);
        return;
    }
    rule.text = text_equal(pair.value->text, word) ? NULL : pair.value->text;
    if (!rule.text || unit_text_read_size(model, rule.text, pair.value->place, &rule.unit))
        add_rule(model->arena, table, rule);
}

static void read_names(Model *model, const Node *names, LintTable *table) {
    LIST_EACH (Pair, pair, names->pairs) {
        if (is_name_key(pair.key->text)) {
            read_rule(model, table, pair, pair.key->text, "any");
            continue;
        }
        diag_error(model->diag, pair.key->place, "'%s' is not a name in C", pair.key->text);
        diag_help(model->diag, "write name, record.field, function(1) or function(parameter)");
    }
}

static void read_suffixes(Model *model, const Node *suffixes, LintTable *table) {
    LIST_EACH (Pair, pair, suffixes->pairs) {
        const char *key = pair.key->text + strspn(pair.key->text, "_");
        const char *end = after_identifier(key);
        if (end && !*end)
            read_rule(model, table, pair, text_lower(model->arena, key), "none");
        else
            diag_error(model->diag, pair.key->place, "'%s' cannot end a name in C", pair.key->text);
    }
}

bool lint_rules_read(Model *model, LintRules *rules) {
    const size_t errors = model->diag->errors;
    LIST_EACH (const SpecFile *, file, model->files) {
        const Node *lint = node_get(file->root, "lint");
        if (lint && node_get(lint, "names"))
            read_names(model, node_get(lint, "names"), &rules->names);
        if (lint && node_get(lint, "suffixes"))
            read_suffixes(model, node_get(lint, "suffixes"), &rules->suffixes);
    }
    return model->diag->errors == errors;
}

void lint_rules_add_usual(Model *model, LintRules *rules) {
    YamlUsage usage = {0};
    const Node *usual = yaml_tree_parse(model->arena, model->diag,
                                        bundle_find(bundled_specs, "common/lint.yaml"), &usage);
    LIST_EACH (Pair, pair, usual->pairs) {
        LintRule rule = {.key = pair.key->text, .place = pair.key->place};
        rule.text = text_equal(pair.value->text, "none") ? NULL : pair.value->text;
        if (!rule.text || unit_text_try(model, rule.text, &rule.unit))
            add_rule(model->arena, &rules->suffixes, rule);
    }
}

const LintRule *lint_rule_find(const LintTable *table, const char *key) {
    const size_t index = map_get(&table->index, key);
    return index == MAP_MISSING ? NULL : &table->rules.items[index];
}
