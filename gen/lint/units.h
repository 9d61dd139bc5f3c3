/* The units that source code states, and how to name one in a message. */
#ifndef UNITGEN_LINT_UNITS_H
#define UNITGEN_LINT_UNITS_H

#include "lint/linear.h"
#include "query/coherent.h"
#include "query/unit_text.h"

typedef struct Unit {
    Linear dimension;
    double scale;     /* the logarithm of its size */
    const Type *kind; /* a distinct type or a point, or else NULL */
    double origin;    /* of a point, in the spec's base units */
    bool only_difference;
    const char *text;
} Unit;

typedef struct Units {
    Model *model;
    Speller speller;
    LIST(const Unit *) known; /* each text that was read; NULL for one that is no unit */
    Map known_index;
    LIST(const Dim *) dims;
    Map dim_index;
} Units;

Units units_new(Model *model);
const Unit *unit_from(Units *units, const char *text, const UnitText *read);
/* NULL if the text is not a unit. */
const Unit *unit_read(Units *units, const char *text);
/* The same unit, as a quantity of that type. NULL if the dimensions differ. */
const Unit *unit_of_type(Units *units, const Unit *unit, const Type *type);

/* The base dimensions in it, or NULL if it has variables or is past the limits. */
const Dim *units_dim(Units *units, Linear dimension);
/* "µs", "0.01 m/s", or "" for 1. Any variables are left out. */
const char *units_text(Units *units, Linear dimension, double scale);
bool kind_has_an_angle(const Model *model, const Type *kind);

#endif
