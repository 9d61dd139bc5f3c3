/*
 * The parser reads `speed in world` as a product of three words, the second of which is the inch.
 * It is a vector only if the last word is no unit, so `lbf in s` means what it always has.
 */
#include "model/type_words.h"

#include "model/names.h"
#include "model/types.h"
#include "model/words.h"

#include <string.h>

static bool is_declared(const Scope *scope, Space space, const Expr *expr) {
    return expr->kind == EXPR_NAME && word_find(scope->model, scope->file, space, expr->text);
}

/* The name without that ending, or NULL. */
static const char *stem(Scope *scope, const Expr *expr, const char *ending) {
    if (expr->kind != EXPR_NAME || !text_ends_with(expr->text, ending) ||
        is_declared(scope, SPACE_DIMENSION, expr) || is_declared(scope, SPACE_RECORD, expr) ||
        is_declared(scope, SPACE_VALUE, expr))
        return NULL;
    return text_copy(scope->model->arena, expr->text, strlen(expr->text) - strlen(ending));
}

static const Type *vec3_component(Scope *scope, const Expr *expr) {
    const char *name = stem(scope, expr, "_vec3");
    return name ? type_find(scope->model, scope->file, name) : NULL;
}

static const Word *differenced_record(Scope *scope, const Expr *expr) {
    const char *name = stem(scope, expr, "_difference");
    return name ? word_find(scope->model, scope->file, SPACE_RECORD, name) : NULL;
}

/* Whether it is `X word NAME`. */
static bool has_joining_word(const Expr *expr, const char *word) {
    if (!expr->juxtaposed || expr->right->kind != EXPR_NAME || !expr->left->juxtaposed)
        return false;
    const Expr *middle = expr->left->right;
    return middle->kind == EXPR_NAME && text_equal(middle->text, word) &&
           !expr->left->parenthesised;
}

static bool is_no_dimension_or_unit(Scope *scope, const Expr *name) {
    Reading reading;
    return !is_declared(scope, SPACE_DIMENSION, name) &&
           reading_find(scope->model, scope->file, name->text, true, &reading) == LOOKUP_UNKNOWN;
}

static bool could_be_a_frame(Scope *scope, const Expr *name) {
    return is_declared(scope, SPACE_FRAME, name) || is_no_dimension_or_unit(scope, name);
}

bool is_in_a_frame(Scope *scope, const Expr *expr) {
    return has_joining_word(expr, "in") && could_be_a_frame(scope, expr->right);
}

static bool is_rotation(Scope *scope, const Expr *expr) {
    return has_joining_word(expr, "from") && expr->left->left->kind == EXPR_NAME &&
           could_be_a_frame(scope, expr->left->right);
}

bool is_type_words(Scope *scope, const Expr *expr) {
    return is_declared(scope, SPACE_RECORD, expr) || vec3_component(scope, expr) ||
           differenced_record(scope, expr) || is_rotation(scope, expr) ||
           (is_in_a_frame(scope, expr) && expr->left->left->kind == EXPR_NAME);
}

bool has_type_words(Scope *scope, const Expr *expr) {
    return expr && (is_type_words(scope, expr) || is_in_a_frame(scope, expr) ||
                    has_type_words(scope, expr->left) || has_type_words(scope, expr->right));
}

const Expr *stray_frame(Scope *scope, const Expr *expr) {
    if (!expr)
        return NULL;
    if (is_declared(scope, SPACE_FRAME, expr) && is_no_dimension_or_unit(scope, expr))
        return expr;
    const Expr *first = stray_frame(scope, expr->left);
    return first ? first : stray_frame(scope, expr->right);
}

const Frame *frame_named(Scope *scope, const Expr *name) {
    Entry *entry = entry_find(scope->model, scope->file, SPACE_FRAME, name->text, name->place);
    return entry && entry_resolve(scope->model, entry, name->place) ? &entry->frame : NULL;
}

static const Layout *rotation_between(Scope *scope, const Expr *expr) {
    const Frame *to = frame_named(scope, expr->left->left);
    const Frame *from = frame_named(scope, expr->right);
    if (!to || !from)
        return NULL;
    if (to->axes.count == from->axes.count)
        return layout_rotation(scope->model, to, from);
    diag_error(scope->model->diag, expression_start(expr),
               "no rotation joins %s, which has %zu axes, and %s, which has %zu", to->name,
               to->axes.count, from->name, from->axes.count);
    return NULL;
}

static const Layout *record_named(Scope *scope, const Expr *expr) {
    Model *model = scope->model;
    const Word *differenced = differenced_record(scope, expr);
    Entry *entry = differenced
                       ? differenced->entry
                       : entry_find(model, scope->file, SPACE_RECORD, expr->text, expr->place);
    if (!entry || !entry_resolve(model, entry, expr->place))
        return NULL;
    if (!differenced || entry->layout->measures)
        return differenced ? layout_difference(model, entry->layout) : entry->layout;
    diag_error(model->diag, expr->place, "'%s' has no differences, as it is not all quantities",
               entry->name);
    return NULL;
}

const Layout *layout_of_words(Scope *scope, const Expr *expr) {
    Model *model = scope->model;
    const Type *component = vec3_component(scope, expr);
    if (component)
        return layout_vector(model, type_measure(component), &frame_xyz);
    if (expr->kind == EXPR_NAME)
        return record_named(scope, expr);
    if (is_rotation(scope, expr))
        return rotation_between(scope, expr);
    Scope dimensions = {.model = model, .file = scope->file};
    const Quantity *of = dimension_value(&dimensions, expr->left->left);
    const Frame *frame = frame_named(scope, expr->right);
    return of && frame ? layout_vector(model, of->measure, frame) : NULL;
}
