/*
 * Literal factors. In `t_sec * 1000` the 1000 converts, and in `10 * period_ms` the 10 counts.
 * Which it does is left open until the product meets another unit. All sizes here are logarithms to
 * base ten.
 */
#ifndef UNITGEN_LINT_FACTORS_H
#define UNITGEN_LINT_FACTORS_H

#include "base/text.h"

enum { MAX_FACTORS = 8 };

typedef struct Factor {
    double size;
    double slack; /* how far off it may be, from the digits that were written */
} Factor;

/* Immutable. Zeroed, there are none. */
typedef struct Factors {
    const Factor *items;
    size_t count;
} Factors;

Factors factors_of(Arena *arena, double literal);
/* Those of a * b^exponent. */
Factors factors_times(Arena *arena, Factors a, Factors b, double exponent);
double factors_total(Factors factors);

/* Whether they are all plainly a conversion, or all plainly a count. Gives what they convert by. */
bool factors_settle(Factors factors, double *conversion);

typedef enum Verdict {
    FACTORS_FIT,
    FACTORS_WRONG,
    FACTORS_NEEDLESS, /* the scales already agree, and they convert */
} Verdict;

/* `needed` is what a value must be multiplied by to be in the unit that it meets. */
Verdict factors_judge(Factors factors, double needed);

/* "1000", "pi/180". */
const char *factor_text(Arena *arena, double size);

#endif
