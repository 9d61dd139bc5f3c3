/* Formulas, for templates. */
#include "emit/library.h"

#include "emit/c_names.h"
#include "emit/formula_code.h"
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

/* The text of a value, which may be a mapping of fields. */
static const char *written_text(Arena *arena, const Node *node) {
    if (node->kind == NODE_SCALAR)
        return node->text;
    StringList fields = {0};
    LIST_EACH (Pair, pair, node->pairs)
        LIST_PUSH(arena, fields,
                  text_format(arena, "%s: %s", pair.key->text, written_text(arena, pair.value)));
    return text_format(arena, "{%s}", text_list(arena, &fields, ", "));
}

static const char *definition_text(Library *library, const Entry *entry) {
    Arena *arena = library->arena;
    const Formula *formula = &entry->formula;
    if (formula->uncertainty_of)
        return text_format(arena, "the standard uncertainty of %s, for independent inputs",
                           formula->uncertainty_of->name);
    if (!formula->derivative_of)
        return written_text(arena, node_get(entry->node, "is"));
    StringList names = {0};
    LIST_EACH (Argument, argument, formula->arguments)
        LIST_PUSH(arena, names, argument.name);
    const bool has_a_term = !formula->is_stepwise && library->system.rep->family != REP_INTEGER;
    const Term *term =
        has_a_term ? formula_term(library->model, entry, &library->system, false) : NULL;
    return text_format(arena, "d %s / d %s%s%s", formula->derivative_of->name,
                       entry_text(entry, "by"), term ? " = " : "",
                       term ? term_text(arena, term, &names) : "");
}

/* Those under `let`, or the fields under `is`. */
static void describe_definitions(Arena *arena, const Node *mapping, Value *list) {
    for (size_t i = 0; mapping && i < mapping->pairs.count; i++) {
        const Pair pair = mapping->pairs.items[i];
        const Node *explicit = node_get(pair.value, "is");
        const Node *doc = explicit ? node_get(pair.value, "doc") : NULL;
        Value *view = list_add_record(list);
        record_set_text(view, "name", pair.key->text);
        record_set_text(view, "definition", written_text(arena, explicit ? explicit : pair.value));
        record_set_text(view, "doc", doc ? doc->text : NULL);
    }
}

/* NULL if the library does not have it. `layout` is NULL for a scalar. */
static const Value *kept_type(const Library *library, Measure measure, const Layout *layout) {
    return layout ? layout_view(library, layout) : kept_record(library, measure);
}

static Value *describe_argument(Library *library, const Formula *formula, size_t index) {
    const Argument *argument = &formula->arguments.items[index];
    Value *view = value_record(library->arena);
    record_set_text(view, "name", argument->name);
    record_set_text(view, "c_name", parameter_name(library->arena, formula, index));
    record_set(view, "type",
               argument->generic ? NULL : kept_type(library, argument->measure, argument->layout));
    record_set_flag(view, "any_kind", argument->any_kind);
    record_set_flag(view, "takes_number", argument->takes_number);
    record_set_flag(view, "is_updated", formula->is_updating && index == formula->updated);
    return view;
}

/* A formula goes with the types in its signature. One that a generic formula hides is reported. */
static bool describe_type(Library *library, const Entry *entry, const Value *arguments,
                          Value *record) {
    const Formula *formula = &entry->formula;
    LIST_EACH (Argument, argument, formula->arguments)
        if (!argument.generic && !kept_type(library, argument.measure, argument.layout))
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
    const Value *result =
        formula->typing ? NULL : kept_type(library, formula->result, formula->result_layout);
    record_set(record, "type", result);
    if (walk.missing) {
        diag_warning(library->model->diag, entry->place,
                     "formula '%s' is left out of library '%s': it needs the type %s", entry->name,
                     library->name, walk.missing->name);
        diag_help(library->model->diag, "add %s to --only", walk.missing->name);
    }
    return formula->typing ? !walk.missing : result != NULL;
}

static void describe_body(Library *library, const Formula *formula, const Code *code, Value *view) {
    record_set(view, "statements", code->statements);
    record_set(view, "result", code->result);
    Value *unused = record_set_list(view, "unused");
    for (size_t i = 0; i < formula->arguments.count; i++)
        if (!code->used[i])
            list_add(unused,
                     value_text(library->arena, parameter_name(library->arena, formula, i)));
    LIST_EACH (const char *, name, code->calls)
        if (!text_in_list(&library->called, name))
            LIST_PUSH(library->arena, library->called, name);
}

static void describe_code(Library *library, const Entry *entry, Value *record) {
    const FormulaCode code = formula_code(library, entry);
    if (code.problem)
        diag_warning(library->model->diag, entry->place,
                     "formula '%s' is left out of library '%s' (%s): %s", entry->name,
                     library->name, library->system.rep->name, code.problem);
    Value *bodies = record_set_list(record, "bodies");
    for (size_t i = 0; i < code.count; i++)
        describe_body(library, &entry->formula, &code.bodies[i], list_add_record(bodies));
    record_set_flag(record, "wide", code.wide);
    record_set_flag(record, "calls", code.bodies[0].calls.count > 0);
    record_set_text(record, "problem", code.problem);
    library->has_loops |= code.has_loops && !code.problem;
}

static void describe_formula(Library *library, const Entry *entry, Value *formulas) {
    const Formula *formula = &entry->formula;
    Arena *arena = library->arena;
    Value *record = value_record(arena);
    Value *arguments = record_set_list(record, "arguments");
    bool takes_numbers = false;
    for (size_t i = 0; i < formula->arguments.count; i++) {
        list_add(arguments, describe_argument(library, formula, i));
        takes_numbers |= formula->arguments.items[i].takes_number;
    }
    if (!describe_type(library, entry, arguments, record))
        return;
    describe_code(library, entry, record);
    c_name_claim(library, entry->name, entry);
    record_set_text(record, "name", entry->name);
    record_set_text(record, "doc", entry_text(entry, "doc"));
    record_set_text(record, "definition", definition_text(library, entry));
    describe_definitions(arena, node_get(entry->node, "let"), record_set_list(record, "lets"));
    describe_definitions(arena, node_get(entry->node, "is"), record_set_list(record, "fields"));
    record_set_text(record, "signature", formula_signature(library->model, entry));
    record_set_flag(record, "takes_numbers", takes_numbers);
    record_set_flag(record, "is_stepwise", formula->is_stepwise);
    record_set_flag(record, "updates", formula->is_updating);
    record_set_flag(record, "can_fail", formula->can_fail);
    record_set_flag(record, "result_is_a_parameter", formula->can_fail && !formula->is_updating);
    list_add(formulas, record);
}

void view_formulas(Library *library) {
    Value *formulas = record_set_list(library->data, "formulas");
    bool has_stepwise = false;
    bool any_can_fail = false;
    LIST_EACH (const Entry *, entry, library->model->entries[ENTRY_FORMULA]) {
        has_stepwise |= entry->formula.is_stepwise;
        any_can_fail |= entry->formula.can_fail;
        if (entry->public_names.count > 0)
            describe_formula(library, entry, formulas);
    }
    record_set_flag(library->data, "has_stepwise_formulas", has_stepwise);
    Value *helpers = record_set_record(library->data, "helpers");
    record_set_flag(helpers, "magnitude", text_in_list(&library->called, "magnitude"));
    record_set_flag(helpers, "failure", any_can_fail);
    record_set_flag(helpers, "loops", library->has_loops);
}
