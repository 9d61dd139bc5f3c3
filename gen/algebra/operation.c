/*
 * The table of operations. A new one of a known shape is a row here; docs/internals.md shows how.
 */
#include "algebra/operation.h"

#include "algebra/exact.h"
#include "base/text.h"

#include <stdlib.h>

enum {
    NONE = 0,
    SCALARS = FORM_SCALAR,
    POINTS = FORM_POINT,
    VECTORS = FORM_VECTOR,
    PLACES = FORM_SCALAR | FORM_POINT,
    ORDERED = FORM_SCALAR | FORM_POINT | FORM_ZERO,
    LINEAR = FORM_SCALAR | FORM_VECTOR,
    VALUES = FORM_SCALAR | FORM_POINT | FORM_VECTOR,
    EVERYTHING = VALUES | FORM_ZERO,

    RESERVED = TRAIT_RESERVED,
    INTEGERS = TRAIT_INTEGERS,
    CHECKED = TRAIT_INTEGERS | TRAIT_CHECKED,
    BUILT_IN = TRAIT_BUILT_IN,
    PER_TYPE = TRAIT_PER_TYPE,
    HIDDEN = TRAIT_HIDDEN,
    ANY_LANE = TRAIT_ANY_LANE,
    WHOLE = TRAIT_WHOLE,
    OF_ANGLES = TRAIT_OF_ANGLES,
};

