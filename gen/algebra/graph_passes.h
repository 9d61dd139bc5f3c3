/* What is worked out from a whole graph, in one pass over the steps that some roots need. */
#ifndef UNITGEN_ALGEBRA_GRAPH_PASSES_H
#define UNITGEN_ALGEBRA_GRAPH_PASSES_H

#include "algebra/graph.h"

typedef enum Checks { KEEP_CHECKS, DROP_CHECKS } Checks;

/*
 * Repeats in `graph` the steps of `source` that the roots need, with inputs[i] for its input i.
 * Each root is replaced by its copy. This is how a call of a formula is inlined.
 */
void graph_copy(Graph *graph, const Graph *source, const Step *inputs, Step *roots, size_t count,
                Checks checks);

/* The derivative of each value by each of some inputs: a row for each value. */
Grid graph_slopes(Graph *graph, const Step *values, size_t count, const Step *by, size_t by_count);

/* What must be true for none of the checks to fail that the roots need. */
Step graph_success(Graph *graph, const Step *roots, size_t count);

#endif
