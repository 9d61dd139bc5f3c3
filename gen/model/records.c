/* Frames and records, and the expressions that stand for types. */
#include "model/records.h"

#include "model/evaluate.h"
#include "model/matrix_rules.h"
#include "model/names.h"
#include "model/stages.h"
#include "model/type_words.h"

#include <string.h>

/* A field is a member of a struct, in C and in C++. */
static const char reserved_words[] =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t "
    "char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr "
    "constinit continue decltype default delete do double dynamic_cast else enum explicit export "
    "extern false float for friend goto if inline int long mutable namespace new noexcept not "
    "not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires "
    "restrict return short signed sizeof static static_assert static_cast struct switch template "
    "this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned "
    "using virtual void volatile wchar_t while xor xor_eq "
    "errno linux unix stdin stdout stderr EOF NULL NAN INFINITY";

static bool is_member_name(Model *model, const Node *name, const char *what) {
    if (!text_is_name(name->text) || strlen(name->text) > LIMIT_NAME_BYTES) {
        diag_error(model->diag, name->place, "'%s' cannot be the name of %s", name->text, what);
        diag_help(model->diag, "use a letter, then up to %d letters, digits and single underscores",
                  LIMIT_NAME_BYTES - 1);
        return false;
    }
    if (!text_in_words(reserved_words, name->text))
        return true;
    diag_error(model->diag, name->place, "'%s' cannot be the name of %s: C or C++ has that word",
               name->text, what);
    return false;
}

bool frame_resolve(Model *model, Entry *entry) {
    const Node *axes = node_get(entry->node, "axes");
    const size_t errors = model->diag->errors;
    entry->frame.name = entry->name;
    if (!axes || axes->pairs.count < 2 || axes->pairs.count > 3) {
        diag_error(model->diag, entry->place,
                   "the frame '%s' needs two or three axes, as in [x, y]", entry->name);
        return false;
    }
    LIST_EACH (Pair, axis, axes->pairs) {
        if (is_member_name(model, axis.value, "an axis") &&
            text_in_list(&entry->frame.axes, axis.value->text))
            diag_error(model->diag, axis.value->place, "the axis '%s' is there twice",
                       axis.value->text);
        LIST_PUSH(model->arena, entry->frame.axes, axis.value->text);
    }
    return model->diag->errors == errors;
}

/* ---- Types ---- */

static const Layout *read_type(Scope *scope, const Expr *expr);

static const Layout *within_range(Scope *scope, Place place, const Layout *layout) {
    if (!layout)
        quantity_new(scope, place, (Quantity){0});
    return layout;
}

/* It stays symmetric, since each side takes the root of the factor. */
static const Layout *scaled_covariance(Model *model, const Layout *covariance, Operator op,
                                       Measure factor) {
    const Measure root = {dim_pow(model->arena, factor.dim, (Ratio){1, 2}), NULL};
    return layout_covariance(model, layout_scaled(model, covariance->rows, op, root));
}

/* `rows * columns` or `rows / columns`. A scalar on the right is a factor of each element. */
static const Layout *matrix_type(Scope *scope, Place place, Operator op, const Layout *rows,
                                 const Layout *columns) {
    Model *model = scope->model;
    if (!rows || !columns)
        return NULL;
    if (rows->is_covariance && columns->sort == LAYOUT_SCALAR)
        return within_range(scope, place, scaled_covariance(model, rows, op, columns->measures[0]));
    if (rows->sort == LAYOUT_MATRIX && columns->sort == LAYOUT_SCALAR)
        return within_range(scope, place, layout_scaled(model, rows, op, columns->measures[0]));
    if (rows->sort == LAYOUT_MATRIX && rows->rows->sort == LAYOUT_SCALAR) /* 1 / state / state */
        rows = within_range(scope, place, layout_matrix(model, rows->columns, rows->rows));
    rows = rows ? layout_as_side(model, place, rows) : NULL;
    columns = rows ? layout_as_side(model, place, columns) : NULL;
    if (!columns)
        return NULL;
    if (op == OPERATOR_DIV)
        columns = layout_reciprocal(model, columns);
    return within_range(scope, place, layout_matrix(model, rows, columns));
}

static Operator operator_of(const Expr *expr) {
    return expr->kind == EXPR_MUL ? OPERATOR_MUL : OPERATOR_DIV;
}

static const Layout *vector_type(Scope *scope, const Expr *component, const Expr *frame_name) {
    if (has_type_words(scope, component) && !component->parenthesised && component->right &&
        !component->juxtaposed) /* in `state * speed in world`, the frame is that of the speed */
        return matrix_type(scope, component->place, operator_of(component),
                           read_type(scope, component->left),
                           vector_type(scope, component->right, frame_name));
    const Layout *of = read_type(scope, component);
    const Frame *frame = frame_named(scope, frame_name);
    if (!of || !frame)
        return NULL;
    if (of->sort == LAYOUT_SCALAR)
        return layout_vector(scope->model, of->measures[0], frame);
    diag_error(scope->model->diag, expression_start(component),
               "only a dimension can be in a frame, and '%s' is none",
               layout_text(scope->model, of));
    return NULL;
}

static const Layout *scalar_type(Scope *scope, const Expr *expr) {
    Model *model = scope->model;
    const Expr *frame = stray_frame(scope, expr);
    if (frame) {
        diag_error(model->diag, frame->place, "'%s' is a frame, and no type", frame->text);
        diag_help(model->diag,
                  "write a vector as 'speed in %s', and a rotation out of it as 'OTHER from %s'",
                  frame->text, frame->text);
        return NULL;
    }
    const Quantity *value = evaluate(scope, expr);
    return value ? layout_scalar(model, value->measure) : NULL;
}

