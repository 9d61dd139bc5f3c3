/*
 * The tasks are written in order, and each step is written when the first of them needs it. A
 * step that has one use and no name goes inside the expression that uses it. Any other gets a
 * variable, in the region that branches.c chose for it.
 *
 * A result is stored as soon as it is known, which keeps few values alive. So where it overwrites
 * an input that is still needed, that input is first copied to a variable.
 */
#include "emit/code.h"

#include "emit/branches.h"
#include "emit/numbers.h"

#include <string.h>

enum { MAX_INLINE_DEPTH = 12 };

typedef struct OpcodeStyle {
    const char *name;
    int precedence;
    bool is_condition;
} OpcodeStyle;

enum { ATOM = 7 };

static const OpcodeStyle styles[OPCODES] = {
    [OP_NUMBER] = {"number", ATOM, false},
    [OP_INPUT] = {"name", ATOM, false},
    [OP_EPSILON] = {"epsilon", ATOM, false},
    [OP_SMALLEST] = {"smallest", ATOM, false},
    [OP_CALL] = {"call", ATOM, false},
    [OP_NEG] = {"neg", 6, false},
    [OP_NOT] = {"not", 6, true},
    [OP_MUL] = {"mul", 5, false},
    [OP_DIV] = {"div", 5, false},
    [OP_ADD] = {"add", 4, false},
    [OP_SUB] = {"sub", 4, false},
    [OP_LESS] = {"less", 3, true},
    [OP_AT_MOST] = {"at_most", 3, true},
    [OP_EQUAL] = {"equal", 3, true},
    [OP_AND] = {"and", 2, true},
    [OP_OR] = {"or", 1, true},
    [OP_SELECT] = {"select", 0, false},
};

typedef struct Writer {
    const CodeRequest *request;
    const Graph *graph;
    Arena *arena;
    Code code;
    const bool *needed;
    uint32_t *uses;        /* of each step, that are still to be written */
    const char **variable; /* that holds each step, once there is one */
    const Step *step_of_input;
    Branches branches;
    Value **blocks; /* the statements of each region */
    Map names;
    size_t temporaries;
} Writer;

/* An expression, and what its parent needs to know of it. */
typedef struct Written {
    Value *view;
    Opcode opcode;
    size_t depth;
} Written;

static Written write_step(Writer *w, Step step);

/* ---- Variables ---- */

const char *local_c_name(Arena *arena, const char *name, const char *word, size_t number) {
    if (!text_is_name(name) || text_starts_with(name, text_concat(arena, word, "_")))
        return text_format(arena, "%s_%zu_", word, number);
    return is_upper(name[0]) ? text_format(arena, "%s_%s_", word, name)
                             : text_concat(arena, name, "_");
}

static const char *name_from_label(Writer *w, const Label *label) {
    Buffer joined = {0};
    if (!text_equal(label->formula, w->request->formula))
        buffer_add(&joined, label->formula);
    buffer_join(&joined, "_", label->name);
    if (label->field[0])
        buffer_join(&joined, "_", label->field);
    char *stem = buffer_finish(&joined, w->arena);
    for (char *dot = strchr(stem, '.'); dot; dot = strchr(dot, '.'))
        *dot = '_';
    const char *name = local_c_name(w->arena, stem, "let", w->names.count);
    if (text_starts_with(name, text_concat(w->arena, w->request->library, "_")))
        name = text_concat(w->arena, "let_", name); /* it could be one of the library's own */
    const char *unique = name;
    for (size_t number = 2; map_get(&w->names, unique) != MAP_MISSING; number++)
        unique = text_format(w->arena, "%s%zu_", name, number);
    map_set(&w->names, w->arena, unique, 0);
    return unique;
}

static const char *new_variable(Writer *w, Step step) {
    const Label *label = graph_at(w->graph, step)->label;
    w->variable[step] =
        label ? name_from_label(w, label) : text_format(w->arena, "t%zu", ++w->temporaries);
    return w->variable[step];
}

static Written write_name(Writer *w, const char *text) {
    const Written name = {.view = value_record(w->arena), .opcode = OP_INPUT};
    record_set_text(name.view, "op", "name");
    record_set_text(name.view, "text", text);
    return name;
}

