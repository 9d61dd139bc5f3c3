/* What the formulas of a plain header call, for templates/plain/kernels.h.tmpl. */
#include "emit/library.h"

#include "algebra/operation.h"

/* Kernels that the header writes out, as C89 lacks them, with the kernels that those call. */
static const struct {
    const char *name;
    const char *calls;
} written_out[] = {
    {"magnitude", "sqrt"}, {"hypot", "abs sqrt"}, {"cbrt", "abs power"},
    {"copysign", "abs"},   {"clamp", "min max"},  {"wrap", "fmod max"},
    {"floor", "abs min"},  {"ceil", "abs min"},   {"round", "abs min"},
};

static bool is_written_out(const Operation *operation) {
    for (size_t i = 0; i < COUNT_OF(written_out); i++)
        if (text_equal(written_out[i].name, operation->name))
            return true;
    return !operation->library;
}

static bool is_wanted(const Library *library, const Operation *operation) {
    for (size_t i = 0; i < COUNT_OF(written_out); i++)
        if (text_in_list(&library->called, written_out[i].name) &&
            text_in_words(written_out[i].calls, operation->name))
            return true;
    return text_in_list(&library->called, operation->name);
}

void view_plain(Library *library) {
    Value *view = record_set_record(library->data, "plain");
    Value *wanted = record_set_record(view, "wanted");
    Value *from_the_library = record_set_list(view, "from_the_library");
    record_set_flag(view, "calls", library->called.count > 0);
    OPERATION_EACH (operation) {
        record_set_flag(wanted, operation->name, is_wanted(library, operation));
        if (!is_wanted(library, operation) || is_written_out(operation))
            continue;
        Value *function = list_add_record(from_the_library);
        record_set_text(function, "name", operation->name);
        record_set_text(function, "function", operation->library);
    }
}
