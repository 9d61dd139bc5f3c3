/* Unit text, read by the same grammar as in generated code, but with exact numbers. */
#ifndef UNITGEN_QUERY_UNIT_TEXT_H
#define UNITGEN_QUERY_UNIT_TEXT_H

#include "model/model.h"

typedef struct UnitText {
    const Number *number;  /* that it starts with, or 1 */
    const char *no_number; /* "inf", "-inf" or "nan", if it starts with that instead */
    const Number *unit;    /* the size of the rest, in the spec's base units */
    const Number *origin;  /* set if it is a point on a scale */
    const Dim *dim;
    const Type *kind; /* the type that it names, if any */
    bool only_difference;
    unsigned char traits;
    Place place;
} UnitText;

/* False after reporting an error. */
bool unit_text_read(Model *model, const char *text, Place place, UnitText *result);
/* The same for text such as "0.1 deg", whose number is part of the unit and must be positive. */
bool unit_text_read_size(Model *model, const char *text, Place place, UnitText *result);
/* And that, reporting nothing. */
bool unit_text_try(Model *model, const char *text, UnitText *result);
/*
 * A quantity, which may be inf or nan, and its target, which may be NULL. Each settles the other's
 * loose symbols.
 */
bool unit_text_read_pair(Model *model, const char *const texts[2], const Place places[2],
                         UnitText results[2]);
/* Whether one is a rate of turning, and the other a reciprocal time that could count turns. */
bool unit_text_turns_unclear(Model *model, const UnitText *a, const UnitText *b);
/* The grammar's bits for what is true of a unit. */
int unit_text_traits(const Model *model, Reading reading);
/* In the spec's base units. NULL past the limit on numbers. */
const Number *unit_text_value(Arena *arena, const UnitText *quantity);

/* Whether the grammar reads all of it as one word. */
bool unit_text_is_word(const char *text);
/* Whether it may stand before its number, as in $5. */
bool unit_text_is_currency_sign(const char *text);

#endif
