/*
 * The graph has a note of each product of matrices. Written out, a product takes a multiplication
 * for each term of each element. As a loop over the columns of its right operand, it takes one for
 * each element of the left operand that is not zero, so known zeros and ones still cost nothing.
 * The same goes for its transpose. The operand must then be in an array, which is cheap if it is an
 * argument or the result of an earlier loop.
 *
 * A loop adds the same terms in the same order as the steps that it replaces.
 */
#include "emit/loop_plan.h"

#include "algebra/grid.h"

enum {
    LOOP_OVERHEAD = 16, /* in multiplications */
    LEAST_GAIN = 2,     /* a loop is slower, so it must be this many times smaller */
};

#define NO_ARRAY SIZE_MAX

Step view_at(const LoopPlan *plan, ArrayView view, size_t row, size_t column) {
    const Grid contents = plan->arrays.items[view.array].contents;
    const size_t i = view.is_transposed ? column : row;
    const size_t j = view.is_transposed ? row : column;
    return i < contents.rows && j < contents.columns ? *grid_at(contents, i, j) : NO_STEP;
}

Grid matrix_indexes(Graph *graph, const CodeMatrix *matrix) {
    const Grid indexes = grid_new(graph, matrix->rows, matrix->columns);
    Step next = (Step)matrix->first;
    for (size_t i = 0; i < matrix->rows; i++)
        for (size_t j = 0; j < matrix->columns; j++)
            *grid_at(indexes, i, j) =
                matrix->is_triangle && j < i ? *grid_at(indexes, j, i) : next++;
    return indexes;
}

/* An operand that no needed step uses is missing from a note, and a loop takes it as zero. */
static bool is_zero(Step step) {
    return step == STEP_ZERO || step == NO_STEP;
}

static bool uses_row(Grid scalars, size_t k) {
    for (size_t i = 0; i < scalars.rows; i++)
        if (!is_zero(*grid_at(scalars, i, k)))
            return true;
    return false;
}

/* ---- Products ---- */

static bool holds_operand(const LoopPlan *plan, ArrayView view, const GridProduct *product) {
    const Grid contents = plan->arrays.items[view.array].contents;
    const Grid operand = product->right;
    if (operand.rows > (view.is_transposed ? contents.columns : contents.rows) ||
        operand.columns > (view.is_transposed ? contents.rows : contents.columns))
        return false;
    for (size_t k = 0; k < operand.rows; k++)
        for (size_t j = 0; j < operand.columns; j++) {
            const Step wanted = *grid_at(operand, k, j);
            if (wanted != NO_STEP && wanted != view_at(plan, view, k, j) &&
                uses_row(product->left, k))
                return false;
        }
    return true;
}

typedef struct Candidate {
    GridProduct product;
    ArrayView operand; /* with NO_ARRAY if it must be filled */
    size_t cost;
} Candidate;

static Candidate consider(const LoopPlan *plan, GridProduct product) {
    Candidate candidate = {product, {NO_ARRAY, false}, LOOP_OVERHEAD};
    for (size_t i = 0; i < 2 * plan->arrays.count && candidate.operand.array == NO_ARRAY; i++)
        if (holds_operand(plan, (ArrayView){i / 2, i % 2}, &product))
            candidate.operand = (ArrayView){i / 2, i % 2};
    for (size_t i = 0; i < product.left.rows * product.left.columns; i++)
        candidate.cost += !is_zero(product.left.steps[i]);
    if (candidate.operand.array == NO_ARRAY)
        candidate.cost += product.right.rows * product.right.columns;
    return candidate;
}

/* The arithmetic of its needed elements, written out. Copies count for nothing. */
static size_t cost_written_out(const GridProduct *product, const bool *needed) {
    size_t cost = 0;
    for (size_t i = 0; i < product->result.rows; i++)
        for (size_t j = 0; j < product->result.columns; j++) {
            const Step result = *grid_at(product->result, i, j);
            for (size_t k = 0; result != NO_STEP && needed[result] && k < product->left.columns;
                 k++) {
                const Step a = *grid_at(product->left, i, k);
                const Step b = *grid_at(product->right, k, j);
                cost += !is_zero(a) && !is_zero(b) && result != a && result != b;
            }
        }
    return cost;
}

/* The results that the loop does give, as their samples show. The others are NO_STEP. */
static Grid proved_results(Graph *graph, const GridProduct *product) {
    const Grid proved = grid_new(graph, product->result.rows, product->result.columns);
    for (size_t i = 0; i < proved.rows; i++)
        for (size_t j = 0; j < proved.columns; j++) {
            const Step result = *grid_at(product->result, i, j);
            uint32_t sum = 0;
            bool is_known = result != NO_STEP;
            for (size_t k = 0; is_known && k < product->left.columns; k++) {
                const Step a = *grid_at(product->left, i, k);
                const Step b = *grid_at(product->right, k, j);
                is_known = is_zero(a) || b != NO_STEP;
                if (is_known && !is_zero(a))
                    sum = graph_sample_plus_product(graph, sum, a, b);
            }
            *grid_at(proved, i, j) =
                is_known && sum == graph_at(graph, result)->sample ? result : NO_STEP;
        }
    return proved;
}

