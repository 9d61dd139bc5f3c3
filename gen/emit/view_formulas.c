/* Formulas, for templates. */
#include "emit/library.h"

#include "emit/c_names.h"
#include "emit/lower.h"
#include "model/evaluate.h"
#include "model/formulas.h"
#include "model/types.h"
#include "query/signature.h"

static const Value *kept_record(const Library *library, Measure measure) {
    return view_of(library, type_of(library->model, measure))->record;
}

/* NULL if it needs a type that was left out. */
static const Value *describe_typing(Library *library, const Typing *typing,
                                    const Value *arguments) {
    static const char *const kinds[] = {"known", "argument", "add",      "sub", "alike",
                                        "mul",   "div",      "power",    "neg", "pure",
                                        "atan2", "absolute", "as_point", "as"};
    Value *view = value_record(library->arena);
    const Value *left = typing->left ? describe_typing(library, typing->left, arguments) : NULL;
    const Value *right = typing->right ? describe_typing(library, typing->right, arguments) : NULL;
    const Value *known = typing->kind == TYPING_KNOWN ? kept_record(library, typing->known) : NULL;
    if ((typing->left && !left) || (typing->right && !right) ||
        (typing->kind == TYPING_KNOWN && !known))
        return NULL;
    record_set_text(view, "op", kinds[typing->kind]);
    record_set(view, "a", left);
    record_set(view, "b", right);
    record_set(view, "type", known);
    if (typing->kind == TYPING_ARGUMENT)
        record_set(view, "argument", arguments->items.items[typing->argument]);
    record_set_integer(view, "num", typing->exponent.num);
    record_set_integer(view, "den", typing->exponent.den);
    return view;
}

/* The underscore keeps it from keywords, from macros such as I and near, and from temporaries. */
static const char *parameter_name(Arena *arena, const char *name, size_t index) {
    return text_is_name(name) && !text_starts_with(name, "arg_")
               ? text_concat(arena, name, "_")
               : text_format(arena, "arg_%zu_", index + 1);
}

static const char *formula_comment(Library *library, const Entry *entry, const Term *term) {
    StringList names = {0};
    LIST_EACH (Argument, argument, entry->formula.arguments)
        LIST_PUSH(library->arena, names, argument.name);
    const Entry *base = entry->formula.derivative_of;
    if (!base)
        return entry_text(entry, "is");
    return text_format(library->arena, "d %s / d %s%s%s", base->name, entry_text(entry, "by"),
                       term ? " = " : "", term ? term_text(library->arena, term, &names) : "");
}

static void describe_formula(Library *library, const Entry *entry, Value *formulas) {
    Arena *arena = library->arena;
    const Formula *formula = &entry->formula;
    const Rep *rep = library->system.rep;
    Value *record = value_record(arena);
    Value *arguments = record_set_list(record, "arguments");
    Value *views[LIMIT_ARGUMENTS] = {0};
    LIST_EACH (Argument, argument, formula->arguments) {
        const Value *type = argument.generic ? NULL : kept_record(library, argument.measure);
        if (!argument.generic && !type)
            return;
        const size_t index = arguments->items.count;
        views[index] = list_add_record(arguments);
        record_set_text(views[index], "name", argument.name);
        record_set_text(views[index], "c_name", parameter_name(arena, argument.name, index));
        record_set(views[index], "type", type);
    }
    const Value *result = formula->typing ? describe_typing(library, formula->typing, arguments)
                                          : kept_record(library, formula->result);
    if (!result)
        return;
    const bool integer = rep->family == REP_INTEGER;
    const Term *term = integer ? NULL : formula_term(library->model, entry, &library->system);
    bool used[LIMIT_ARGUMENTS] = {false};
    const char *problem = integer ? "formulas need a number type with fractions"
                                  : term_lower(rep, term, arguments, used, record);
    for (size_t i = 0; i < arguments->items.count; i++)
        record_set_flag(views[i], "used", used[i]);
    if (problem)
        diag_warning(library->model->diag, entry->place,
                     "formula '%s' is left out of library '%s' (%s): %s", entry->name,
                     library->name, rep->name, problem);
    c_name_claim(library, entry->name, entry);
    record_set_text(record, "name", entry->name);
    record_set_text(record, "doc", entry_text(entry, "doc"));
    record_set_text(record, "definition", formula_comment(library, entry, term));
    record_set_text(record, "signature", formula_signature(library->model, entry));
    record_set(record, "type", formula->typing ? NULL : result);
    record_set(record, "typing", formula->typing ? result : NULL);
    record_set_text(record, "problem", problem);
    list_add(formulas, record);
}

void view_formulas(Library *library) {
    Value *formulas = record_set_list(library->data, "formulas");
    LIST_EACH (const Entry *, entry, library->model->entries[ENTRY_FORMULA])
        if (entry->public_names.count > 0)
            describe_formula(library, entry, formulas);
}
