/* Where two values must be in one unit: the one place that infers, and that finds fault. */
#ifndef UNITGEN_LINT_MEET_H
#define UNITGEN_LINT_MEET_H

#include "lint/walk.h"

typedef enum MeetingPart {
    PART_TARGET,
    PART_OPERAND,
    PART_PARAMETER,
    PART_RESULT,
} MeetingPart;

struct Meeting {
    MeetingPart part; /* of the side that is wanted */
    const char *name; /* of that side, or of its function. It may be NULL */
    Site site;        /* of the side that is given */
    bool is_update;   /* the target's old value is in the new one */
    bool ignores_kinds;
    bool only_annotated; /* a dimension is wrong only if annotations say so */
};

/* A constant fits any unit. Under --strict only 0 does. */
bool fits_any_unit(const Walk *walk, Operand a);
/* False if they differ, whether or not that is sure enough to report. */
bool operands_meet(Walk *walk, Meeting meeting, Operand wanted, Operand given);
/* The unit that they share, after they have met. */
Operand operands_shared(Walk *walk, Operand a, Operand b);
/* What a variable holds where two paths join. It infers nothing, as it may be read no more. */
Operand operands_either(Walk *walk, Operand a, Operand b);

#endif
