/*
 * Carries out a plan from loop_plan.c. Each step that a loop computes is turned into an input of
 * the graph, which reads an element of the loop's array. Whatever led to that step is then no
 * longer needed. The loops become tasks that come before the stores, and code.c writes the rest as
 * usual.
 */
#include "emit/loops.h"

#include "algebra/grid.h"
#include "emit/loop_plan.h"

typedef struct Rewrite {
    CodeRequest *request;
    Graph *graph;
    LoopPlan plan;
    size_t *loop_of; /* for each step, 1 more than the index of the loop that computes it, or 0 */
    const bool *needed;
    CodeTaskList tasks;
} Rewrite;

static const char *element_text(const Rewrite *r, ArrayView view, const char *row,
                                const char *column) {
    return text_format(r->request->arena, "m%zu[%s][%s]", view.array + 1,
                       view.is_transposed ? column : row, view.is_transposed ? row : column);
}

static const char *digits(const Rewrite *r, size_t number) {
    return text_format(r->request->arena, "%zu", number);
}

/* ---- The graph ---- */

static void read_results_from_array(Rewrite *r, size_t index) {
    const Loop *loop = &r->plan.loops.items[index];
    const Grid contents = r->plan.arrays.items[loop->result].contents;
    for (size_t i = 0; i < contents.rows; i++)
        for (size_t j = 0; j < contents.columns; j++) {
            const Step step = *grid_at(contents, i, j);
            if (step == NO_STEP || step <= loop->newest || graph_at(r->graph, step)->count == 0)
                continue;
            const char *text =
                element_text(r, (ArrayView){loop->result, false}, digits(r, i), digits(r, j));
            LIST_PUSH(r->graph->arena, r->request->inputs, (CodeInput){text, NO_ARGUMENT});
            Instruction *instruction = &r->graph->steps.items[step];
            *instruction = (Instruction){.opcode = OP_INPUT, .input = r->graph->inputs++};
            r->loop_of[step] = index + 1;
        }
}

/* A loop writes -a as a subtraction. */
static Step without_sign(const Graph *graph, Step step) {
    return graph_at(graph, step)->opcode == OP_NEG ? graph_at(graph, step)->operands[0] : step;
}

static void list_steps(const Rewrite *r, Grid grid, StepList *steps) {
    for (size_t i = 0; i < grid.rows * grid.columns; i++)
        if (grid.steps[i] != NO_STEP)
            LIST_PUSH(r->graph->arena, *steps, grid.steps[i]);
}

static bool is_packed(const Rewrite *r, size_t task, const Packing **packing) {
    for (size_t i = 0; i < r->plan.packings.count; i++) {
        *packing = &r->plan.packings.items[i];
        const CodeMatrix *matrix = (*packing)->matrix;
        if (task >= matrix->first && task < matrix->first + matrix->count)
            return (*packing)->stores[task - matrix->first];
    }
    *packing = NULL;
    return false;
}

/* From the last loop to the first, since a loop is needed only by the stores and by later loops. */
static void find_what_is_needed(Rewrite *r) {
    LocalArray *arrays = r->plan.arrays.items;
    StepList roots = {0};
    const Packing *unused = NULL;
    for (size_t i = 0; i < r->request->tasks.count; i++)
        if (!is_packed(r, i, &unused))
            LIST_PUSH(r->graph->arena, roots, r->request->tasks.items[i].step);
    LIST_EACH (Packing, packing, r->plan.packings) {
        arrays[packing.sources[0].array].is_needed = true;
        arrays[packing.sources[1].array].is_needed = true;
    }
    r->needed = graph_needed(r->graph, roots.items, roots.count);
    for (size_t index = r->plan.loops.count; index-- > 0;) {
        const Loop *loop = &r->plan.loops.items[index];
        for (size_t step = 0; step < r->graph->steps.count; step++)
            arrays[loop->result].is_needed |= r->needed[step] && r->loop_of[step] == index + 1;
        if (!arrays[loop->result].is_needed)
            continue;
        LocalArray *operand = &arrays[loop->operand.array];
        operand->is_needed = operand->is_read_whole = true;
        list_steps(r, loop->scalars, &roots);
        if (operand->is_filled)
            list_steps(r, operand->contents, &roots);
        r->needed = graph_needed(r->graph, roots.items, roots.count);
    }
}

