/* Goes through an expression, for its unit or for the cell that it names. */
#include "lint/walk.h"

#include "lint/arithmetic.h"
#include "lint/calls.h"

#include <math.h>

const char *code_name(Arena *arena, const Code *code) {
    while (code->kind == CODE_ELEMENT || code->kind == CODE_CAST)
        code = code->operands[0];
    if (code->kind == CODE_CALL)
        return text_concat(arena, code->symbol->name, code->count ? "(...)" : "()");
    const bool is_named =
        code->kind == CODE_NAME || code->kind == CODE_FIELD || code->kind == CODE_MACRO;
    return is_named && !code->symbol->is_in_a_macro ? code->symbol->name : NULL;
}

static Operand some_number(Walk *walk) {
    return operand_constant(walk->arena, (double)NAN, walk->strict);
}

static Meeting operands_of(Walk *walk, const Code *left, const Code *right) {
    return (Meeting){
        .part = PART_OPERAND, .name = code_name(walk->arena, left), .site = right->site};
}

static void walk_operands(Walk *walk, const Code *code) {
    for (size_t i = 0; i < code->count; i++)
        walk_code(walk, code->operands[i]);
}

static void walk_and_forget(Walk *walk, const Code *code) {
    if (code->sort == SORT_POINTER)
        cell_forget(walk, walk_place(walk, code));
    else
        walk_code(walk, code);
}

Cell *object_of(Walk *walk, const Code *code) {
    if (code->sort == SORT_POINTER || code->sort == SORT_RECORD)
        return walk_place(walk, code);
    walk_code(walk, code);
    return cell_unchecked(walk);
}

static void fill(Walk *walk, Cell *cell, const Code *list) {
    Cell *outer = walk->subject;
    walk->subject = cell;
    walk_operands(walk, list);
    walk->subject = outer;
}

static Cell *assign(Walk *walk, const Code *code) {
    const Code *target = code->operands[0];
    const Code *value = code->operands[1];
    const size_t reads_before = walk->reads;
    const Operand number = target->sort == SORT_NUMBER ? walk_number(walk, value) : (Operand){0};
    Cell *cell = walk_place(walk, target);
    const char *name = code_name(walk->arena, target);
    const Meeting meeting = {.part = PART_TARGET,
                             .name = name || !cell->symbol ? name : cell->symbol->name,
                             .site = value->site,
                             .is_update = cell_target(cell)->last_read > reads_before};
    if (target->sort == SORT_NUMBER)
        cell_write(walk, meeting, cell, number);
    else if (target->sort == SORT_NEITHER)
        walk_and_forget(walk, value);
    else if (value->kind == CODE_LIST)
        fill(walk, cell, value);
    else
        cell_assign(walk, meeting, cell, object_of(walk, value), target->sort);
    return cell;
}

static Cell *element(Walk *walk, const Code *code) {
    Cell *whole = walk_place(walk, code->operands[0]);
    if (code->count == 1)
        return whole;
    /* A variable that was set to 0 before a loop is no constant index. */
    const Code *index = code->operands[1];
    const Operand value = walk_number(walk, index);
    const bool is_fixed = index->kind == CODE_NUMBER || index->kind == CODE_MACRO;
    return is_fixed && value.is_constant && value.value >= 0 && value.value < INT32_MAX
               ? cell_part(walk, whole, (Step){NULL, (size_t)value.value})
               : whole;
}

static Cell *chosen_place(Walk *walk, const Code *code) {
    walk_code(walk, code->operands[0]);
    Cell *first = object_of(walk, code->operands[1]);
    Cell *second = object_of(walk, code->operands[2]);
    const bool both_stated = cell_target(first)->stated && cell_target(second)->stated;
    if (!walk->strict && !both_stated)
        return cell_unchecked(walk);
    cell_assign(walk, operands_of(walk, code->operands[1], code->operands[2]), first, second,
                code->sort);
    return first->is_unchecked ? second : first;
}

static const Code *last_of_block(Walk *walk, const Code *block) {
    for (size_t i = 0; i + 1 < block->count; i++)
        walk_code(walk, block->operands[i]);
    return block->operands[block->count - 1];
}

