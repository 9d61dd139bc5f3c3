/* Rewrites a function so that its large products of matrices are loops. */
#ifndef UNITGEN_EMIT_LOOPS_H
#define UNITGEN_EMIT_LOOPS_H

#include "emit/code.h"

/* It changes the request and its graph. False, with no change, if no loop is worth having. */
bool loops_introduce(CodeRequest *request);

#endif
