/*
 * A scale's reading x is held as (x - shift) / divisor + pivot, where the pivot is the origin of
 * the first scale of its type: (x - 32) / 1.8 + 273.15. Whole degrees then land on the very values
 * that the other scale's do. And no compiler fuses a division with a sum, so every target agrees.
 */
#ifndef UNITGEN_EMIT_SCALES_H
#define UNITGEN_EMIT_SCALES_H

#include "emit/library.h"

/* What the scale reads at the pivot. 0 where no float holds that, and it keeps its own origin. */
const Number *scale_shift(const Library *library, const Entry *scale);

#endif
