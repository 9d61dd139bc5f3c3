/* The unit that a name is said to have, by the first authority that speaks of it. */
#ifndef UNITGEN_LINT_STATED_H
#define UNITGEN_LINT_STATED_H

#include "lint/sources.h"
#include "lint/units.h"
#include "query/lint_rules.h"

typedef struct Stated {
    const Unit *unit; /* NULL for `any`, which is never checked */
    Origin origin;
    const Trail *trail;
} Stated;

typedef struct Statements {
    Units units;
    LintRules rules;
    Sources *sources;
    bool *rule_is_used;
    const Stated **by_symbol;
    bool *is_looked_up;
    Map reported; /* the texts of annotations that are no units */
} Statements;

/* False after reporting an error in the spec's `lint`. */
bool statements_init(Statements *statements, Model *model, Sources *sources);
void statements_start(Statements *statements, const Program *program);
/* NULL if nothing says. A bad annotation is reported as an error. */
const Stated *stated_of(Statements *statements, const Symbol *symbol);
/* The same, but `lint.names` may name the variable or field that it is part of. `object` may be
 * NULL. */
const Stated *stated_of_field(Statements *statements, const Symbol *object, const Symbol *field);
/* For unit text in the code itself, which is reported at `site` if it is none. */
const Stated *stated_text(Statements *statements, const char *text, const char *name, Site site);
/* How `lint.names` would spell it. */
const char *symbol_key(Arena *arena, const Symbol *symbol);
/* Warns of each of `lint.names` that no name in the program has. */
void statements_report_unused(Statements *statements, const Program *program);

#endif
