/* Inverses of matrices of steps. */
#ifndef UNITGEN_ALGEBRA_INVERSE_H
#define UNITGEN_ALGEBRA_INVERSE_H

#include "algebra/grid.h"

/* The elements of an inverse are checked: they fail if the matrix is singular, to its precision. */
Grid grid_inverse(Graph *graph, Grid a);
/* For a symmetric matrix, which also fails if it is not positive definite. */
Grid grid_definite_inverse(Graph *graph, Grid a);

#endif
