/* The mathematics of the C library. */
#include "lint/arithmetic.h"

#include "model/types.h"

#include <math.h>
#include <string.h>

typedef enum Behaviour {
    KEEPS_UNIT,
    KEEPS_SIZE, /* the same, but a point has none */
    ORDERS,
    COMPARES,
    COMBINES_SIZES,
    TAKES_SIGN,
    SCALES_BY_TWO,
    TAKES_ANGLE,
    TAKES_NUMBER,
    GIVES_ANGLE,
    GIVES_BEARING,
    SQUARE_ROOT,
    CUBE_ROOT,
    RAISES,
    MULTIPLIES_AND_ADDS,
    TESTS,
} Behaviour;

static const struct {
    Behaviour behaviour;
    size_t arguments;
    const char *names; /* each also with f or l after it */
} functions[] = {
    {KEEPS_UNIT, 1, "floor ceil trunc round lround llround rint lrint llrint nearbyint"},
    {KEEPS_UNIT, 2, "expect"},
    {KEEPS_SIZE, 1, "fabs abs labs llabs imaxabs cabs creal cimag conj"},
    {ORDERS, 2, "fmin fmax nextafter"},
    {COMPARES, 2, "isgreater isgreaterequal isless islessequal islessgreater"},
    {COMBINES_SIZES, 2, "hypot fmod remainder fdim"},
    {TAKES_SIGN, 2, "copysign"},
    {SCALES_BY_TWO, 2, "ldexp scalbn"},
    {TAKES_ANGLE, 1, "sin cos tan"},
    {TAKES_NUMBER, 1,
     "exp exp2 expm1 log log2 log10 log1p sinh cosh tanh asinh acosh atanh erf erfc"},
    {TAKES_NUMBER, 1, "tgamma lgamma j0 j1 y0 y1"},
    {GIVES_ANGLE, 1, "asin acos atan"},
    {GIVES_BEARING, 2, "atan2"},
    {SQUARE_ROOT, 1, "sqrt"},
    {CUBE_ROOT, 1, "cbrt"},
    {RAISES, 2, "pow"},
    {MULTIPLIES_AND_ADDS, 3, "fma"},
    {TESTS, 1, "isnan isinf isinf_sign isfinite isnormal signbit"},
};

enum { MAX_ARGUMENTS = 3 };

typedef struct LibraryCall {
    Walk *walk;
    const char *name;
    Operand operands[MAX_ARGUMENTS];
    Site sites[MAX_ARGUMENTS];
} LibraryCall;