Cell *walk_place(Walk *walk, const Code *code) {
    switch (code->kind) {
    case CODE_NAME:
        return cell_of(walk, code->symbol);
    case CODE_MACRO:
        return stated_of(walk->pass->statements, code->symbol)
                   ? cell_new(walk, code->symbol)
                   : walk_place(walk, code->operands[0]);
    case CODE_SUBJECT:
        return walk->subject;
    case CODE_FIELD:
        return cell_part(walk, walk_place(walk, code->operands[0]), (Step){code->symbol, 0});
    case CODE_ELEMENT:
        return element(walk, code);
    case CODE_CALL:
        return call_result(walk, code);
    case CODE_ASSIGN:
        return assign(walk, code);
    case CODE_CHOICE:
        return chosen_place(walk, code);
    case CODE_BLOCK:
        return code->count ? walk_place(walk, last_of_block(walk, code)) : cell_unchecked(walk);
    case CODE_LIST: {
        Cell *cell = cell_new(walk, code->symbol);
        fill(walk, cell, code);
        return cell;
    }
    default:
        for (size_t i = 0; i < code->count; i++)
            walk_and_forget(walk, code->operands[i]);
        return cell_unchecked(walk);
    }
}

/* A const global with no unit is as good as a macro. */
static Operand named(Walk *walk, const Code *code) {
    const Symbol *symbol = code->symbol->linked;
    if (symbol->kind != SYMBOL_GLOBAL || !symbol->type.is_const || !symbol->body ||
        stated_of(walk->pass->statements, symbol))
        return cell_read(walk, cell_of(walk, symbol));
    const Operand **value = &walk->pass->constants[symbol->index];
    if (!*value) {
        *value = operand_copy(walk->arena, walk_unknown(walk));
        const size_t findings = walk->signature->findings.count;
        *value = operand_copy(walk->arena, walk_number(walk, symbol->body->operands[1]));
        walk->signature->findings.count = findings; /* its own definition reports them */
    }
    return **value;
}

static Operand macro(Walk *walk, const Code *code) {
    const Operand value = walk_number(walk, code->operands[0]);
    const Stated *stated = stated_of(walk->pass->statements, code->symbol);
    if (!stated)
        return value;
    if (!stated->unit)
        return walk_unknown(walk);
    const Operand unit = operand_stated(stated, walk->strict);
    const Site site = code->symbol->linked->declarations.items[0].site;
    if (!value.is_constant)
        operands_meet(walk,
                      (Meeting){.part = PART_TARGET, .name = code->symbol->name, .site = site},
                      unit, value);
    return unit;
}

static Operand shifted(Walk *walk, const Code *code, Operand a, Operand bits) {
    if (!walk->strict && !(bits.is_constant && isfinite(bits.value)))
        return walk_unknown(walk);
    const Operand factor = operand_constant(
        walk->arena, bits.is_constant ? exp2(bits.value) : (double)NAN, walk->strict);
    return arithmetic_product(walk, (Site[]){code->operands[0]->site, code->operands[1]->site}, a,
                              factor, code->kind == CODE_SHIFT_RIGHT);
}

/* A mask leaves the unit. By default, bits that are put together are taken for a packet. */
static Operand bitwise(Walk *walk, const Code *code, Meeting meeting, Operand a, Operand b) {
    if (a.is_constant && b.is_constant)
        return some_number(walk);
    if ((a.is_constant || b.is_constant) && (walk->strict || code->kind == CODE_MASK))
        return a.is_constant ? b : a;
    return walk->strict ? arithmetic_alike(walk, meeting, a, b) : walk_unknown(walk);
}

static bool is_same_name(const Code *a, const Code *b) {
    while (a->kind == CODE_CAST)
        a = a->operands[0];
    return a->symbol && a->kind == b->kind && a->kind != CODE_CALL && a->symbol == b->symbol;
}

/* d, d - 1, d / 2 or d >> 1. */
static bool is_part_of(const Code *term, const Code *divisor) {
    const bool is_lessened = (term->kind == CODE_SUBTRACT || term->kind == CODE_DIVIDE ||
                              term->kind == CODE_SHIFT_RIGHT) &&
                             term->operands[1]->kind == CODE_NUMBER;
    return is_same_name(is_lessened ? term->operands[0] : term, divisor);
}

