/* Evaluates a formula in the library's units, and says where C has each input and each output. */
#include "emit/formula_code.h"

#include "algebra/graph_passes.h"
#include "algebra/graph_terms.h"
#include "emit/loops.h"
#include "emit/numbers.h"
#include "model/formulas.h"

/* In operations. Below the first a function is small as it is, and past the second it would take a
 * compiler too long. */
enum { FEWEST_FOR_LOOPS = 1200, MOST_WRITTEN_OUT = 20000 };

static const char past_a_limit[] = "it is past the limit on numbers or terms";

const char *parameter_name(Arena *arena, const Formula *formula, size_t index) {
    return local_c_name(arena, formula->arguments.items[index].name, "arg", index + 1);
}

/* The components of a rotation are plain numbers. */
static bool is_in_a_rotation(const Layout *layout, size_t index) {
    LIST_EACH (LayoutField, field, layout->fields)
        if (layout->sort == LAYOUT_RECORD && index < field.offset + field.layout->count)
            return is_in_a_rotation(field.layout, index - field.offset);
    return layout->sort == LAYOUT_ROTATION;
}

/* A parameter or a result. `layout` is NULL for a scalar. */
typedef struct Variable {
    const char *name;
    const Layout *layout;
    bool is_pointer;
    bool has_plain_numbers;
} Variable;

/* How C names one of its numbers. */
static const char *number_in_c(Arena *arena, const Variable *variable, size_t index) {
    const Layout *layout = variable->layout;
    const bool is_wrapped =
        !variable->has_plain_numbers && !(layout && is_in_a_rotation(layout, index));
    if (!layout && !is_wrapped)
        return text_concat(arena, variable->is_pointer ? "*" : "", variable->name);
    return text_format(arena, "%s%s%s%s", variable->name, variable->is_pointer ? "->" : ".",
                       layout ? layout_path(arena, layout, index) : "value",
                       layout && is_wrapped ? ".value" : "");
}

static Variable parameter(const Library *library, const Formula *formula, size_t index) {
    return (Variable){.name = parameter_name(library->arena, formula, index),
                      .layout = formula->arguments.items[index].layout,
                      .is_pointer = formula->is_updating && index == formula->updated,
                      .has_plain_numbers = library->plain || formula->typing};
}

/* The numbers of a variable that C holds, in order. */
typedef LIST(size_t) IndexList;

static IndexList stored_numbers(Arena *arena, const Layout *layout) {
    const bool *is_stored = layout ? layout_stored_numbers(arena, layout) : NULL;
    IndexList indexes = {0};
    for (size_t i = 0; i < (layout ? layout->count : 1); i++)
        if (!layout || is_stored[i])
            LIST_PUSH(arena, indexes, i);
    return indexes;
}

static size_t count_stored(const IndexList *indexes, size_t below) {
    size_t count = 0;
    LIST_EACH (size_t, index, *indexes)
        count += index < below;
    return count;
}

typedef struct MatrixSearch {
    Arena *arena;
    const IndexList *indexes;
    size_t first; /* the input or the task of the variable's first number */
    CodeMatrixList *found;
} MatrixSearch;

/* Those within `part`, which starts at the variable's number `offset`. */
static void list_matrices(const MatrixSearch *search, const Layout *part, size_t offset,
                          const char *address, const char *access) {
    Arena *arena = search->arena;
    if (part->sort == LAYOUT_MATRIX) {
        const size_t before = count_stored(search->indexes, offset);
        LIST_PUSH(
            arena, *search->found,
            (CodeMatrix){.address = address,
                         .rows = part->rows->count,
                         .columns = part->columns->count,
                         .is_triangle = part->is_covariance,
                         .first = search->first + before,
                         .count = count_stored(search->indexes, offset + part->count) - before});
    }
    LIST_EACH (LayoutField, field, part->fields) {
        const char *member = text_concat(arena, access, field.name);
        if (!field.layout->measures)
            list_matrices(search, field.layout, offset + field.offset,
                          text_concat(arena, "&", member), text_concat(arena, member, "."));
    }
}

static void list_matrices_of(const MatrixSearch *search, const Variable *variable) {
    Arena *arena = search->arena;
    if (variable->layout && !variable->layout->measures)
        list_matrices(search, variable->layout, 0,
                      text_concat(arena, variable->is_pointer ? "" : "&", variable->name),
                      text_concat(arena, variable->name, variable->is_pointer ? "->" : "."));
}

/* Sets *first_updated to the first input of the argument that the formula updates. */
static CodeRequest start_request(const Library *library, const Entry *entry, Graph *graph,
                                 size_t *first_updated) {
    const Formula *formula = &entry->formula;
    CodeRequest request = {.arena = library->arena,
                           .rep = library->system.rep,
                           .graph = graph,
                           .formula = entry->name,
                           .library = library->name};
    for (size_t i = 0; i < formula->arguments.count; i++) {
        const Variable variable = parameter(library, formula, i);
        const IndexList indexes = stored_numbers(graph->arena, variable.layout);
        if (variable.is_pointer)
            *first_updated = request.inputs.count;
        list_matrices_of(
            &(MatrixSearch){library->arena, &indexes, request.inputs.count, &request.matrices_in},
            &variable);
        LIST_PUSH(graph->arena, request.parameters, variable.name);
        LIST_EACH (size_t, index, indexes)
            LIST_PUSH(graph->arena, request.inputs,
                      (CodeInput){number_in_c(library->arena, &variable, index), i});
    }
    return request;
}