static Step newest_of(Grid grid, Step newest) {
    for (size_t i = 0; i < grid.rows * grid.columns; i++)
        if (grid.steps[i] != NO_STEP && grid.steps[i] > newest)
            newest = grid.steps[i];
    return newest;
}

static void plan_product(Graph *graph, LoopPlan *plan, GridProduct product, const bool *needed) {
    const GridProduct transposed = {grid_transposed(graph, product.right),
                                    grid_transposed(graph, product.left),
                                    grid_transposed(graph, product.result)};
    const Candidate by_columns = consider(plan, product);
    const Candidate by_rows = consider(plan, transposed);
    Candidate best = by_rows.cost < by_columns.cost ? by_rows : by_columns;
    if (LEAST_GAIN * best.cost > cost_written_out(&product, needed))
        return;
    if (best.operand.array == NO_ARRAY) {
        best.operand.array = plan->arrays.count;
        LIST_PUSH(graph->arena, plan->arrays,
                  (LocalArray){.contents = best.product.right, .is_filled = true});
    }
    const Step newest = newest_of(product.left, newest_of(product.right, 0));
    LIST_PUSH(graph->arena, plan->loops,
              (Loop){best.product.left, best.operand, plan->arrays.count, newest});
    LIST_PUSH(graph->arena, plan->arrays,
              (LocalArray){.contents = proved_results(graph, &best.product)});
}

/* ---- Stores ---- */

static bool gives(const LoopPlan *plan, const Graph *graph, const Packing *packing, size_t i,
                  size_t j, Step wanted) {
    const Step a = view_at(plan, packing->sources[0], i, j);
    if (packing->opcode == OP_INPUT)
        return a == wanted;
    const Step b = view_at(plan, packing->sources[1], i, j);
    const Instruction *sum = graph_at(graph, wanted);
    const bool is_swapped =
        packing->opcode == OP_ADD && sum->operands[0] == b && sum->operands[1] == a;
    return sum->opcode == packing->opcode &&
           (is_swapped || (sum->operands[0] == a && sum->operands[1] == b));
}

static bool covers(const LoopPlan *plan, ArrayView view, const CodeMatrix *matrix) {
    const LocalArray *array = &plan->arrays.items[view.array];
    return !array->is_filled &&
           matrix->rows == (view.is_transposed ? array->contents.columns : array->contents.rows) &&
           matrix->columns == (view.is_transposed ? array->contents.rows : array->contents.columns);
}

/* Counts the outputs that it gives, and marks them if it has room for that. */
static size_t count_stores(const LoopPlan *plan, const CodeRequest *request,
                           const Packing *packing) {
    const CodeMatrix *matrix = packing->matrix;
    size_t count = 0;
    size_t output = 0;
    for (size_t i = 0; i < matrix->rows; i++)
        for (size_t j = matrix->is_triangle ? i : 0; j < matrix->columns; j++, output++) {
            const Step wanted = request->tasks.items[matrix->first + output].step;
            const bool is_right = gives(plan, request->graph, packing, i, j, wanted);
            count += is_right;
            if (packing->stores)
                packing->stores[output] = is_right;
        }
    return count;
}

static void plan_packing(const CodeRequest *request, LoopPlan *plan, const CodeMatrix *matrix) {
    static const Opcode opcodes[] = {OP_INPUT, OP_ADD, OP_SUB};
    Arena *arena = request->graph->arena;
    LIST(ArrayView) views = {0};
    for (size_t i = 0; i < 2 * plan->arrays.count; i++)
        if (covers(plan, (ArrayView){i / 2, i % 2}, matrix))
            LIST_PUSH(arena, views, (ArrayView){i / 2, i % 2});
    Packing best = {0};
    size_t most = 0;
    LIST_EACH (ArrayView, first, views)
        LIST_EACH (ArrayView, second, views)
            for (size_t i = first_index == second_index ? 0 : 1; i < COUNT_OF(opcodes); i++) {
                const Packing packing = {matrix, {first, second}, opcodes[i], NULL};
                const size_t count = count_stores(plan, request, &packing);
                best = count > most ? packing : best;
                most = count > most ? count : most;
            }
    /* The other elements are stored again afterward, one by one. */
    if (most < LOOP_OVERHEAD || LEAST_GAIN * most < matrix->count)
        return;
    best.stores = ARENA_ARRAY(arena, bool, matrix->count);
    count_stores(plan, request, &best);
    LIST_PUSH(arena, plan->packings, best);
}

LoopPlan loops_plan(const CodeRequest *request) {
    Graph *graph = request->graph;
    LoopPlan plan = {0};
    const Step *step_of_input = graph_input_steps(graph);
    for (size_t m = 0; m < request->matrices_in.count; m++) {
        const CodeMatrix *matrix = &request->matrices_in.items[m];
        const Grid contents = matrix_indexes(graph, matrix);
        for (size_t i = 0; i < contents.rows * contents.columns; i++)
            contents.steps[i] = step_of_input[contents.steps[i]];
        LIST_PUSH(graph->arena, plan.arrays, (LocalArray){.contents = contents, .source = matrix});
    }
    const bool *needed = code_needed_steps(request);
    LIST_EACH (GridProduct, product, graph->products)
        plan_product(graph, &plan, product, needed);
    for (size_t m = 0; plan.loops.count > 0 && m < request->matrices_out.count; m++)
        plan_packing(request, &plan, &request->matrices_out.items[m]);
    return plan;
}
