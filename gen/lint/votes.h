/*
 * The units of globals and fields that state none.
 *
 * One wrong guess would spread through the whole program, and many globals hold a different thing
 * at each use. So each function infers them apart, and votes. Where the votes are of one dimension,
 * the next pass takes the unit as known, and reports the functions that disagree about its scale.
 */
#ifndef UNITGEN_LINT_VOTES_H
#define UNITGEN_LINT_VOTES_H

#include "lint/cells.h"

typedef struct Ballot {
    Shared *shared;
    Operand unit;
    bool is_write;
} Ballot;

typedef LIST(Ballot) BallotList;

/* A cell that outlasts a function. */
struct Shared {
    const Symbol *symbol;
    const Shared *parent;
    Step step;
    LIST(Shared *) parts;
    BallotList votes; /* of this pass */
    const Operand *elected;
    bool is_mixed; /* it holds several dimensions, and is never elected */
};

typedef struct Election {
    Arena *arena; /* lasts through all the passes */
    Shared **by_symbol;
    LIST(Shared *) all;
} Election;

Shared *shared_of(Election *election, const Symbol *symbol);
Shared *shared_part(Election *election, Shared *whole, Step step);

/* An argument of a function whose body is elsewhere, such as a delay in an operating system. */
void vote_for_parameter(Walk *walk, Meeting meeting, const Symbol *parameter, Operand given);
/* At the end of a function: checks what it wrote against what is elected, and casts its votes. */
void votes_cast(Walk *walk);
/* At the end of a pass. False if nothing changed. */
bool votes_count(Election *election, Arena *scratch);

#endif
