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

static void describe_pair(Library *from, Library *to, Value *pair) {
    Arena *arena = to->arena;
    const Rep *rep = working_rep(to->model, from->system.rep, to->system.rep);
    record_set(pair, "from", from->data);
    record_set(pair, "to", to->data);
    record_set_text(pair, "working_type", rep ? rep->c_type : NULL);
    record_set_flag(pair, "exact", rep && rep->family == REP_INTEGER);
    record_set_flag(pair, "same_rep", from->system.rep == to->system.rep);
    Value *types = record_set_list(pair, "types");
    if (!rep)
        return;
    c_name_claim(to, text_concat(arena, "from_", from->name), to->types.items[0]->entry);
    LIST_EACH (const Type *, type, to->types) {
        const Number *factor = system_conversion(to->model, &from->system, &to->system, type);
        Value *view = list_add_record(types);
        record_set(view, "from", view_of(from, type)->record);
        record_set(view, "to", view_of(to, type)->record);
        record_set(view, "factor",
                   rep->family == REP_INTEGER ? ratio_view(arena, factor, NULL)
                                              : factor_view(arena, rep, factor));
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