/* In (n + d - 1) / d, what is added only rounds the quotient, whatever the units of n and d. */
static const Code *without_rounding(const Code *dividend, const Code *divisor) {
    const Code *sum = dividend->kind == CODE_SUBTRACT && dividend->operands[1]->kind == CODE_NUMBER
                          ? dividend->operands[0]
                          : dividend;
    const bool rounds = sum->kind == CODE_ADD && is_part_of(sum->operands[1], divisor) &&
                        (sum != dividend || !is_same_name(sum->operands[1], divisor));
    return rounds ? sum->operands[0] : dividend;
}

static Operand binary(Walk *walk, const Code *code) {
    const Code *right = code->operands[1];
    const Code *left = code->kind == CODE_DIVIDE && !walk->strict
                           ? without_rounding(code->operands[0], right)
                           : code->operands[0];
    if (left->sort != SORT_NUMBER || right->sort != SORT_NUMBER) {
        walk_operands(walk, code);
        return some_number(walk);
    }
    const Operand a = walk_number(walk, left);
    const Operand b = walk_number(walk, right);
    const Meeting meeting = operands_of(walk, left, right);
    switch (code->kind) {
    case CODE_ADD:
    case CODE_SUBTRACT:
        return arithmetic_sum(walk, meeting, a, b, code->kind == CODE_SUBTRACT);
    case CODE_MULTIPLY:
    case CODE_DIVIDE:
        return arithmetic_product(walk, (Site[]){left->site, right->site}, a, b,
                                  code->kind == CODE_DIVIDE);
    case CODE_REMAINDER:
        if (refuses_point(walk, left->site, "divide a point", a))
            return walk_unknown(walk);
        return a.is_constant && b.is_constant ? some_number(walk)
                                              : arithmetic_alike(walk, meeting, a, b);
    case CODE_SHIFT_LEFT:
    case CODE_SHIFT_RIGHT:
        return shifted(walk, code, a, b);
    case CODE_COMPARE:
        arithmetic_alike(walk, meeting, a, b);
        return some_number(walk);
    default:
        return bitwise(walk, code, meeting, a, b);
    }
}

static Operand chosen_number(Walk *walk, const Code *code) {
    walk_code(walk, code->operands[0]);
    const Operand a = walk_number(walk, code->operands[1]);
    const Operand b = walk_number(walk, code->operands[2]);
    return operands_meet(walk, operands_of(walk, code->operands[1], code->operands[2]), a, b)
               ? operands_shared(walk, a, b)
               : walk_unknown(walk);
}

static Operand negated(Walk *walk, const Code *code) {
    Operand a = walk_number(walk, code->operands[0]);
    a.value = -a.value;
    return refuses_point(walk, code->operands[0]->site, "negate a point", a) ? walk_unknown(walk)
                                                                             : a;
}

Operand walk_number(Walk *walk, const Code *code) {
    Operand result;
    if (code->sort != SORT_NUMBER) {
        walk_code(walk, code);
        return some_number(walk);
    }
    if (code->kind >= CODE_ADD && code->kind <= CODE_COMPARE)
        return binary(walk, code);
    switch (code->kind) {
    case CODE_NUMBER:
        return operand_constant(walk->arena, code->value, walk->strict);
    case CODE_NAME:
        return named(walk, code);
    case CODE_MACRO:
        return macro(walk, code);
    case CODE_CAST:
    case CODE_FROM:
    case CODE_IN:
        return conversion_result(walk, code, walk_number(walk, code->operands[0]));
    case CODE_NEGATE:
        return negated(walk, code);
    case CODE_TEST:
        walk_operands(walk, code);
        return some_number(walk);
    case CODE_CHOICE:
        return chosen_number(walk, code);
    case CODE_BLOCK:
        return code->count ? walk_number(walk, last_of_block(walk, code)) : walk_unknown(walk);
    case CODE_CALL:
        return library_call(walk, code, &result) ? result
                                                 : cell_read(walk, call_result(walk, code));
    default:
        return cell_read(walk, walk_place(walk, code));
    }
}