static const Layout *read_type(Scope *scope, const Expr *expr) {
    if (!has_type_words(scope, expr))
        return scalar_type(scope, expr);
    if (is_in_a_frame(scope, expr))
        return vector_type(scope, expr->left->left, expr->right);
    if (is_type_words(scope, expr))
        return layout_of_words(scope, expr);
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV) {
        const Layout *rows = read_type(scope, expr->left);
        return matrix_type(scope, expr->place, operator_of(expr), rows,
                           read_type(scope, expr->right));
    }
    diag_error(scope->model->diag, expr->place,
               "the type of a matrix is 'rows / columns' or 'rows * columns'");
    return NULL;
}

/*
 * The slash of `A / speed in world`, where A is no scalar. The parser would ask whether the last
 * two words divide as well, so the halves are parsed apart.
 */
static const char *slash_between_sides(Scope *scope, const Node *node) {
    Model *model = scope->model;
    const char *slash = strchr(node->text, '/');
    if (!slash || !strstr(slash, " in ") || strchr(slash + 1, '/') || strchr(node->text, '('))
        return NULL;
    const char *rows = text_copy(model->arena, node->text, (size_t)(slash - node->text));
    const Expr *expr = expression_try_parse(model->arena, rows, node->place);
    return has_type_words(scope, expr) ? slash : NULL;
}

static const Layout *read_part(Scope *scope, const Node *node, const char *start, const char *end) {
    Model *model = scope->model;
    const Place place =
        start == node->text ? node->place : place_within(node->place, (size_t)(start - node->text));
    const Expr *expr = expression_parse(
        model->arena, model->diag, text_copy(model->arena, start, (size_t)(end - start)), place);
    return expr ? read_type(scope, expr) : NULL;
}

const Layout *layout_read(Model *model, const Entry *entry, const Node *node) {
    Scope scope = {.model = model, .file = entry->file, .vocabulary = WORDS_DIMENSIONS_THEN_VALUES};
    const char *end = node->text + strlen(node->text);
    const char *slash = slash_between_sides(&scope, node);
    if (!slash)
        return read_part(&scope, node, node->text, end);
    const Layout *rows = read_part(&scope, node, node->text, slash);
    return matrix_type(&scope, node->place, OPERATOR_DIV, rows,
                       read_part(&scope, node, slash + 1, end));
}

/* ---- Records ---- */

static LayoutField read_field(Model *model, const Entry *entry, Pair pair) {
    LayoutField field = {.name = pair.key->text};
    const Node *type = node_get(pair.value, "is");
    const Node *doc = node_get(pair.value, "doc");
    field.doc = doc ? doc->text : NULL;
    if (!type)
        diag_error(model->diag, pair.key->place,
                   "the field '%s' of '%s' needs a type, such as length", field.name, entry->name);
    else if (is_member_name(model, pair.key, "a field"))
        field.layout = layout_read(model, entry, type);
    return field;
}

static const Layout *read_fields(Model *model, const Entry *entry, const Node *node) {
    if (node->pairs.count > LIMIT_FIELDS) {
        diag_error(model->diag, node->pairs.items[LIMIT_FIELDS].key->place,
                   "'%s' has more fields than the limit of %d", entry->name, LIMIT_FIELDS);
        return NULL;
    }
    LayoutFields fields = {0};
    size_t numbers = 0;
    LIST_EACH (Pair, pair, node->pairs) {
        const LayoutField field = read_field(model, entry, pair);
        numbers += field.layout ? field.layout->count : 0;
        LIST_PUSH(model->arena, fields, field);
    }
    const Layout *layout =
        numbers <= LIMIT_RECORD_NUMBERS ? layout_record(model, entry, fields) : NULL;
    if (numbers <= LIMIT_RECORD_NUMBERS && (!layout || layout->depth <= LIMIT_RECORD_DEPTH))
        return layout;
    diag_error(model->diag, entry->place,
               "'%s' is past the limit of %d numbers, or of %d records inside one another",
               entry->name, LIMIT_RECORD_NUMBERS, LIMIT_RECORD_DEPTH);
    return NULL;
}

static const Layout *read_covariance(Model *model, const Entry *entry, const Node *of) {
    const Layout *layout = layout_read(model, entry, of);
    if (layout && layout->sort == LAYOUT_SCALAR) {
        diag_error(model->diag, of->place, "a covariance is of a record or a vector, not of '%s'",
                   layout_text(model, layout));
        return NULL;
    }
    return layout_covariance(model, layout ? layout_as_side(model, of->place, layout) : NULL);
}

static const Layout *read_other_name(Model *model, const Entry *entry, const Node *type) {
    const Layout *layout = layout_read(model, entry, type);
    if (!layout || layout->sort != LAYOUT_SCALAR)
        return layout;
    diag_error(model->diag, type->place, "'%s' is a dimension, and no record", type->text);
    diag_help(model->diag, "name it under 'dimensions', or give it a field, as in {x: %s}",
              type->text);
    return NULL;
}

bool record_resolve(Model *model, Entry *entry) {
    const Node *fields = node_get(entry->node, "fields");
    const Node *covariance = node_get(entry->node, "covariance_of");
    const Node *type = node_get(entry->node, "is");
    if ((fields != NULL) + (covariance != NULL) + (type != NULL) != 1) {
        diag_error(model->diag, entry->place,
                   "the record '%s' must have just one of these: fields, 'covariance_of' or 'is'",
                   entry->name);
        return false;
    }
    if (fields)
        entry->layout = read_fields(model, entry, fields);
    else if (covariance)
        entry->layout = read_covariance(model, entry, covariance);
    else
        entry->layout = read_other_name(model, entry, type);
    return entry->layout != NULL;
}
