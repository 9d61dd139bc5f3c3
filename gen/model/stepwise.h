/*
 * A stepwise formula is one that has more than a single scalar expression: a `let`, an `if`, a
 * record and so on. It is evaluated once, into a graph of its own, and a call of it copies that
 * graph.
 */
#ifndef UNITGEN_MODEL_STEPWISE_H
#define UNITGEN_MODEL_STEPWISE_H

#include "model/composite.h"

/* A formula, evaluated. The graph's inputs are the numbers of the arguments, in order. */
struct Body {
    Graph *graph;
    const Quantity *arguments[MOST_ARGUMENTS];
    const Quantity *result;
    Step *steps; /* of the result */
};

/* All give NULL after reporting an error. */

/* An argument of the type that `like` has. Of a covariance, only the upper triangle is input. */
const Quantity *stepwise_argument(Scope *scope, Place place, const Quantity *like);
/* Makes the value the result of the body, whose scope this is. False after an error. */
bool stepwise_finish(Scope *scope, Place place, const Quantity *value, Body *body);
/* What the body gives for these arguments, in the graph of the scope. */
const Quantity *stepwise_call(Scope *scope, Place place, const Body *body, size_t count,
                              const Quantity *const *arguments);
/* Names the steps of a value, so that the generated code has the name too. */
const Quantity *stepwise_let(Scope *scope, const Entry *formula, const Let *let,
                             const Quantity *value);
/* The derivative of `value` by `by`, which is an argument. */
const Quantity *stepwise_slope(Scope *scope, Place place, const Quantity *value,
                               const Quantity *by);
/* The first-order uncertainty of `value`. `arguments` has `count`, then the uncertainty of each. */
const Quantity *stepwise_uncertainty(Scope *scope, Place place, const Quantity *value, size_t count,
                                     const Quantity *const *arguments);

/* For each number of a layout, whether C holds it. It does not hold a covariance's lower triangle.
 */
bool *layout_stored_numbers(Arena *arena, const Layout *layout);

#endif
