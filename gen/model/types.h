/* Named types, and the rules by which they multiply. */
#ifndef UNITGEN_MODEL_TYPES_H
#define UNITGEN_MODEL_TYPES_H

#include "model/model.h"

/* The type that results of this dimension have, or NULL. */
const Type *type_plain(const Model *model, const Dim *dim);
/* The kind, or else the plain type. */
const Type *type_of(const Model *model, Measure measure);
Measure type_measure(const Type *type);
bool measure_is_point(Measure measure);
/* For a point, that of its differences. Anything else is given back. */
const Type *type_as_difference(const Type *type);
Measure measure_as_difference(Measure measure);
/* A dimension's type by any of its names, or a point type. Reports nothing. */
const Type *type_find(const Model *model, const SpecFile *file, const char *name);
/* Makes the point type of a dimension, if it has none yet. */
const Type *type_add_point(Model *model, Measure difference, const Entry *scale);
/* Gives a dimension a type, named after `owner`, if it has none. */
void type_require(Model *model, const Dim *dim, const Entry *owner, const char *suffix);

/* The result that a rule settles, or NULL. Either type may be NULL. */
const Type *rule_find(const Model *model, Operator op, const Type *left, const Type *right);
/* The kind of a product or quotient, or NULL for the plain type of its dimension. */
const Type *product_kind(const Model *model, Operator op, Measure left, Measure right);
/* Where the one type of that dimension with a vector is a kind, such as torque, that. Else NULL. */
const Type *kind_of_cross_product(const Type *const *types, size_t count, Measure dot_product);
/* Whether text that names the kind `named` may be read as `wanted`. */
bool kind_accepts(const Type *wanted, const Type *named);

/* "L M T^-2", with a, b, c for variables. */
const char *dim_text(const Model *model, const Dim *dim);
/* "force (L M T^-2)", or only the exponents if it has no name. */
const char *measure_text(const Model *model, Measure measure);
/* The point type that a unit with an origin makes. */
const Type *unit_point(const Model *model, const Amount *unit);
/* Whether a gain is a factor of it. */
bool dim_is_logarithmic(const Model *model, const Dim *dim);

#endif
