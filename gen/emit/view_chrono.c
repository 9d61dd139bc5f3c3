/* For C++: what converts a time to and from std::chrono::duration. */
#include "emit/library.h"

#include "emit/c_names.h"
#include "emit/numbers.h"
#include "model/names.h"
#include "model/types.h"

/* The unit called `second`, if it measures the dimension called `time`. */
static const Amount *find_second(const Library *library, const Type *time) {
    const Word *word = unit_word_find(library->model, library->model->root, "second");
    const Amount *amount = word && word->entry->kind == ENTRY_UNIT ? &word->entry->amount : NULL;
    return amount && type_of(library->model, amount->measure) == time ? amount : NULL;
}

void view_chrono(Library *library) {
    Arena *arena = library->arena;
    const Rep *rep = library->system.rep;
    const Type *time = type_find(library->model, library->model->root, "time");
    const Amount *second = time && view_of(library, time)->kept ? find_second(library, time) : NULL;
    const Number *factor =
        second ? number_div(arena, second->value, view_of(library, time)->stored_value) : NULL;
    if (library->without[WITHOUT_GENERIC] || !factor || rep->family == REP_CUSTOM ||
        decimal_fit(factor, &format_double) != FIT_NORMAL) {
        record_set(library->data, "chrono", NULL);
        return;
    }
    Value *chrono = record_set_record(library->data, "chrono");
    record_set(chrono, "type", view_of(library, time)->record);
    record_set_text(chrono, "from", c_name_offer(library, "from_chrono"));
    record_set_text(chrono, "to", c_name_offer(library, "to_chrono"));
    record_set_text(chrono, "second", decimal_literal(arena, factor, &format_long_double));
    record_set(chrono, "to_stored", ratio_view(arena, factor, NULL));
    record_set(chrono, "from_stored",
               ratio_view(arena, number_div(arena, number_one, factor), NULL));
}