static Value *add_statement(Writer *w, Region region, const char *kind) {
    if (!w->blocks[region])
        w->blocks[region] = value_list(w->arena);
    Value *statement = list_add_record(w->blocks[region]);
    record_set_text(statement, "kind", kind);
    return statement;
}

static void assign(Writer *w, Region region, const char *kind, const char *target, Written value) {
    Value *statement = add_statement(w, region, kind);
    record_set_text(statement, "target", target);
    record_set(statement, "value", value.view);
}

static void declare(Writer *w, Step step, Region region, Written value) {
    const bool is_condition = styles[graph_at(w->graph, step)->opcode].is_condition;
    assign(w, region, is_condition ? "condition" : "constant", new_variable(w, step), value);
}

/* ---- Expressions ---- */

static void need(Writer *w, const Operation *operation) {
    const Rep *rep = w->request->rep;
    const char *missing = rep_lacks(w->arena, rep, operation);
    if (missing && !w->code.problem)
        w->code.problem =
            text_format(w->arena, "it needs '%s', which %s does not have", missing, rep->name);
}

static void describe_number(Writer *w, const Number *number, Value *view) {
    const Rep *rep = w->request->rep;
    if (!number_fits(rep, number) && !w->code.problem)
        w->code.problem = text_format(w->arena, "its constant %s does not fit %s",
                                      decimal_readable(w->arena, number), rep->name);
    w->code.wide |= number_is_wide(number);
    record_set(view, "number", number_view(w->arena, rep, number));
}

static void describe_call(Writer *w, const Operation *function, Value *view) {
    need(w, function);
    record_set_text(view, "function", function->name);
    record_set_flag(view, "gives_int", function->shape->result == RESULT_INT);
    if (!text_in_list(&w->code.calls, function->name))
        LIST_PUSH(w->arena, w->code.calls, function->name);
}

static bool needs_parentheses(Opcode parent, Opcode operand, size_t place) {
    if (parent == OP_CALL || (parent == OP_AND && operand == OP_AND))
        return false;
    if (parent == OP_OR && operand == OP_AND)
        return true; /* compilers warn without them */
    const int gap = styles[operand].precedence - styles[parent].precedence;
    const bool is_to_the_right = place > 0 || parent == OP_NEG || parent == OP_SELECT;
    return gap < 0 || (gap == 0 && is_to_the_right);
}

static Written combine(Writer *w, const Instruction *instruction, const Written *operands) {
    static const char *const keys[MAX_OPERANDS] = {"a", "b", "c"};
    const Opcode opcode = instruction->opcode;
    Written written = {.view = value_record(w->arena), .opcode = opcode};
    record_set_text(written.view, "op", styles[opcode].name);
    Value *list = opcode == OP_CALL ? record_set_list(written.view, "operands") : NULL;
    for (size_t i = 0; i < instruction->count; i++) {
        record_set(written.view, keys[i], operands[i].view);
        if (list)
            list_add(list, operands[i].view);
        /* A number type without operators has functions, which need no parentheses. */
        const bool is_infix =
            rep_has_operators(w->request->rep) || styles[operands[i].opcode].is_condition;
        record_set_flag(operands[i].view, "grouped",
                        is_infix && needs_parentheses(opcode, operands[i].opcode, i));
        /* A comparison adds nothing to the depth of the selection that it is in. */
        const size_t depth = operands[i].depth + !styles[operands[i].opcode].is_condition;
        if (depth > written.depth)
            written.depth = depth;
    }
    if (opcode == OP_NUMBER)
        describe_number(w, instruction->number, written.view);
    if (opcode == OP_CALL)
        describe_call(w, instruction->function, written.view);
    if (opcode == OP_LESS || opcode == OP_AT_MOST || opcode == OP_EQUAL)
        need(w, operation_named(opcode == OP_EQUAL ? "eq" : "lt"));
    return written;
}

static void mark_as_used(Writer *w, size_t input) {
    const size_t argument = w->request->inputs.items[input].argument;
    if (argument != NO_ARGUMENT)
        w->code.used[argument] = true;
}

