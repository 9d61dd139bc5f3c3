/*
 * A cell is a place that holds numbers: a variable, or a field or an element of another cell.
 *
 * One whose unit is stated always has that. Under --strict, any other has one unit, to be inferred.
 * By default it has the unit of what was last written to it, since C reuses its variables.
 */
#ifndef UNITGEN_LINT_CELLS_H
#define UNITGEN_LINT_CELLS_H

#include "lint/operand.h"

typedef struct Cell Cell;
typedef struct Meeting Meeting;
typedef struct Shared Shared;
typedef struct Walk Walk;

/* Which part of a cell: a field, or else the element at a constant index. */
typedef struct Step {
    const Symbol *field;
    size_t index;
} Step;

typedef struct Contents {
    const Operand *value; /* NULL while it is still `first` */
    Cell *target;         /* the cell that it points to, or has become one with */
} Contents;

struct Cell {
    const Symbol *symbol; /* for messages. It may be NULL */
    const Stated *stated;
    Cell *parent;
    Step step;
    size_t depth;
    LIST(Cell *) parts;
    Shared *shared;  /* where other functions see it too */
    bool is_lasting; /* the same, under --strict */
    bool is_unchecked;
    const Operand *first; /* what it held on entry, once that is asked for */
    Contents now;
    const Operand *misfit; /* what was last written, if that was reported or not known */
    size_t misfit_finding;
    size_t last_read; /* by the count of reads in the walk */
    size_t stamp;     /* for flow.c */
};

typedef struct CellTable {
    LIST(Cell *) cells;
    Map index;
} CellTable;

Cell *cell_new(Walk *walk, const Symbol *symbol);
Cell *cell_unchecked(Walk *walk);
Cell *cell_of(Walk *walk, const Symbol *symbol);
Cell *cell_of_shared(Walk *walk, const Shared *shared);
Cell *cell_part(Walk *walk, Cell *cell, Step step);
Cell *cell_target(Cell *cell);

Operand cell_read(Walk *walk, Cell *cell);
/* What it held on entry. */
Operand cell_first(Walk *walk, Cell *cell);
void cell_write(Walk *walk, Meeting meeting, Cell *cell, Operand value);
/* Assigns a pointer or a struct. */
void cell_assign(Walk *walk, Meeting meeting, Cell *to, Cell *from, Sort sort);
/* For a cell whose address goes where the checker cannot follow. */
void cell_forget(Walk *walk, Cell *cell);

#endif
