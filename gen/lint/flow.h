/*
 * What the cells hold, along the paths of a function. Every change goes in a log. To try another
 * branch is to undo the log, and where paths join, only the cells in it need looking at.
 */
#ifndef UNITGEN_LINT_FLOW_H
#define UNITGEN_LINT_FLOW_H

#include "lint/cells.h"

typedef struct Change {
    Cell *cell;
    Contents before;
} Change;

typedef struct Flow {
    LIST(Change) log;
    bool is_dead; /* after a return or a jump */
    size_t stamps;
} Flow;

typedef struct Arrival {
    Cell *cell;
    Contents contents;
    size_t paths; /* those that changed it */
} Arrival;

/* Where paths come together again. */
typedef struct Junction {
    size_t mark; /* the length of the log where they parted */
    bool was_dead;
    size_t paths;
    LIST(Arrival) arrivals;
    Map index;
} Junction;

void flow_set(Walk *walk, Cell *cell, Contents contents);
/* A label can be reached from anywhere. */
void flow_forget_all(Walk *walk);

Junction junction_start(const Walk *walk);
/* The current path leads there, unless it is dead. */
void junction_arrive(Walk *walk, Junction *junction);
/* Back to where the paths parted. */
void junction_rewind(Walk *walk, const Junction *junction);
/* Goes on from there, with what any of the paths may have left. */
void junction_finish(Walk *walk, const Junction *junction);

#endif
