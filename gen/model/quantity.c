#include "model/quantity.h"

#include "model/systems.h"
#include "model/types.h"

enum { MAX_TYPING_SIZE = 400 };

const Quantity *quantity_new(Scope *scope, Place place, Quantity quantity) {
    Diag *diag = scope->model->diag;
    if (!quantity.measure.dim)
        diag_error(diag, place,
                   "exponent out of range: the limit is %d, with a denominator up to 16",
                   LIMIT_EXPONENT);
    else if (!quantity.term)
        diag_error(diag, place,
                   "the result is undefined, or too large: the limit is %d bits for a number and "
                   "%d terms for a formula",
                   LIMIT_NUMBER_BITS, LIMIT_FORMULA_TERMS);
    else if (quantity.typing && quantity.typing->size > MAX_TYPING_SIZE)
        diag_error(diag, place, "a formula with untyped arguments is past the limit of %d terms",
                   MAX_TYPING_SIZE);
    else
        return arena_grow(scope->model->arena, &quantity, sizeof quantity, sizeof quantity);
    return NULL;
}

const Quantity *quantity_constant(Scope *scope, Place place, Measure measure, const Number *value) {
    Model *model = scope->model;
    if (scope->system)
        value = number_div(model->arena, value,
                           system_coherent_value(model, scope->system, measure.dim));
    return quantity_new(scope, place,
                        (Quantity){.measure = measure,
                                   .term = term_constant(model->arena, value),
                                   .names_kind = true});
}

const Typing *typing_new(Scope *scope, Typing typing) {
    typing.size =
        1 + (typing.left ? typing.left->size : 0) + (typing.right ? typing.right->size : 0);
    return arena_grow(scope->model->arena, &typing, sizeof typing, sizeof typing);
}

static const Typing *typing_of(Scope *scope, const Quantity *a) {
    return a->typing ? a->typing
                     : typing_new(scope, (Typing){.kind = TYPING_KNOWN, .known = a->measure});
}

/* NULL if neither operand is generic. `b` may be NULL. */
static const Typing *combine(Scope *scope, TypingKind kind, const Quantity *a, const Quantity *b) {
    if (!a->typing && !(b && b->typing))
        return NULL;
    return typing_new(scope, (Typing){.kind = kind,
                                      .left = typing_of(scope, a),
                                      .right = b ? typing_of(scope, b) : NULL});
}

static const char *describe(Scope *scope, Measure measure) {
    const Dim *resolved =
        scope->inference ? unifier_resolve(&scope->inference->unifier, measure.dim) : NULL;
    return measure_text(scope->model, (Measure){resolved ? resolved : measure.dim, measure.kind});
}

static bool same_dimension(Scope *scope, Measure a, Measure b) {
    return scope->inference ? unify(&scope->inference->unifier, a.dim, b.dim)
                            : dim_equal(a.dim, b.dim);
}

static void explain_constraint(Scope *scope, Measure a, Measure b) {
    if (!dim_has_variables(a.dim) && !dim_has_variables(b.dim))
        return;
    const Model *model = scope->model;
    Buffer known = {0};
    LIST_EACH (Binding, binding, scope->bindings)
        if (binding.value->typing)
            buffer_format(&known, "%s%s: %s", known.length ? ", " : "", binding.name,
                          describe(scope, binding.value->measure));
    diag_help(model->diag, "the constraint %s = %s has no solution, given %s", describe(scope, a),
              describe(scope, b), buffer_text(&known));
    buffer_free(&known);
}

/* An untyped argument that meets a kind is of that kind, should it turn out not to be generic. */
static void hint(Scope *scope, const Quantity *a, const Type *kind) {
    if (kind && scope->inference && a->typing && a->typing->kind == TYPING_ARGUMENT &&
        !scope->inference->hints[a->typing->argument])
        scope->inference->hints[a->typing->argument] = kind;
}

/* `points_mix` lets a point meet a difference. */
static bool require_alike(Scope *scope, Place place, const char *verb, const Quantity *a,
                          const Quantity *b, bool points_mix) {
    if (a->any_zero || b->any_zero)
        return true;
    const Measure x = points_mix ? measure_as_difference(a->measure) : a->measure;
    const Measure y = points_mix ? measure_as_difference(b->measure) : b->measure;
    const bool dimensions_agree = same_dimension(scope, x, y);
    hint(scope, a, y.kind);
    hint(scope, b, x.kind);
    if (dimensions_agree && (x.kind == y.kind || a->typing || b->typing))
        return true;
    diag_error(scope->model->diag, place, "cannot %s %s and %s: the %s differ", verb,
               describe(scope, a->measure), describe(scope, b->measure),
               dimensions_agree ? "kinds" : "dimensions");
    if (!dimensions_agree)
        explain_constraint(scope, x, y);
    return false;
}

