/* The ways to give a number a unit, or to change its unit or its kind. */
#include "lint/arithmetic.h"

#include "lint/findings.h"

/* It takes a value in the unit, of any kind that is as much a point, or a number with no unit. */
void conversion_check(Walk *walk, Postponed conversion) {
    const Operand given = operand_resolve(walk->solver, conversion.operand);
    const Operand wanted = operand_stated(conversion.unit, walk->strict);
    const Code *code = conversion.code;
    if (given.is_constant || !operand_is_known(given) || operand_is_bare(given))
        return;
    operands_meet(
        walk,
        (Meeting){.part = PART_PARAMETER,
                  .name = conversion.unit->origin.name,
                  .site = code->operands[0]->site,
                  .ignores_kinds = !kind_is_point(wanted.kind) && !kind_is_point(given.kind)},
        wanted, given);
}

static void postpone(Walk *walk, const Code *code, const Stated *unit, Operand a) {
    LIST_PUSH(walk->arena, walk->postponed, (Postponed){code, unit, a});
}

/* `(ticks)seconds * 1000` casts only for the width, so a cast leaves another scale as it is. */
static Operand cast(Walk *walk, const Code *code, const Stated *type, Operand a) {
    const Operand result = operand_stated(type, walk->strict);
    a = operand_resolve(walk->solver, a);
    const Linear difference = linear_add(walk->arena, a.dimension, -1, result.dimension);
    if (!a.is_constant && !operand_is_bare(a) && operand_is_known(a) &&
        dimension_is_none(difference) && !is_nothing(a.scale.constant - result.scale.constant))
        return a;
    postpone(walk, code, type, a);
    return result;
}

/* A reader such as si_in_kelvin takes points too, and gives their distance from zero. */
static Operand reader(Walk *walk, const Code *code, const Stated *type, const Stated *unit,
                      Operand a) {
    Operand wanted = operand_stated(type, walk->strict);
    Operand result = operand_stated(unit, walk->strict);
    result.kind.type = wanted.kind.type;
    if (kind_is_point(a.kind) && !kind_is_point(wanted.kind) && !unit->unit->only_difference &&
        a.kind.origin == 0)
        wanted.kind = a.kind;
    operands_meet(walk,
                  (Meeting){.part = PART_PARAMETER,
                            .name = unit->origin.name,
                            .site = code->operands[0]->site},
                  wanted, a);
    return result;
}

Operand conversion_result(Walk *walk, const Code *code, Operand a) {
    Statements *statements = walk->pass->statements;
    const Stated *type = stated_of(statements, code->symbol);
    if (code->kind == CODE_CAST && (!type || type->origin.authority > BY_ANNOTATION))
        return a;
    if (!type || !type->unit)
        return walk_unknown(walk);
    if (code->kind == CODE_CAST)
        return cast(walk, code, type, a);
    const Stated *unit = stated_text(statements, code->text, code->name, code->site);
    if (!unit->unit)
        return walk_unknown(walk);
    if (code->kind == CODE_IN)
        return reader(walk, code, type, unit, a);
    postpone(walk, code, unit, a);
    return operand_stated(type, walk->strict);
}
