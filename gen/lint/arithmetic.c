#include "lint/arithmetic.h"

#include "lint/findings.h"
#include "model/types.h"

#include <math.h>

bool refuses_point(Walk *walk, Site site, const char *action, Operand a) {
    if (kind_is_point(a.kind))
        find_point(walk, site, action, operand_resolve(walk->solver, a));
    return kind_is_point(a.kind);
}

/* On a scale such as Celsius, 0 is a point. Absolute zero is more likely a slip. */
static bool refuses_zero(Walk *walk, Site site, Operand point, Operand zero) {
    return walk->strict && fits_any_unit(walk, zero) && point.kind.origin == 0 &&
           refuses_point(walk, site, "compare a point with 0", point);
}

Operand arithmetic_alike(Walk *walk, Meeting meeting, Operand a, Operand b) {
    if (refuses_zero(walk, meeting.site, a, b) || refuses_zero(walk, meeting.site, b, a) ||
        !operands_meet(walk, meeting, a, b))
        return walk_unknown(walk);
    return operands_shared(walk, a, b);
}

static Operand as_difference(Operand a) {
    if (kind_is_point(a.kind)) {
        const Type *difference = a.kind.type->difference;
        a.kind = (Kind){true, difference->distinct ? difference : NULL, 0};
    }
    return a;
}

static bool may_be_a_point(Walk *walk, Operand a) {
    Units *units = &walk->pass->statements->units;
    const Dim *dim = units_dim(units, a.dimension);
    const Type *type = dim ? type_of(units->model, (Measure){dim, a.kind.type}) : NULL;
    return !dim || (type && (type->point || type->difference));
}

Operand arithmetic_sum(Walk *walk, Meeting meeting, Operand a, Operand b, bool subtract) {
    if (a.is_constant && b.is_constant)
        return operand_constant(walk->arena, a.value + (subtract ? -b.value : b.value),
                                walk->strict);
    const bool two_points = kind_is_point(a.kind) && kind_is_point(b.kind);
    if (!operands_meet(walk, meeting, two_points ? a : as_difference(a),
                       two_points ? b : as_difference(b)))
        return walk_unknown(walk);
    Operand sum = operands_shared(walk, as_difference(a), as_difference(b));
    const bool knows_both =
        a.kind.is_known && b.kind.is_known && (walk->strict || (!a.is_constant && !b.is_constant));
    const bool has_a_point = kind_is_point(a.kind) || kind_is_point(b.kind);
    /* Under --strict, whatever is added to a point can only be a difference. */
    const bool other_is_a_difference = walk->strict && !subtract && has_a_point;
    if (!knows_both && !other_is_a_difference) {
        sum.kind.is_known &= !may_be_a_point(walk, sum);
    } else if (knows_both && kind_is_point(b.kind) && two_points != subtract) {
        refuses_point(walk, meeting.site,
                      subtract ? "subtract a point from a difference" : "add two points", b);
        return walk_unknown(walk);
    } else if (has_a_point && !(knows_both && two_points)) {
        sum.kind = kind_is_point(a.kind) ? a.kind : b.kind;
    }
    return sum;
}

static Kind kind_of_product(Walk *walk, Operand a, Operand b, bool divide) {
    Units *units = &walk->pass->statements->units;
    if (!a.kind.is_known || !b.kind.is_known)
        return (Kind){0};
    const Measure left = {units_dim(units, a.dimension), a.kind.type};
    const Measure right = {units_dim(units, b.dimension), b.kind.type};
    if (!left.dim || !right.dim)
        return (Kind){0};
    return (Kind){true,
                  product_kind(units->model, divide ? OPERATOR_DIV : OPERATOR_MUL, left, right), 0};
}

/* Degrees Celsius are often multiplied by 100 to be sent, or by 1.8 on the way to Fahrenheit. */
static Operand as_a_factor(Walk *walk, Operand a, Operand other) {
    if (a.rival || a.is_mixed)
        return walk_unknown(walk);
    if (!walk->strict && other.is_constant && kind_is_point(a.kind) && a.kind.origin != 0)
        a.kind = (Kind){0};
    return operand_resolve(walk->solver, a);
}

Operand arithmetic_product(Walk *walk, const Site sites[2], Operand a, Operand b, bool divide) {
    Arena *arena = walk->arena;
    const double exponent = divide ? -1 : 1;
    a = as_a_factor(walk, a, b);
    b = as_a_factor(walk, b, a);
    if (refuses_point(walk, sites[0], divide ? "divide a point" : "multiply a point", a) ||
        refuses_point(walk, sites[1], divide ? "divide by a point" : "multiply by a point", b))
        return walk_unknown(walk);
    Operand product = {.dimension = linear_add(arena, a.dimension, exponent, b.dimension),
                       .scale = linear_add(arena, a.scale, exponent, b.scale),
                       .factors = factors_times(arena, a.factors, b.factors, exponent),
                       .kind = kind_of_product(walk, a, b, divide),
                       .is_constant = a.is_constant && b.is_constant,
                       .value = divide ? a.value / b.value : a.value * b.value};
    if (a.is_constant != b.is_constant && !(trail_marks(product.dimension.trail) & MARK_LITERAL))
        product.dimension.trail =
            trail_join(arena, product.dimension.trail, trail_new(arena, NULL, MARK_LITERAL));
    return product;
}

Operand arithmetic_power(Walk *walk, Site site, Operand a, double exponent) {
    Arena *arena = walk->arena;
    if (a.rival || refuses_point(walk, site, "take a power of a point", a))
        return walk_unknown(walk);
    if (a.is_constant)
        return operand_constant(arena, pow(a.value, exponent), walk->strict);
    return (Operand){.dimension = linear_add(arena, (Linear){0}, exponent, a.dimension),
                     .scale = linear_add(arena, (Linear){0}, exponent, a.scale),
                     .factors = factors_times(arena, (Factors){0}, a.factors, exponent),
                     .kind = {a.kind.is_known, exponent == 1 ? a.kind.type : NULL, 0}};
}