/* ---- Tasks ---- */

static CodeTask *add_statement(Rewrite *r, const char *kind) {
    CodeTask task = {
        .kind = TASK_STATEMENT, .step = STEP_ZERO, .statement = value_record(r->request->arena)};
    record_set_text(task.statement, "kind", kind);
    LIST_PUSH(r->graph->arena, r->tasks, task);
    return &r->tasks.items[r->tasks.count - 1];
}

static void describe_matrix(const CodeMatrix *matrix, const char *element, Value *statement) {
    record_set_text(statement, "matrix", matrix->address);
    record_set_text(statement, "element", element);
    record_set_integer(statement, "rows", (long long)matrix->rows);
    record_set_integer(statement, "columns", (long long)matrix->columns);
    record_set_integer(statement, "count", (long long)matrix->count);
    record_set_flag(statement, "is_triangle", matrix->is_triangle);
}

static void declare_array(Rewrite *r, size_t index) {
    const LocalArray *array = &r->plan.arrays.items[index];
    const ArrayView view = {index, false};
    const Grid contents = array->contents;
    record_set_text(add_statement(r, "variable")->statement, "target",
                    element_text(r, view, digits(r, contents.rows), digits(r, contents.columns)));
    if (array->source) {
        CodeTask *task = add_statement(r, "unpack");
        task->reads = array->source;
        describe_matrix(array->source, element_text(r, view, "i", "j"), task->statement);
        record_set_text(task->statement, "mirror", element_text(r, view, "j", "i"));
    }
    for (size_t at = 0; array->is_filled && at < contents.rows * contents.columns; at++) {
        const CodeTask fill = {.kind = TASK_STORE,
                               .text = element_text(r, view, digits(r, at / contents.columns),
                                                    digits(r, at % contents.columns)),
                               .step =
                                   contents.steps[at] == NO_STEP ? STEP_ZERO : contents.steps[at]};
        LIST_PUSH(r->graph->arena, r->tasks, fill);
    }
}

static bool is_read(const Rewrite *r, size_t index, size_t row, size_t column) {
    const size_t array = r->plan.loops.items[index].result;
    const Step step = view_at(&r->plan, (ArrayView){array, false}, row, column);
    bool is_wanted = r->plan.arrays.items[array].is_read_whole ||
                     (step != NO_STEP && r->needed[step] && r->loop_of[step] == index + 1);
    LIST_EACH (Packing, packing, r->plan.packings)
        for (size_t i = 0; i < COUNT_OF(packing.sources); i++) {
            const bool is_below = packing.sources[i].is_transposed ? row < column : column < row;
            is_wanted |=
                packing.sources[i].array == array && !(packing.matrix->is_triangle && is_below);
        }
    return is_wanted;
}

/* One row of the result, for the run of columns that are read. Of a symmetric one, that is half. */
static void describe_row(Rewrite *r, size_t index, size_t i, CodeTask *task, Value *rows) {
    const Loop *loop = &r->plan.loops.items[index];
    const size_t columns = r->plan.arrays.items[loop->result].contents.columns;
    size_t first = 0;
    size_t end = columns;
    while (first < end && !is_read(r, index, i, first))
        first++;
    while (first < end && !is_read(r, index, i, end - 1))
        end--;
    if (first == end)
        return;
    Value *row = list_add_record(rows);
    record_set_text(row, "target",
                    element_text(r, (ArrayView){loop->result, false}, digits(r, i), "j"));
    record_set_text(row, "first", first > 0 ? digits(r, first) : NULL);
    record_set_text(row, "end", end < columns ? digits(r, end) : NULL);
    Value *terms = record_set_list(row, "terms");
    for (size_t k = 0; k < loop->scalars.columns; k++) {
        const Step scalar = *grid_at(loop->scalars, i, k);
        if (scalar == NO_STEP || scalar == STEP_ZERO)
            continue;
        Value *term = list_add_record(terms);
        const Step size = without_sign(r->graph, scalar);
        record_set_flag(term, "is_subtracted", size != scalar);
        record_set_text(term, "element", element_text(r, loop->operand, digits(r, k), "j"));
        if (size == STEP_ONE)
            record_set(term, "factor", NULL);
        else
            LIST_PUSH(r->graph->arena, task->factors, (CodeFactor){size, term});
    }
}

