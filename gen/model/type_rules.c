#include "model/type_rules.h"

#include "model/types.h"

/* NULL if neither operand is generic. `b` may be NULL. */
static const Typing *combine(Scope *scope, const char *operation, const Quantity *a,
                             const Quantity *b) {
    if (!a->typing && !(b && b->typing))
        return NULL;
    return typing_step(scope, operation, typing_of(scope, a), b ? typing_of(scope, b) : NULL);
}

static const char *describe(Scope *scope, Measure measure) {
    const Dim *resolved =
        scope->inference ? unifier_resolve(&scope->inference->unifier, measure.dim) : NULL;
    return measure_text(scope->model, (Measure){resolved ? resolved : measure.dim, measure.kind});
}

static const char *in_which_field(const Scope *scope) {
    return scope->field ? text_format(scope->model->arena, ", in the field '%s'", scope->field)
                        : "";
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
        if (binding.value && binding.value->typing && !binding.value->composite)
            buffer_format(&known, "%s%s: %s", known.length ? ", " : "", binding.name,
                          describe(scope, binding.value->measure));
    diag_help(model->diag, "the constraint %s = %s has no solution, given %s", describe(scope, a),
              describe(scope, b), buffer_text(&known));
    buffer_free(&known);
}

static void explain_kinds(Scope *scope, Measure wanted, Measure given) {
    if (!wanted.kind || given.kind || measure_is_point(wanted))
        return;
    diag_help(scope->model->diag, "if the %s is meant as %s, write as(%s, ...) around it",
              describe(scope, given), wanted.kind->name, wanted.kind->name);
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
    points_mix &= !measure_is_point(a->measure) || !measure_is_point(b->measure);
    const Measure x = points_mix ? measure_as_difference(a->measure) : a->measure;
    const Measure y = points_mix ? measure_as_difference(b->measure) : b->measure;
    const bool dimensions_agree = same_dimension(scope, x, y);
    hint(scope, a, y.kind);
    hint(scope, b, x.kind);
    if (dimensions_agree && (x.kind == y.kind || a->typing || b->typing))
        return true;
    diag_error(scope->model->diag, place, "cannot %s %s and %s%s: the %s differ", verb,
               describe(scope, a->measure), describe(scope, b->measure), in_which_field(scope),
               dimensions_agree ? "kinds" : "dimensions");
    if (!dimensions_agree)
        explain_constraint(scope, x, y);
    else if (!scope->field)
        explain_kinds(scope, x.kind ? x : y, x.kind ? y : x);
    return false;
}

/* The result of an operation whose operands and result are all of one type. */
static Quantity alike_result(Scope *scope, const char *operation, const Quantity *a,
                             const Quantity *b) {
    if (a->any_zero || b->any_zero)
        return a->any_zero ? *b : *a;
    return (Quantity){.measure = a->typing ? b->measure : a->measure,
                      .typing = combine(scope, operation, a, b),
                      .names_kind = a->names_kind && b->names_kind,
                      .kind_in_doubt = a->kind_in_doubt && b->kind_in_doubt};
}

const Quantity *quantity_alike(Scope *scope, Place place, const char *verb, const Quantity *a,
                               const Quantity *b) {
    if (!require_alike(scope, place, verb, a, b, false))
        return NULL;
    Quantity result = alike_result(scope, "same", a, b);
    result.term = a->term;
    return quantity_new(scope, place, result);
}

static bool refuse_point(Scope *scope, Place place, const Quantity *a, const char *verb) {
    if (a->typing || !measure_is_point(a->measure))
        return false;
    diag_error(scope->model->diag, place, "cannot %s a point: %s%s", verb,
               describe(scope, a->measure), in_which_field(scope));
    diag_help(scope->model->diag, "subtract another point first, or use absolute()");
    return true;
}

