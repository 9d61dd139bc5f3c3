/* Systems of measurement and number types. */
#ifndef UNITGEN_MODEL_SYSTEMS_H
#define UNITGEN_MODEL_SYSTEMS_H

#include "model/model.h"

/* Both report an unknown name, and give NULL. The spec's own name is always a system. */
const System *system_find(Model *model, const char *name);
const Rep *rep_find(Model *model, const SpecFile *file, const char *name, Place place);

/* The spec's base units, in double. */
const System *system_default(Model *model);

/* Sizes in the spec's base units, or NULL past the limit on numbers. */
const Number *system_coherent_value(const Model *model, const System *system, const Dim *dim);
const Number *system_stored_value(const Model *model, const System *system, const Type *type);
/* NULL where the type is stored in the coherent unit. */
const Choice *system_store(const System *system, const Type *type);
/* The number type that holds it. */
const Rep *system_rep(const System *system, const Type *type);
/* What a stored 0 stands for, in the spec's base units. Only for a point can it be other than 0. */
const Number *system_origin(const System *system, const Type *type);
const Choice *system_base(const System *system, const Dim *axis);

/* What a stored value is multiplied by to go from one system to another. */
const Number *system_conversion(const Model *model, const System *from, const System *to,
                                const Type *type);

#endif
