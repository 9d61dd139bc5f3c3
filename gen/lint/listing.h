/* What --types prints. */
#ifndef UNITGEN_LINT_LISTING_H
#define UNITGEN_LINT_LISTING_H

#include "lint/walk.h"

/* A line for each function that `files` define, and each of their globals that has a unit. */
StringList list_types(Pass *pass, const Program *program, const StringList *files);

#endif
