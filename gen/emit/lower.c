#include "emit/lower.h"

#include "algebra/decimal.h"
#include "base/hash.h"
#include "emit/numbers.h"

#include <stdlib.h>

enum { MAX_INLINE_DEPTH = 12 };

typedef enum Opcode {
    OP_NUMBER,
    OP_ARGUMENT,
    OP_CALL,
    OP_SELECT,
    OP_ADD,
    OP_SUB,
    OP_MUL,
    OP_DIV,
    OP_NEG
} Opcode;

/* Equal instructions are one node, so that what is used twice is computed once. */
typedef struct Instruction {
    Opcode opcode;
    const Operation *function;
    size_t argument;
    const Number *number;
    struct Instruction *operands[SELECT_PARTS];
    size_t uses;
    size_t depth;
    const char *temporary;
} Instruction;

typedef struct Lowering {
    Arena *arena;
    const Rep *rep;
    const Value *arguments;
    Map index;
    LIST(Instruction *) instructions;
    Lowered *out;
} Lowering;

static Instruction *intern(Lowering *l, Instruction wanted) {
    uint64_t key =
        hash_mix(hash_mix(wanted.opcode + 16 * wanted.argument) + (uintptr_t)wanted.function) ^
        (wanted.number ? number_hash(wanted.number) : 0);
    for (size_t i = 0; i < SELECT_PARTS; i++)
        key = hash_mix(key) + (uintptr_t)wanted.operands[i];
    const size_t index = map_get_number(&l->index, key);
    Instruction *found = index == MAP_MISSING ? NULL : l->instructions.items[index];
    if (found && found->opcode == wanted.opcode && found->function == wanted.function &&
        found->argument == wanted.argument && number_equal(found->number, wanted.number) &&
        memcmp((void *)found->operands, (void *)wanted.operands, sizeof wanted.operands) == 0)
        return found;
    for (size_t i = 0; i < SELECT_PARTS && wanted.operands[i]; i++)
        wanted.operands[i]->uses++;
    map_set_number(&l->index, l->arena, key, l->instructions.count);
    LIST_PUSH(l->arena, l->instructions,
              (Instruction *)arena_grow(l->arena, &wanted, sizeof wanted, sizeof wanted));
    return l->instructions.items[l->instructions.count - 1];
}

static Instruction *binary(Lowering *l, Opcode opcode, Instruction *a, Instruction *b) {
    return intern(l, (Instruction){.opcode = opcode, .operands = {a, b}});
}

static void need(Lowering *l, const Operation *operation) {
    const char *missing = rep_lacks(l->arena, l->rep, operation);
    if (missing && !l->out->problem)
        l->out->problem =
            text_format(l->arena, "it needs '%s', which %s does not have", missing, l->rep->name);
}

static Instruction *constant(Lowering *l, const Number *number) {
    if (!number_fits(l->rep, number) && !l->out->problem)
        l->out->problem = text_format(l->arena, "its constant %s does not fit %s",
                                      decimal_readable(l->arena, number), l->rep->name);
    l->out->wide |= number_is_wide(number);
    return intern(l, (Instruction){.opcode = OP_NUMBER, .number = number});
}

static Instruction *call(Lowering *l, const char *name, Instruction *a, Instruction *b) {
    const Operation *function = operation_named(name);
    need(l, function);
    return intern(l, (Instruction){.opcode = OP_CALL, .function = function, .operands = {a, b}});
}

static Instruction *integer_power(Lowering *l, Instruction *base, int32_t exponent) {
    if (exponent == 1)
        return base;
    if (exponent % 2)
        return binary(l, OP_MUL, integer_power(l, base, exponent - 1), base);
    Instruction *half = integer_power(l, base, exponent / 2);
    return binary(l, OP_MUL, half, half);
}

static Instruction *lower(Lowering *l, const Term *term);

/* The part to the magnitude of its exponent. */
static Instruction *lower_power(Lowering *l, Part part) {
    Instruction *base = lower(l, part.term);
    const int32_t num = abs(part.exponent.num);
    int32_t rest = part.exponent.den;
    while (rest % 2 == 0 || rest % 3 == 0)
        rest /= rest % 2 ? 3 : 2;
    if (rest > 1)
        return call(l, "power", base,
                    constant(l, number_ratio(l->arena, (Ratio){num, part.exponent.den})));
    for (rest = part.exponent.den; rest > 1; rest /= rest % 2 ? 3 : 2)
        base = call(l, rest % 2 ? "cbrt" : "sqrt", base, NULL);
    return integer_power(l, base, num);
}

static Instruction *lower_product(Lowering *l, const Term *term, const Number *coefficient) {
    const bool negate = number_equal(coefficient, number_integer(l->arena, -1));
    const Number *divisor =
        rep_has_operators(l->rep) ? exact_divisor(l->arena, coefficient, l->rep->format) : NULL;
    Instruction *product = negate || divisor || number_equal(coefficient, number_one)
                               ? NULL
                               : constant(l, coefficient);
    LIST_EACH (Part, part, term->parts)
        if (part.exponent.num > 0)
            product =
                product ? binary(l, OP_MUL, product, lower_power(l, part)) : lower_power(l, part);
    if (!product)
        product = constant(l, number_one);
    LIST_EACH (Part, part, term->parts)
        if (part.exponent.num < 0)
            product = binary(l, OP_DIV, product, lower_power(l, part));
    if (divisor)
        return binary(l, OP_DIV, product, constant(l, divisor));
    return negate ? binary(l, OP_NEG, product, NULL) : product;
}

