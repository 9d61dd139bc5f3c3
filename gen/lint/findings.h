/* The words of each finding. The operands are resolved. */
#ifndef UNITGEN_LINT_FINDINGS_H
#define UNITGEN_LINT_FINDINGS_H

#include "lint/meet.h"

void find_dimension(Walk *walk, Meeting meeting, Operand wanted, Operand given);
/* `needed` is the logarithm of the right factor. */
void find_scale(Walk *walk, Meeting meeting, Operand wanted, Operand given, double needed);
void find_kind(Walk *walk, Meeting meeting, Operand wanted, Operand given);
/* A frequency meets a rate of turning. */
void find_turns(Walk *walk, Meeting meeting, Operand wanted, Operand given);
/* "cannot `action`", for what a point does not allow. */
void find_point(Walk *walk, Site site, const char *action, Operand point);
/* A finding inside a generic function, that these arguments cause. */
void find_in_call(Walk *walk, const Code *call, const Finding *inner);

/* Gives the variables of several units their letters. Zeroed, it has given none. */
typedef LIST(size_t) Letters;
/* "ms", "a^2/s", "1". */
const char *operand_text(Pass *pass, Operand a, Letters *letters);

#endif
