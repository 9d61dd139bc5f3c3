/* Finds the steps that only one side of a selection needs, so that they can go inside an `if`. */
#ifndef UNITGEN_EMIT_BRANCHES_H
#define UNITGEN_EMIT_BRANCHES_H

#include "algebra/graph.h"

/* A region is a block of statements. Region 0 is the function's body. */
typedef uint32_t Region;

/* Selections by one condition, which one `if` serves. They are the needed ones in a run of steps.
 */
typedef struct Fork {
    Step first;
    Step last;
    Region home;
    Region sides[2]; /* where the condition is true, and where it is false */
} Fork;

typedef struct Branches {
    Region *region_of; /* for each needed step */
    size_t *fork_of;   /* for each needed selection */
    LIST(Fork) forks;
    size_t regions;
} Branches;

/* `at_top` marks the needed steps that must be in region 0. */
Branches branches_find(const Graph *graph, const bool *needed, const bool *at_top);

#endif
