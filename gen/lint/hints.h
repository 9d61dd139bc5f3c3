/* Units that programmers write for each other: at the end of a name, and in a comment. */
#ifndef UNITGEN_LINT_HINTS_H
#define UNITGEN_LINT_HINTS_H

#include "lint/units.h"
#include "query/lint_rules.h"

/* Both give NULL where there is no unit, or more than one reading. */
const Unit *hint_in_name(Units *units, const LintTable *suffixes, const char *name,
                         SymbolKind kind);
const Unit *hint_in_comment(Units *units, const LintTable *suffixes, const char *comment);

#endif
