/* The operations that a library has, for templates. */
#include "emit/library.h"

#include "emit/c_names.h"
#include "emit/numbers.h"
#include "emit/view_shapes.h"

static bool is_available(const Library *library, const Operation *operation) {
    const Shape *shape = operation->shape;
    if (shape->result == RESULT_DIRECTION && !view_of(library, library->types.items[0])->vector)
        return false;
    if (shape->forms == FORM_VECTOR && !library->has_vectors)
        return false;
    if (shape->family == FAMILY_REBASE && !library->has_scales)
        return false;
    if ((operation->traits & TRAIT_OF_LEVELS) && !library->has_levels)
        return false;
    return !rep_lacks(library->arena, library->system.rep, operation);
}

const char *operation_c_name(const Library *library, const Operation *operation) {
    Arena *arena = library->arena;
    return operation->traits & TRAIT_HIDDEN
               ? text_upper(arena, text_format(arena, "%s_do_%s_", library->name, operation->name))
               : text_format(arena, "%s_%s", library->name, operation->name);
}

/* Sets `c_name`, and `checked_name` for its twin. Each is false where the spec has the name. */
static bool describe_names(Library *library, const Operation *operation, const char *name,
                           Value *record) {
    Arena *arena = library->arena;
    const bool reserved = operation->traits & TRAIT_RESERVED;
    const char *full =
        reserved ? text_format(arena, "%s_%s", library->name, name) : c_name_offer(library, name);
    const char *checked = NULL;
    if (full && library->system.rep->family == REP_INTEGER && (operation->traits & TRAIT_CHECKED))
        checked = reserved ? text_concat(arena, full, "_checked")
                           : c_name_offer(library, text_concat(arena, name, "_checked"));
    record_set_text(record, "c_name", full);
    record_set_text(record, "checked_name", checked);
    return full != NULL;
}

/* The function of the number type that does all of it, or NULL. */
static const char *library_function(const Library *library, const Operation *operation) {
    const Rep *rep = library->system.rep;
    if (!operation->library || rep->family == REP_INTEGER)
        return NULL;
    if (rep->family == REP_FLOATING)
        return text_concat(library->arena, operation->library, rep->function_suffix);
    const Node *function = node_get(rep->custom, operation->needs);
    return function ? function->text : NULL;
}

/* What its kernel takes, and whether the kernel on lanes is made from the one on a number. */
static void describe_kernel(const Library *library, const Operation *operation, const Value *shape,
                            Value *record) {
    const Family family = operation->shape->family;
    const Value *all = record_find(shape, key_of("operands"))->value;
    Value *operands = record_set_list(record, "operands");
    for (size_t i = family == FAMILY_RENAME; i < all->items.count; i++)
        list_add(operands, all->items.items[i]);
    record_set_flag(record, "takes_exponent", family == FAMILY_POWER && !operation->root);
    record_set_flag(record, "by_lanes",
                    family <= FAMILY_RENAME &&
                        !((operation->traits & TRAIT_WHOLE) && library->has_vectors));
}

static Value *describe_operation(ShapeViews *shapes, const Operation *operation) {
    Library *library = shapes->library;
    Value *record = value_record(library->arena);
    record_set_text(record, "name", operation->name);
    record_set_text(record, "parameters", operation->parameters);
    record_set_text(record, "kernel",
                    text_format(library->arena, "%s_%s_", library->name, operation->name));
    const Value *shape = shape_view(shapes, operation->shape);
    record_set(record, "shape", shape);
    describe_kernel(library, operation, shape, record);
    record_set_text(record, "called", operation_c_name(library, operation));
    record_set_text(record, "symbol", operation->symbol);
    record_set_text(record, "library", library_function(library, operation));
    record_set(record, "root",
               operation->root ? value_integer(library->arena, operation->root) : NULL);
    record_set_flag(record, "any_lane", operation->traits & TRAIT_ANY_LANE);
    const Operation *base = operation->base ? operation_named(operation->base) : NULL;
    record_set(record, "base", base ? describe_operation(shapes, base) : NULL);
    return record;
}

/* The functions of NAME_ops.h that are named after a type. */
static void add_per_type(Library *library, const Operation *operation, const Value *record,
                         Value *const *functions) {
    LIST_EACH (const Type *, type, library->types) {
        if (type->difference && !(operation->shape->forms & FORM_POINT))
            continue;
        Value *function = value_record(library->arena);
        record_set(function, "operation", record);
        const char *name = text_format(library->arena, "%s_%s", type->name, operation->name);
        if (describe_names(library, operation, name, function))
            list_add(functions[view_of(library, type)->id], function);
    }
}

static const char *offer_if_generic(Library *library, const char *name) {
    return library->without[WITHOUT_GENERIC] ? NULL : c_name_offer(library, name);
}

/* The ways to print for people. `style` ends the name of its enumerator in the header. */
static void describe_formats(Library *library) {
    static const struct {
        const char *name;
        const char *style;
        const char *count;
    } styles[] = {
        {"format_digits", "DIGITS", "digits"},
        {"format_prefixed", "PREFIXED", "digits"},
        {"format_fixed", "FIXED", "decimals"},
    };
    Value *formats = record_set_list(library->data, "formats");
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        Value *format = list_add_record(formats);
        record_set_text(format, "c_name", offer_if_generic(library, styles[i].name));
        record_set_text(format, "plain_name",
                        c_name_offer(library, text_concat(library->arena, styles[i].name, "_as")));
        record_set_text(format, "style", styles[i].style);
        record_set_text(format, "count", styles[i].count);
    }
}

void view_operations(Library *library) {
    ShapeViews shapes = shape_views_start(library);
    Value *all = record_set_list(library->data, "operations");
    Value *by_name = record_set_record(library->data, "has");
    Value *groups = record_set_list(library->data, "topics");
    Value **functions = ARENA_ARRAY(library->arena, Value *, library->types.count);
    LIST_EACH (const Type *, type, library->types)
        functions[view_of(library, type)->id] =
            record_set_list(view_of(library, type)->record, "functions");
    for (const Topic *topic = topics; topic->title; topic++) {
        Value *group = list_add_record(groups);
        Value *listed = record_set_list(group, "operations");
        record_set_text(group, "title", topic->title);
        for (const Operation *operation = topic->operations; operation->name; operation++) {
            Value *record =
                is_available(library, operation) ? describe_operation(&shapes, operation) : NULL;
            record_set(by_name, operation->name, record);
            if (!record)
                continue;
            list_add(all, record);
            if (operation->traits & TRAIT_HIDDEN) {
                record_set_text(record, "c_name", operation_c_name(library, operation));
                record_set(record, "checked_name", NULL);
            } else if (library->without[WITHOUT_GENERIC]) {
                record_set(record, "c_name", NULL);
                record_set(record, "checked_name", NULL);
            } else if (describe_names(library, operation, operation->name, record)) {
                list_add(listed, record);
            }
            if (operation->traits & TRAIT_PER_TYPE)
                add_per_type(library, operation, record, functions);
        }
    }
    describe_formats(library);
    record_set_text(library->data, "zero", offer_if_generic(library, "zero"));
}
