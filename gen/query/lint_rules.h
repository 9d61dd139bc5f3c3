/* The `lint` key of a spec: the units of names in C code, and of the ends of names. */
#ifndef UNITGEN_QUERY_LINT_RULES_H
#define UNITGEN_QUERY_LINT_RULES_H

#include "query/unit_text.h"

typedef struct LintRule {
    const char *key;
    Place place;
    const char *text; /* NULL for `any` among names, and for `none` among suffixes */
    UnitText unit;
} LintRule;

typedef struct LintTable {
    LIST(LintRule) rules;
    Map index; /* to the rule in force for a key */
} LintTable;

typedef struct LintRules {
    LintTable names;
    LintTable suffixes; /* in lower case */
} LintRules;

/* Adds the spec's own to `rules`. False after an error. */
bool lint_rules_read(Model *model, LintRules *rules);
/* Adds the suffixes of spec/common/lint.yaml, where the spec has their units. */
void lint_rules_add_usual(Model *model, LintRules *rules);
const LintRule *lint_rule_find(const LintTable *table, const char *key);

#endif