static Step *new_inputs(Graph *graph, size_t count) {
    Step *inputs = ARENA_ARRAY(graph->arena, Step, count);
    for (size_t i = 0; i < count; i++)
        inputs[i] = graph_input(graph);
    return inputs;
}

static void add_body(FormulaCode *code, const CodeRequest *request) {
    const Code body = code_write(request);
    code->bodies[code->count++] = body;
    code->wide |= body.wide;
    code->problem = code->problem ? code->problem : body.problem;
}

static FormulaCode code_of_expression(const Library *library, const Entry *entry, bool as_written,
                                      const Workshop *workshop) {
    const Term *term = formula_term(library->model, entry, &library->system, as_written);
    Graph *graph = graph_new(workshop->arena, workshop->arithmetic);
    graph->is_verbatim = true;
    CodeRequest request = start_request(library, entry, graph, NULL);
    const Step result = graph_add_term(graph, term, new_inputs(graph, request.inputs.count));
    if (result == NO_STEP || graph->fault)
        return (FormulaCode){.problem = past_a_limit};
    FormulaCode code = {0};
    LIST_PUSH(graph->arena, request.tasks, (CodeTask){.kind = TASK_RETURN, .step = result});
    add_body(&code, &request);
    return code;
}

static Variable result_variable(const Library *library, const Formula *formula) {
    if (formula->is_updating)
        return parameter(library, formula, formula->updated);
    return (Variable){.name = "result",
                      .layout = formula->result_layout,
                      .is_pointer = formula->can_fail,
                      .has_plain_numbers = library->plain || formula->typing};
}

/* The checks of the body's graph become the guard, which is the first task. False past a limit. */
static bool request_body(const Library *library, const Entry *entry, const Body *body,
                         CodeRequest *request) {
    const Formula *formula = &entry->formula;
    Graph *graph = graph_new(body->graph->arena, body->graph->arithmetic);
    size_t first_updated = 0;
    *request = start_request(library, entry, graph, &first_updated);
    const Variable result = result_variable(library, formula);
    const IndexList indexes = stored_numbers(graph->arena, result.layout);
    Step *roots = ARENA_ARRAY(graph->arena, Step, indexes.count + 1);
    for (size_t i = 0; i < indexes.count; i++)
        roots[i + 1] = body->steps[indexes.items[i]];
    roots[0] = formula->can_fail ? graph_success(body->graph, roots + 1, indexes.count) : STEP_TRUE;
    graph_copy(graph, body->graph, new_inputs(graph, request->inputs.count), roots,
               indexes.count + 1, DROP_CHECKS);
    LIST_PUSH(graph->arena, request->tasks, (CodeTask){.kind = TASK_GUARD, .step = roots[0]});
    list_matrices_of(&(MatrixSearch){library->arena, &indexes, 1, &request->matrices_out}, &result);
    for (size_t i = 0; i < indexes.count; i++)
        LIST_PUSH(graph->arena, request->tasks,
                  (CodeTask){.kind = result.layout || result.is_pointer ? TASK_STORE : TASK_RETURN,
                             .step = roots[i + 1],
                             .text = number_in_c(library->arena, &result, indexes.items[i]),
                             .first_replaced = first_updated + i,
                             .replaced = formula->is_updating ? 1 : 0});
    return !graph->fault && !body->graph->fault;
}

static FormulaCode code_of_steps(const Library *library, const Entry *entry, bool as_written,
                                 Workshop *workshop) {
    const Body *body = formula_body(library->model, entry, &library->system, as_written, workshop);
    CodeRequest request;
    if (!body || !request_body(library, entry, body, &request))
        return (FormulaCode){.problem = past_a_limit};
    FormulaCode code = {0};
    const size_t operations = request.graph->steps.count - request.graph->inputs;
    if (operations <= MOST_WRITTEN_OUT)
        add_body(&code, &request);
    code.has_loops = operations >= FEWEST_FOR_LOOPS && workshop->arithmetic.is_floating &&
                     loops_introduce(&request);
    if (code.has_loops || code.count == 0)
        add_body(&code, &request);
    return code;
}

static FormulaCode code_in_one_order(const Library *library, const Entry *entry, bool as_written) {
    const Rep *rep = library->system.rep;
    Arena arena = {0};
    Workshop workshop = {.arena = &arena,
                         .arithmetic = {.format = rep_has_operators(rep) ? rep->format : NULL,
                                        .is_floating = rep->family == REP_FLOATING}};
    const FormulaCode code = entry->formula.is_stepwise
                                 ? code_of_steps(library, entry, as_written, &workshop)
                                 : code_of_expression(library, entry, as_written, &workshop);
    arena_free(&arena);
    return code;
}

/*
 * The written order is kept, since it decides what overflows. Where one of its constants is then
 * out of range, gathering them may bring it back, as in (x * h^2) / (y * k^2).
 */
FormulaCode formula_code(const Library *library, const Entry *entry) {
    if (library->system.rep->family == REP_INTEGER)
        return (FormulaCode){.problem = "formulas need a number type with fractions"};
    const FormulaCode first = code_in_one_order(library, entry, true);
    if (!first.problem && !first.wide)
        return first;
    const FormulaCode second = code_in_one_order(library, entry, false);
    return first.problem || !second.wide ? second : first;
}
