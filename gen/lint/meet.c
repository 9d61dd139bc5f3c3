#include "lint/meet.h"

#include "lint/findings.h"

#include <math.h>

bool fits_any_unit(const Walk *walk, Operand a) {
    return a.is_constant && (!walk->strict || a.value == 0);
}

static void count_against(Walk *walk, Linear dimension) {
    for (size_t i = 0; i < dimension.count; i++) {
        const size_t of = dimension.terms[i].of;
        const Symbol *symbol =
            of < FIRST_VARIABLE ? NULL : solver_unknown(walk->solver, of)->symbol;
        if (symbol && symbol->key && !(symbol->kind == SYMBOL_FUNCTION && symbol->body))
            walk->pass->unchecked[symbol->index]++;
    }
}

/* A global that got its unit from this very place is not checked by it. */
static bool is_inferred_at(Walk *walk, Operand a, Site site) {
    const Trail *trail = a.dimension.trail;
    for (size_t i = 0; trail && i < trail->count; i++) {
        const Origin *origin = trail->origins[i];
        if (origin->symbol && origin->symbol->key && origin->site.start == site.start &&
            origin->site.file == site.file) {
            walk->pass->unchecked[origin->symbol->index]++;
            return true;
        }
    }
    return false;
}

static void tally(Walk *walk, Site site, Operand a, Operand b) {
    if (walk->is_repeat || walk->instance_depth > 0 || a.is_constant || b.is_constant)
        return;
    walk->pass->outcome.meetings++;
    walk->pass->outcome.checked += operand_is_known(a) && operand_is_known(b) &&
                                   !is_inferred_at(walk, a, site) && !is_inferred_at(walk, b, site);
    count_against(walk, a.dimension);
    count_against(walk, b.dimension);
}

static bool may_hide_a_gain(const Trail *trail) {
    return (trail_marks(trail) & MARK_LITERAL) && !trail_is_exact(trail);
}

/* Among names of one unit, as in `t_ms * resolution_ms`, one is most likely a count. */
static bool has_two_units(const Trail *trail) {
    const Unit *seen = NULL;
    for (size_t i = 0; i < trail->count; i++) {
        const Unit *unit = trail->origins[i]->unit;
        if (unit && seen && !text_equal(unit->text, seen->text))
            return true;
        seen = unit ? unit : seen;
    }
    return false;
}

/* Code without annotations mixes dimensions all the time, through gains and scratch variables. */
static bool trusts_dimensions(const Walk *walk, Meeting meeting, Operand a, Operand b) {
    const unsigned marks = trail_marks(a.dimension.trail) | trail_marks(b.dimension.trail);
    if (walk->strict)
        return true;
    if (may_hide_a_gain(a.dimension.trail) || may_hide_a_gain(b.dimension.trail))
        return false;
    if (!(marks & MARK_NAMED))
        return marks & MARK_ANNOTATED;
    return !(marks & MARK_INFERRED) && !meeting.only_annotated && b.dimension.trail &&
           (a.dimension.trail
                ? has_two_units(trail_join(walk->arena, a.dimension.trail, b.dimension.trail))
                : meeting.part == PART_PARAMETER);
}

static bool is_exact(const Walk *walk, Operand a, Operand b) {
    return walk->strict || trail_is_exact(trail_join(walk->arena, a.scale.trail, b.scale.trail));
}

/*
 * Between a rate of turning and a frequency there may be 2 pi or not, and an angle may be a ratio
 * times any amplitude. So where only one side has an angle, a factor has the benefit of the doubt.
 */
static bool fits_by_turns(Operand wanted, Operand given, Factors factors, double *needed) {
    const double turn = log10(2 * M_PI) * (linear_multiple(wanted.dimension, AXIS_ANGLE) -
                                           linear_multiple(given.dimension, AXIS_ANGLE));
    if (is_nothing(turn))
        return false;
    if (dimension_is_none(wanted.dimension))
        return !is_nothing((turn > 0 ? wanted : given).scale.constant) || is_nothing(*needed);
    const bool fits = factors_judge(factors, *needed) == FACTORS_FIT;
    *needed += fits || (wanted.dimension.count > 2 || given.dimension.count > 2) ? 0 : turn;
    return fits || factors_judge(factors, *needed) == FACTORS_FIT;
}

static bool is_one_name(Operand a) {
    const Trail *trail = a.dimension.trail;
    return trail && trail->count == 1 && !(trail->marks & MARK_LITERAL) && a.dimension.count <= 2;
}

/* A thousandth may be a filter's weight, as in `mean += (x - mean) / 1000`, and not a conversion.
 */
static bool may_be_a_weight(Meeting meeting, Operand wanted, Operand given) {
    if (!operand_is_known(wanted) || !operand_is_known(given))
        return true;
    return meeting.part == PART_OPERAND &&
           (trails_share_a_source(wanted.scale.trail, given.scale.trail) ||
            (wanted.factors.count > 0 && given.factors.count > 0));
}

/* Two inferences from one name can differ only because one of them misread a literal. */
static bool is_hearsay(Operand a, Operand b) {
    return (trail_marks(a.dimension.trail) & trail_marks(b.dimension.trail) & MARK_INFERRED) &&
           trails_share_a_source(a.scale.trail, b.scale.trail);
}

