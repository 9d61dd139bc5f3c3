/* Goes through a function's statements, along each of its paths. */
#include "lint/walk.h"

#include "lint/arithmetic.h"

static void walk_if(Walk *walk, const Code *code) {
    walk_code(walk, code->operands[0]);
    Junction end = junction_start(walk);
    for (size_t arm = 1; arm <= 2; arm++) {
        junction_rewind(walk, &end);
        if (arm < code->count)
            walk_code(walk, code->operands[arm]);
        junction_arrive(walk, &end);
    }
    junction_finish(walk, &end);
}

static void walk_round(Walk *walk, const Code *loop, Junction *end) {
    Junction next = junction_start(walk);
    walk->continues = &next;
    for (size_t i = 0; i < loop->count; i++)
        walk_code(walk, loop->operands[i]);
    junction_arrive(walk, &next);
    junction_finish(walk, &next);
    junction_arrive(walk, end);
}

/* The outermost loop goes round twice, so that its start sees what its end wrote. */
static void walk_loop(Walk *walk, const Code *code) {
    const Walk outer = *walk;
    Junction end = junction_start(walk);
    walk->breaks = &end;
    junction_arrive(walk, &end);
    const bool is_outermost = walk->loops++ == 0;
    walk_round(walk, code, &end);
    if (is_outermost && !walk->flow.is_dead) {
        walk->is_repeat = true;
        walk_round(walk, code, &end);
    }
    junction_finish(walk, &end);
    walk->breaks = outer.breaks;
    walk->continues = outer.continues;
    walk->loops = outer.loops;
    walk->is_repeat = outer.is_repeat;
}

static void walk_switch(Walk *walk, const Code *code) {
    Junction *const outer_breaks = walk->breaks;
    const Junction *const outer_cases = walk->cases;
    const Operand outer_switched = walk->switched;
    walk->switched = walk_number(walk, code->operands[0]);
    Junction end = junction_start(walk);
    walk->cases = walk->breaks = &end;
    junction_arrive(walk, &end);
    walk->flow.is_dead = true;
    walk_code(walk, code->operands[code->count - 1]);
    junction_arrive(walk, &end);
    junction_finish(walk, &end);
    walk->breaks = outer_breaks;
    walk->cases = outer_cases;
    walk->switched = outer_switched;
}

/* It is reached from the switch, and perhaps from the case above. */
static void walk_case(Walk *walk, const Code *code) {
    if (!walk->cases)
        return;
    /* A command called SET_RANGE_CM is a code, so by default a case teaches nothing. */
    if (code->count > 0 && (walk->strict || operand_is_known(walk->switched)))
        operands_meet(walk, (Meeting){.part = PART_OPERAND, .site = code->operands[0]->site},
                      walk->switched, walk_number(walk, code->operands[0]));
    Junction here = {.mark = walk->cases->mark, .paths = 1};
    junction_arrive(walk, &here);
    junction_finish(walk, &here);
}

static void jump(Walk *walk, Junction *to) {
    if (to)
        junction_arrive(walk, to);
    walk->flow.is_dead = true;
}

static void walk_return(Walk *walk, const Code *code) {
    const Code *value = code->count ? code->operands[0] : NULL;
    Cell *result = walk->signature->result;
    if (value && (value->sort == SORT_NEITHER || walk->function->type.is_void)) {
        walk_code(walk, value);
    } else if (value) {
        const Meeting meeting = {
            .part = PART_RESULT, .name = walk->function->name, .site = value->site};
        const CType type = walk->function->type;
        if (type.is_number && !type.is_pointer)
            cell_write(walk, meeting, result, walk_number(walk, value));
        else
            cell_assign(walk, meeting, result, object_of(walk, value), value->sort);
    }
    jump(walk, walk->returns);
}

static void walk_expression(Walk *walk, const Code *code) {
    const bool names_a_cell =
        code->kind == CODE_ASSIGN || code->kind == CODE_FIELD || code->kind == CODE_ELEMENT;
    if (code->sort == SORT_NUMBER && !names_a_cell)
        walk_number(walk, code);
    else if (code->kind == CODE_CHOICE && code->sort == SORT_NEITHER)
        walk_if(walk, code);
    else
        walk_place(walk, code);
}

void walk_code(Walk *walk, const Code *code) {
    switch (code->kind) {
    case CODE_BLOCK:
        for (size_t i = 0; i < code->count; i++)
            walk_code(walk, code->operands[i]);
        break;
    case CODE_IF:
        walk_if(walk, code);
        break;
    case CODE_LOOP:
        walk_loop(walk, code);
        break;
    case CODE_SWITCH:
        walk_switch(walk, code);
        break;
    case CODE_CASE:
        walk_case(walk, code);
        break;
    case CODE_BREAK:
        jump(walk, walk->breaks);
        break;
    case CODE_CONTINUE:
        jump(walk, walk->continues);
        break;
    case CODE_GOTO:
        jump(walk, NULL);
        break;
    case CODE_LABEL:
        flow_forget_all(walk);
        break;
    case CODE_RETURN:
        walk_return(walk, code);
        break;
    default:
        walk_expression(walk, code);
    }
}

/* A call from within a circle of calls may have made the cells already. */
static void enter(Walk *walk, const Operand *const *arguments) {
    Signature *signature = walk->signature;
    if (!signature->result)
        signature->result = cell_new(walk, walk->function);
    for (size_t i = 0; i < walk->function->parameters.count; i++) {
        const Symbol *parameter = walk->function->parameters.items[i];
        if (i == signature->parameters.count)
            LIST_PUSH(walk->arena, signature->parameters, cell_new(walk, parameter));
        Cell *cell = signature->parameters.items[i];
        if (arguments)
            cell->first = arguments[i];
        map_set_number(&walk->cells.index, walk->arena, parameter->index, walk->cells.cells.count);
        LIST_PUSH(walk->arena, walk->cells.cells, cell);
    }
}

void walk_definition(Pass *pass, const Symbol *symbol, Signature *signature,
                     const Operand *const *arguments, size_t instance_depth) {
    Walk walk = {.pass = pass,
                 .arena = pass->arena,
                 .solver = &pass->solver,
                 .strict = pass->strict,
                 .function = symbol,
                 .signature = signature,
                 .instance_depth = instance_depth};
    enter(&walk, arguments);
    Junction end = junction_start(&walk);
    walk.returns = &end;
    walk_code(&walk, symbol->body);
    junction_arrive(&walk, &end);
    junction_finish(&walk, &end);
    LIST_EACH (Postponed, conversion, walk.postponed)
        conversion_check(&walk, conversion);
    if (instance_depth == 0)
        votes_cast(&walk);
    signature->is_done = true;
}
