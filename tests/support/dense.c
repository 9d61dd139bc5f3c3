#include "support/dense.h"

Dense dense_number(long double number) {
    return (Dense){1, 1, {{number}}};
}

Dense dense_identity(size_t side) {
    Dense result = {.rows = side, .columns = side};
    for (size_t i = 0; i < side; i++)
        result.at[i][i] = 1;
    return result;
}

Dense dense_sum(Dense a, long double factor, Dense b) {
    for (size_t i = 0; i < a.rows; i++)
        for (size_t j = 0; j < a.columns; j++)
            a.at[i][j] += factor * b.at[i][j];
    return a;
}

Dense dense_scaled(long double factor, Dense a) {
    return dense_sum((Dense){.rows = a.rows, .columns = a.columns}, factor, a);
}

Dense dense_product(Dense a, Dense b) {
    Dense result = {.rows = a.rows, .columns = b.columns};
    for (size_t i = 0; i < a.rows; i++)
        for (size_t j = 0; j < b.columns; j++)
            for (size_t k = 0; k < a.columns; k++)
                result.at[i][j] += a.at[i][k] * b.at[k][j];
    return result;
}

Dense dense_transposed(Dense a) {
    Dense result = {.rows = a.columns, .columns = a.rows};
    for (size_t i = 0; i < a.rows; i++)
        for (size_t j = 0; j < a.columns; j++)
            result.at[j][i] = a.at[i][j];
    return result;
}

static long double cofactor(const Dense *a, size_t row, size_t column);

static long double determinant(const Dense *a) {
    if (a->rows == 0)
        return 1;
    long double sum = 0;
    for (size_t j = 0; j < a->columns; j++)
        sum += a->at[0][j] * cofactor(a, 0, j);
    return sum;
}

static long double cofactor(const Dense *a, size_t row, size_t column) {
    Dense minor = {.rows = a->rows - 1, .columns = a->columns - 1};
    for (size_t i = 0; i < minor.rows; i++)
        for (size_t j = 0; j < minor.columns; j++)
            minor.at[i][j] = a->at[i + (i >= row)][j + (j >= column)];
    return (row + column) % 2 == 0 ? determinant(&minor) : -determinant(&minor);
}

Dense dense_inverse(Dense a) {
    Dense adjugate = a;
    for (size_t i = 0; i < a.rows; i++)
        for (size_t j = 0; j < a.columns; j++)
            adjugate.at[j][i] = cofactor(&a, i, j);
    return dense_scaled(1 / determinant(&a), adjugate);
}

Dense dense_cross(Dense a) {
    const long double x = a.at[0][0];
    const long double y = a.at[1][0];
    const long double z = a.at[2][0];
    return (Dense){3, 3, {{0, -z, y}, {z, 0, -x}, {-y, x, 0}}};
}
