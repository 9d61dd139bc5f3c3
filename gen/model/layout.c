/* Builds and compares layouts. A layout never changes, so one that is derived shares what it can.
 */
#include "model/layout.h"

#include "model/types.h"

#include <string.h>

static const char *xyz[] = {"x", "y", "z"};
const Frame frame_xyz = {.axes = {xyz, COUNT_OF(xyz), 0}};
const Layout layout_condition = {.sort = LAYOUT_CONDITION, .count = 1};

static Layout *keep(Model *model, Layout layout) {
    return arena_grow(model->arena, &layout, sizeof layout, sizeof layout);
}

bool measure_equal(Measure a, Measure b) {
    return a.kind == b.kind && dim_equal(a.dim, b.dim);
}

static Layout *new_scalar(Model *model, Measure measure) {
    const Measure *kept = arena_grow(model->arena, &measure, sizeof measure, sizeof measure);
    return keep(model, (Layout){.sort = LAYOUT_SCALAR, .count = 1, .measures = kept});
}

const Layout *layout_scalar(Model *model, Measure measure) {
    return measure.dim ? new_scalar(model, measure) : NULL;
}

/* Works out all that follows from the fields. */
static Layout *with_fields(Model *model, Layout layout, LayoutFields fields) {
    bool has_only_quantities = layout.sort != LAYOUT_ROTATION;
    layout.fields = fields;
    layout.count = layout.depth = 0;
    for (size_t i = 0; i < fields.count; i++) {
        const Layout *inner = fields.items[i].layout;
        if (!inner)
            return NULL;
        fields.items[i].offset = layout.count;
        layout.count += inner->count;
        has_only_quantities &= inner->measures != NULL;
        if (layout.sort == LAYOUT_RECORD && inner->depth >= layout.depth)
            layout.depth = inner->depth + 1;
    }
    if (!has_only_quantities)
        return keep(model, layout);
    Measure *measures = ARENA_ARRAY(model->arena, Measure, layout.count);
    LIST_EACH (LayoutField, field, fields)
        memcpy(measures + field.offset, field.layout->measures,
               field.layout->count * sizeof *measures);
    layout.measures = measures;
    return keep(model, layout);
}

static LayoutFields fields_alike(Model *model, const StringList *names, const Layout *layout) {
    LayoutFields fields = {0};
    LIST_EACH (const char *, name, *names)
        LIST_PUSH(model->arena, fields, (LayoutField){.name = name, .layout = layout});
    return fields;
}

const Layout *layout_vector(Model *model, Measure measure, const Frame *frame) {
    return with_fields(model, (Layout){.sort = LAYOUT_VECTOR, .frame = frame},
                       fields_alike(model, &frame->axes, layout_scalar(model, measure)));
}

const Layout *layout_rotation(Model *model, const Frame *to, const Frame *from) {
    const StringList names =
        text_split(model->arena, to->axes.count == 2 ? "cosine sine" : "w x y z", ' ');
    const Layout *number = layout_scalar(model, (Measure){dim_none, NULL});
    return with_fields(model, (Layout){.sort = LAYOUT_ROTATION, .frame = to, .from = from},
                       fields_alike(model, &names, number));
}

const Layout *layout_record(Model *model, const Entry *record, LayoutFields fields) {
    return with_fields(model, (Layout){.sort = LAYOUT_RECORD, .record = record}, fields);
}

Measure measure_product(Model *model, Operator op, Measure a, Measure b) {
    const Dim *dim = (op == OPERATOR_MUL ? dim_mul : dim_div)(model->arena, a.dim, b.dim);
    return (Measure){dim, dim ? product_kind(model, op, a, b) : NULL};
}

/* A reciprocal has lost its kinds, so where a side is one, this divides by what it came from. */
static Measure product_of_sides(Model *model, const Layout *rows, size_t row, const Layout *columns,
                                size_t column) {
    if (columns->reciprocal_of)
        return measure_product(model, OPERATOR_DIV, rows->measures[row],
                               columns->reciprocal_of->measures[column]);
    if (rows->reciprocal_of)
        return measure_product(model, OPERATOR_DIV, columns->measures[column],
                               rows->reciprocal_of->measures[row]);
    return measure_product(model, OPERATOR_MUL, rows->measures[row], columns->measures[column]);
}

Measure layout_element(Model *model, const Layout *matrix, size_t row, size_t column) {
    return product_of_sides(model, matrix->rows, row, matrix->columns, column);
}

static bool is_plain_number(Measure measure) {
    return measure_equal(measure, (Measure){dim_none, NULL});
}

static Layout *new_matrix(Model *model, const Layout *rows, const Layout *columns) {
    return keep(model,
                (Layout){.sort = LAYOUT_MATRIX,
                         .count = rows->count * columns->count,
                         .depth = rows->depth > columns->depth ? rows->depth : columns->depth,
                         .rows = rows,
                         .columns = columns});
}

