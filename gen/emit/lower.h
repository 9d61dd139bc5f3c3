/* Turns a term into operations that C can do: powers become multiplications. */
#ifndef UNITGEN_EMIT_LOWER_H
#define UNITGEN_EMIT_LOWER_H

#include "model/model.h"
#include "template/value.h"

/*
 * Sets `temporaries`, `result` and `wide` in the record, and `used` for each argument that the term
 * has. Returns NULL, or why the number type cannot do it.
 */
const char *term_lower(const Rep *rep, const Term *term, const Value *arguments, bool *used,
                       Value *record);

#endif
