/*
 * Values that are not one quantity: records, vectors, rotations, matrices and conditions. Their
 * numbers are steps of the scope's graph. A scalar joins them by way of its term, in which each
 * argument stands for the step of that index.
 */
#ifndef UNITGEN_MODEL_COMPOSITE_H
#define UNITGEN_MODEL_COMPOSITE_H

#include "algebra/grid.h"
#include "model/layout.h"
#include "model/quantity.h"

/* One key of a mapping that stands for a value. */
typedef struct WrittenField {
    const char *name;
    Place place;
    const Quantity *value;
} WrittenField;

/* How a matrix came from a covariance C. Such a matrix is inverted without pivoting. */
typedef enum Descent {
    DESCENT_NONE,
    DESCENT_COVARIANCE,   /* C itself, a sum of such, or A C A' */
    DESCENT_LEFT_FACTOR,  /* A C */
    DESCENT_RIGHT_FACTOR, /* C A */
} Descent;

struct Composite {
    const Layout *layout; /* NULL for a mapping, until it meets the type that it stands for */
    Step *steps;
    LIST(WrittenField) written;
    Descent descent;
    Grid factor; /* the A of its descent */
};

/* The scope's graph, which a check or a constant gets only when it needs one. */
Graph *scope_graph(Scope *scope);

/* Each of these that gives a pointer gives NULL after reporting an error. */

/* A scalar or a composite. A NULL layout stands for an exponent past the limit. */
const Quantity *value_new(Scope *scope, Place place, const Layout *layout, Step *steps);
const Quantity *value_of_composite(Scope *scope, Place place, Composite composite);
/* Its numbers. Those of a scalar are put in the graph. */
Step *value_steps(Scope *scope, Place place, const Quantity *value);
/* The same value, with other steps for its numbers. */
const Quantity *value_with_steps(Scope *scope, Place place, const Quantity *value, Step *steps);
const Layout *value_layout(Scope *scope, const Quantity *value);
bool value_is(const Quantity *value, LayoutSort sort);
/* Its type for a message, in quotes. */
const char *value_description(Scope *scope, const Quantity *value);
/* False after reporting that `needed_by` takes no composite. */
bool require_scalar(Scope *scope, Place place, const Quantity *value, const char *needed_by);

/* A part of a matrix: the rows or the columns of one field. */
typedef struct Block {
    const Layout *layout;
    size_t row;
    size_t column;
    size_t rows;
    size_t columns;
} Block;

/* The side whose fields come next in a matrix, as in C, or else the layout itself. */
const Layout *layout_next_fields(const Layout *layout);
/* The part that one of those fields names. Anything but a matrix counts as one column. */
Block layout_block(Model *model, const Layout *layout, const LayoutField *field);
/* `a.name` */
const Quantity *value_field(Scope *scope, Place place, const Quantity *value, const char *name);
/* Reports a field that the layout does not have. */
void report_unknown_field(Scope *scope, Place place, const Layout *layout, const char *name);

#endif