static Instruction *lower_sum(Lowering *l, const Term *term) {
    Instruction *sum = NULL;
    LIST_EACH (Part, part, term->parts) {
        const Number *coefficient = term_coefficient(part.term);
        if (!sum)
            sum = lower(l, part.term);
        else if (number_sign(coefficient) < 0)
            sum = binary(l, OP_SUB, sum, lower(l, term_neg(l->arena, part.term)));
        else
            sum = binary(l, OP_ADD, sum, lower(l, part.term));
    }
    return sum;
}

static Instruction *lower(Lowering *l, const Term *term) {
    if (!term) {
        l->out->problem = "it is past the limit on numbers or terms";
        return constant(l, number_zero);
    }
    if (term->kind == TERM_CONSTANT)
        return constant(l, term->number);
    if (term->kind == TERM_SUM)
        return lower_sum(l, term);
    if (term->kind == TERM_PRODUCT)
        return lower_product(l, term, term->number);
    if (term->kind == TERM_ARGUMENT) {
        l->out->used[term->argument] = true;
        return intern(l, (Instruction){.opcode = OP_ARGUMENT, .argument = term->argument});
    }
    Instruction instruction = {.opcode = term->kind == TERM_CALL ? OP_CALL : OP_SELECT,
                               .function = term->operation};
    for (size_t i = 0; i < term->parts.count; i++)
        instruction.operands[i] = lower(l, term->parts.items[i].term);
    need(l, term->operation ? term->operation : operation_named("lt"));
    return intern(l, instruction);
}

static int precedence(const Instruction *instruction) {
    static const int levels[] = {4, 4, 4, 0, 1, 1, 2, 2, 3};
    return instruction->temporary ? 4 : levels[instruction->opcode];
}

static Value *describe(Lowering *l, Instruction *instruction);

static Value *describe_inline(Lowering *l, Instruction *instruction) {
    static const char *const opcodes[] = {"number", "argument", "call", "select", "add",
                                          "sub",    "mul",      "div",  "neg"};
    static const char *const keys[] = {"a", "b", "c", "d"};
    Value *view = value_record(l->arena);
    record_set_text(view, "op", opcodes[instruction->opcode]);
    if (instruction->opcode == OP_NUMBER)
        record_set(view, "number", number_view(l->arena, l->rep, instruction->number));
    if (instruction->opcode == OP_ARGUMENT)
        record_set(view, "argument", l->arguments->items.items[instruction->argument]);
    if (instruction->opcode == OP_CALL) {
        record_set_text(view, "function", instruction->function->name);
        record_set_flag(view, "gives_int", instruction->function->shape->result == RESULT_INT);
        LIST_PUSH(l->arena, l->out->calls, instruction->function->name);
    }
    Value *operands = record_set_list(view, "operands");
    for (size_t i = 0; i < SELECT_PARTS; i++) {
        Instruction *operand = instruction->operands[i];
        Value *inner = operand ? describe(l, operand) : NULL;
        record_set(view, keys[i], inner);
        if (!inner)
            continue;
        list_add(operands, inner);
        const int gap = precedence(operand) - precedence(instruction);
        const bool to_the_right =
            i > 0 || instruction->opcode == OP_NEG || instruction->opcode == OP_SELECT;
        record_set_flag(inner, "grouped",
                        instruction->opcode != OP_CALL && (gap < 0 || (gap == 0 && to_the_right)));
        if (!operand->temporary && operand->depth >= instruction->depth)
            instruction->depth = operand->depth + 1;
    }
    return view;
}

static Value *describe(Lowering *l, Instruction *instruction) {
    if (!instruction->temporary) {
        Value *view = describe_inline(l, instruction);
        if (instruction->opcode <= OP_ARGUMENT ||
            (instruction->uses <= 1 && instruction->depth < MAX_INLINE_DEPTH))
            return view;
        instruction->temporary = text_format(l->arena, "%zu", l->out->temporaries->items.count + 1);
        Value *temporary = list_add_record(l->out->temporaries);
        record_set_text(temporary, "index", instruction->temporary);
        record_set(temporary, "value", view);
    }
    Value *view = value_record(l->arena);
    record_set_text(view, "op", "temporary");
    record_set_text(view, "index", instruction->temporary);
    return view;
}

Lowered term_lower(Arena *arena, const Rep *rep, const Term *term, const Value *arguments) {
    Lowered lowered = {.temporaries = value_list(arena)};
    Lowering l = {.arena = arena, .rep = rep, .arguments = arguments, .out = &lowered};
    lowered.result = describe(&l, lower(&l, term));
    return lowered;
}
