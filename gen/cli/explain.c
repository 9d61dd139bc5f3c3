#include "cli/command.h"

#include "algebra/decimal.h"
#include "model/names.h"
#include "model/records.h"
#include "model/systems.h"
#include "model/type_words.h"
#include "model/types.h"
#include "query/either_text.h"
#include "query/signature.h"

#include <string.h>

typedef struct Explainer {
    Model *model;
    Buffer *out;
    Map shown;
} Explainer;

static void print_row(const Explainer *e, const char *label, const char *text) {
    if (text && text[0])
        buffer_format(e->out, "  %-13s%s\n", label, text);
}

static void print_entry(Explainer *e, const Entry *entry, bool in_dimensions);

static void print_word(Explainer *e, const SpecFile *file, const char *text, bool in_dimensions) {
    Reading reading;
    const Word *dimension = word_find(e->model, file, SPACE_DIMENSION, text);
    if (!in_dimensions && reading_find(e->model, file, text, true, &reading) == LOOKUP_FOUND) {
        if (reading.prefix)
            print_entry(e, reading.prefix, false);
        print_entry(e, reading.entry, false);
    } else if (dimension) {
        print_entry(e, dimension->entry, true);
    }
}

static void print_words(Explainer *e, const SpecFile *file, const Expr *expr, bool in_dimensions) {
    if (!expr)
        return;
    if (expr->kind == EXPR_NAME)
        print_word(e, file, expr->text, in_dimensions);
    print_words(e, file, expr->left, in_dimensions);
    print_words(e, file, expr->right, in_dimensions);
    LIST_EACH (const Expr *, argument, expr->arguments)
        print_words(e, file, argument, in_dimensions);
}

/* Its definition, then those that it rests on. */
static void print_entry(Explainer *e, const Entry *entry, bool in_dimensions) {
    Arena *arena = e->model->arena;
    if (map_get_number(&e->shown, (uintptr_t)entry) != MAP_MISSING)
        return;
    const char *label = e->shown.count == 0 ? "defined by" : "";
    map_set_number(&e->shown, arena, (uintptr_t)entry, 0);
    const char *definition = entry_text(entry, entry->kind == ENTRY_PREFIX ? "factor" : "is");
    if (definition && !definition[0]) /* it is a mapping */
        definition = NULL;
    const char *origin = entry_text(entry, "origin");
    const char *text =
        definition ? text_format(arena, "%s = %s%s%s", entry->name, definition,
                                 origin ? ", with its zero at " : "", origin ? origin : "")
                   : text_format(arena, "%s: %s %s", entry->name,
                                 entry->is_base && entry->kind == ENTRY_UNIT ? "a base" : "a",
                                 entry_kind_name(entry));
    print_row(e, label,
              text_format(arena, "%s:%zu: %s", entry->place.source->name, place_line(entry->place),
                          text));
    if (entry->kind != ENTRY_FORMULA)
        print_words(e, entry->file, entry->definition, in_dimensions);
}

/* `value` is NULL for a dimension. */
static void print_measure(const Explainer *e, Measure measure, const Number *value,
                          const Number *origin) {
    Model *model = e->model;
    Arena *arena = model->arena;
    const Type *type = type_of(model, measure);
    Speller speller = speller_new(model, system_default(model));
    const char *unit = coherent_text(&speller, measure.dim, type);
    const char *space = unit[0] ? " " : "";
    print_row(e, "kind",
              type ? text_concat(arena, type->name,
                                 type->distinct && !type->difference ? " (distinct)" : "")
                   : "none: the dimension has no name");
    if (type)
        print_row(e, "also called", text_list(arena, &type->aliases, ", "));
    print_row(e, "dimension", dim_text(model, measure.dim));
    if (value) {
        const char *exact = decimal_fraction(arena, value);
        const char *decimal = decimal_fit(value, &format_double) == FIT_NORMAL
                                  ? decimal_shortest(arena, value, &format_double)
                                  : exact;
        print_row(e, "value", text_format(arena, "%s%s%s", decimal, space, unit));
        if (!value->inexact)
            print_row(e, "exact factor", text_format(arena, "%s%s%s", exact, space, unit));
    } else {
        print_row(e, "unit", unit);
    }
    if (origin)
        print_row(e, "origin",
                  text_format(arena, "%s%s%s", decimal_readable(arena, origin), space, unit));
    if (type)
        print_row(e, "C type",
                  text_format(arena, "%s_%s", model->name,
                              origin && type->point ? type->point->name : type->name));
}

static void explain_reading(Explainer *e, Reading reading) {
    Model *model = e->model;
    const Entry *entry = reading.entry;
    const Amount *amount = &entry->amount;
    const char *start = reading.difference ? "delta_" : reading.prefix ? reading.prefix->name : "";
    buffer_format(e->out, "%s%s: a %s\n", start, entry->name, entry_kind_name(entry));
    print_row(e, "about", entry_text(entry, "doc"));
    Buffer symbols = {0};
    LIST_EACH (const char *, symbol, entry->symbols)
        if (!reading.prefix && !strchr(symbol, ' '))
            buffer_join(&symbols, ", ", symbol);
    print_row(e, "symbols", buffer_finish(&symbols, model->arena));
    print_measure(e, amount->measure, reading_value(model->arena, reading),
                  reading.difference ? NULL : amount->origin);
    print_row(e, "uncertainty", entry_text(entry, "uncertainty"));
    Buffer names = {0};
    LIST_EACH (const char *, name, entry->public_names) {
        if (reading.prefix && !text_in_list(&entry->spellings, name))
            continue;
        buffer_join(&names, ", ", text_format(model->arena, "%s_%s%s", model->name, start, name));
        if (entry->kind == ENTRY_UNIT)
            buffer_format(&names, ", %s_in_%s%s", model->name, start, name);
        else if (amount->uncertainty)
            buffer_format(&names, ", %s_%s_uncertainty", model->name, name);
    }
    print_row(e, "C names", buffer_finish(&names, model->arena));
}

