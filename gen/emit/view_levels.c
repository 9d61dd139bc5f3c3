/* Levels and logarithmic axes, for templates. */
#include "emit/library.h"

#include "algebra/decimal.h"
#include "emit/c_names.h"
#include "emit/numbers.h"
#include "model/levels.h"
#include "model/systems.h"

static void describe_level(Library *library, const Type *type, Value *view) {
    Arena *arena = library->arena;
    const Rep *rep = library->system.rep;
    const Level *level = type->level;
    const TypeView *linear = view_of(library, level->linear);
    record_set(view, "type", view_of(library, type)->record);
    record_set(view, "linear", linear->record);
    record_set_flag(view, "is_first", level_of_type(library->model, level->linear) == type);
    record_set_text(view, "zero", entry_text(level->unit, "reference"));
    if (rep->family == REP_INTEGER)
        return;
    record_set(view, "per_decade", number_view(arena, rep, level->per_decade));
    record_set(view, "reference",
               factor_view(arena, rep,
                           number_div(arena, level->unit->amount.reference, linear->stored_value)));
    record_set_text(view, "to_linear",
                    c_name_claim(library, text_concat(arena, type->name, "_linear"), type->entry));
    record_set_text(view, "from_linear",
                    c_name_claim(library, text_concat(arena, type->name, "_of"), type->entry));
}

void view_levels(Library *library) {
    Value *levels = record_set_list(library->data, "levels");
    Value *scales = record_set_list(library->data, "scales");
    LIST_EACH (const Type *, type, library->types)
        if (type->level)
            describe_level(library, type, list_add_record(levels));
        else if (type->difference)
            list_add(scales, view_of(library, type)->record);
    record_set_integer(library->data, "linear_axes", (long long)library->linear_axes);
    record_set_integer(library->data, "quantity_axes",
                       library->linear_axes ? (long long)library->linear_axes : 1);
    record_set_flag(library->data, "has_gains", library->linear_axes < library->axes.count);
}
