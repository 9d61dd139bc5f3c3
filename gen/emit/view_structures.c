/* The structs of records, vectors in frames, rotations and matrices, for templates. */
#include "emit/library.h"

#include "emit/c_names.h"
#include "model/layout.h"
#include "model/names.h"
#include "model/types.h"

static const Value *type_view(const Library *library, Measure measure) {
    return view_of(library, type_of(library->model, measure))->record;
}

static StructureView *find_view(const Library *library, const Layout *layout) {
    for (size_t i = 0; i < library->model->structures.count; i++)
        if (layout_equal(library->model->structures.items[i].layout, layout))
            return &library->structures[i];
    return NULL;
}

const Value *layout_view(const Library *library, const Layout *layout) {
    if (layout->sort == LAYOUT_SCALAR)
        return type_view(library, layout->measures[0]);
    return find_view(library, layout)->record;
}

/* ---- Names ---- */

static const char *joined(const Library *library, const char *first, const char *word,
                          const char *second) {
    return first && second ? text_format(library->arena, "%s%s%s", first, word, second) : NULL;
}

/* The name that its parts give it, or NULL. A side of a matrix is named as if it had its points. */
static const char *spelt_name(const Library *library, const Layout *layout, bool is_side) {
    Model *model = library->model;
    if (layout->reciprocal_of && layout->sort != LAYOUT_SCALAR)
        return joined(library, "per", "_", spelt_name(library, layout->reciprocal_of, true));
    if (layout->sort == LAYOUT_ROTATION)
        return joined(library, layout->frame->name, "_from_", layout->from->name);
    if (layout->sort == LAYOUT_MATRIX) {
        const char *rows = spelt_name(library, layout->rows, true);
        const char *columns = spelt_name(library, layout->columns, true);
        if (layout->is_covariance)
            return joined(library, rows, "_", "covariance");
        return joined(library, rows, layout->columns->reciprocal_of ? "_" : "_times_", columns);
    }
    if (layout->sort == LAYOUT_RECORD) {
        const Layout *declared = layout->record->layout;
        if (layout == declared || !layout_equal(layout, layout_difference(model, declared)))
            return layout_equal(layout, declared) ? layout->record->name : NULL;
        return joined(library, layout->record->name, "", is_side ? "" : "_difference");
    }
    const Type *type = type_of(model, layout->measures[0]);
    if (!type || layout->sort == LAYOUT_SCALAR)
        return type ? type->name : NULL;
    return layout->frame->name ? joined(library, type->name, "_in_", layout->frame->name)
                               : text_concat(library->arena, type->name, "_vec3");
}

/* The records that are it, and that keep their names in C. */
static EntryList declared_names(const Library *library, const Layout *layout) {
    EntryList entries = {0};
    LIST_EACH (Entry *, entry, library->model->entries[ENTRY_RECORD])
        if (entry->public_names.count > 0 && layout_equal(entry->layout, layout))
            LIST_PUSH(library->arena, entries, entry);
    return entries;
}

static const char *choose_name(const Library *library, const Structure *structure,
                               const EntryList *declared) {
    const Layout *layout = structure->layout;
    const char *spelt = spelt_name(library, layout, false);
    if (layout->frame)
        return spelt;
    LIST_EACH (const Entry *, entry, *declared)
        if (layout->sort == LAYOUT_MATRIX || entry == layout->record)
            return entry->name;
    if (layout->record && layout == layout->record->layout)
        return text_concat(library->arena, "included_", spelt);
    if (spelt && c_name_is_free(library, spelt) && !word_is_taken(library->model, spelt))
        return spelt;
    return text_format(library->arena, "%s_%s%s", structure->owner->name, structure->within,
                       structure->within[0] ? "type" : "result");
}

/* ---- Members ---- */

typedef struct MatrixWalk {
    Library *library;
    const Layout *matrix;
} MatrixWalk;

static bool has_nested_members(const Layout *side) {
    LIST_EACH (LayoutField, field, side->fields)
        if (field.layout->sort != LAYOUT_SCALAR)
            return true;
    return false;
}

static Value *add_member(Value *members, const char *name, const Value *type) {
    Value *member = list_add_record(members);
    record_set_text(member, "name", name);
    record_set(member, "type", type);
    return member;
}

