#include "algebra/lattice.h"

#include <stdlib.h>

Matrix matrix_new(size_t rows, size_t columns) {
    Matrix matrix = {rows, columns, calloc(rows * columns + 1, sizeof(mpz_t))};
    if (!matrix.cells)
        out_of_memory();
    for (size_t i = 0; i < rows * columns; i++)
        mpz_init(matrix.cells[i]);
    return matrix;
}

void matrix_free(Matrix *matrix) {
    for (size_t i = 0; i < matrix->rows * matrix->columns; i++)
        mpz_clear(matrix->cells[i]);
    free(matrix->cells);
    *matrix = (Matrix){0};
}

mpz_ptr matrix_at(const Matrix *matrix, size_t row, size_t column) {
    return matrix->cells[row * matrix->columns + column];
}

static void subtract_multiple(Matrix *matrix, size_t row, size_t other, mpz_srcptr times) {
    for (size_t j = 0; j < matrix->columns; j++)
        mpz_submul(matrix_at(matrix, row, j), matrix_at(matrix, other, j), times);
}

/* The nearest integer to a / b, for positive b. A half goes down. */
static void divide_nearest(mpz_t quotient, mpz_srcptr a, mpz_srcptr b) {
    mpz_mul_2exp(quotient, a, 1);
    mpz_sub(quotient, quotient, b);
    mpz_cdiv_q(quotient, quotient, b);
    mpz_cdiv_q_2exp(quotient, quotient, 1);
}

/* Moves the smallest entry of the column that is not zero to `top`, and makes it positive. */
static bool raise_pivot(Matrix *matrix, size_t top, size_t column) {
    size_t best = matrix->rows;
    for (size_t i = top; i < matrix->rows; i++) {
        mpz_srcptr entry = matrix_at(matrix, i, column);
        if (mpz_sgn(entry) != 0 &&
            (best == matrix->rows || mpz_cmpabs(entry, matrix_at(matrix, best, column)) < 0))
            best = i;
    }
    if (best == matrix->rows)
        return false;
    const bool negative = mpz_sgn(matrix_at(matrix, best, column)) < 0;
    for (size_t j = 0; j < matrix->columns; j++) {
        mpz_swap(matrix_at(matrix, top, j), matrix_at(matrix, best, j));
        if (negative)
            mpz_neg(matrix_at(matrix, top, j), matrix_at(matrix, top, j));
    }
    return true;
}

/* Euclid's algorithm on a column, until only `top` and the rows above have entries in it. */
static bool clear_column(Matrix *matrix, size_t top, size_t column) {
    mpz_t times;
    mpz_init(times);
    bool cleared = false;
    while (!cleared && raise_pivot(matrix, top, column)) {
        cleared = true;
        for (size_t i = 0; i < matrix->rows; i++) {
            if (i == top)
                continue;
            divide_nearest(times, matrix_at(matrix, i, column), matrix_at(matrix, top, column));
            subtract_multiple(matrix, i, top, times);
            cleared &= i < top || mpz_sgn(matrix_at(matrix, i, column)) == 0;
        }
    }
    mpz_clear(times);
    return cleared;
}

Matrix matrix_kernel(const Matrix *matrix) {
    /* Row operations on [matrix | identity]: rows that end up zero on the left hold the kernel. */
    const size_t count = matrix->rows;
    Matrix work = matrix_new(count, matrix->columns + count);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < matrix->columns; j++)
            mpz_set(matrix_at(&work, i, j), matrix_at(matrix, i, j));
        mpz_set_ui(matrix_at(&work, i, matrix->columns + i), 1);
    }
    size_t rank = 0;
    for (size_t column = 0, top = 0; column < work.columns; column++) {
        top += clear_column(&work, top, column);
        if (column < matrix->columns)
            rank = top;
    }
    Matrix kernel = matrix_new(count - rank, count);
    for (size_t i = 0; i < kernel.rows; i++)
        for (size_t j = 0; j < count; j++)
            mpz_swap(matrix_at(&kernel, i, j), matrix_at(&work, rank + i, matrix->columns + j));
    matrix_free(&work);
    return kernel;
}

static void dot(mpz_t sum, const Matrix *matrix, size_t a, size_t b) {
    mpz_set_ui(sum, 0);
    for (size_t j = 0; j < matrix->columns; j++)
        mpz_addmul(sum, matrix_at(matrix, a, j), matrix_at(matrix, b, j));
}

void matrix_shorten(Matrix *matrix, size_t first_addend) {
    enum { MAX_PASSES = 200 };
    mpz_t overlap;
    mpz_t length;
    mpz_t times;
    mpz_inits(overlap, length, times, NULL);
    bool changed = true;
    for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
        changed = false;
        for (size_t i = 0; i < matrix->rows; i++)
            for (size_t other = first_addend; other < matrix->rows; other++) {
                if (i == other)
                    continue;
                dot(overlap, matrix, i, other);
                dot(length, matrix, other, other);
                mpz_mul_2exp(times, overlap, 1);
                if (mpz_cmpabs(times, length) <= 0)
                    continue;
                divide_nearest(times, overlap, length);
                subtract_multiple(matrix, i, other, times);
                changed = true;
            }
    }
    mpz_clears(overlap, length, times, NULL);
}
