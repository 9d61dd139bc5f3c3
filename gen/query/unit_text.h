/* Unit text, read by the same grammar as in generated code, but with exact numbers. */
#ifndef UNITGEN_QUERY_UNIT_TEXT_H
#define UNITGEN_QUERY_UNIT_TEXT_H

#include "model/model.h"

typedef struct UnitText {
    const Number *number; /* that it starts with, or 1 */
    const Number *unit;   /* the size of the rest, in the spec's base units */
    const Number *origin; /* set if it is a point on a scale */
    const Dim *dim;
    const Type *kind; /* the type that it names, if any */
    bool only_difference;
    Place place;
} UnitText;

/* False after reporting an error. */
bool unit_text_read(Model *model, const char *text, Place place, UnitText *result);
/* The same for text such as "0.1 deg", whose number is part of the unit and must be positive. */
bool unit_text_read_size(Model *model, const char *text, Place place, UnitText *result);
/* And that, reporting nothing. */
bool unit_text_try(Model *model, const char *text, UnitText *result);
/* How many of `target` the quantity is. NULL after reporting why it does not convert. */
const Number *unit_text_convert(Model *model, const UnitText *quantity, const UnitText *target);
/* In the spec's base units. NULL past the limit on numbers. */
const Number *unit_text_value(Arena *arena, const UnitText *quantity);

/* Whether the grammar reads all of it as one word. */
bool unit_text_is_word(const char *text);

#endif