static bool scales_meet(Walk *walk, Meeting meeting, Operand wanted, Operand given) {
    Linear difference = linear_add(walk->arena, given.scale, -1, wanted.scale);
    const Factors factors = factors_times(walk->arena, given.factors, wanted.factors, -1);
    if (linear_has_variables(difference)) {
        double conversion = 0;
        const bool settles = factors_settle(factors, &conversion);
        difference.constant -= conversion;
        if (settles)
            linear_solve(walk->solver, difference, meeting.site);
        return true;
    }
    const bool exact = is_exact(walk, wanted, given);
    double needed = difference.constant;
    const bool is_turned = linear_multiple(wanted.dimension, AXIS_ANGLE) !=
                           linear_multiple(given.dimension, AXIS_ANGLE);
    if (!exact && is_turned && is_one_name(wanted) && is_one_name(given) &&
        !dimension_is_none(wanted.dimension)) {
        find_turns(walk, meeting, wanted, given);
        return false;
    }
    if (!exact && fits_by_turns(wanted, given, factors, &needed))
        return true;
    const Verdict verdict = factors_judge(factors, needed);
    if (verdict == FACTORS_FIT ||
        (verdict == FACTORS_NEEDLESS && (exact || may_be_a_weight(meeting, wanted, given))))
        return true;
    if (exact || !is_hearsay(wanted, given))
        find_scale(walk, meeting, wanted, given, needed);
    return false;
}

static bool kinds_meet(Walk *walk, Meeting meeting, Operand wanted, Operand given) {
    const Kind a = wanted.kind;
    const Kind b = given.kind;
    if (meeting.ignores_kinds || !a.is_known || !b.is_known ||
        (a.type == b.type && a.origin == b.origin))
        return true;
    find_kind(walk, meeting, wanted, given);
    return false;
}

/* Each is checked against a known unit, and neither teaches anything. */
static bool rivals_meet(Walk *walk, Meeting meeting, Operand wanted, Operand given) {
    if (wanted.rival || !operand_is_known(wanted))
        return false;
    const Operand rival = *given.rival;
    given.rival = NULL;
    return operands_meet(walk, meeting, wanted, given) &&
           operands_meet(walk, meeting, wanted, rival);
}

bool operands_meet(Walk *walk, Meeting meeting, Operand wanted, Operand given) {
    if (fits_any_unit(walk, wanted) || fits_any_unit(walk, given))
        return true;
    wanted = operand_resolve(walk->solver, wanted);
    given = operand_resolve(walk->solver, given);
    if (wanted.rival || given.rival)
        return rivals_meet(walk, meeting, wanted, given);
    tally(walk, meeting.site, wanted, given);
    const Linear difference = linear_add(walk->arena, given.dimension, -1, wanted.dimension);
    if (linear_has_variables(difference)) {
        linear_solve(walk->solver, difference, meeting.site);
        wanted = operand_resolve(walk->solver, wanted);
        given = operand_resolve(walk->solver, given);
    } else if (!dimension_is_none(difference)) {
        if (trusts_dimensions(walk, meeting, wanted, given))
            find_dimension(walk, meeting, wanted, given);
        return false;
    }
    return scales_meet(walk, meeting, wanted, given) && kinds_meet(walk, meeting, wanted, given);
}

/* The less that is left open, the higher. */
static int certainty(const Walk *walk, Operand a) {
    return fits_any_unit(walk, a) ? 0 : 1 + 2 * operand_is_known(a) + (a.factors.count == 0);
}

Operand operands_shared(Walk *walk, Operand a, Operand b) {
    if (a.is_constant && b.is_constant)
        return operands_either(walk, a, b);
    a = operand_resolve(walk->solver, a);
    b = operand_resolve(walk->solver, b);
    const bool second = certainty(walk, b) > certainty(walk, a);
    Operand shared = second ? b : a;
    const Operand other = second ? a : b;
    if (!shared.kind.is_known && !fits_any_unit(walk, other))
        shared.kind = other.kind;
    if (!trail_is_exact(shared.scale.trail))
        shared.scale.trail = trail_join(walk->arena, shared.scale.trail, other.scale.trail);
    shared.is_constant = false;
    return shared;
}

static Operand mixed(Walk *walk) {
    Operand unknown = walk_unknown(walk);
    unknown.is_mixed = true;
    return unknown;
}

Operand operands_either(Walk *walk, Operand a, Operand b) {
    if (a.is_constant && b.is_constant) {
        a.value = a.value == b.value ? a.value : (double)NAN;
        return walk->strict || is_nothing(factors_total(a.factors) - factors_total(b.factors))
                   ? a
                   : walk_unknown(walk);
    }
    if (a.is_mixed || b.is_mixed)
        return a.is_mixed ? a : b;
    if (a.is_constant || b.is_constant)
        return a.is_constant ? b : a;
    a = operand_resolve(walk->solver, a);
    b = operand_resolve(walk->solver, b);
    const Linear dimensions = linear_add(walk->arena, b.dimension, -1, a.dimension);
    const Linear scales = linear_add(walk->arena, b.scale, -1, a.scale);
    if (linear_has_variables(dimensions) || linear_has_variables(scales))
        return operand_is_known(a) ? a : operand_is_known(b) ? b : walk_unknown(walk);
    if (!dimension_is_none(dimensions))
        return mixed(walk);
    if (factors_judge(factors_times(walk->arena, b.factors, a.factors, -1), scales.constant) ==
        FACTORS_FIT) {
        Operand either = b.rival ? b : a.rival ? a : operands_shared(walk, a, b);
        either.kind.is_known = a.kind.is_known && b.kind.is_known && a.kind.type == b.kind.type;
        return either;
    }
    if (!operand_is_known(a))
        return mixed(walk);
    b.rival = NULL;
    a.rival = operand_copy(walk->arena, b);
    return a;
}