const Quantity *quantity_add(Scope *scope, Place place, const Quantity *a, const Quantity *b,
                             bool subtract) {
    if (!require_alike(scope, place, subtract ? "subtract" : "add", a, b, true))
        return NULL;
    Quantity result = alike_result(scope, subtract ? "sub" : "add", a, b);
    if (measure_is_point(b->measure) && !a->typing && !b->typing) {
        if (measure_is_point(a->measure) != subtract) {
            diag_error(scope->model->diag, place,
                       subtract ? "cannot subtract a point from a difference: %s and %s%s"
                                : "cannot add two points: %s and %s%s",
                       describe(scope, a->measure), describe(scope, b->measure),
                       in_which_field(scope));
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
    result.typing = combine(scope, "neg", a, NULL);
    return quantity_new(scope, place, result);
}

static bool is_plain_number(const Quantity *a) {
    return !a->measure.kind && !a->typing && dim_equal(a->measure.dim, dim_none);
}

/* Such as an angle. */
static bool is_pure_kind(const Quantity *a) {
    return a->measure.kind && dim_equal(a->measure.dim, dim_none);
}

/* A power times a gain is not the power after that gain, so it must not pass for anything. */
static const Quantity *named_if_logarithmic(Scope *scope, Place place, Quantity result) {
    const Model *model = scope->model;
    const Dim *dim = result.measure.dim;
    if (!dim || model->types.count == 0 || result.typing || result.measure.kind ||
        !dim_is_logarithmic(model, dim) || type_plain(model, dim))
        return quantity_new(scope, place, result);
    diag_error(model->diag, place, "a product with a logarithm in it needs a name, and %s has none",
               dim_text(model, dim));
    diag_help(model->diag,
              "add a gain to a level, as in linear(level(p) + g), or name this dimension");
    return NULL;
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
        .term = scope->as_written ? term_product_in_order(arena, a->term, b->term, !mul)
                                  : (mul ? term_mul : term_div)(arena, a->term, b->term),
        .typing = combine(scope, mul ? "mul" : "div", a, b),
        .names_kind = (is_plain_number(b) && a->names_kind && !is_plain_number(a)) ||
                      (mul && is_plain_number(a) && b->names_kind),
    };
    /* Dimensions are evaluated before there are types. */
    if (scope->model->types.count > 0 && !result.typing)
        result.measure.kind = product_kind(scope->model, op, a->measure, b->measure);
    result.kind_in_doubt = a->kind_in_doubt || b->kind_in_doubt ||
                           (is_pure_kind(a) && is_pure_kind(b) && !result.measure.kind);
    return named_if_logarithmic(scope, place, result);
}

/* `slot` is SLOT_NUMBER or SLOT_PHASE. */
static bool require_pure(Scope *scope, Place place, const char *what, const Quantity *a,
                         Slot slot) {
    const Measure number = {dim_none, NULL};
    const Type *allowed = slot == SLOT_PHASE ? scope->model->angle : NULL;
    if (same_dimension(scope, a->measure, number) &&
        (a->typing || !a->measure.kind || a->measure.kind == allowed))
        return true;
    diag_error(scope->model->diag, place, "%s takes only a pure number%s (dimensionless), not %s",
               what, slot == SLOT_PHASE ? " or an angle" : "", describe(scope, a->measure));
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
                       .term = term_pow(arena, base->term, exponent),
                       .kind_in_doubt = base->kind_in_doubt || is_pure_kind(base)};
    if (base->typing)
        result.typing = typing_new(
            scope, (Typing){.kind = TYPING_POWER, .exponent = exponent, .left = base->typing});
    return named_if_logarithmic(scope, place, result);
}

/* The operands of a function, as far as they have been checked. */
typedef struct Slots {
    const char *name; /* of the function, for messages */
    const char *verb;
    Quantity subject;     /* with no dimension until there is one */
    const Typing *others; /* the checks that the compiler must make of the other operands */
} Slots;

/* These operands are scalars, so they meet only these slots. */
static bool fill_slot(Scope *scope, Place place, Slots *slots, Slot slot, const Quantity *operand) {
    if (slot == SLOT_ALIKE) {
        const bool first = !slots->subject.measure.dim;
        if (!first && !require_alike(scope, place, slots->verb, &slots->subject, operand, false))
            return false;
        slots->subject = first ? *operand : alike_result(scope, "same", &slots->subject, operand);
        return true;
    }
    if (slot == SLOT_SIGNED) {
        slots->others = typing_beside(scope, slots->others, operand->typing);
        return !refuse_point(scope, place, operand, "take the sign of");
    }
    const Typing *check = combine(scope, slot == SLOT_PHASE ? "phase" : "number", operand, NULL);
    slots->others = typing_beside(scope, slots->others, check);
    return require_pure(scope, place, slots->name, operand, slot);
}