static bool is_called(Arena *arena, const char *names, const char *name) {
    static const char *const prefixes[] = {"__builtin_", "__tg_"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        name += text_starts_with(name, prefixes[i]) ? strlen(prefixes[i]) : 0;
    return text_in_words(names, name) ||
           ((text_ends_with(name, "f") || text_ends_with(name, "l")) &&
            text_in_words(names, text_copy(arena, name, strlen(name) - 1)));
}

/* Its kind counts only beside annotations, where the structs would hold it to that. */
static Operand pure_number(const LibraryCall *call, bool is_angle) {
    static const Multiple angle = {AXIS_ANGLE, 1};
    const Type *kind = call->walk->pass->statements->units.model->angle;
    return (Operand){.dimension = {.terms = &angle, .count = is_angle && kind},
                     .kind = {true, is_angle ? kind : NULL, 0}};
}

static void require_number(const LibraryCall *call, size_t index, bool takes_angle, bool is_phase) {
    const Operand given = call->operands[index];
    const Operand angle = pure_number(call, true);
    Operand wanted = pure_number(call, is_phase);
    wanted.kind.type = takes_angle && given.kind.type == angle.kind.type ? angle.kind.type : NULL;
    operands_meet(call->walk,
                  (Meeting){.part = PART_PARAMETER,
                            .name = call->name,
                            .site = call->sites[index],
                            .only_annotated = !is_phase},
                  wanted, given);
}

static Meeting between(const LibraryCall *call, size_t index) {
    return (Meeting){.part = PART_OPERAND, .site = call->sites[index]};
}

static bool has_a_point(const LibraryCall *call, size_t count) {
    const char *action = text_format(call->walk->arena, "pass a point to '%s'", call->name);
    for (size_t i = 0; i < count; i++)
        if (refuses_point(call->walk, call->sites[i], action, call->operands[i]))
            return true;
    return false;
}

static Operand raised(const LibraryCall *call) {
    Walk *walk = call->walk;
    const Operand exponent = call->operands[1];
    if (exponent.is_constant && isfinite(exponent.value))
        return arithmetic_power(walk, call->sites[0], call->operands[0], exponent.value);
    if (!walk->strict && !trail_is_exact(call->operands[0].dimension.trail))
        return walk_unknown(walk);
    require_number(call, 0, true, false);
    require_number(call, 1, true, false);
    return pure_number(call, false);
}

static Operand scaled_by_two(const LibraryCall *call) {
    Walk *walk = call->walk;
    const Operand exponent = call->operands[1];
    if (!exponent.is_constant && !walk->strict)
        return walk_unknown(walk);
    const double factor = exponent.is_constant ? exp2(exponent.value) : 2;
    return arithmetic_product(walk, call->sites, call->operands[0],
                              operand_constant(walk->arena, factor, walk->strict), false);
}

static Operand result_of(const LibraryCall *call, Behaviour behaviour, size_t count) {
    Walk *walk = call->walk;
    const Operand *in = call->operands;
    const bool takes_points = behaviour == KEEPS_UNIT || behaviour == ORDERS ||
                              behaviour == COMPARES || behaviour == TESTS;
    if (!takes_points && has_a_point(call, count))
        return walk_unknown(walk);
    switch (behaviour) {
    case KEEPS_UNIT:
    case KEEPS_SIZE:
    case TAKES_SIGN:
        return in[0].is_constant ? operand_constant(walk->arena, (double)NAN, walk->strict) : in[0];
    case ORDERS:
    case COMBINES_SIZES:
        return arithmetic_alike(walk, between(call, 1), in[0], in[1]);
    case SCALES_BY_TWO:
        return scaled_by_two(call);
    case TAKES_ANGLE:
    case TAKES_NUMBER:
    case GIVES_ANGLE:
        require_number(call, 0, behaviour != GIVES_ANGLE, behaviour == TAKES_ANGLE);
        return pure_number(call, behaviour == GIVES_ANGLE);
    case GIVES_BEARING:
        arithmetic_alike(walk, between(call, 1), in[0], in[1]);
        return pure_number(call, true);
    case SQUARE_ROOT:
    case CUBE_ROOT:
        return arithmetic_power(walk, call->sites[0], in[0],
                                behaviour == CUBE_ROOT ? 1.0 / 3 : 0.5);
    case RAISES:
        return raised(call);
    case MULTIPLIES_AND_ADDS:
        return arithmetic_sum(walk, between(call, 2),
                              arithmetic_product(walk, call->sites, in[0], in[1], false), in[2],
                              false);
    case COMPARES:
        arithmetic_alike(walk, between(call, 1), in[0], in[1]);
        break;
    case TESTS:
        break;
    }
    return operand_constant(walk->arena, (double)NAN, walk->strict);
}

bool library_call(Walk *walk, const Code *code, Operand *result) {
    const char *name = code->symbol->name;
    for (size_t f = 0; f < COUNT_OF(functions) && !code->symbol->linked->body; f++) {
        if (functions[f].arguments != code->count ||
            !is_called(walk->arena, functions[f].names, name))
            continue;
        LibraryCall call = {.walk = walk, .name = name};
        for (size_t i = 0; i < code->count; i++) {
            call.operands[i] = walk_number(walk, code->operands[i]);
            call.sites[i] = code->operands[i]->site;
        }
        *result = result_of(&call, functions[f].behaviour, code->count);
        return true;
    }
    return false;
}
