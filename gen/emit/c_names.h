/* Keeps the names of a generated library from colliding. They are given without the prefix. */
#ifndef UNITGEN_EMIT_C_NAMES_H
#define UNITGEN_EMIT_C_NAMES_H

#include "emit/library.h"

/* Takes the names that the templates and the system's headers use, and checks the prefix. */
void c_names_reserve(Library *library);
/* Takes a name for `owner`, or reports the collision. Returns it with the prefix. */
const char *c_name_claim(Library *library, const char *name, const Entry *owner);
bool c_name_is_free(const Library *library, const char *name);

#endif