static void add_loop(Rewrite *r, size_t index) {
    const Loop *loop = &r->plan.loops.items[index];
    const Grid contents = r->plan.arrays.items[loop->result].contents;
    CodeTask *task = add_statement(r, "loop");
    record_set_integer(task->statement, "columns", (long long)contents.columns);
    Value *rows = record_set_list(task->statement, "rows");
    for (size_t i = 0; i < contents.rows; i++)
        describe_row(r, index, i, task, rows);
}

static void add_packing(Rewrite *r, const Packing *packing) {
    const char *element = element_text(r, packing->sources[0], "i", "j");
    if (packing->opcode != OP_INPUT)
        element = text_format(r->request->arena, "%s %c %s", element,
                              packing->opcode == OP_ADD ? '+' : '-',
                              element_text(r, packing->sources[1], "i", "j"));
    const CodeTask *first = &r->request->tasks.items[packing->matrix->first];
    CodeTask *task = add_statement(r, "pack");
    task->first_replaced = first->first_replaced;
    task->replaced = first->replaced * packing->matrix->count;
    describe_matrix(packing->matrix, element, task->statement);
}

/* The number of loops that must run before the guard can. */
static size_t loops_before(const Rewrite *r, const CodeTask *guard) {
    const bool *needed = graph_needed(r->graph, &guard->step, 1);
    size_t count = 0;
    for (size_t step = 0; step < r->graph->steps.count; step++)
        if (needed[step] && r->loop_of[step] > count)
            count = r->loop_of[step];
    return count;
}

/* The first of the old tasks is the guard. */
static void list_tasks(Rewrite *r) {
    const CodeTaskList *old = &r->request->tasks;
    const size_t before_guard = loops_before(r, &old->items[0]);
    size_t declared = 0;
    for (size_t index = 0; index <= r->plan.loops.count; index++) {
        if (index == before_guard)
            LIST_PUSH(r->graph->arena, r->tasks, old->items[0]);
        if (index == r->plan.loops.count)
            break;
        const size_t result = r->plan.loops.items[index].result;
        for (; declared <= result; declared++)
            if (r->plan.arrays.items[declared].is_needed)
                declare_array(r, declared);
        if (r->plan.arrays.items[result].is_needed)
            add_loop(r, index);
    }
    for (size_t i = 1; i < old->count; i++) {
        const Packing *packing = NULL;
        const bool is_done = is_packed(r, i, &packing);
        CodeTask task = old->items[i];
        if (packing && i == packing->matrix->first)
            add_packing(r, packing);
        task.replaced = packing ? 0 : task.replaced; /* the loop has overwritten it already */
        if (!is_done)
            LIST_PUSH(r->graph->arena, r->tasks, task);
    }
}

bool loops_introduce(CodeRequest *request) {
    Rewrite r = {.request = request, .graph = request->graph, .plan = loops_plan(request)};
    if (r.plan.loops.count == 0)
        return false;
    r.loop_of = ARENA_ARRAY(r.graph->arena, size_t, r.graph->steps.count);
    for (size_t index = 0; index < r.plan.loops.count; index++)
        read_results_from_array(&r, index);
    find_what_is_needed(&r);
    list_tasks(&r);
    request->tasks = r.tasks;
    return true;
}