static Quantity slots_result(Scope *scope, const Shape *shape, const Slots *slots) {
    if (shape->result == RESULT_SUBJECT) {
        Quantity result = slots->subject;
        if (slots->others)
            result.typing = typing_beside(scope, typing_of(scope, &result), slots->others);
        else if (!(shape->forms & FORM_POINT))
            result.typing = combine(scope, "neg", &result, NULL); /* which refuses a point */
        result.any_zero &= !slots->others;
        return result;
    }
    const Type *angle = shape->result == RESULT_ANGLE ? scope->model->angle : NULL;
    Quantity result = {.measure = angle ? type_measure(angle) : (Measure){dim_none, NULL}};
    const Typing *operands = typing_beside(scope, slots->subject.typing, slots->others);
    if (angle && operands)
        result.typing =
            typing_beside(scope, typing_new(scope, (Typing){.kind = TYPING_ANGLE}), operands);
    else if (slots->subject.typing)
        result.typing = typing_beside(scope, typing_of(scope, &result), operands);
    else
        result.typing = operands; /* the check of a number is a number */
    return result;
}

static const Quantity *call_by_slots(Scope *scope, Place place, const Operation *operation,
                                     const char *name, const Quantity *const *operands) {
    const Shape *shape = operation->shape;
    Slots slots = {.name = name, .verb = text_format(scope->model->arena, "take %s of", name)};
    const Term *terms[MAX_OPERANDS] = {0};
    for (size_t i = 0; i < shape->count; i++) {
        if (!fill_slot(scope, place, &slots, shape->slots[i], operands[i]))
            return NULL;
        if (operation->traits & TRAIT_OF_ANGLES)
            hint(scope, operands[i], scope->model->angle);
        terms[i] = operands[i]->term;
    }
    if (!(shape->forms & FORM_POINT) && refuse_point(scope, place, &slots.subject, slots.verb))
        return NULL;
    Quantity result = slots_result(scope, shape, &slots);
    result.term = term_call(scope->model->arena, operation, terms);
    return quantity_new(scope, place, result);
}

const Quantity *quantity_pow(Scope *scope, Place place, const Quantity *base,
                             const Quantity *exponent) {
    if (!require_pure(scope, place, "an exponent", exponent, SLOT_PHASE))
        return NULL;
    Ratio ratio;
    const bool constant = exponent->term->kind == TERM_CONSTANT;
    if (constant && number_to_ratio(exponent->term->number, &ratio))
        return power(scope, place, base, ratio);
    if (constant && number_is_rational(exponent->term->number) && !base->typing &&
        !dim_equal(base->measure.dim, dim_none))
        return quantity_new(scope, place, (Quantity){0});
    return call_by_slots(scope, place, operation_named("power"),
                         "a power whose exponent is not a small fraction",
                         (const Quantity *[]){base, exponent});
}

static const Quantity *rebase(Scope *scope, Place place, const Operation *operation,
                              const Quantity *a) {
    const bool to_point = operation->shape->forms != FORM_POINT;
    Quantity result = *a;
    result.typing = combine(scope, operation->name, a, NULL);
    if (result.typing)
        return quantity_new(scope, place, result);
    const Type *type = type_of(scope->model, a->measure);
    if (type)
        type = to_point ? type->point : type->level ? NULL : type->difference;
    if (!type) {
        diag_error(scope->model->diag, place,
                   to_point ? "%s has no point type" : "%s is not a point with an absolute zero",
                   describe(scope, a->measure));
        return NULL;
    }
    result.measure = type_measure(type);
    return quantity_new(scope, place, result);
}

const Quantity *quantity_call(Scope *scope, Place place, const Operation *operation,
                              const Quantity *const *operands) {
    if (operation->shape->family == FAMILY_POWER)
        return power(scope, place, operands[0], (Ratio){1, operation->root});
    if (operation->shape->family == FAMILY_REBASE)
        return rebase(scope, place, operation, operands[0]);
    return call_by_slots(scope, place, operation, operation->name, operands);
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
        else
            explain_kinds(scope, wanted, a->measure);
        return NULL;
    }
    hint(scope, a, wanted.kind);
    Quantity result = {.measure = wanted, .term = a->term, .names_kind = true};
    if (a->typing && rename && !measure_is_point(wanted))
        result.typing = typing_new(
            scope,
            (Typing){.kind = TYPING_AS, .left = typing_of(scope, &result), .right = a->typing});
    else
        result.typing = combine(scope, "same", &result, a);
    return quantity_new(scope, place, result);
}
