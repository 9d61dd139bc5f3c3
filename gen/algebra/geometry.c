#include "algebra/geometry.h"

static const Number *exact_magnitude(Arena *arena, const Number *const *operands) {
    const Number *squares = number_zero;
    for (size_t i = 0; i < MOST_AXES; i++)
        squares = number_add(arena, squares, number_mul(arena, operands[i], operands[i]));
    return number_pow(arena, squares, (Ratio){1, 2});
}

static const Shape three_numbers = {.name = "three_numbers", .count = MOST_AXES};
const Operation operation_magnitude = {
    .name = "magnitude", .shape = &three_numbers, .needs = "sqrt", .exact = exact_magnitude};

Step vector_dot(Graph *graph, const Step *u, const Step *v, size_t axes) {
    Step sum = STEP_ZERO;
    for (size_t i = 0; i < axes; i++)
        sum = graph_add(graph, sum, graph_mul(graph, u[i], v[i]));
    return sum;
}

/* u[i] v[j] - u[j] v[i] */
static Step area(Graph *graph, const Step *u, const Step *v, size_t i, size_t j) {
    const Step first = graph_mul(graph, u[i], v[j]);
    return graph_sub(graph, first, graph_mul(graph, u[j], v[i]));
}

void vector_cross(Graph *graph, const Step *u, const Step *v, size_t axes, Step *result) {
    if (axes == 2)
        result[0] = area(graph, u, v, 0, 1);
    for (size_t i = 0; axes == 3 && i < axes; i++)
        result[i] = area(graph, u, v, (i + 1) % 3, (i + 2) % 3);
}

Step vector_norm(Graph *graph, const Step *v, size_t axes) {
    if (!graph->arithmetic.is_floating)
        return graph_apply(graph, "sqrt", vector_dot(graph, v, v, axes));
    const Step sides[MOST_AXES] = {v[0], v[1], axes == 3 ? v[2] : STEP_ZERO};
    return graph_call(graph, &operation_magnitude, sides);
}

Step vector_norm_slope(Graph *graph, Step norm, const Step *v, const Step *slopes) {
    const Step is_zero = graph_compare(graph, OP_EQUAL, norm, STEP_ZERO);
    const Step divisor = graph_select(graph, is_zero, STEP_ONE, norm);
    Step direction[MOST_AXES];
    for (size_t i = 0; i < MOST_AXES; i++)
        direction[i] = graph_div(graph, v[i], divisor);
    return vector_dot(graph, direction, slopes, MOST_AXES);
}

size_t rotation_components(size_t axes) {
    return axes == 2 ? 2 : 4;
}

/* first + s * (second + s * third), where each of the three is 1 over an integer. */
static Step series(Graph *graph, Step s, const int32_t divisors[3]) {
    Step sum = STEP_ZERO;
    for (size_t i = 3; i-- > 0;) {
        const Step later = graph_mul(graph, s, sum);
        sum = graph_add(graph, graph_fraction(graph, 1, divisors[i]), later);
    }
    return sum;
}

/* The square of the angle below which three terms of each series are right to the last bit. */
static Step small_square(Graph *graph) {
    enum { BITS_OF_THE_FOURTH_TERM = 9 }; /* it is s^3 / 46080, which leaves a margin */
    const FloatFormat *format =
        graph->arithmetic.format ? graph->arithmetic.format : &format_double;
    const int32_t exponent = (format->bits - BITS_OF_THE_FOURTH_TERM) / 3;
    return graph_number(
        graph, number_pow(graph->arena, number_integer(graph->arena, 2), (Ratio){-exponent, 1}));
}

/*
 * The quaternion is cos(a/2), and v times sin(a/2) / a, where a is the length of v. Near zero both
 * come from series in a^2, which have no division, and whose derivatives are right as well.
 */
