#include "emit/library.h"

#include "emit/c_names.h"
#include "model/types.h"

const char *const part_names[OPTIONAL_PARTS] = {"generic",  "text", "cplusplus",
                                                "portable", "ops",  "prefixes"};

static void list_types(Library *library) {
    const Model *model = library->model;
    for (int points = 0; points <= 1; points++)
        LIST_EACH (const Type *, type, model->types) {
            if (!view_of(library, type)->kept || (type->difference != NULL) != points)
                continue;
            view_of(library, type)->id = library->types.count;
            LIST_PUSH(library->arena, library->types, type);
        }
    for (int logarithmic = 0; logarithmic <= 1; logarithmic++) {
        library->linear_axes = library->axes.count;
        for (size_t axis = 0; axis < model->axes.count; axis++) {
            bool used = false;
            LIST_EACH (const Type *, type, library->types)
                used |= type->dim->exponents[axis] != 0;
            if (used && model->axes.items[axis]->dimension.logarithmic == logarithmic)
                LIST_PUSH(library->arena, library->axes, axis);
        }
    }
}

bool is_within_axes(const Library *library, const Dim *dim) {
    size_t axes = 0;
    for (size_t axis = 0; axis < library->model->axes.count; axis++)
        axes += dim->exponents[axis] != 0;
    LIST_EACH (size_t, axis, library->axes)
        axes -= dim->exponents[axis] != 0;
    return axes == 0;
}

static void number_kind(Library *library, const Type *type) {
    if (type->distinct && !type->difference && !view_of(library, type)->kind)
        view_of(library, type)->kind = library->kinds++;
}

/* A rule holds even where --only has left out one of its types, which then has no name. */
static void select_rules(Library *library) {
    library->kinds = 1;
    LIST_EACH (const Type *, type, library->types) {
        number_kind(library, type);
        view_of(library, type)->kind = view_of(library, type_as_difference(type))->kind;
    }
    LIST_EACH (Rule, rule, library->model->rules) {
        const Product p = rule.product;
        if (!p.result || !p.result->distinct || !is_within_axes(library, p.left->dim) ||
            !is_within_axes(library, p.right->dim))
            continue;
        number_kind(library, p.left);
        number_kind(library, p.right);
        number_kind(library, p.result);
        LIST_PUSH(library->arena, library->rules, p);
    }
}

/* Release 1.0 had no such vector, so a spec may be using its names. */
static void offer_vector(Library *library, const Type *type) {
    TypeView *view = view_of(library, type);
    if (view->vector)
        return;
    for (size_t i = 0; i <= type->aliases.count; i++) {
        const char *name =
            text_concat(library->arena, i ? type->aliases.items[i - 1] : type->name, "_vec3");
        LIST_EACH (const Word *, word, library->model->words) {
            if (!text_starts_with(word->text, name) ||
                !text_in_list(&word->entry->public_names, word->text))
                continue;
            c_name_report_yielded(library, name, word->text, word->place);
            return;
        }
    }
    view->vector = view->vector_is_new = true;
}

/* With any vector come those of pure numbers, for directions, and of angles. */
static void select_vectors(Library *library) {
    LIST_EACH (const Type *, type, library->types) {
        view_of(library, type)->vector = type->vector;
        library->has_vectors |= type->vector;
        library->has_points |= type->difference != NULL;
        library->has_scales |= type->point != NULL;
        library->has_levels |= type->level != NULL;
    }
    if (!library->has_vectors)
        return;
    offer_vector(library, library->types.items[0]);
    if (library_angle(library) != library->types.items[0])
        offer_vector(library, library_angle(library));
}

const Type *library_angle(const Library *library) {
    const Type *angle = library->model->angle;
    return angle && view_of(library, angle)->kept ? angle : library->types.items[0];
}

const Type *crossed_kind(const Library *library, Measure scalar) {
    return kind_of_cross_product(library->types.items, library->types.count, scalar);
}

static void select_parts(Library *library, const Selection *selection) {
    for (size_t part = 0; part < OPTIONAL_PARTS; part++)
        library->without[part] = selection->without[part];
    library->without[WITHOUT_GENERIC] |= selection->plain;
    /* These two are front ends of the generic operations. */
    library->without[WITHOUT_CPLUSPLUS] |= library->without[WITHOUT_GENERIC];
    library->without[WITHOUT_PORTABLE] |= library->without[WITHOUT_GENERIC];
    Value *with = record_set_record(library->data, "with");
    for (size_t part = 0; part < OPTIONAL_PARTS; part++)
        record_set_flag(with, part_names[part], !library->without[part]);
    record_set_flag(library->data, "is_plain", selection->plain);
}

Library *library_build(Model *model, const System *system, const char *name,
                       const Selection *selection) {
    static void (*const stages[])(Library *) = {
        c_names_reserve, view_rep,      view_types, view_stores, view_table, view_constants,
        view_structures, view_formulas, view_units, view_facts,  view_codes, view_ratios,
        view_plans,      view_runtime,  view_plain, view_levels,
    };
    const size_t errors = model->diag->errors;
    Library *library = ARENA_NEW(model->arena, Library);
    *library = (Library){.model = model,
                         .arena = model->arena,
                         .name = name,
                         .system = *system,
                         .plain = selection->plain,
                         .data = value_record(model->arena)};
    library->views = ARENA_ARRAY(model->arena, TypeView, model->types.count);
    library->speller = speller_new(model, &library->system);
    record_set_text(library->data, "name", name);
    select_parts(library, selection);
    select_types(library, &selection->only);
    list_types(library);
    select_rules(library);
    select_vectors(library);
    for (size_t i = 0; i < COUNT_OF(stages) && model->diag->errors == errors; i++)
        stages[i](library);
    return model->diag->errors == errors ? library : NULL;
}

void library_finish(Library *library, const LibraryList *siblings) {
    library->siblings = siblings;
    if (library->plain)
        return;
    view_operations(library);
    view_chrono(library);
}
