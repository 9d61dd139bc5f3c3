/* Textbook arithmetic on small matrices, as a reference for the code that formulas become. */
#ifndef UNITGEN_TESTS_DENSE_H
#define UNITGEN_TESTS_DENSE_H

#include <stddef.h>

enum { DENSE_SIDE = 5 };

/* A vector has one column, and a number has one row too. */
typedef struct Dense {
    size_t rows;
    size_t columns;
    long double at[DENSE_SIDE][DENSE_SIDE];
} Dense;

Dense dense_number(long double number);
Dense dense_identity(size_t side);
/* a + factor * b */
Dense dense_sum(Dense a, long double factor, Dense b);
Dense dense_scaled(long double factor, Dense a);
Dense dense_product(Dense a, Dense b);
Dense dense_transposed(Dense a);
/* By cofactors. */
Dense dense_inverse(Dense a);
/* The matrix whose product with b is cross(a, b). */
Dense dense_cross(Dense a);

#endif
