#include "algebra/grid.h"

Grid grid_new(Graph *graph, size_t rows, size_t columns) {
    return (Grid){rows, columns, ARENA_ARRAY(graph->arena, Step, rows * columns)};
}

Grid grid_identity(Graph *graph, size_t size) {
    const Grid identity = grid_new(graph, size, size);
    for (size_t i = 0; i < size; i++)
        *grid_at(identity, i, i) = STEP_ONE;
    return identity;
}

Grid grid_transposed(Graph *graph, Grid a) {
    const Grid result = grid_new(graph, a.columns, a.rows);
    for (size_t i = 0; i < a.rows; i++)
        for (size_t j = 0; j < a.columns; j++)
            *grid_at(result, j, i) = *grid_at(a, i, j);
    return result;
}

bool grid_is_transpose_of(Grid a, Grid b) {
    if (a.rows != b.columns || a.columns != b.rows)
        return false;
    for (size_t i = 0; i < a.rows; i++)
        for (size_t j = 0; j < a.columns; j++)
            if (*grid_at(a, i, j) != *grid_at(b, j, i))
                return false;
    return true;
}

Grid grid_product(Graph *graph, Grid a, Grid b) {
    const Grid result = grid_new(graph, a.rows, b.columns);
    for (size_t i = 0; i < a.rows && !graph->fault; i++)
        for (size_t j = 0; j < b.columns; j++) {
            Step *sum = grid_at(result, i, j);
            for (size_t k = 0; k < a.columns; k++)
                *sum =
                    graph_add(graph, *sum, graph_mul(graph, *grid_at(a, i, k), *grid_at(b, k, j)));
        }
    if (a.rows > 1 && b.columns > 1)
        LIST_PUSH(graph->arena, graph->products, (GridProduct){a, b, result});
    return result;
}

bool grid_is_symmetric(const Graph *graph, Grid a, size_t *row, size_t *column) {
    for (*row = 0; *row < a.rows; ++*row)
        for (*column = *row + 1; *column < a.columns; ++*column)
            if (graph_at(graph, *grid_at(a, *row, *column))->sample !=
                graph_at(graph, *grid_at(a, *column, *row))->sample)
                return false;
    return true;
}

Grid grid_mirrored(Graph *graph, Grid a) {
    const Grid result = grid_new(graph, a.rows, a.columns);
    for (size_t i = 0; i < a.rows; i++)
        for (size_t j = i; j < a.columns; j++)
            *grid_at(result, i, j) = *grid_at(result, j, i) = *grid_at(a, i, j);
    return result;
}