/* The members of one row, for the columns of `side`, which start at `first`. */
static void describe_row(const MatrixWalk *walk, size_t row, const Layout *side, size_t first,
                         Value *parent) {
    Value *members = record_set_list(parent, "members");
    record_set_flag(parent, "is_flat", !has_nested_members(side));
    LIST_EACH (LayoutField, field, side->fields) {
        const size_t column = first + field.offset;
        if (walk->matrix->is_covariance && column + field.layout->count <= row)
            continue;
        if (field.layout->sort != LAYOUT_SCALAR) {
            describe_row(walk, row, field.layout, column, add_member(members, field.name, NULL));
            continue;
        }
        const Measure element = layout_element(walk->library->model, walk->matrix, row, column);
        add_member(members, field.name, type_view(walk->library, element));
    }
}

static void describe_rows(const MatrixWalk *walk, const Layout *side, size_t first, Value *parent) {
    if (side->sort == LAYOUT_SCALAR) {
        describe_row(walk, first, walk->matrix->columns, 0, parent);
        return;
    }
    Value *members = record_set_list(parent, "members");
    record_set_flag(parent, "is_flat", false);
    LIST_EACH (LayoutField, field, side->fields)
        describe_rows(walk, field.layout, first + field.offset,
                      add_member(members, field.name, NULL));
}

static void describe_fields(Library *library, const Layout *layout, Value *record) {
    Value *members = record_set_list(record, "members");
    LIST_EACH (LayoutField, field, layout->fields) {
        Value *member = add_member(members, field.name, layout_view(library, field.layout));
        record_set_text(member, "doc", field.doc);
    }
}

/* Its dimension is declared with `vector`, and so has claimed the name. */
static bool has_a_vec3_name(const Library *library, const Layout *layout) {
    return layout->frame == &frame_xyz &&
           view_of(library, type_of(library->model, layout->measures[0]))->vector;
}

/* It is one of the library's _vec3 types, which the generic operations take. */
static bool is_a_vec3_type(const Library *library, const Layout *layout) {
    return has_a_vec3_name(library, layout) && !library->plain;
}

static void describe_structure(Library *library, const Structure *structure, Value *record) {
    static const char *const sorts[] = {"scalar", "vector", "rotation", "record", "matrix"};
    Model *model = library->model;
    const Layout *layout = structure->layout;
    const EntryList declared = declared_names(library, layout);
    const char *name = choose_name(library, structure, &declared);
    const char *doc = NULL;
    record_set_text(record, "name", name);
    record_set_text(record, "c_name",
                    has_a_vec3_name(library, layout)
                        ? text_format(library->arena, "%s_%s", library->name, name)
                        : c_name_claim(library, name, structure->owner));
    record_set_flag(record, "is_a_vec3_type", is_a_vec3_type(library, layout));
    Value *aliases = record_set_list(record, "aliases");
    LIST_EACH (const Entry *, entry, declared) {
        doc = doc ? doc : entry_text(entry, "doc");
        if (text_equal(entry->name, name))
            continue;
        Value *alias = list_add_record(aliases);
        record_set_text(alias, "name", entry->name);
        record_set_text(alias, "c_name", c_name_claim(library, entry->name, entry));
    }
    record_set_text(record, "doc", doc);
    record_set_text(record, "sort", layout->is_covariance ? "covariance" : sorts[layout->sort]);
    record_set_text(record, "definition", layout_definition(model, layout));
    record_set_text(record, "summary", layout_summary(model, layout));
    record_set_text(record, "frame", layout->frame ? layout->frame->name : NULL);
    record_set_text(record, "from", layout->from ? layout->from->name : NULL);
    record_set(record, "component",
               layout->sort == LAYOUT_VECTOR ? type_view(library, layout->measures[0]) : NULL);
    record_set_flag(record, "in_two_axes", layout->frame && layout->frame->axes.count == 2);
    if (layout->sort == LAYOUT_MATRIX)
        describe_rows(&(MatrixWalk){library, layout}, layout->rows, 0, record);
    else
        describe_fields(library, layout, record);
}

void view_structures(Library *library) {
    Value *structures = record_set_list(library->data, "structures");
    Value *own = record_set_list(library->data, "own_structures");
    for (size_t i = 0; i < library->model->structures.count; i++) {
        if (!library->structures[i].kept)
            continue;
        library->structures[i].record = list_add_record(structures);
        describe_structure(library, &library->model->structures.items[i],
                           library->structures[i].record);
        if (!is_a_vec3_type(library, library->model->structures.items[i].layout))
            list_add(own, library->structures[i].record);
    }
}
