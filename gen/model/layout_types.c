/*
 * Lists the layouts that need a struct in C: those of the records, and those in the signatures of
 * formulas. Each comes after those that it holds. Every number in them gets a named type.
 */
#include "model/stages.h"

#include "model/layout.h"
#include "model/names.h"
#include "model/types.h"

static const char *own_name(const Model *model, Measure measure) {
    const Type *type = type_of(model, measure);
    return type && (type->distinct || type->entry->kind == ENTRY_DIMENSION) ? type->name : NULL;
}

static void require_number(Model *model, Measure measure, const Entry *owner, const char *path) {
    if (!measure.dim)
        diag_error(model->diag, owner->place, "in '%s', an exponent is past the limit of %d",
                   owner->name, LIMIT_EXPONENT);
    else if (!measure.kind && model->types.count <= LIMIT_NAMED_DIMENSIONS)
        type_require(model, measure.dim, owner, text_concat(model->arena, path, "quantity"));
}

/* "x_v_" for "x.v" */
static const char *path_as_prefix(Arena *arena, const Layout *layout, size_t index) {
    char *path = text_concat(arena, layout_path(arena, layout, index), ".");
    for (char *at = path; *at; at++)
        if (*at == '.')
            *at = '_';
    return path;
}

/* Where it can be, the new type of an element is named after its two sides: length_times_speed. */
static void name_after_sides(Model *model, const Layout *matrix, size_t row, size_t column) {
    const Layout *divisor = matrix->columns->reciprocal_of;
    const char *first = own_name(model, matrix->rows->measures[row]);
    const char *second = own_name(model, (divisor ? divisor : matrix->columns)->measures[column]);
    if (!first || !second)
        return;
    const char *name =
        text_format(model->arena, "%s_%s_%s", first, divisor ? "per" : "times", second);
    if (!word_is_taken(model, name))
        model->types.items[model->types.count - 1]->name = name;
}

static void require_elements(Model *model, const Layout *matrix, const Entry *owner) {
    const size_t errors = model->diag->errors;
    const size_t width = matrix->columns->count;
    for (size_t at = 0; at < matrix->count && model->diag->errors == errors; at++) {
        const size_t types = model->types.count;
        const Measure element = layout_element(model, matrix, at / width, at % width);
        if (element.dim && type_of(model, element))
            continue;
        require_number(model, element, owner, path_as_prefix(model->arena, matrix, at));
        if (model->types.count > types)
            name_after_sides(model, matrix, at / width, at % width);
    }
}

static void require_layout(Model *model, const Layout *layout, const Entry *owner,
                           const char *prefix) {
    if (!layout)
        return;
    if (layout->sort == LAYOUT_SCALAR) {
        require_number(model, layout->measures[0], owner, prefix);
        return;
    }
    LIST_EACH (Structure, known, model->structures)
        if (layout_equal(known.layout, layout))
            return;
    if (layout->sort == LAYOUT_MATRIX)
        require_elements(model, layout, owner);
    LIST_EACH (LayoutField, field, layout->fields)
        require_layout(model, field.layout, owner,
                       layout->sort == LAYOUT_RECORD
                           ? text_format(model->arena, "%s%s_", prefix, field.name)
                           : prefix);
    LIST_PUSH(model->arena, model->structures, (Structure){layout, owner, prefix});
}

void structures_list(Model *model) {
    LIST_EACH (const Entry *, record, model->entries[ENTRY_RECORD])
        if (record->state == STATE_DONE)
            require_layout(model, record->layout, record, "");
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_FORMULA]) {
        if (entry->state != STATE_DONE)
            continue;
        LIST_EACH (Argument, argument, entry->formula.arguments)
            require_layout(model, argument.layout, entry,
                           text_is_name(argument.name)
                               ? text_concat(model->arena, argument.name, "_")
                               : "argument_");
        require_layout(model, entry->formula.result_layout, entry, "");
    }
}