static void quaternion_by(Graph *graph, const Step *v, Step *result) {
    const Step square = vector_dot(graph, v, v, 3);
    const Step is_small = graph_compare(graph, OP_LESS, square, small_square(graph));
    const Step small_w = series(graph, square, (const int32_t[]){1, -8, 384});
    const Step small_factor = series(graph, square, (const int32_t[]){2, -48, 3840});
    const Step angle = graph_apply(graph, "sqrt", square);
    const Step half = graph_mul(graph, graph_fraction(graph, 1, 2), angle);
    const Step large_w = graph_apply(graph, "cos", half);
    const Step large_factor = graph_div(graph, graph_apply(graph, "sin", half), angle);
    result[0] = graph_select(graph, is_small, small_w, large_w);
    const Step factor = graph_select(graph, is_small, small_factor, large_factor);
    for (size_t i = 0; i < 3; i++)
        result[i + 1] = graph_mul(graph, factor, v[i]);
}

void rotation_by(Graph *graph, const Step *angle, size_t axes, Step *result) {
    if (axes == 3) {
        quaternion_by(graph, angle, result);
        return;
    }
    result[0] = graph_apply(graph, "cos", angle[0]);
    result[1] = graph_apply(graph, "sin", angle[0]);
}

void rotation_compose(Graph *graph, const Step *a, const Step *b, size_t axes, Step *result) {
    if (axes == 2) { /* b is where the first axis has got to, which a then turns */
        rotation_apply(graph, a, b, axes, result);
        return;
    }
    Step crossed[3];
    vector_cross(graph, a + 1, b + 1, 3, crossed);
    const Step scalars = graph_mul(graph, a[0], b[0]);
    result[0] = graph_sub(graph, scalars, vector_dot(graph, a + 1, b + 1, 3));
    for (size_t i = 1; i <= 3; i++) {
        const Step mixed = vector_dot(graph, (Step[]){a[0], a[i]}, (Step[]){b[i], b[0]}, 2);
        result[i] = graph_add(graph, mixed, crossed[i - 1]);
    }
}

void rotation_reverse(Graph *graph, const Step *r, size_t axes, Step *result) {
    result[0] = r[0];
    for (size_t i = 1; i < rotation_components(axes); i++)
        result[i] = graph_neg(graph, r[i]);
}

/* Its length is near 1, so no square is out of range. */
void rotation_normalize(Graph *graph, const Step *r, size_t axes, Step *result) {
    const size_t count = rotation_components(axes);
    const Step length = graph_apply(graph, "sqrt", vector_dot(graph, r, r, count));
    const Step factor = graph_div(graph, STEP_ONE, length);
    for (size_t i = 0; i < count; i++)
        result[i] = graph_mul(graph, r[i], factor);
}

/* In three axes this is v + w t + u x t, where u is the quaternion's vector and t is 2 u x v. */
void rotation_apply(Graph *graph, const Step *r, const Step *v, size_t axes, Step *result) {
    if (axes == 2) {
        const Grid matrix = rotation_matrix(graph, r, axes);
        for (size_t i = 0; i < axes; i++)
            result[i] = vector_dot(graph, grid_at(matrix, i, 0), v, axes);
        return;
    }
    Step t[3];
    Step crossed[3];
    vector_cross(graph, r + 1, v, 3, t);
    for (size_t i = 0; i < 3; i++)
        t[i] = graph_mul(graph, graph_fraction(graph, 2, 1), t[i]);
    vector_cross(graph, r + 1, t, 3, crossed);
    for (size_t i = 0; i < 3; i++)
        result[i] =
            graph_add(graph, graph_add(graph, v[i], graph_mul(graph, r[0], t[i])), crossed[i]);
}

Grid rotation_matrix(Graph *graph, const Step *r, size_t axes) {
    const Grid matrix = grid_new(graph, axes, axes);
    if (axes == 2) {
        *grid_at(matrix, 0, 0) = *grid_at(matrix, 1, 1) = r[0];
        *grid_at(matrix, 0, 1) = graph_neg(graph, r[1]);
        *grid_at(matrix, 1, 0) = r[1];
        return matrix;
    }
    const Grid units = grid_identity(graph, axes);
    for (size_t j = 0; j < axes; j++)
        rotation_apply(graph, r, grid_at(units, j, 0), axes, grid_at(matrix, j, 0));
    return grid_transposed(graph, matrix);
}
