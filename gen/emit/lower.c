#include "emit/lower.h"

#include "algebra/decimal.h"
#include "base/hash.h"
#include "emit/numbers.h"

#include <stdlib.h>

enum { MAX_OPERANDS = 4, MAX_INLINE_DEPTH = 12 };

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

/* Equal operations are one node, so that what is used twice is computed once. */
typedef struct Operation {
    Opcode opcode;
    Function function;
    size_t argument;
    const Number *number;
    struct Operation *operands[MAX_OPERANDS];
    size_t uses;
    size_t depth;
    const char *temporary;
} Operation;

typedef struct Lowering {
    Arena *arena;
    const Rep *rep;
    const Value *arguments;
    bool *used;
    Map index;
    LIST(Operation *) operations;
    Value *temporaries;
    const char *problem;
    bool wide;
} Lowering;

static Operation *intern(Lowering *l, Operation wanted) {
    uint64_t key = hash_mix(wanted.opcode + 16 * (wanted.function + 16 * wanted.argument)) ^
                   (wanted.number ? number_hash(wanted.number) : 0);
    for (size_t i = 0; i < MAX_OPERANDS; i++)
        key = hash_mix(key) + (uintptr_t)wanted.operands[i];
    const size_t index = map_get_number(&l->index, key);
    Operation *found = index == MAP_MISSING ? NULL : l->operations.items[index];
    if (found && found->opcode == wanted.opcode && found->function == wanted.function &&
        found->argument == wanted.argument && number_equal(found->number, wanted.number) &&
        memcmp((void *)found->operands, (void *)wanted.operands, sizeof wanted.operands) == 0)
        return found;
    for (size_t i = 0; i < MAX_OPERANDS && wanted.operands[i]; i++)
        wanted.operands[i]->uses++;
    map_set_number(&l->index, l->arena, key, l->operations.count);
    LIST_PUSH(l->arena, l->operations,
              (Operation *)arena_grow(l->arena, &wanted, sizeof wanted, sizeof wanted));
    return l->operations.items[l->operations.count - 1];
}

static Operation *binary(Lowering *l, Opcode opcode, Operation *a, Operation *b) {
    return intern(l, (Operation){.opcode = opcode, .operands = {a, b}});
}

static void need(Lowering *l, const char *operation) {
    if (!rep_supports(l->rep, operation) && !l->problem)
        l->problem =
            text_format(l->arena, "it needs '%s', which %s does not have", operation, l->rep->name);
}

static Operation *constant(Lowering *l, const Number *number) {
    if (!number_fits(l->rep, number) && !l->problem)
        l->problem = text_format(l->arena, "its constant %s does not fit %s",
                                 decimal_readable(l->arena, number), l->rep->name);
    l->wide |= number_is_wide(number);
    return intern(l, (Operation){.opcode = OP_NUMBER, .number = number});
}

static Operation *call(Lowering *l, Function function, Operation *a, Operation *b) {
    need(l, function == FUNCTION_MIN || function == FUNCTION_MAX ? "lt" : function_name(function));
    return intern(l, (Operation){.opcode = OP_CALL, .function = function, .operands = {a, b}});
}

static Operation *integer_power(Lowering *l, Operation *base, int32_t exponent) {
    if (exponent == 1)
        return base;
    if (exponent % 2)
        return binary(l, OP_MUL, integer_power(l, base, exponent - 1), base);
    Operation *half = integer_power(l, base, exponent / 2);
    return binary(l, OP_MUL, half, half);
}

static Operation *lower(Lowering *l, const Term *term);

/* The part to the magnitude of its exponent. */
static Operation *lower_power(Lowering *l, Part part) {
    Operation *base = lower(l, part.term);
    const int32_t num = abs(part.exponent.num);
    int32_t rest = part.exponent.den;
    while (rest % 2 == 0 || rest % 3 == 0)
        rest /= rest % 2 ? 3 : 2;
    if (rest > 1)
        return call(l, FUNCTION_POW, base,
                    constant(l, number_ratio(l->arena, (Ratio){num, part.exponent.den})));
    for (rest = part.exponent.den; rest > 1; rest /= rest % 2 ? 3 : 2)
        base = call(l, rest % 2 ? FUNCTION_CBRT : FUNCTION_SQRT, base, NULL);
    return integer_power(l, base, num);
}

