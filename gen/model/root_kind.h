/* The kind of a generic formula whose last step is a root. */
#ifndef UNITGEN_MODEL_ROOT_KIND_H
#define UNITGEN_MODEL_ROOT_KIND_H

#include "model/quantity.h"

/* Gives `typing` itself unless it is a root with the dimension of some generic argument. */
const Typing *keep_kind_through_root(Scope *scope, const Formula *formula, const Typing *typing);

#endif