const Layout *layout_matrix(Model *model, const Layout *rows, const Layout *columns) {
    if (!rows || !columns)
        return NULL;
    if (columns->sort != LAYOUT_SCALAR)
        return new_matrix(model, rows, columns);
    if (!columns->reciprocal_of && is_plain_number(columns->measures[0]))
        return rows;
    Measure *measures = ARENA_ARRAY(model->arena, Measure, rows->count);
    for (size_t i = 0; i < rows->count; i++)
        measures[i] = product_of_sides(model, rows, i, columns, 0);
    return layout_with_measures(model, rows, measures);
}

const Layout *layout_covariance(Model *model, const Layout *side) {
    if (!side || side->sort == LAYOUT_SCALAR)
        return layout_matrix(model, side, side);
    Layout *matrix = new_matrix(model, side, side);
    matrix->is_covariance = true;
    return matrix;
}

static bool has_measures(const Layout *layout, const Measure *measures) {
    for (size_t i = 0; i < layout->count; i++)
        if (!measures[i].dim || !measure_equal(layout->measures[i], measures[i]))
            return false;
    return true;
}

const Layout *layout_with_measures(Model *model, const Layout *like, const Measure *measures) {
    if (has_measures(like, measures))
        return like;
    if (like->sort == LAYOUT_SCALAR)
        return layout_scalar(model, measures[0]);
    if (like->record && has_measures(like->record->layout, measures))
        return like->record->layout;
    LayoutFields fields = {0};
    LIST_EACH (LayoutField, field, like->fields) {
        field.layout = layout_with_measures(model, field.layout, measures + field.offset);
        LIST_PUSH(model->arena, fields, field);
    }
    const Layout start = {.sort = like->sort, .frame = like->frame, .record = like->record};
    return with_fields(model, start, fields);
}

const Layout *layout_difference(Model *model, const Layout *layout) {
    if (!layout || layout_first_point(layout) == layout->count)
        return layout;
    Measure *measures = ARENA_ARRAY(model->arena, Measure, layout->count);
    for (size_t i = 0; i < layout->count; i++)
        measures[i] = measure_as_difference(layout->measures[i]);
    return layout_with_measures(model, layout, measures);
}

const Layout *layout_reciprocal(Model *model, const Layout *layout) {
    if (!layout || layout->reciprocal_of)
        return layout ? layout->reciprocal_of : NULL;
    Layout *reciprocal = NULL;
    if (layout->sort == LAYOUT_SCALAR) {
        const Dim *dim = dim_div(model->arena, dim_none, layout->measures[0].dim);
        reciprocal = new_scalar(model, (Measure){dim, NULL});
    } else {
        LayoutFields fields = {0};
        LIST_EACH (LayoutField, field, layout->fields) {
            field.layout = layout_reciprocal(model, field.layout);
            LIST_PUSH(model->arena, fields, field);
        }
        reciprocal = with_fields(model, *layout, fields);
    }
    reciprocal->reciprocal_of = layout;
    return reciprocal;
}

const Layout *layout_scaled(Model *model, const Layout *layout, Operator op, Measure factor) {
    if (!layout || !factor.dim)
        return NULL;
    if (is_plain_number(factor))
        return layout;
    if (layout->sort == LAYOUT_MATRIX)
        return layout_matrix(model, layout_scaled(model, layout->rows, op, factor),
                             layout->columns);
    Measure *measures = ARENA_ARRAY(model->arena, Measure, layout->count);
    for (size_t i = 0; i < layout->count; i++)
        measures[i] = measure_product(model, op, layout->measures[i], factor);
    return layout_with_measures(model, layout, measures);
}

size_t layout_first_point(const Layout *layout) {
    size_t index = 0;
    while (index < layout->count &&
           !(layout->measures && measure_is_point(layout->measures[index])))
        index++;
    return index;
}

typedef bool LayoutRelation(const Layout *a, const Layout *b);

static bool fields_are(LayoutRelation *related, const Layout *a, const Layout *b) {
    if (a->fields.count != b->fields.count)
        return false;
    for (size_t i = 0; i < a->fields.count; i++)
        if (!text_equal(a->fields.items[i].name, b->fields.items[i].name) ||
            !related(a->fields.items[i].layout, b->fields.items[i].layout))
            return false;
    return true;
}

bool layout_equal(const Layout *a, const Layout *b) {
    if (a == b)
        return true;
    if (a->sort != b->sort || a->frame != b->frame || a->from != b->from || a->record != b->record)
        return false;
    if (a->sort == LAYOUT_MATRIX)
        return a->is_covariance == b->is_covariance && layout_equal(a->rows, b->rows) &&
               layout_equal(a->columns, b->columns);
    if (a->sort == LAYOUT_SCALAR)
        return measure_equal(a->measures[0], b->measures[0]);
    return fields_are(layout_equal, a, b);
}

bool layout_corresponds(const Layout *a, const Layout *b) {
    if (a->sort != b->sort || a->frame != b->frame)
        return false;
    if (a->record == b->record)
        return true;
    return fields_are(layout_corresponds, a, b) &&
           !fields_are(layout_equal, a->record->layout, b->record->layout);
}

const LayoutField *layout_field(const Layout *layout, const char *name) {
    for (size_t i = 0; i < layout->fields.count; i++)
        if (text_equal(layout->fields.items[i].name, name))
            return &layout->fields.items[i];
    return NULL;
}
