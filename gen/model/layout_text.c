/* Layouts in the words of a spec, for messages and for the reference. */
#include "model/layout.h"

#include "model/types.h"

#include <string.h>

static const char *dotted(Arena *arena, const char *first, const char *second) {
    return text_format(arena, "%s%s%s", first, *first && *second ? "." : "", second);
}

const char *layout_path(Arena *arena, const Layout *layout, size_t index) {
    if (layout->sort == LAYOUT_MATRIX)
        return dotted(arena, layout_path(arena, layout->rows, index / layout->columns->count),
                      layout_path(arena, layout->columns, index % layout->columns->count));
    LIST_EACH (LayoutField, field, layout->fields)
        if (index < field.offset + field.layout->count)
            return dotted(arena, field.name,
                          layout_path(arena, field.layout, index - field.offset));
    return "";
}

static const char *grouped(Model *model, const char *text) {
    return strchr(text, ' ') ? text_format(model->arena, "(%s)", text) : text;
}

static const char *scalar_text(Model *model, Measure measure) {
    const Type *type = type_of(model, measure);
    const bool is_declared = type && (type->distinct || type->entry->kind == ENTRY_DIMENSION);
    return is_declared ? type->name : dim_text(model, measure.dim);
}

/* A derived record is the declared one, or its differences, times one factor. */
static const char *record_text(Model *model, const Layout *layout, bool is_side) {
    const Layout *declared = layout->record->layout;
    const char *name = layout->record->name;
    if (layout == declared || (is_side && layout_equal(layout, layout_difference(model, declared))))
        return name;
    const Dim *factor = dim_div(model->arena, layout->measures[0].dim, declared->measures[0].dim);
    if (!factor || dim_equal(factor, dim_none))
        return text_concat(model->arena, name, "_difference");
    return text_format(model->arena, "%s * %s", name,
                       grouped(model, scalar_text(model, (Measure){factor, NULL})));
}

static const char *side_text(Model *model, const Layout *side) {
    const bool is_plain_record = side->sort == LAYOUT_RECORD && !side->reciprocal_of;
    return grouped(model,
                   is_plain_record ? record_text(model, side, true) : layout_text(model, side));
}

static const char *matrix_text(Model *model, const Layout *matrix) {
    if (matrix->is_covariance)
        return text_concat(model->arena, "covariance of ", side_text(model, matrix->rows));
    const Layout *divisor = matrix->columns->reciprocal_of;
    return text_format(model->arena, "%s %c %s", side_text(model, matrix->rows),
                       divisor ? '/' : '*', side_text(model, divisor ? divisor : matrix->columns));
}

const char *layout_definition(Model *model, const Layout *layout) {
    Arena *arena = model->arena;
    if (layout->sort == LAYOUT_SCALAR)
        return scalar_text(model, layout->measures[0]);
    if (layout->reciprocal_of)
        return text_concat(arena, "1 / ", side_text(model, layout->reciprocal_of));
    switch (layout->sort) {
    case LAYOUT_VECTOR: {
        const char *of = grouped(model, scalar_text(model, layout->measures[0]));
        return layout->frame->name ? text_format(arena, "%s in %s", of, layout->frame->name)
                                   : text_concat(arena, of, "_vec3");
    }
    case LAYOUT_ROTATION:
        return text_format(arena, "%s from %s", layout->frame->name, layout->from->name);
    case LAYOUT_RECORD:
        return record_text(model, layout, false);
    case LAYOUT_MATRIX:
        return matrix_text(model, layout);
    default:
        return "a condition";
    }
}

const char *layout_text(Model *model, const Layout *layout) {
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_RECORD])
        if (layout->sort == LAYOUT_MATRIX && entry->layout && layout_equal(entry->layout, layout))
            return entry->name;
    return layout_definition(model, layout);
}

static const char *field_names(Model *model, const Layout *layout) {
    StringList names = {0};
    LIST_EACH (LayoutField, field, layout->fields)
        LIST_PUSH(model->arena, names, field.name);
    return names.count ? text_list(model->arena, &names, ", ") : "one";
}

const char *layout_summary(Model *model, const Layout *layout) {
    if (layout->sort == LAYOUT_MATRIX)
        return text_format(model->arena, "rows: %s; columns: %s%s",
                           field_names(model, layout->rows), field_names(model, layout->columns),
                           layout->is_covariance ? "; only the upper triangle" : "");
    if (layout->sort != LAYOUT_RECORD)
        return field_names(model, layout);
    StringList fields = {0};
    LIST_EACH (LayoutField, field, layout->fields)
        LIST_PUSH(
            model->arena, fields,
            text_format(model->arena, "%s: %s", field.name, layout_text(model, field.layout)));
    return text_list(model->arena, &fields, ", ");
}