static void print_elements(Explainer *e, const Layout *matrix) {
    Model *model = e->model;
    const size_t columns = matrix->columns->count;
    for (size_t i = 0; i < matrix->count; i++) {
        if (matrix->is_covariance && i % columns < i / columns)
            continue;
        const Measure element = layout_element(model, matrix, i / columns, i % columns);
        print_row(e, i == 0 ? "elements" : "",
                  text_format(model->arena, "%s: %s", layout_path(model->arena, matrix, i),
                              layout_text(model, layout_scalar(model, element))));
    }
}

/* `entry` is NULL for a type that has no name in the spec. */
static void explain_layout(Explainer *e, const char *text, const Layout *layout,
                           const Entry *entry) {
    static const char *const sorts[] = {"a dimension", "a vector", "a rotation", "a record",
                                        "a matrix"};
    Model *model = e->model;
    buffer_format(e->out, "%s: %s\n", text, sorts[layout->sort]);
    print_row(e, "about", entry ? entry_text(entry, "doc") : NULL);
    if (!text_equal(text, layout_definition(model, layout)))
        print_row(e, "type", layout_definition(model, layout));
    print_row(e, "members", layout_summary(model, layout));
    if (layout->sort == LAYOUT_MATRIX)
        print_elements(e, layout);
    if (!entry)
        return;
    print_row(e, "C type", text_format(model->arena, "%s_%s", model->name, entry->name));
    print_entry(e, entry, false);
}

static bool explain_frame_or_record(Explainer *e, const char *text) {
    Model *model = e->model;
    const Word *record = word_find(model, model->root, SPACE_RECORD, text);
    const Word *frame = word_find(model, model->root, SPACE_FRAME, text);
    if (record) {
        explain_layout(e, text, record->entry->layout, record->entry);
    } else if (frame) {
        buffer_format(e->out, "%s: a frame\n", text);
        print_row(e, "about", entry_text(frame->entry, "doc"));
        print_row(e, "axes", text_list(model->arena, &frame->entry->frame.axes, ", "));
        print_entry(e, frame->entry, false);
    }
    return record || frame;
}

/* Whether it is such as `speed in world` or `fix / state`. */
static bool is_a_type(const Explainer *e, const char *text, Place place) {
    Model *model = e->model;
    const Expr *expr = expression_try_parse(model->arena, text, place);
    Scope scope = {.model = model, .file = model->root};
    return model->structures.count > 0 && has_type_words(&scope, expr);
}

static bool explain_type(Explainer *e, const char *text, Place place) {
    const Layout *layout = layout_read(e->model, &(Entry){.file = e->model->root},
                                       &(Node){.text = text, .place = place});
    if (layout)
        explain_layout(e, text, layout, NULL);
    return layout != NULL;
}

static bool explain_word(Explainer *e, const char *text) {
    Model *model = e->model;
    Reading reading;
    const Type *type = type_find(model, model->root, text);
    const Word *formula = word_find(model, model->root, SPACE_FORMULA, text);
    const Word *prefix = word_find(model, model->root, SPACE_PREFIX, text);
    if (reading_find(model, model->root, text, true, &reading) == LOOKUP_FOUND &&
        !(formula && reading.prefix)) {
        explain_reading(e, reading);
    } else if (type) {
        buffer_format(e->out, "%s: a dimension\n", text);
        print_row(e, "about", entry_text(type->entry, "doc"));
        print_measure(e, type_measure(type), NULL, NULL);
    } else if (formula) {
        buffer_format(e->out, "%s: a formula\n", text);
        print_row(e, "about", entry_text(formula->entry, "doc"));
        print_row(e, "type", formula_signature(model, formula->entry));
        print_row(e, "C names", text_format(model->arena, "%s_%s", model->name, text));
        print_entry(e, formula->entry, false);
    } else if (prefix) {
        buffer_format(e->out, "%s: a prefix\n", text);
        print_entry(e, prefix->entry, false);
    } else {
        return false;
    }
    print_word(e, model->root, text, false);
    return true;
}

static bool explain_expression(Explainer *e, const char *text, Place place) {
    TextValue read;
    if (is_a_type(e, text, place))
        return explain_type(e, text, place);
    if (!either_text_read(e->model, WORDS_VALUES_THEN_DIMENSIONS, text, place, &read))
        return false;
    buffer_format(e->out, "%s\n", text);
    print_measure(e, read.measure, read.value, NULL);
    print_words(e, e->model->root, read.expr, false);
    return true;
}

static ExitStatus run(Invocation *call) {
    Explainer explainer = {.model = load_spec_option(call), .out = call->out};
    const char *text = call->operands.items[0];
    return explainer.model &&
                   (explain_frame_or_record(&explainer, text) || explain_word(&explainer, text) ||
                    explain_expression(&explainer, text, operand_place(call, 0)))
               ? EXIT_OK
               : EXIT_BAD_INPUT;
}

static const Option options[] = {OPTION_SPEC, {0}};

const Command command_explain = {
    "explain",
    "WORD_OR_EXPRESSION",
    "Show the kind, dimension, factor, definition and C names of something",
    "psi",
    1,
    1,
    options,
    run,
    false};
