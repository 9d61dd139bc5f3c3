/*
 * A condition is one step, which is 1 or 0. Where it compares untyped arguments it also carries a
 * typing, so that the C compiler checks the comparison at each call.
 */
#include "model/conditions.h"

#include "model/fit.h"
#include "model/type_rules.h"
#include "model/types.h"

static const Quantity *condition_new(Scope *scope, Place place, Step step, const Typing *checks) {
    Step *steps = grid_new(scope->graph, 1, 1).steps;
    steps[0] = step;
    const Quantity *made = value_new(scope, place, &layout_condition, steps);
    if (!made)
        return NULL;
    Quantity *condition = arena_grow(scope->workshop->arena, made, sizeof *made, sizeof *made);
    condition->typing = checks;
    return condition;
}

static Step comparison(Graph *graph, const char *relation, Step a, Step b) {
    if (text_in_words("== !=", relation)) {
        const Step equal = graph_compare(graph, OP_EQUAL, a, b);
        return relation[0] == '=' ? equal : graph_not(graph, equal);
    }
    const Opcode opcode = relation[1] == '=' ? OP_AT_MOST : OP_LESS;
    return relation[0] == '<' ? graph_compare(graph, opcode, a, b)
                              : graph_compare(graph, opcode, b, a);
}

const Quantity *condition_compare(Scope *scope, const Expr *expr, const Quantity *a,
                                  const Quantity *b) {
    const Place place = expr->place;
    if (text_in_words("= ~=", expr->text)) {
        diag_error(scope->model->diag, place, "a condition compares with '==', not '%s'",
                   expr->text);
        return NULL;
    }
    static const char what[] = "each side of a comparison";
    if (!require_scalar(scope, place, a, what) || !require_scalar(scope, place, b, what))
        return NULL;
    if ((a->any_zero && measure_is_point(b->measure)) ||
        (b->any_zero && measure_is_point(a->measure))) {
        diag_error(scope->model->diag, place, "cannot compare a point with a bare 0");
        diag_help(scope->model->diag, "say which zero it is, as in 0 degC or as_point(0 K)");
        return NULL;
    }
    const Quantity *type = quantity_alike(scope, place, "compare", a, b);
    const Step *x = type ? value_steps(scope, place, a) : NULL;
    const Step *y = x ? value_steps(scope, place, b) : NULL;
    if (!y)
        return NULL;
    return condition_new(scope, place, comparison(scope->graph, expr->text, *x, *y),
                         type->typing ? typing_of_difference(scope, type->typing) : NULL);
}

static bool require_condition(Scope *scope, Place place, const char *word, const Quantity *value) {
    if (value_is(value, LAYOUT_CONDITION))
        return true;
    diag_error(scope->model->diag, place, "'%s' needs a condition, such as x < y, and not %s", word,
               value_description(scope, value));
    return false;
}

const Quantity *condition_combine(Scope *scope, const Expr *expr, const Quantity *a,
                                  const Quantity *b) {
    if (!require_condition(scope, expr->place, expr->text, a) ||
        (b && !require_condition(scope, expr->place, expr->text, b)))
        return NULL;
    const Step first = a->composite->steps[0];
    if (!b)
        return condition_new(scope, expr->place, graph_not(scope->graph, first), a->typing);
    const Step both = (expr->kind == EXPR_AND ? graph_and : graph_or)(scope->graph, first,
                                                                      b->composite->steps[0]);
    return condition_new(scope, expr->place, both, typing_beside(scope, a->typing, b->typing));
}

static bool is_a_covariance(const Quantity *value) {
    return value->composite && value->composite->descent == DESCENT_COVARIANCE;
}

/* Makes both sides of one type, which is that of the first unless it is a bare 0. */
static bool agree(Scope *scope, Place place, const Quantity **chosen, const Quantity **otherwise) {
    const bool first_decides = !(*chosen)->any_zero;
    const Quantity **other = first_decides ? otherwise : chosen;
    const Layout *layout = value_layout(scope, first_decides ? *chosen : *otherwise);
    if (layout->sort == LAYOUT_CONDITION)
        return require_scalar(scope, place, first_decides ? *chosen : *otherwise, "a side of 'if'");
    if (layout->sort == LAYOUT_MATRIX) /* it need not be symmetric because the other is */
        layout = layout_matrix(scope->model, layout->rows, layout->columns);
    const Quantity *fitted =
        value_fit(scope, place, *other, layout, FIT_AS_ARGUMENT, "the other side of 'if'");
    if (fitted && !is_a_covariance(*other))
        *other = fitted;
    return fitted != NULL;
}

const Quantity *condition_choose(Scope *scope, Place place, const Quantity *const *operands) {
    const Quantity *chosen = operands[1];
    const Quantity *otherwise = operands[2];
    if (!require_condition(scope, place, "if", operands[0]))
        return NULL;
    const Quantity *like = NULL;
    if (!chosen->composite && !otherwise->composite)
        like = quantity_alike(scope, place, "choose between", chosen, otherwise);
    else if (agree(scope, place, &chosen, &otherwise))
        like = is_a_covariance(chosen) ? otherwise : chosen;
    const Step *if_true = like ? value_steps(scope, place, chosen) : NULL;
    const Step *if_false = if_true ? value_steps(scope, place, otherwise) : NULL;
    if (!if_false)
        return NULL;
    const size_t count = like->composite ? like->composite->layout->count : 1;
    Step *steps = grid_new(scope->graph, count, 1).steps;
    for (size_t i = 0; i < count; i++)
        steps[i] =
            graph_select(scope->graph, operands[0]->composite->steps[0], if_true[i], if_false[i]);
    Quantity result = *like;
    if (operands[0]->typing && !like->composite)
        result.typing = typing_beside(scope, typing_of(scope, like), operands[0]->typing);
    return value_with_steps(scope, place, &result, steps);
}
