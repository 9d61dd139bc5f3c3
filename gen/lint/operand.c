#include "lint/operand.h"

Operand operand_unknown(Solver *solver, const Symbol *symbol, bool is_lasting) {
    Operand unknown = {.dimension = linear_unknown(solver, symbol, is_lasting)};
    unknown.scale = linear_unknown(solver, NULL, is_lasting);
    return unknown;
}

Operand operand_constant(Arena *arena, double value, bool strict) {
    return (Operand){.factors = strict ? (Factors){0} : factors_of(arena, value),
                     .kind.is_known = true,
                     .is_constant = true,
                     .value = value};
}

/* A name that ends in _degc may hold a point or a difference, so only an annotation has a kind. */
Operand operand_stated(const Stated *stated, bool strict) {
    const Unit *unit = stated->unit;
    Operand operand = {
        .dimension = unit->dimension,
        .scale = {.constant = unit->scale, .trail = stated->trail},
        .kind = {strict || trail_is_exact(stated->trail), unit->kind, unit->origin},
    };
    operand.dimension.trail = stated->trail;
    return operand;
}

Operand operand_resolve(Solver *solver, Operand a) {
    a.dimension = linear_resolve(solver, a.dimension);
    a.scale = linear_resolve(solver, a.scale);
    return a;
}

const Operand *operand_copy(Arena *arena, Operand a) {
    return arena_grow(arena, &a, sizeof a, sizeof a);
}

const Trail *operand_trail(Arena *arena, Operand a) {
    return trail_join(arena, a.dimension.trail, a.scale.trail);
}

bool operand_is_known(Operand a) {
    return !linear_has_variables(a.dimension) && !linear_has_variables(a.scale);
}

bool operand_is_bare(Operand a) {
    return a.dimension.count == 0 && a.scale.count == 0 && is_nothing(a.scale.constant) &&
           !(a.kind.is_known && a.kind.type);
}

bool dimension_is_none(Linear difference) {
    return difference.count == 0 || (difference.count == 1 && difference.terms[0].of == AXIS_ANGLE);
}
