/* Checks a value against the type that is declared for it. */
#ifndef UNITGEN_MODEL_FIT_H
#define UNITGEN_MODEL_FIT_H

#include "model/composite.h"

/* As with quantity_as, a plain result takes the kind that it is given, and an argument does not. */
typedef enum Fitting { FIT_AS_ARGUMENT, FIT_AS_RESULT } Fitting;

/* The value as `wanted`, or NULL after an error. `what` names it: "the result of 'f'". */
const Quantity *value_fit(Scope *scope, Place place, const Quantity *value, const Layout *wanted,
                          Fitting fitting, const char *what);

/* A mapping as the one record or vector that has its fields. Any other value is given back. */
const Quantity *value_typed(Scope *scope, Place place, const Quantity *value, const char *what);
/* The result of a formula that declares none. A product such as A P A' is a covariance. */
const Quantity *value_as_result(Scope *scope, Place place, const Quantity *value, const char *what);

/* Explains why two layouts that look alike do not correspond. It adds to the last error. */
void explain_mismatch(Model *model, const Layout *a, const Layout *b);
/* Whether two matrices have the same sides, and units. If not, `reason` may say more. */
bool matrices_agree(Model *model, const Layout *a, const Layout *b, const char **reason);

#endif
