/* Keeps the names of generated libraries from colliding. They are given without the prefix. */
#ifndef UNITGEN_EMIT_C_NAMES_H
#define UNITGEN_EMIT_C_NAMES_H

#include "emit/library.h"

/* Takes the names that release 1.0 and the system's headers use, and checks the prefix. */
void c_names_reserve(Library *library);
/* Takes a name for `owner`, or reports the collision. Returns it with the prefix. */
const char *c_name_claim(Library *library, const char *name, const Entry *owner);
bool c_name_is_free(const Library *library, const char *name);

/* Reports names that two libraries of one run both need: u's fast_length, and u_fast's length. */
void c_names_compare(const Library *library, const Library *other);

/*
 * Asks for a name that the library has gained since release 1.0, after the spec has claimed its
 * own. If the spec has this one, it keeps it: there is a warning, and the result is NULL.
 */
const char *c_name_offer(Library *library, const char *name);
/* The warning, for an addition that `owner`, at `place`, has the name of. */
void c_name_report_yielded(const Library *library, const char *name, const char *owner,
                           Place place);

#endif
