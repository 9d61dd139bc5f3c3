/* How to spell the coherent unit of a dimension: J/(kg K), joule_per_kilogram_kelvin. */
#ifndef UNITGEN_QUERY_COHERENT_H
#define UNITGEN_QUERY_COHERENT_H

#include "model/model.h"

typedef struct UnitPower {
    const char *text;
    const char *name; /* NULL if it is not one unit */
    const Entry *unit;
    Ratio exponent;
} UnitPower;

typedef LIST(UnitPower) UnitPowers;

/* Spells in one system, and remembers what it has spelt. */
typedef struct Speller {
    const Model *model;
    const System *system;
    Map known_index;
    LIST(UnitPowers) known;
    EntryList *units_by_type;
} Speller;

Speller speller_new(const Model *model, const System *system);
/* `dimension` is the name to spell it by, which may be NULL. */
UnitPowers coherent_unit(Speller *speller, const Dim *dim, const Entry *dimension);
UnitPowers coherent_unit_of_type(Speller *speller, const Type *type);

/* Text that reads back as the coherent unit. Empty for a pure number. `type` may be NULL. */
const char *coherent_text(Speller *speller, const Dim *dim, const Type *type);
/* The same with names in place of symbols such as Ω, and "1" for a pure number. */
const char *coherent_ascii_text(Speller *speller, const Type *type);
/* NULL where no readable name can be made. */
const char *unit_powers_name(const Model *model, UnitPowers powers);
/* Its usual symbol, or its name if that cannot be read back. */
const char *reading_text(const Model *model, Reading reading);

#endif
