/* Calls: a function is checked once, and what it needs of its arguments is copied at each call. */
#ifndef UNITGEN_LINT_CALLS_H
#define UNITGEN_LINT_CALLS_H

#include "lint/walk.h"

/* Checks the arguments, and gives a cell that holds the result. */
Cell *call_result(Walk *walk, const Code *code);

#endif