static Written write_operation(Writer *w, const Instruction *instruction) {
    if (instruction->opcode == OP_INPUT) {
        const CodeInput *input = &w->request->inputs.items[instruction->input];
        mark_as_used(w, instruction->input);
        return write_name(w, input->text);
    }
    Written operands[MAX_OPERANDS] = {0};
    for (size_t i = 0; i < instruction->count; i++)
        operands[i] = write_step(w, instruction->operands[i]);
    return combine(w, instruction, operands);
}

/* ---- Selections ---- */

typedef struct Alternatives {
    Step select;
    Written sides[2];
} Alternatives;

typedef LIST(Alternatives) AlternativesList;

static void write_branch(Writer *w, const Fork *fork, Written condition,
                         const AlternativesList *all) {
    LIST_EACH (Alternatives, one, *all) {
        const char *name = new_variable(w, one.select);
        record_set_text(add_statement(w, fork->home, "variable"), "target", name);
        for (size_t side = 0; side < 2; side++)
            assign(w, fork->sides[side], "store", name, one.sides[side]);
    }
    Value *branch = add_statement(w, fork->home, "branch");
    record_set(branch, "value", condition.view);
    record_set(branch, "chosen", w->blocks[fork->sides[0]]);
    record_set(branch, "otherwise", w->blocks[fork->sides[1]]);
}

/* Gives the expression of a lone selection that needs no `if`. Any other gets its variable here. */
static Written write_fork(Writer *w, const Fork *fork) {
    const Step asked = graph_at(w->graph, fork->first)->operands[0];
    const bool has_blocks = fork->sides[0] != fork->home;
    AlternativesList all = {0};
    for (Step step = fork->first; step <= fork->last; step++)
        if (w->needed[step])
            LIST_PUSH(w->arena, all, (Alternatives){.select = step});
    if (has_blocks) /* the `if` asks once for all */
        w->uses[asked] -= (uint32_t)all.count - 1;
    const Written condition = write_step(w, asked);
    for (size_t side = 0; side < 2; side++)
        for (size_t i = 0; i < all.count; i++)
            all.items[i].sides[side] =
                write_step(w, graph_at(w->graph, all.items[i].select)->operands[side + 1]);
    if (has_blocks && (all.count > 1 || w->blocks[fork->sides[0]] || w->blocks[fork->sides[1]])) {
        write_branch(w, fork, condition, &all);
        return (Written){0};
    }
    for (size_t i = 0; i < all.count; i++) {
        const Alternatives *one = &all.items[i];
        const Written operands[] = {i == 0 ? condition : write_step(w, asked), one->sides[0],
                                    one->sides[1]};
        const Written selection = combine(w, graph_at(w->graph, one->select), operands);
        if (all.count == 1)
            return selection;
        declare(w, one->select, fork->home, selection);
    }
    return (Written){0};
}

/* ---- Steps ---- */

/* Writes one use of a step. */
static Written write_step(Writer *w, Step step) {
    const Instruction *instruction = graph_at(w->graph, step);
    const bool has_more_uses = --w->uses[step] > 0;
    if (w->variable[step])
        return write_name(w, w->variable[step]);
    /* A verbatim graph is written with no statements but declarations of numbers, as C89 needs. */
    const bool is_verbatim = w->graph->is_verbatim;
    const Written written = instruction->opcode == OP_SELECT && !is_verbatim
                                ? write_fork(w, &w->branches.forks.items[w->branches.fork_of[step]])
                                : write_operation(w, instruction);
    if (instruction->count == 0 || (is_verbatim && styles[instruction->opcode].is_condition))
        return written;
    if (written.view && !has_more_uses && !instruction->label && written.depth < MAX_INLINE_DEPTH)
        return written;
    if (written.view)
        declare(w, step, is_verbatim ? 0 : w->branches.region_of[step], written);
    return write_name(w, w->variable[step]);
}

/* ---- Tasks ---- */

