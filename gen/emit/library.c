#include "emit/library.h"

#include "base/suggest.h"
#include "emit/c_names.h"
#include "model/names.h"
#include "model/types.h"

static void keep(Library *library, const Type *type) {
    const Type *difference = type_as_difference(type);
    view_of(library, difference)->kept = true;
    if (difference->point)
        view_of(library, difference->point)->kept = true;
}

static void select_types(Library *library, const StringList *only) {
    Model *model = library->model;
    LIST_EACH (const char *, name, *only) {
        const Type *type = type_find(model, model->root, name);
        LIST_EACH (const Type *, other, model->types)
            if (text_equal(other->name, name))
                type = other;
        if (type)
            keep(library, type);
        else
            entry_find(model, model->root, SPACE_DIMENSION, name, (Place){0});
    }
    LIST_EACH (const Type *, type, model->types)
        if (only->count == 0 || type->index == 0)
            keep(library, type);
    for (int points = 0; points <= 1; points++)
        LIST_EACH (const Type *, type, model->types) {
            if (!view_of(library, type)->kept || (type->difference != NULL) != points)
                continue;
            view_of(library, type)->id = library->types.count;
            LIST_PUSH(library->arena, library->types, type);
        }
    for (size_t axis = 0; axis < model->axes.count; axis++) {
        bool used = false;
        LIST_EACH (const Type *, type, library->types)
            used |= type->dim->exponents[axis] != 0;
        if (used)
            LIST_PUSH(library->arena, library->axes, axis);
    }
}

/* Roles number the types that kind rules mention: dimensionless, other plain types, kinds, points.
 */
static void assign_roles(Library *library) {
    const Model *model = library->model;
    bool *mentioned = ARENA_ARRAY(library->arena, bool, model->types.count);
    mentioned[0] = true;
    LIST_EACH (Rule, rule, model->rules) {
        const Product p = rule.product;
        if (p.result && p.result->distinct && view_of(library, p.left)->kept &&
            view_of(library, p.right)->kept)
            mentioned[p.left->index] = mentioned[p.right->index] = mentioned[p.result->index] =
                true;
    }
    library->roles = 1;
    LIST_EACH (const Type *, type, model->types)
        if (!type->distinct && mentioned[type->index])
            view_of(library, type)->role = library->roles++;
    library->first_kind_role = library->roles;
    LIST_EACH (const Type *, type, model->types)
        if (type->distinct && !type->difference &&
            (mentioned[type->index] || view_of(library, type)->kept))
            view_of(library, type)->role = library->roles++;
    library->first_point_role = library->roles;
    LIST_EACH (const Type *, type, library->types)
        if (type->difference)
            view_of(library, type)->role = library->roles++;
}

Library *library_build(Model *model, const System *system, const char *name,
                       const StringList *only) {
    static void (*const stages[])(Library *) = {
        c_names_reserve, view_rep,      view_types, view_table,  view_constants, view_formulas,
        view_units,      view_generics, view_codes, view_ratios, view_runtime,
    };
    const size_t errors = model->diag->errors;
    Library *library = ARENA_NEW(model->arena, Library);
    *library = (Library){.model = model,
                         .arena = model->arena,
                         .name = name,
                         .system = *system,
                         .data = value_record(model->arena)};
    library->views = ARENA_ARRAY(model->arena, TypeView, model->types.count);
    library->speller = speller_new(model, &library->system);
    record_set_text(library->data, "name", name);
    select_types(library, only);
    assign_roles(library);
    for (size_t i = 0; i < COUNT_OF(stages) && model->diag->errors == errors; i++)
        stages[i](library);
    return model->diag->errors == errors ? library : NULL;
}
