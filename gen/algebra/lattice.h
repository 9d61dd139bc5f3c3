/* Exact linear algebra over the integers. */
#ifndef UNITGEN_ALGEBRA_LATTICE_H
#define UNITGEN_ALGEBRA_LATTICE_H

#include "algebra/number.h"

/* Zero when made. Free it with matrix_free. */
typedef struct Matrix {
    size_t rows;
    size_t columns;
    mpz_t *cells;
} Matrix;

Matrix matrix_new(size_t rows, size_t columns);
void matrix_free(Matrix *matrix);
mpz_ptr matrix_at(const Matrix *matrix, size_t row, size_t column);

/*
 * The integer vectors x for which x times `matrix` is zero. The rows of the result generate all of
 * them, and are in Hermite normal form: each starts with a positive entry, further right than the
 * row above, and the entries over it are as small as they can be.
 */
Matrix matrix_kernel(const Matrix *matrix);

/*
 * Makes entries smaller by adding multiples of rows to each other, which keeps the lattice. Rows
 * before `first_addend` are changed but never added to another.
 */
void matrix_shorten(Matrix *matrix, size_t first_addend);

#endif
