/* Conversions between the libraries of one run, for templates. */
#include "emit/library.h"

#include "algebra/decimal.h"
#include "emit/c_names.h"
#include "emit/numbers.h"
#include "model/systems.h"

/* The type that the multiplication is done in. NULL if there is none that both can reach. */
static const Rep *working_rep(Model *model, const Rep *from, const Rep *to) {
    if (from == to || (from->family == REP_INTEGER && to->family == REP_INTEGER))
        return to;
    if (!rep_supports(from, "to_double") || !rep_supports(to, "from_double"))
        return NULL;
    if (from->format == &format_long_double)
        return from;
    return to->format == &format_long_double ? to : system_default(model)->rep;
}

/* Between an integer and a float, a chip whose hardware has only float must need no double. */
static const Rep *rep_for_factor(const Library *from, const Library *to, const Rep *working,
                                 const Number *factor) {
    const Rep *rep = to->system.rep;
    return from->system.rep->family == REP_INTEGER && rep->format == &format_float && factor &&
                   !number_is_wide(factor)
               ? rep
               : working;
}

static void describe_conversion(Library *from, Library *to, const Rep *working, const Type *type,
                                Value *view) {
    Arena *arena = to->arena;
    const Number *factor = system_conversion(to->model, &from->system, &to->system, type);
    const Number *offset = number_div(
        arena,
        number_sub(arena, system_origin(&from->system, type), system_origin(&to->system, type)),
        view_of(to, type)->stored_value);
    const Rep *rep = rep_for_factor(from, to, working, factor);
    const bool counts = to->system.rep->family == REP_INTEGER;
    record_set(view, "from", view_of(from, type)->record);
    record_set(view, "to", view_of(to, type)->record);
    record_set_flag(view, "warns",
                    store_is_unchosen(to, type) &&
                        (from->system.rep->family != REP_INTEGER || !number_is_whole(factor)));
    record_set_text(view, "working_type", rep->c_type);
    record_set(view, "factor",
               counts ? ratio_view(arena, offset ? factor : NULL, offset)
                      : factor_view(arena, rep, offset ? factor : NULL));
    record_set(view, "offset",
               !counts && offset && number_sign(offset) != 0 ? number_view(arena, rep, offset)
                                                             : NULL);
}

static void describe_pair(Library *from, Library *to, Value *pair) {
    Arena *arena = to->arena;
    const Rep *rep = working_rep(to->model, from->system.rep, to->system.rep);
    record_set(pair, "from", from->data);
    record_set(pair, "to", to->data);
    record_set_flag(pair, "possible", rep != NULL);
    record_set_flag(pair, "checked", rep && to->system.rep->family == REP_INTEGER);
    record_set_flag(pair, "same_rep", from->system.rep == to->system.rep);
    Value *types = record_set_list(pair, "types");
    if (!rep)
        return;
    c_name_claim(to, text_concat(arena, "from_", from->name), to->types.items[0]->entry);
    LIST_EACH (const Type *, type, to->types) {
        describe_conversion(from, to, rep, type, list_add_record(types));
        c_name_claim(to, text_format(arena, "%s_from_%s", type->name, from->name), type->entry);
    }
}

void view_conversions(Library *const *libraries, size_t count) {
    Value *all = record_set_list(libraries[0]->data, "libraries");
    Value *pairs = record_set_list(libraries[0]->data, "conversions");
    for (size_t to = 0; to < count; to++) {
        list_add(all, libraries[to]->data);
        for (size_t from = 0; from < count; from++)
            if (from != to)
                describe_pair(libraries[from], libraries[to], list_add_record(pairs));
    }
}
