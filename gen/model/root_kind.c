/*
 * A power drops the kind of its operand, but the root mean square of two angles should be an angle.
 * So a root takes its kind from the factors under it that have the result's dimension.
 *
 * Such a factor is an argument, or a sum of arguments. The sum matters, and not each of its terms:
 * in sqrt((a - b)^2), a and b may be points, and only their difference can be squared. So each
 * factor is cut down to the sums and differences of those arguments, and the C compiler is asked to
 * check that all the factors have one type.
 */
#include "model/root_kind.h"

typedef struct Factors {
    Scope *scope;
    const Formula *formula;
    LIST(const Typing *) found;
} Factors;

static bool has_dimension_of_result(const Formula *formula, size_t index) {
    const Argument *argument = &formula->arguments.items[index];
    return argument->generic && dim_equal(argument->measure.dim, formula->result.dim);
}

static bool is_step(const Typing *typing, const char *operations) {
    return typing->operation && text_in_words(operations, typing->operation->name);
}

static bool same_typing(const Typing *a, const Typing *b) {
    if (!a || !b)
        return a == b;
    return a->kind == b->kind && a->argument == b->argument && a->operation == b->operation &&
           same_typing(a->left, b->left) && same_typing(a->right, b->right);
}

static void add_factor(Factors *factors, const Typing *factor) {
    LIST_EACH (const Typing *, other, factors->found)
        if (same_typing(other, factor))
            return;
    LIST_PUSH(factors->scope->model->arena, factors->found, factor);
}

static const Typing *sum_of_arguments(Factors *factors, const Typing *typing);

static void collect(Factors *factors, const Typing *typing) {
    const Typing *sum = typing ? sum_of_arguments(factors, typing) : NULL;
    if (sum)
        add_factor(factors, sum);
}

/* What is left of it without its products, or NULL. The factors of those are collected. */
static const Typing *sum_of_arguments(Factors *factors, const Typing *typing) {
    if (typing->kind == TYPING_ARGUMENT)
        return has_dimension_of_result(factors->formula, typing->argument) ? typing : NULL;
    if (is_step(typing, "beside")) {
        collect(factors, typing->right);
        return sum_of_arguments(factors, typing->left);
    }
    if (!is_step(typing, "add sub same neg absolute as_point")) {
        collect(factors, typing->left);
        collect(factors, typing->right);
        return NULL;
    }
    const Typing *left = sum_of_arguments(factors, typing->left);
    const Typing *right = typing->right ? sum_of_arguments(factors, typing->right) : NULL;
    const bool is_whole = left && (right || !typing->right);
    if (is_whole)
        return typing_step(factors->scope, typing->operation->name, left, right);
    return left ? left : right;
}

const Typing *keep_kind_through_root(Scope *scope, const Formula *formula, const Typing *typing) {
    if (typing->kind != TYPING_POWER || typing->exponent.den == 1)
        return typing;
    Factors factors = {.scope = scope, .formula = formula};
    collect(&factors, typing->left);
    const Typing *alike = NULL;
    LIST_EACH (const Typing *, factor, factors.found)
        alike = alike ? typing_step(scope, "same", alike, factor) : factor;
    if (!alike)
        return typing;
    bool all_alike = true;
    for (size_t i = 0; i < formula->arguments.count; i++)
        all_alike &= !formula->arguments.items[i].generic || has_dimension_of_result(formula, i);
    /* Then the factors alone settle it, with no steps between that would need names. */
    if (all_alike)
        return typing_step(scope, "neg", alike, NULL);
    return typing_new(scope, (Typing){.kind = TYPING_AS, .left = alike, .right = typing});
}
