/* Between terms, which are simplified by algebra, and steps, which C can do one by one. */
#ifndef UNITGEN_ALGEBRA_GRAPH_TERMS_H
#define UNITGEN_ALGEBRA_GRAPH_TERMS_H

#include "algebra/graph.h"

/*
 * The steps of a term, in which powers become multiplications. Argument i of the term stands for
 * arguments[i], or with NULL for the step i. It gives NO_STEP past the limit on numbers.
 */
Step graph_add_term(Graph *graph, const Term *term, const Step *arguments);
/* A constant if the step is one, and otherwise the argument that has its index. */
const Term *term_of_step(Arena *arena, const Graph *graph, Step step);

#endif