static Operation *lower_product(Lowering *l, const Term *term, const Number *coefficient) {
    const bool negate = number_equal(coefficient, number_integer(l->arena, -1));
    const Number *divisor =
        rep_has_operators(l->rep) ? exact_divisor(l->arena, coefficient, l->rep->format) : NULL;
    Operation *product = negate || divisor || number_equal(coefficient, number_one)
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

static Operation *lower_sum(Lowering *l, const Term *term) {
    Operation *sum = NULL;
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

static Operation *lower(Lowering *l, const Term *term) {
    if (!term) {
        l->problem = "it is past the limit on numbers or terms";
        return constant(l, number_zero);
    }
    if (term->kind == TERM_CONSTANT)
        return constant(l, term->number);
    if (term->kind == TERM_SUM)
        return lower_sum(l, term);
    if (term->kind == TERM_PRODUCT)
        return lower_product(l, term, term->number);
    if (term->kind == TERM_ARGUMENT) {
        l->used[term->argument] = true;
        return intern(l, (Operation){.opcode = OP_ARGUMENT, .argument = term->argument});
    }
    Operation select = {.opcode = OP_SELECT};
    for (size_t i = 0; i < term->parts.count; i++)
        select.operands[i] = lower(l, term->parts.items[i].term);
    if (term->kind == TERM_CALL)
        return call(l, term->function, select.operands[0], select.operands[1]);
    need(l, "lt");
    return intern(l, select);
}

static int precedence(const Operation *operation) {
    static const int levels[] = {4, 4, 4, 0, 1, 1, 2, 2, 3};
    return operation->temporary ? 4 : levels[operation->opcode];
}

static Value *describe(Lowering *l, Operation *operation);

static Value *describe_inline(Lowering *l, Operation *operation) {
    static const char *const opcodes[] = {"number", "argument", "call", "select", "add",
                                          "sub",    "mul",      "div",  "neg"};
    static const char *const keys[] = {"a", "b", "c", "d"};
    Value *view = value_record(l->arena);
    record_set_text(view, "op", opcodes[operation->opcode]);
    if (operation->opcode == OP_NUMBER)
        record_set(view, "number", number_view(l->arena, l->rep, operation->number));
    if (operation->opcode == OP_ARGUMENT)
        record_set(view, "argument", l->arguments->items.items[operation->argument]);
    if (operation->opcode == OP_CALL)
        record_set_text(view, "function", function_name(operation->function));
    for (size_t i = 0; i < MAX_OPERANDS; i++) {
        Operation *operand = operation->operands[i];
        Value *inner = operand ? describe(l, operand) : NULL;
        record_set(view, keys[i], inner);
        if (!inner)
            continue;
        const int gap = precedence(operand) - precedence(operation);
        const bool to_the_right =
            i > 0 || operation->opcode == OP_NEG || operation->opcode == OP_SELECT;
        record_set_flag(inner, "grouped",
                        operation->opcode != OP_CALL && (gap < 0 || (gap == 0 && to_the_right)));
        if (!operand->temporary && operand->depth >= operation->depth)
            operation->depth = operand->depth + 1;
    }
    return view;
}

static Value *describe(Lowering *l, Operation *operation) {
    if (!operation->temporary) {
        Value *view = describe_inline(l, operation);
        if (operation->opcode <= OP_ARGUMENT ||
            (operation->uses <= 1 && operation->depth < MAX_INLINE_DEPTH))
            return view;
        operation->temporary = text_format(l->arena, "%zu", l->temporaries->items.count + 1);
        Value *temporary = list_add_record(l->temporaries);
        record_set_text(temporary, "index", operation->temporary);
        record_set(temporary, "value", view);
    }
    Value *view = value_record(l->arena);
    record_set_text(view, "op", "temporary");
    record_set_text(view, "index", operation->temporary);
    return view;
}

const char *term_lower(const Rep *rep, const Term *term, const Value *arguments, bool *used,
                       Value *record) {
    Lowering l = {.arena = record->arena,
                  .rep = rep,
                  .arguments = arguments,
                  .temporaries = record_set_list(record, "temporaries")};
    l.used = used;
    record_set(record, "result", describe(&l, lower(&l, term)));
    record_set_flag(record, "wide", l.wide);
    return l.problem;
}
