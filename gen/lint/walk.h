/* The state of the checker as it goes through one function. For the files of this folder only. */
#ifndef UNITGEN_LINT_WALK_H
#define UNITGEN_LINT_WALK_H

#include "lint/cells.h"
#include "lint/check.h"
#include "lint/flow.h"
#include "lint/votes.h"

/* What a function takes and gives. Its variables stand for any unit, anew at each call. */
typedef struct Signature {
    LIST(Cell *) parameters;
    Cell *result;
    BallotList ballots; /* those that only a caller's arguments can settle */
    FindingList findings;
    bool is_done;
} Signature;

/* One pass over the program. */
typedef struct Pass {
    Arena *arena;
    Statements *statements;
    bool strict;
    Solver solver;
    Election *election;
    Signature **signatures;    /* by the index of a symbol, as are the next two */
    const Operand **constants; /* the values of const globals */
    size_t *unchecked;         /* how often a unit for it would have let something be checked */
    CellTable lasting_cells;
    LIST(const Signature *) instances; /* of generic functions, for particular arguments */
    Map instance_index;
    Outcome outcome;
} Pass;

/* A check that waits for the end of the function, when more is known. */
typedef struct Postponed {
    const Code *code;
    const Stated *unit;
    Operand operand;
} Postponed;

struct Walk {
    Pass *pass;
    Arena *arena;
    Solver *solver;
    bool strict;
    const Symbol *function;
    Signature *signature;
    CellTable cells;
    LIST(Cell *) shared_cells;
    BallotList ballots;
    LIST(Postponed) postponed;
    Flow flow;
    Junction *returns;
    Junction *breaks;
    Junction *continues;
    const Junction *cases;
    Operand switched; /* what the cases are compared with */
    Cell *subject;    /* of the list in braces that is being read */
    size_t loops;
    size_t reads;
    size_t instance_depth; /* above 0 in an instance of a generic function */
    bool is_repeat;        /* this code has been counted already */
};

Operand walk_number(Walk *walk, const Code *code);
Cell *walk_place(Walk *walk, const Code *code);
/* For a pointer or a struct. Anything else, such as a null pointer, is unchecked. */
Cell *object_of(Walk *walk, const Code *code);
void walk_code(Walk *walk, const Code *code);
/* Its body, or its initialiser. `arguments` are NULL, or what each parameter starts as, or NULL. */
void walk_definition(Pass *pass, const Symbol *symbol, Signature *signature,
                     const Operand *const *arguments, size_t instance_depth);

static inline Operand walk_unknown(Walk *walk) {
    return operand_unknown(walk->solver, NULL, false);
}

/* What a message calls it, or NULL. */
const char *code_name(Arena *arena, const Code *code);

#endif