/* The result of an operation whose operands and result are all of one type. */
static Quantity alike_result(Scope *scope, TypingKind kind, const Quantity *a, const Quantity *b) {
    if (a->any_zero || b->any_zero)
        return a->any_zero ? *b : *a;
    return (Quantity){.measure = a->typing ? b->measure : a->measure,
                      .typing = combine(scope, kind, a, b),
                      .names_kind = a->names_kind && b->names_kind};
}

static bool refuse_point(Scope *scope, Place place, const Quantity *a, const char *verb) {
    if (a->typing || !measure_is_point(a->measure))
        return false;
    diag_error(scope->model->diag, place, "cannot %s a point: %s", verb,
               describe(scope, a->measure));
    diag_help(scope->model->diag, "subtract another point first, or use absolute()");
    return true;
}

const Quantity *quantity_add(Scope *scope, Place place, const Quantity *a, const Quantity *b,
                             bool subtract) {
    if (!require_alike(scope, place, subtract ? "subtract" : "add", a, b, true))
        return NULL;
    Quantity result = alike_result(scope, subtract ? TYPING_SUB : TYPING_ADD, a, b);
    if (measure_is_point(b->measure) && !a->typing && !b->typing) {
        if (measure_is_point(a->measure) != subtract) {
            diag_error(scope->model->diag, place,
                       subtract ? "cannot subtract a point from a difference: %s and %s"
                                : "cannot add two points: %s and %s",
                       describe(scope, a->measure), describe(scope, b->measure));
            return NULL;
        }
        result.measure = subtract ? measure_as_difference(b->measure) : b->measure;
    }
    /* What is taken from a point is most likely another. */
    if (subtract && measure_is_point(b->measure) && a->typing &&
        a->typing->kind == TYPING_ARGUMENT && scope->inference)
        scope->inference->hints[a->typing->argument] = b->measure.kind;
    result.term = (subtract ? term_sub : term_add)(scope->model->arena, a->term, b->term);
    return quantity_new(scope, place, result);
}

const Quantity *quantity_neg(Scope *scope, Place place, const Quantity *a) {
    if (refuse_point(scope, place, a, "negate"))
        return NULL;
    Quantity result = *a;
    result.term = term_neg(scope->model->arena, a->term);
    result.typing = combine(scope, TYPING_NEG, a, NULL);
    return quantity_new(scope, place, result);
}

static bool is_plain_number(const Quantity *a) {
    return !a->measure.kind && !a->typing && dim_equal(a->measure.dim, dim_none);
}

const Quantity *quantity_product(Scope *scope, Place place, Operator op, const Quantity *a,
                                 const Quantity *b) {
    Arena *arena = scope->model->arena;
    const bool mul = op == OPERATOR_MUL;
    if (refuse_point(scope, place, a, mul ? "multiply" : "divide") ||
        refuse_point(scope, place, b, mul ? "multiply" : "divide by"))
        return NULL;
    if (!mul && term_is_zero(b->term)) {
        diag_error(scope->model->diag, place, "division by zero");
        return NULL;
    }
    Quantity result = {
        .measure.dim = (mul ? dim_mul : dim_div)(arena, a->measure.dim, b->measure.dim),
        .term = (mul ? term_mul : term_div)(arena, a->term, b->term),
        .typing = combine(scope, mul ? TYPING_MUL : TYPING_DIV, a, b),
        .names_kind = (is_plain_number(b) && a->names_kind && !is_plain_number(a)) ||
                      (mul && is_plain_number(a) && b->names_kind),
    };
    /* Dimensions are evaluated before there are types. */
    if (scope->model->types.count > 0 && !result.typing)
        result.measure.kind = product_kind(scope->model, op, a->measure, b->measure);
    return quantity_new(scope, place, result);
}

static bool require_pure(Scope *scope, Place place, const char *what, const Quantity *a) {
    const Measure number = {dim_none, NULL};
    if (same_dimension(scope, a->measure, number) &&
        (a->typing || !a->measure.kind || a->measure.kind == scope->model->angle))
        return true;
    diag_error(scope->model->diag, place,
               "%s takes only a pure number or an angle (dimensionless), not %s", what,
               describe(scope, a->measure));
    explain_constraint(scope, a->measure, number);
    return false;
}

static const Quantity *power(Scope *scope, Place place, const Quantity *base, Ratio exponent) {
    Arena *arena = scope->model->arena;
    if (refuse_point(scope, place, base, "take a power of"))
        return NULL;
    if (exponent.num == 1 && exponent.den == 1)
        return base;
    const int sign = base->term->kind == TERM_CONSTANT ? number_sign(base->term->number) : 1;
    if ((sign == 0 && exponent.num < 0) || (sign < 0 && exponent.den % 2 == 0)) {
        diag_error(scope->model->diag, place, "%s",
                   sign == 0 ? "division by zero" : "an even root of a negative number");
        return NULL;
    }
    Quantity result = {.measure.dim = dim_pow(arena, base->measure.dim, exponent),
                       .term = term_pow(arena, base->term, exponent)};
    if (base->typing)
        result.typing = typing_new(
            scope, (Typing){.kind = TYPING_POWER, .exponent = exponent, .left = base->typing});
    return quantity_new(scope, place, result);
}

