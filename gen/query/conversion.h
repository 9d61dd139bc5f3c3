/* From one unit text to another. */
#ifndef UNITGEN_QUERY_CONVERSION_H
#define UNITGEN_QUERY_CONVERSION_H

#include "query/unit_text.h"

/* How many of `target` the quantity is. NULL after reporting why it does not convert. */
const Number *unit_text_convert(Model *model, const UnitText *given, const UnitText *target);
/*
 * Inverts the quantity if that gives it the target's dimension. Not for a kind, as the period of a
 * rate of turning or of an activity is more than its reciprocal.
 */
bool unit_text_take_reciprocal(Model *model, UnitText *quantity, const UnitText *target);

#endif
