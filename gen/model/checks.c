/* Runs the `checks` of a spec. */
#include "model/stages.h"

#include "algebra/decimal.h"
#include "model/evaluate.h"
#include "model/types.h"
#include "syntax/schema.h"

#include <string.h>

/* As in unit text: 1 Bq equals 1/s, but not 1 Hz; 0 °C equals 273.15 K. */
static bool kinds_clash(const Model *model, const Quantity *a, const Quantity *b) {
    const Type *x = type_of(model, measure_as_difference(a->measure));
    const Type *y = type_of(model, measure_as_difference(b->measure));
    return (a->names_kind || a->measure.kind) && (b->names_kind || b->measure.kind) &&
           !kind_accepts(x, y) && !kind_accepts(y, x);
}

/* For ~=: half a unit in the last digit of the number that the right side starts with. */
static const Number *tolerance(Model *model, Scope *scope, const Expr *right,
                               const Quantity *value) {
    Arena *arena = model->arena;
    const Expr *first = right;
    while (first->kind == EXPR_MUL || first->kind == EXPR_DIV || first->kind == EXPR_NEG)
        first = first->left;
    const Number *written =
        first->kind == EXPR_NUMBER ? number_parse(arena, first->text, strlen(first->text)) : NULL;
    const Quantity *size = measure_is_point(value->measure) ? evaluate_factor(scope, right) : value;
    const Number *step =
        written && size
            ? number_div(arena,
                         number_mul(arena, size->term->number,
                                    number_last_place(arena, first->text, strlen(first->text))),
                         written)
            : NULL;
    if (!step)
        diag_error(model->diag, expression_start(right),
                   "the right side of ~= must start with a number other than 0, whose digits set "
                   "the precision");
    return number_abs(arena, number_div(arena, step, number_integer(arena, 2)));
}

static bool holds(const char *relation, int order) {
    if (text_equal(relation, "!="))
        return order != 0;
    return strchr(relation, order < 0 ? '<' : order > 0 ? '>' : '=') != NULL;
}

static bool compare(Model *model, Scope *scope, const Expr *check, const Quantity *left,
                    const Quantity *right) {
    Arena *arena = model->arena;
    const Number *a = left->term->number;
    const Number *b = right->term->number;
    bool ok = holds(check->text, number_compare(a, b));
    if (text_equal(check->text, "~=")) {
        const Number *allowed = tolerance(model, scope, check->right, right);
        const Number *gap = number_abs(arena, number_sub(arena, a, b));
        if (!allowed)
            return false;
        ok = gap && number_compare(gap, allowed) <= 0;
    }
    if (!ok)
        diag_error(model->diag, check->place,
                   "check failed: the left side is %s and the right side is %s, in base units",
                   decimal_readable(arena, a), decimal_readable(arena, b));
    return ok;
}

static bool run_check(Model *model, const SpecFile *file, const Node *line) {
    const Expr *check = relation_parse(model->arena, model->diag, line->text, line->place);
    if (!check)
        return false;
    if (text_equal(check->text, "=")) {
        diag_error(model->diag, check->place, "a check compares with '==', not '='");
        return false;
    }
    Scope scope = {.model = model, .file = file, .vocabulary = WORDS_VALUES_THEN_DIMENSIONS};
    const Quantity *left = evaluate(&scope, check->left);
    const Quantity *right = evaluate(&scope, check->right);
    if (!left || !right)
        return false;
    const bool same_dimension =
        left->any_zero || right->any_zero || dim_equal(left->measure.dim, right->measure.dim);
    if (scope.used_dimension && !text_in_words("== !=", check->text)) {
        diag_error(model->diag, check->place, "dimensions compare only with == and !=");
        return false;
    }
    if (scope.used_dimension ? holds(check->text, !same_dimension)
                             : same_dimension && !kinds_clash(model, left, right))
        return scope.used_dimension || compare(model, &scope, check, left, right);
    diag_error(model->diag, check->place,
               "check failed: the left side is %s and the right side is %s",
               measure_text(model, left->measure), measure_text(model, right->measure));
    return false;
}

void checks_run(Model *model) {
    LIST_EACH (const SpecFile *, file, model->files) {
        const Node *checks = node_get(file->root, "checks");
        for (size_t i = 0;
             checks && i < checks->pairs.count && !diag_is_full(model->diag) && !model->exhausted;
             i++) {
            const Node *item = checks->pairs.items[i].value;
            const Node *line = node_get(item, "is");
            if (line)
                model->checks_passed += run_check(model, file, line);
            else if (!node_get(item, SCHEMA_BROKEN_KEY))
                diag_error(model->diag, item->place, "a check needs a comparison");
        }
    }
}
