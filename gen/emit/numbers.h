/* Exact numbers as a number type can hold them. A NULL number fits none. */
#ifndef UNITGEN_EMIT_NUMBERS_H
#define UNITGEN_EMIT_NUMBERS_H

#include "algebra/decimal.h"
#include "model/model.h"
#include "template/value.h"

/* A record: `fits`, `wide`, `text`, and `num` and `den` for a type that takes fractions. */
Value *number_view(Arena *arena, const Rep *rep, const Number *number);
bool number_fits(const Rep *rep, const Number *number);
bool number_is_whole(const Number *number);
/* Beyond the range of float, which is all that double has on some chips. */
bool number_is_wide(const Number *number);

/* The same for a factor, with `one`, and `divide` if the record is of its reciprocal. */
Value *factor_view(Arena *arena, const Rep *rep, const Number *factor);

/*
 * For integers: (x * num + offset) * 2^shift / den. Exact where the terms fit, and otherwise
 * rounded to 64 bits. `offset` may be NULL.
 */
Value *ratio_view(Arena *arena, const Number *factor, const Number *offset);

/* Whether C's own operators work on the type. */
bool rep_has_operators(const Rep *rep);
/* `key` is one of those under `reps`. */
bool rep_supports(const Rep *rep, const char *key);
/* What the type would need for the operation, or NULL if it has it. */
const char *rep_lacks(Arena *arena, const Rep *rep, const Operation *operation);

#endif