/* clang-format off */
#define SHAPE(name, family, forms, result, count, ...) \
    static const Shape name = {#name, FAMILY_##family, count, {__VA_ARGS__}, forms, RESULT_##result}

/*    name            family      forms       result     operands */
SHAPE(sum,            SUM,        EVERYTHING, SUBJECT,   2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(difference,     DIFFERENCE, EVERYTHING, SUBJECT,   2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(one_linear,     SLOTS,      LINEAR,     SUBJECT,   1, SLOT_ALIKE);
SHAPE(one_scalar,     SLOTS,      SCALARS,    SUBJECT,   1, SLOT_ALIKE);
SHAPE(two_scalars,    SLOTS,      SCALARS,    SUBJECT,   2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(two_ordered,    SLOTS,      ORDERED,    SUBJECT,   2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(two_of_any,     SLOTS,      EVERYTHING, SUBJECT,   2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(three_ordered,  SLOTS,      ORDERED,    SUBJECT,   3, SLOT_ALIKE, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(blend,          SLOTS,      VALUES,     SUBJECT,   3, SLOT_ALIKE, SLOT_ALIKE, SLOT_NUMBER);
SHAPE(with_a_sign,    SLOTS,      SCALARS,    SUBJECT,   2, SLOT_ALIKE, SLOT_SIGNED);
SHAPE(with_a_scalar,  SLOTS,      PLACES,     SUBJECT,   2, SLOT_ALIKE, SLOT_SIGNED);
SHAPE(with_a_number,  SLOTS,      LINEAR,     SUBJECT,   2, SLOT_ALIKE, SLOT_NUMBER);
SHAPE(with_a_ratio,   SLOTS,      LINEAR,     SUBJECT,   3, SLOT_ALIKE, SLOT_TERM, SLOT_TERM);
SHAPE(equality,       SLOTS,      EVERYTHING, TRUTH,     2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(nearness,       SLOTS,      EVERYTHING, TRUTH,     3, SLOT_ALIKE, SLOT_ALIKE, SLOT_SPAN);
SHAPE(order,          SLOTS,      ORDERED,    TRUTH,     2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(property,       SLOTS,      VALUES,     TRUTH,     1, SLOT_ALIKE);
SHAPE(scalar_to_int,  SLOTS,      SCALARS,    INT,       1, SLOT_ALIKE);
SHAPE(sides_to_angle, SLOTS,      SCALARS,    ANGLE,     2, SLOT_ALIKE, SLOT_ALIKE);
SHAPE(pure,           SLOTS,      NONE,       NUMBER,    1, SLOT_PHASE);
SHAPE(two_pure,       SLOTS,      NONE,       NUMBER,    2, SLOT_PHASE, SLOT_PHASE);
SHAPE(number,         SLOTS,      NONE,       NUMBER,    1, SLOT_NUMBER);
SHAPE(pure_to_angle,  SLOTS,      NONE,       ANGLE,     1, SLOT_NUMBER);
SHAPE(vector_size,    SLOTS,      VECTORS,    COMPONENT, 1, SLOT_ALIKE);
SHAPE(direction,      SLOTS,      VECTORS,    DIRECTION, 1, SLOT_ALIKE);
SHAPE(linear_map,     SLOTS,      VECTORS,    SUBJECT,   2, SLOT_MATRIX, SLOT_ALIKE);

/* The other families have no slots, and say themselves what comes out. */
#define FIXED(name, family, forms, count) SHAPE(name, family, forms, SUBJECT, count, SLOT_ALIKE)
FIXED(product,        PRODUCT,    LINEAR,     2);
FIXED(quotient,       QUOTIENT,   LINEAR,     2);
FIXED(dot_product,    DOT,        VECTORS,    2);
FIXED(cross_product,  CROSS,      VECTORS,    2);
FIXED(power,          POWER,      SCALARS,    1);
FIXED(renaming,       RENAME,     VALUES,     2);
FIXED(from_a_point,   REBASE,     POINTS,     1);
FIXED(to_a_point,     REBASE,     SCALARS,    1);
FIXED(update,         UPDATE,     VALUES,     2);
FIXED(composed,       COMPOSED,   NONE,       0);

static const Operation same_type[] = {
    {"add", "a, b", &sum, .traits = RESERVED | CHECKED | PER_TYPE, .symbol = "+"},
    {"sub", "a, b", &difference, .traits = RESERVED | CHECKED | PER_TYPE, .symbol = "-"},
    {"neg", "a", &one_linear, .traits = RESERVED | CHECKED | PER_TYPE, .symbol = "-"},
    {"abs", "a", &one_scalar, .traits = RESERVED | CHECKED | PER_TYPE, .needs = "abs", .library = "fabs",
        .exact = exact_abs, .slope = "below(a, 0, -da, da)"},
    {"hypot", "a, b", &two_scalars, .traits = RESERVED | CHECKED | PER_TYPE, .needs = "hypot",
        .library = "hypot", .exact = exact_hypot, .slope = "(a * da + b * db) / f"},
    {"min", "a, b", &two_ordered, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "lt",
        .exact = exact_min, .slope = "below(b, a, db, da)"},
    {"max", "a, b", &two_ordered, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "lt",
        .exact = exact_max, .slope = "below(a, b, db, da)"},
    {"clamp", "a, low, high", &three_ordered, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "lt",
        .exact = exact_clamp, .slope = "below(c, max(a, b), dc, below(a, b, db, da))"},
    {"lerp", "a, b, t", &blend, .traits = CHECKED | PER_TYPE,
        .exact = exact_lerp, .slope = "da + (db - da) * c + (b - a) * dc"},
    {"copysign", "a, b", &with_a_sign, .traits = CHECKED | PER_TYPE, .needs = "copysign",
        .library = "copysign", .exact = exact_copysign,
        .slope = "da * copysign(1, a) * copysign(1, b)"},
    {0},
};

static const Operation tests[] = {
    {"eq", "a, b", &equality, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "eq", .symbol = "=="},
    {"ne", "a, b", &equality, .traits = RESERVED | INTEGERS | PER_TYPE | ANY_LANE, .needs = "eq",
        .symbol = "!="},
    {"lt", "a, b", &order, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "lt", .symbol = "<"},
    {"le", "a, b", &order, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "lt", .symbol = "<="},
    {"gt", "a, b", &order, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "lt", .symbol = ">"},
    {"ge", "a, b", &order, .traits = RESERVED | INTEGERS | PER_TYPE, .needs = "lt", .symbol = ">="},
    {"near", "a, b, tolerance", &nearness, .traits = RESERVED | INTEGERS | PER_TYPE | WHOLE, .needs = "lt"},
    {"sign", "a", &scalar_to_int, .traits = INTEGERS | PER_TYPE, .needs = "lt",
        .exact = exact_sign, .slope = "0"},
    {"isnan", "a", &property, .traits = INTEGERS | BUILT_IN | PER_TYPE | ANY_LANE},
    {"isfinite", "a", &property, .traits = INTEGERS | BUILT_IN | PER_TYPE},
    {0},
};

static const Operation steps[] = {
    {"round", "a, step", &two_scalars, .traits = CHECKED | BUILT_IN | PER_TYPE,
        .exact = exact_round, .slope = "db * f / b"},
    {"floor", "a, step", &two_scalars, .traits = CHECKED | BUILT_IN | PER_TYPE,
        .exact = exact_floor, .slope = "db * f / b"},
    {"ceil", "a, step", &two_scalars, .traits = CHECKED | BUILT_IN | PER_TYPE,
        .exact = exact_ceil, .slope = "db * f / b"},
    {"fmod", "a, b", &two_scalars, .traits = CHECKED | PER_TYPE, .needs = "fmod", .library = "fmod",
        .exact = exact_fmod, .slope = "da - db * (a - f) / b"},
    {"wrap", "a, low, high", &three_ordered, .traits = CHECKED | PER_TYPE, .needs = "fmod lt",
        .exact = exact_wrap, .slope = "da - (dc - db) * (a - f) / (c - b)"},
    {0},
};

static const Operation products[] = {
    {"mul", "a, b, ...", &product, .traits = RESERVED | CHECKED, .symbol = "*"},
    {"div", "a, b", &quotient, .traits = RESERVED | CHECKED, .symbol = "/"},
    {"div_trunc", "a, b", &quotient, .traits = CHECKED | TRAIT_ONLY_INTEGERS},
    {"div_floor", "a, b", &quotient, .traits = CHECKED | TRAIT_ONLY_INTEGERS},
    {"inv", "a", &composed, .traits = RESERVED | CHECKED},
    {"scale_ratio", "a, num, den", &with_a_ratio, .traits = RESERVED | CHECKED | PER_TYPE},
    {"pow", "a, N", &power, .traits = RESERVED | CHECKED},
    {"sqrt", "a", &power, .traits = RESERVED | CHECKED, .needs = "sqrt", .library = "sqrt", .root = 2},
    {"cbrt", "a", &power, .traits = RESERVED | CHECKED, .needs = "cbrt", .library = "cbrt", .root = 3},
    {0},
};

static const Operation updates[] = {
    {"set", "x, y", &update, .traits = INTEGERS, .base = "same"},
    {"add_to", "x, y", &update, .traits = INTEGERS, .base = "add"},
    {"sub_from", "x, y", &update, .traits = INTEGERS, .base = "sub"},
    {"scale_by", "x, k", &update, .traits = INTEGERS, .base = "times"},
    {0},
};

/* A function of the C library, under the same name there, in MPFR and under `reps`. */
#define LIBRARY(function) .needs = #function, .library = #function, .approximate = mpfr_##function

static const Operation angles[] = {
    {"sin", "a", &pure, .traits = RESERVED | OF_ANGLES, .needs = "sin", .library = "sin",
        .exact = exact_sin, .slope = "da * cos(a)"},
    {"cos", "a", &pure, .traits = RESERVED | OF_ANGLES, .needs = "cos", .library = "cos",
        .exact = exact_cos, .slope = "-da * sin(a)"},
    {"tan", "a", &pure, .traits = RESERVED | OF_ANGLES, .needs = "tan", .library = "tan",
        .exact = exact_tan, .slope = "da / (cos(a) * cos(a))"},
    {"asin", "x", &pure_to_angle, LIBRARY(asin), .slope = "da / sqrt(1 - a * a)"},
    {"acos", "x", &pure_to_angle, LIBRARY(acos), .slope = "-da / sqrt(1 - a * a)"},
    {"atan", "x", &pure_to_angle, LIBRARY(atan), .slope = "da / (1 + a * a)"},
    {"atan2", "y, x", &sides_to_angle, .traits = RESERVED, .needs = "atan2", .library = "atan2",
        .exact = exact_atan2, .slope = "(b * da - a * db) / (a * a + b * b)"},
    {0},
};

static const Operation exponentials[] = {
    {"exp", "x", &pure, .traits = RESERVED, LIBRARY(exp), .slope = "da * f"},
    {"log", "x", &pure, .traits = RESERVED, LIBRARY(log), .slope = "da / a"},
    {"log10", "x", &pure, LIBRARY(log10), .slope = "da / (a * log(10))"},
    {"sinh", "x", &pure, LIBRARY(sinh), .slope = "da * cosh(a)"},
    {"cosh", "x", &pure, LIBRARY(cosh), .slope = "da * sinh(a)"},
    {"tanh", "x", &pure, LIBRARY(tanh), .slope = "da / (cosh(a) * cosh(a))"},
    {0},
};

static const Operation names[] = {
    {"as", "type, a", &renaming, .traits = RESERVED | CHECKED},
    {"absolute", "point", &from_a_point, .traits = RESERVED | INTEGERS},
    {"as_point", "a", &to_a_point, .traits = RESERVED | INTEGERS},
    {0},
};

static const Operation levels[] = {
    {"linear", "level", &composed, .traits = TRAIT_OF_LEVELS, .needs = "pow log10"},
    {"level", "a", &composed, .traits = TRAIT_OF_LEVELS, .needs = "pow log10"},
    {0},
};

static const Operation vectors[] = {
    {"dot", "u, v", &dot_product, .traits = RESERVED | CHECKED | WHOLE},
    {"cross", "u, v", &cross_product, .traits = RESERVED | CHECKED | WHOLE},
    {"norm", "v", &vector_size, .traits = RESERVED | CHECKED | WHOLE, .needs = "sqrt"},
    {"normalize", "v", &direction, .traits = CHECKED | WHOLE, .needs = "sqrt"},
    {"transform", "matrix, v", &linear_map, .traits = CHECKED | WHOLE},
    {0},
};

static const Operation arrays[] = {
    {"sum", "items, n", &composed, .traits = RESERVED | CHECKED},
    {"mean", "items, n", &composed, .traits = RESERVED | CHECKED},
    {"variance", "items, n", &composed, .traits = RESERVED | CHECKED},
    {0},
};

static const Operation calculus[] = {
    {"derivative", "f, x, step", &composed, .traits = RESERVED},
    {"integral", "f, from, to, steps", &composed, .traits = RESERVED},
    {0},
};

static const Operation hidden[] = {
    /* b, if it has the type of a. */
    {"same", "a, b", &two_of_any, .traits = HIDDEN | INTEGERS},
    {"times", "a, k", &with_a_number, .traits = HIDDEN | INTEGERS},
    /* These give their first operand. Formulas use them to check types. */
    {"beside", "a, b", &with_a_scalar, .traits = HIDDEN},
    {"number", "x", &number, .traits = HIDDEN},
    {"phase", "x", &pure, .traits = HIDDEN},
    /* a^b in a formula, where b is not a small fraction. */
    {"power", "a, b", &two_pure, .traits = HIDDEN, .needs = "pow", .library = "pow", .exact = exact_power,
        .slope = "b * power(a, b - 1) * da + f * log(a) * db"},
    {0},
};

const Topic topics[] = {
    {"Same type", same_type},
    {"Tests", tests},
    {"Steps", steps},
    {"Any types", products},
    {"Variables", updates},
    {"Angles", angles},
    {"Numbers", exponentials},
    {"Other names", names},
    {"Levels", levels},
    {"Vectors", vectors},
    {"Arrays", arrays},
    {"Functions", calculus},
    {"Hidden", hidden},
    {0},
};
/* clang-format on */

static const Operation *find(const char *name) {
    OPERATION_EACH (operation)
        if (text_equal(operation->name, name))
            return operation;
    return NULL;
}

const Operation *operation_named(const char *name) {
    const Operation *operation = find(name);
    if (!operation)
        abort();
    return operation;
}

const Operation *operation_callable(const char *name) {
    const Operation *operation = find(name);
    if (!operation || (operation->traits & TRAIT_HIDDEN))
        return NULL;
    const Family family = operation->shape->family;
    return operation->slope || operation->root || (operation->traits & TRAIT_OF_LEVELS) ||
                   family == FAMILY_RENAME || family == FAMILY_REBASE
               ? operation
               : NULL;
}

const Number *operation_value(Arena *arena, const Operation *operation,
                              const Number *const *operands) {
    for (size_t i = 0; i < operation->shape->count; i++)
        if (!operands[i])
            return NULL;
    return operation->exact ? operation->exact(arena, operands)
                            : number_approximate(arena, operation->approximate, operands[0]);
}
