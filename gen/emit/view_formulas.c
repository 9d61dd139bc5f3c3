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

typedef struct TypingWalk {
    Library *library;
    const Value *arguments;
    const Type *missing; /* a type that it needs, and that --only left out */
} TypingWalk;

static const Value *describe_typing(TypingWalk *walk, const Typing *typing) {
    static const char *const kinds[] = {"known", "known", "argument", "operation", "power", "as"};
    Library *library = walk->library;
    if (!typing)
        return NULL;
    Value *view = value_record(library->arena);
    record_set_text(view, "op", kinds[typing->kind]);
    record_set(view, "a", describe_typing(walk, typing->left));
    record_set(view, "b", describe_typing(walk, typing->right));
    if (typing->kind == TYPING_KNOWN || typing->kind == TYPING_ANGLE) {
        const Type *type = typing->kind == TYPING_ANGLE ? library_angle(library)
                                                        : type_of(library->model, typing->known);
        record_set(view, "type", view_of(library, type)->record);
        if (!view_of(library, type)->kept)
            walk->missing = type;
    }
    if (typing->kind == TYPING_ARGUMENT)
        record_set(view, "argument", walk->arguments->items.items[typing->argument]);
    if (typing->kind == TYPING_OPERATION)
        record_set_text(view, "macro", operation_c_name(library, typing->operation));
    record_set_flag(view, "may_be_a_number",
                    typing->kind == TYPING_ARGUMENT ||
                        (typing->operation && typing->operation->shape->result == RESULT_NUMBER));
    record_set_integer(view, "num", typing->exponent.num);
    record_set_integer(view, "den", typing->exponent.den);
    return view;
}

/*
 * The underscore keeps it from keywords, from macros such as near, and from temporaries. It never
 * starts with a capital, as a macro of the user's might.
 */
static const char *parameter_name(Arena *arena, const char *name, size_t index) {
    if (!text_is_name(name) || text_starts_with(name, "arg_"))
        return text_format(arena, "arg_%zu_", index + 1);
    return text_format(arena, "%s%s_", is_upper(name[0]) ? "arg_" : "", name);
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

/*
 * The written order is kept, since it decides what overflows. Where one of its constants is then
 * out of range, gathering them may bring it back, as in (x * h^2) / (y * k^2).
 */
static Lowered lower_formula(Library *library, const Entry *entry, const Term *gathered,
                             const Value *arguments) {
    const Rep *rep = library->system.rep;
    if (rep->family == REP_INTEGER)
        return (Lowered){.problem = "formulas need a number type with fractions"};
    const Term *written = formula_term(library->model, entry, &library->system, true);
    const Lowered first = term_lower(library->arena, rep, written, arguments);
    if (!first.problem && !first.wide)
        return first;
    const Lowered second = term_lower(library->arena, rep, gathered, arguments);
    return first.problem || !second.wide ? second : first;
}

static Value *describe_argument(Library *library, Argument argument, size_t index) {
    Value *view = value_record(library->arena);
    record_set_text(view, "name", argument.name);
    record_set_text(view, "c_name", parameter_name(library->arena, argument.name, index));
    record_set(view, "type", argument.generic ? NULL : kept_record(library, argument.measure));
    record_set_flag(view, "any_kind", argument.any_kind);
    record_set_flag(view, "takes_number", argument.takes_number);
    return view;
}

static bool is_kept(const Library *library, Measure measure) {
    return view_of(library, type_of(library->model, measure))->kept;
}

/* A formula goes with the types in its signature. One that a generic formula hides is reported. */
static bool describe_type(Library *library, const Entry *entry, const Value *arguments,
                          Value *record) {
    const Formula *formula = &entry->formula;
    LIST_EACH (Argument, argument, formula->arguments)
        if (!argument.generic && !is_kept(library, argument.measure))
            return false;
    if (library->plain && formula->typing) {
        diag_warning(
            library->model->diag, entry->place,
            "formula '%s' is left out of library '%s': a plain header has no generic formulas",
            entry->name, library->name);
        diag_help(library->model->diag, "write it as a C function, which lint takes as generic");
        return false;
    }
    if (library->without[WITHOUT_GENERIC] && formula->typing) {
        diag_warning(library->model->diag, entry->place,
                     "formula '%s' is left out of library '%s': it is generic, and the options "
                     "have --without generic",
                     entry->name, library->name);
        diag_help(library->model->diag, "give each of its arguments a dimension");
        return false;
    }
    TypingWalk walk = {library, arguments, NULL};
    record_set(record, "typing", describe_typing(&walk, formula->typing));
    record_set(record, "type", formula->typing ? NULL : kept_record(library, formula->result));
    if (walk.missing) {
        diag_warning(library->model->diag, entry->place,
                     "formula '%s' is left out of library '%s': it needs the type %s", entry->name,
                     library->name, walk.missing->name);
        diag_help(library->model->diag, "add %s to --only", walk.missing->name);
    }
    return formula->typing ? !walk.missing : is_kept(library, formula->result);
}

static void describe_formula(Library *library, const Entry *entry, Value *formulas) {
    const Rep *rep = library->system.rep;
    Value *record = value_record(library->arena);
    Value *arguments = record_set_list(record, "arguments");
    Value *views[LIMIT_ARGUMENTS] = {0};
    bool takes_numbers = false;
    LIST_EACH (Argument, argument, entry->formula.arguments) {
        const size_t index = arguments->items.count;
        views[index] = describe_argument(library, argument, index);
        list_add(arguments, views[index]);
        takes_numbers |= argument.takes_number;
    }
    if (!describe_type(library, entry, arguments, record))
        return;
    const Term *term = rep->family == REP_INTEGER
                           ? NULL
                           : formula_term(library->model, entry, &library->system, false);
    const Lowered lowered = lower_formula(library, entry, term, arguments);
    for (size_t i = 0; i < arguments->items.count; i++)
        record_set_flag(views[i], "used", lowered.used[i]);
    if (lowered.problem)
        diag_warning(library->model->diag, entry->place,
                     "formula '%s' is left out of library '%s' (%s): %s", entry->name,
                     library->name, rep->name, lowered.problem);
    c_name_claim(library, entry->name, entry);
    record_set_text(record, "name", entry->name);
    record_set_text(record, "doc", entry_text(entry, "doc"));
    record_set_text(record, "definition", formula_comment(library, entry, term));
    record_set_text(record, "signature", formula_signature(library->model, entry));
    record_set(record, "temporaries", lowered.temporaries);
    record_set(record, "result", lowered.result);
    record_set_flag(record, "wide", lowered.wide);
    record_set_flag(record, "calls", lowered.calls.count > 0);
    LIST_EACH (const char *, name, lowered.calls)
        if (!text_in_list(&library->called, name))
            LIST_PUSH(library->arena, library->called, name);
    record_set_flag(record, "takes_numbers", takes_numbers);
    record_set_text(record, "problem", lowered.problem);
    list_add(formulas, record);
}

void view_formulas(Library *library) {
    Value *formulas = record_set_list(library->data, "formulas");
    LIST_EACH (const Entry *, entry, library->model->entries[ENTRY_FORMULA])
        if (entry->public_names.count > 0)
            describe_formula(library, entry, formulas);
}
