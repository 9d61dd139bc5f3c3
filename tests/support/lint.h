/* Runs unitgen lint --strict on code that has a case to each line. */
#ifndef UNITGEN_TESTS_LINT_H
#define UNITGEN_TESTS_LINT_H

#include "base/text.h"

/* For each of `lines`, whether it has a finding. Skips the test where lint was not built. */
const bool *lint_lines(const char *spec, const char *start, const StringList *lines);

#endif
