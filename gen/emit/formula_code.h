/* The code of one formula, in one library. */
#ifndef UNITGEN_EMIT_FORMULA_CODE_H
#define UNITGEN_EMIT_FORMULA_CODE_H

#include "emit/code.h"
#include "emit/library.h"

/* The name of the C function's parameter. */
const char *parameter_name(Arena *arena, const Formula *formula, size_t index);

/* A function with large matrices has two bodies: a fast one, and a small one with loops. */
typedef struct FormulaCode {
    Code bodies[2];
    size_t count;
    bool has_loops;
    bool wide;
    const char *problem;
} FormulaCode;

FormulaCode formula_code(const Library *library, const Entry *entry);

#endif
