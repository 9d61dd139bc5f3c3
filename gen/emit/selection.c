/*
 * Which types a library keeps under --only. A name there may be a dimension, a record or a formula,
 * and keeps the dimensions that it is made of. Then a record, a vector or a formula is kept if all
 * its dimensions are. A matrix is kept if its sides are, and brings the types of its elements.
 */
#include "emit/library.h"

#include "model/layout.h"
#include "model/names.h"
#include "model/types.h"

typedef LIST(const Type *) TypeList;

static void keep(Library *library, const Type *type) {
    const Type *difference = type_as_difference(type);
    view_of(library, difference)->kept = true;
    view_of(library, type)->kept = true;
    if (type->level)
        keep(library, type->level->linear);
    if (difference->point)
        view_of(library, difference->point)->kept = true;
}

static void list_dimensions(const Library *library, const Layout *layout, TypeList *types) {
    if (layout->sort == LAYOUT_MATRIX) {
        const Layout *sides[] = {layout->rows, layout->columns};
        for (size_t i = 0; i < COUNT_OF(sides); i++)
            list_dimensions(library, sides[i]->reciprocal_of ? sides[i]->reciprocal_of : sides[i],
                            types);
    }
    const Type *type =
        layout->sort == LAYOUT_SCALAR ? type_of(library->model, layout->measures[0]) : NULL;
    if (type)
        LIST_PUSH(library->arena, *types, type);
    LIST_EACH (LayoutField, field, layout->fields)
        list_dimensions(library, field.layout, types);
}

static void keep_dimensions(Library *library, const Layout *layout) {
    TypeList types = {0};
    list_dimensions(library, layout, &types);
    LIST_EACH (const Type *, type, types)
        keep(library, type);
}

static void keep_signature(Library *library, const Formula *formula) {
    Model *model = library->model;
    LIST_EACH (Argument, argument, formula->arguments)
        if (!argument.generic)
            keep_dimensions(library, argument.layout ? argument.layout
                                                     : layout_scalar(model, argument.measure));
    if (!formula->typing)
        keep_dimensions(library, formula->result_layout ? formula->result_layout
                                                        : layout_scalar(model, formula->result));
}

static void keep_named(Library *library, const char *name) {
    Model *model = library->model;
    const Word *record = word_find(model, model->root, SPACE_RECORD, name);
    const Word *formula = word_find(model, model->root, SPACE_FORMULA, name);
    const Type *type = type_find(model, model->root, name);
    LIST_EACH (const Type *, other, model->types)
        if (text_equal(other->name, name))
            type = other;
    if (record)
        keep_dimensions(library, record->entry->layout);
    else if (type)
        keep(library, type);
    else if (formula)
        keep_signature(library, &formula->entry->formula);
    else
        entry_find(model, model->root, SPACE_DIMENSION, name, (Place){0});
}

static bool has_its_dimensions(const Library *library, const Layout *layout) {
    TypeList types = {0};
    list_dimensions(library, layout, &types);
    LIST_EACH (const Type *, type, types)
        if (!view_of(library, type)->kept)
            return false;
    return true;
}

/* All are chosen before any brings more types, so that the order does not matter. */
static void select_structures(Library *library) {
    Model *model = library->model;
    library->structures = ARENA_ARRAY(library->arena, StructureView, model->structures.count);
    for (size_t i = 0; i < model->structures.count; i++)
        library->structures[i].kept =
            has_its_dimensions(library, model->structures.items[i].layout);
    for (size_t i = 0; i < model->structures.count; i++) {
        const Layout *matrix = model->structures.items[i].layout;
        if (!library->structures[i].kept || matrix->sort != LAYOUT_MATRIX)
            continue;
        const size_t width = matrix->columns->count;
        for (size_t at = 0; at < matrix->count; at++)
            keep(library, type_of(model, layout_element(model, matrix, at / width, at % width)));
    }
}

void select_types(Library *library, const StringList *only) {
    LIST_EACH (const char *, name, *only)
        keep_named(library, name);
    LIST_EACH (const Type *, type, library->model->types)
        if (only->count == 0 || type->index == 0)
            keep(library, type);
    select_structures(library);
}
