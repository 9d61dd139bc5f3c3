/* Matrices of steps. Known zeros and ones cost nothing, since the graph drops them. */
#ifndef UNITGEN_ALGEBRA_GRID_H
#define UNITGEN_ALGEBRA_GRID_H

#include "algebra/graph.h"

/* All its elements are STEP_ZERO. */
Grid grid_new(Graph *graph, size_t rows, size_t columns);
Grid grid_identity(Graph *graph, size_t size);

static inline Step *grid_at(Grid grid, size_t row, size_t column) {
    return &grid.steps[row * grid.columns + column];
}

Grid grid_transposed(Graph *graph, Grid a);
bool grid_is_transpose_of(Grid a, Grid b);
Grid grid_product(Graph *graph, Grid a, Grid b);

/* Whether algebra makes it symmetric. If not, it gives the place of an element that shows it. */
bool grid_is_symmetric(const Graph *graph, Grid a, size_t *row, size_t *column);
/* With the upper triangle in both, so that the lower one is never computed. */
Grid grid_mirrored(Graph *graph, Grid a);

#endif
