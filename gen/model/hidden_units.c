/*
 * Where V is an argument, `5 V` is five times it. If V is a voltage too, no check of dimensions can
 * see the mistake. So each product is read from left to right for what looks like a literal: a
 * number, a name after it with no operator, and for as long as the names are units, any that
 * follow or divide.
 */
#include "model/hidden_units.h"

#include "model/names.h"
#include "model/words.h"

typedef enum Progress { OUTSIDE, AFTER_NUMBER, AFTER_UNIT } Progress;

typedef struct Reader {
    Scope *scope;
    bool has_failed;
} Reader;

static void read_expression(const Reader *reader, const Expr *expr);

static bool is_product(const Expr *expr) {
    return expr->kind == EXPR_MUL || expr->kind == EXPR_DIV;
}

static void check_local(const Reader *reader, const Expr *name, const Binding *binding,
                        bool follows_a_unit) {
    Model *model = reader->scope->model;
    Reading unit;
    if (!binding->value ||
        reading_find(model, reader->scope->file, name->text, false, &unit) != LOOKUP_FOUND ||
        !resolve_reading(reader->scope, unit, name->place))
        return;
    const bool passes_for_it =
        !binding->value->composite &&
        dim_equal(binding->value->measure.dim, unit.entry->amount.measure.dim);
    const bool may_be_the_cause = reader->has_failed && follows_a_unit;
    if (!passes_for_it && !may_be_the_cause)
        return;
    const char *unit_name = reading_name(model->arena, unit);
    diag_warning(model->diag, name->place, "here '%s' is the formula's own '%s', and not the %s",
                 name->text, name->text, unit_name);
    if (text_equal(unit_name, name->text))
        diag_help(model->diag, "give it another name. For a product, write * after the number");
    else
        diag_help(model->diag, "for the unit, write '%s'. For a product, write * after the number",
                  unit_name);
}

static Progress read_factor(const Reader *reader, const Expr *factor, Progress before) {
    const Expr *name = factor->kind == EXPR_POW ? factor->left : factor;
    if (factor->kind == EXPR_NEG && !factor->parenthesised)
        return read_factor(reader, factor->left, before);
    if (name->kind != EXPR_NAME || before == OUTSIDE) {
        read_expression(reader, factor);
        return factor->kind == EXPR_NUMBER ? AFTER_NUMBER : OUTSIDE;
    }
    const Binding *binding = find_binding(reader->scope, name->text);
    if (!binding)
        return AFTER_UNIT;
    check_local(reader, name, binding, before == AFTER_UNIT);
    return OUTSIDE;
}

static Progress read_product(const Reader *reader, const Expr *product, Progress progress) {
    const Expr *const sides[] = {product->left, product->right};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const bool divides_a_literal = product->kind == EXPR_DIV && progress == AFTER_UNIT;
        if (i == 1 && !product->juxtaposed && !divides_a_literal)
            progress = OUTSIDE;
        progress = is_product(sides[i]) && !sides[i]->parenthesised
                       ? read_product(reader, sides[i], progress)
                       : read_factor(reader, sides[i], progress);
    }
    return progress;
}

static void read_expression(const Reader *reader, const Expr *expr) {
    if (!expr)
        return;
    if (is_product(expr)) {
        read_product(reader, expr, OUTSIDE);
        return;
    }
    read_expression(reader, expr->left);
    read_expression(reader, expr->right);
    LIST_EACH (const Expr *, argument, expr->arguments)
        read_expression(reader, argument);
}

void warn_of_hidden_units(Scope *scope, const Entry *formula, bool has_failed) {
    const Reader reader = {scope, has_failed};
    LIST_EACH (Let, let, formula->formula.lets)
        read_expression(&reader, let.value);
    read_expression(&reader, formula->definition);
}