static const Quantity *pure_call(Scope *scope, Place place, Function function, const Quantity *a,
                                 const Quantity *b) {
    const char *what = function == FUNCTION_POW ? "a power whose exponent is not a small fraction"
                                                : function_name(function);
    if (!require_pure(scope, place, what, a) || !require_pure(scope, place, what, b))
        return NULL;
    if (function >= FUNCTION_SIN && function <= FUNCTION_TAN)
        hint(scope, a, scope->model->angle);
    const Quantity result = {.measure.dim = dim_none,
                             .term = term_call(scope->model->arena, function, a->term, b->term),
                             .typing = combine(scope, TYPING_PURE, a, a == b ? NULL : b)};
    return quantity_new(scope, place, result);
}

const Quantity *quantity_pow(Scope *scope, Place place, const Quantity *base,
                             const Quantity *exponent) {
    if (!require_pure(scope, place, "an exponent", exponent))
        return NULL;
    Ratio ratio;
    const bool constant = exponent->term->kind == TERM_CONSTANT;
    if (constant && number_to_ratio(exponent->term->number, &ratio))
        return power(scope, place, base, ratio);
    if (constant && number_is_rational(exponent->term->number) && !base->typing &&
        !dim_equal(base->measure.dim, dim_none))
        return quantity_new(scope, place, (Quantity){0});
    return pure_call(scope, place, FUNCTION_POW, base, exponent);
}

const Quantity *quantity_call(Scope *scope, Place place, Function function, const Quantity *a,
                              const Quantity *b) {
    if (function == FUNCTION_SQRT || function == FUNCTION_CBRT)
        return power(scope, place, a, (Ratio){1, function == FUNCTION_SQRT ? 2 : 3});
    if (function >= FUNCTION_EXP && function <= FUNCTION_TAN)
        return pure_call(scope, place, function, a, a);
    const char *verb = text_format(scope->model->arena, "take %s of", function_name(function));
    const bool orders = function == FUNCTION_MIN || function == FUNCTION_MAX;
    if (!require_alike(scope, place, verb, a, b, false) ||
        (!orders && refuse_point(scope, place, a->any_zero ? b : a, verb)))
        return NULL;
    Quantity result = alike_result(scope, TYPING_ALIKE, a, b);
    if (function == FUNCTION_ABS)
        result.typing = a->typing;
    if (result.typing && !orders)
        result.typing = typing_new(
            scope, (Typing){.kind = function == FUNCTION_ATAN2 ? TYPING_ATAN2 : TYPING_NEG,
                            .left = result.typing});
    if (function == FUNCTION_ATAN2)
        result.measure =
            scope->model->angle ? type_measure(scope->model->angle) : (Measure){dim_none, NULL};
    result.any_zero &= function != FUNCTION_ATAN2;
    result.term = term_call(scope->model->arena, function, a->term, b->term);
    return quantity_new(scope, place, result);
}

const Quantity *quantity_rebase(Scope *scope, Place place, const Quantity *a, bool to_point) {
    Quantity result = *a;
    result.typing = combine(scope, to_point ? TYPING_AS_POINT : TYPING_ABSOLUTE, a, NULL);
    if (result.typing)
        return quantity_new(scope, place, result);
    const Type *type = type_of(scope->model, a->measure);
    if (type)
        type = to_point ? type->point : type->difference;
    if (!type) {
        diag_error(scope->model->diag, place,
                   to_point ? "%s has no point type" : "%s is not a point",
                   describe(scope, a->measure));
        return NULL;
    }
    result.measure = type_measure(type);
    return quantity_new(scope, place, result);
}

const Quantity *quantity_as(Scope *scope, Place place, const Quantity *a, Measure wanted,
                            bool rename, const char *what) {
    const bool dimensions_agree = a->any_zero || same_dimension(scope, a->measure, wanted);
    const bool kinds_agree = a->any_zero || a->typing || a->measure.kind == wanted.kind ||
                             (rename && !measure_is_point(a->measure) && !measure_is_point(wanted));
    if (!dimensions_agree || !kinds_agree) {
        diag_error(scope->model->diag, place, "%s must be %s, but is %s%s", what,
                   describe(scope, wanted), describe(scope, a->measure),
                   dimensions_agree ? ": the kinds differ" : "");
        if (!dimensions_agree)
            explain_constraint(scope, a->measure, wanted);
        return NULL;
    }
    hint(scope, a, wanted.kind);
    const Quantity known = {.measure = wanted};
    const TypingKind check = rename && !measure_is_point(wanted) ? TYPING_AS : TYPING_ALIKE;
    return quantity_new(scope, place,
                        (Quantity){.measure = wanted,
                                   .term = a->term,
                                   .typing = combine(scope, check, &known, a),
                                   .names_kind = true});
}