static bool does_nothing(const Graph *graph, const CodeTask *task) {
    const Instruction *instruction = graph_at(graph, task->step);
    if (task->kind == TASK_GUARD)
        return task->step == STEP_TRUE;
    return task->kind == TASK_STORE && task->replaced && instruction->opcode == OP_INPUT &&
           instruction->input == task->first_replaced;
}

/* A step is in the list once for each use. */
static StepList list_roots(const CodeRequest *request) {
    Arena *arena = request->graph->arena;
    StepList roots = {0};
    LIST_EACH (CodeTask, task, request->tasks) {
        if (!does_nothing(request->graph, &task))
            LIST_PUSH(arena, roots, task.step);
        LIST_EACH (CodeFactor, factor, task.factors)
            LIST_PUSH(arena, roots, factor.step);
    }
    return roots;
}

const bool *code_needed_steps(const CodeRequest *request) {
    const StepList roots = list_roots(request);
    return graph_needed(request->graph, roots.items, roots.count);
}

static void count_uses(Writer *w) {
    const Graph *graph = w->graph;
    const StepList roots = list_roots(w->request);
    bool *at_top = ARENA_ARRAY(graph->arena, bool, graph->steps.count);
    LIST_EACH (Step, root, roots) {
        w->uses[root]++;
        at_top[root] = true;
    }
    w->needed = graph_needed(graph, roots.items, roots.count);
    for (Step step = (Step)graph->steps.count; step-- > 0;) {
        const Instruction *instruction = graph_at(graph, step);
        /* In a verbatim graph, a comparison is written out again at each of its uses. */
        const uint32_t times =
            graph->is_verbatim && instruction->opcode == OP_LESS ? w->uses[step] : 1;
        for (size_t i = 0; w->needed[step] && i < instruction->count; i++)
            w->uses[instruction->operands[i]] += times;
    }
    w->branches = branches_find(graph, w->needed, at_top);
}

static void save_what_is_replaced(Writer *w, const CodeTask *task) {
    for (size_t input = task->first_replaced; input < task->first_replaced + task->replaced;
         input++) {
        const Step old = w->step_of_input[input];
        mark_as_used(w, input);
        if (w->uses[old] > 0)
            declare(w, old, 0, write_operation(w, graph_at(w->graph, old)));
    }
}

static void write_loop(Writer *w, const CodeTask *task) {
    LIST_EACH (CodeFactor, factor, task->factors) {
        const Written written = write_step(w, factor.step);
        const bool is_an_operation = written.opcode != OP_INPUT && written.opcode != OP_NUMBER;
        if (is_an_operation) /* it must not be done again in each round */
            declare(w, factor.step, 0, written);
        record_set(factor.term, "factor",
                   is_an_operation ? write_name(w, w->variable[factor.step]).view : written.view);
    }
    if (task->reads)
        mark_as_used(w, task->reads->first);
    save_what_is_replaced(w, task);
    list_add(w->blocks[0], task->statement);
}

static void write_task(Writer *w, const CodeTask *task) {
    if (task->kind == TASK_STATEMENT) {
        write_loop(w, task);
        return;
    }
    const Written value = write_step(w, task->step);
    save_what_is_replaced(w, task);
    if (task->kind == TASK_RETURN)
        w->code.result = value.view;
    else
        assign(w, 0, task->kind == TASK_GUARD ? "guard" : "store", task->text, value);
}

Code code_write(const CodeRequest *request) {
    const Graph *graph = request->graph;
    Writer w = {.request = request,
                .graph = graph,
                .arena = request->arena,
                .uses = ARENA_ARRAY(graph->arena, uint32_t, graph->steps.count),
                .variable = ARENA_ARRAY(graph->arena, const char *, graph->steps.count),
                .step_of_input = graph_input_steps(graph)};
    LIST_EACH (const char *, parameter, request->parameters)
        map_set(&w.names, w.arena, parameter, 0);
    count_uses(&w);
    w.blocks = ARENA_ARRAY(graph->arena, Value *, w.branches.regions);
    w.code.statements = w.blocks[0] = value_list(w.arena);
    LIST_EACH (CodeTask, task, request->tasks)
        if (!does_nothing(graph, &task))
            write_task(&w, &task);
    return w.code;
}
