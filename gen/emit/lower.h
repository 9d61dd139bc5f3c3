/* Turns a term into operations that C can do: powers become multiplications. */
#ifndef UNITGEN_EMIT_LOWER_H
#define UNITGEN_EMIT_LOWER_H

#include "model/model.h"
#include "template/value.h"

typedef struct Lowered {
    Value *temporaries;
    const Value *result;
    bool used[LIMIT_ARGUMENTS];
    bool wide;           /* a constant is beyond the range of float */
    StringList calls;    /* the operations that it needs besides operators */
    const char *problem; /* why the number type cannot do it, or NULL */
} Lowered;

/* `arguments` are the records that the result refers to. */
Lowered term_lower(Arena *arena, const Rep *rep, const Term *term, const Value *arguments);

#endif
