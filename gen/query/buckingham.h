/* The Buckingham Pi theorem. */
#ifndef UNITGEN_QUERY_BUCKINGHAM_H
#define UNITGEN_QUERY_BUCKINGHAM_H

#include "algebra/dimension.h"
#include "base/diag.h"

typedef struct PiVariable {
    const char *name;
    const Dim *dim;
    bool repeating;
} PiVariable;

typedef struct PiGroup {
    long exponents[LIMIT_PI_VARIABLES];
} PiGroup;

typedef struct PiAnalysis {
    size_t rank;
    LIST(PiGroup) groups; /* the first variable, if it is in any, is in the first alone */
    /* False if the repeating variables chosen reach some dimensionless product only by a root. */
    bool generates_all;
} PiAnalysis;

/* False after reporting that the repeating variables will not do. */
bool pi_analyse(Arena *arena, Diag *diag, const PiVariable *variables, size_t count,
                PiAnalysis *analysis);

#endif
