#include "targets.h"

#include "algebra/decimal.h"
#include "base/source.h"
#include "emit/generate.h"
#include "model/evaluate.h"
#include "model/formulas.h"
#include "model/load.h"
#include "model/systems.h"
#include "model/types.h"
#include "query/definition.h"
#include "query/signature.h"
#include "query/unit_text.h"

#include "si.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void require(bool promise, const char *what) {
    if (promise)
        return;
    fprintf(stderr, "broken promise: %s\n", what);
    abort();
}

/* A small spec for every input to start from: the whole of si would slow the fuzzer down. */
static const char base_spec[] =
    "name: base\n"
    "base_dimensions: {length: {unit: metre, vector: true}, time: {unit: second}}\n"
    "dimensions: {speed: length / time, angle: {is: 1, distinct: true}, spin: {is: 1 / time, "
    "distinct: true}}\n"
    "products: [angle / time = spin]\n"
    "units: {metre: {symbol: m, prefixes: [kilo]}, second: {symbol: s}, rad: {is: 1, dimension: "
    "angle},\n"
    "        mark: {is: 2 m, origin: 1 m}}\n"
    "constants: {c: 3 m/s}\n"
    "formulas: {g: {args: [a, b], is: a^2 / b}, dg: {derivative_of: g, by: b}, v: {args: {t: "
    "time}, is: c t}}\n";

static Model *load_text(Arena *arena, Diag *diag, const char *bytes, size_t length) {
    /* The folder does not exist, so a relative include finds nothing. */
    const Source *source = source_decode(arena, diag, "/nonexistent/fuzz.yaml", bytes, length);
    return source ? model_load_source(arena, diag, source) : NULL;
}

static bool generates(Model *model, const char *system) {
    GenerateOptions options = {0};
    Generation generation;
    OutputList files = {0};
    LIST_PUSH(model->arena, options.systems, model->name);
    if (system && !text_equal(system, model->name))
        LIST_PUSH(model->arena, options.systems, system);
    if (!generation_plan(model, &options, &generation))
        return false;
    const bool rendered = generation_render(&generation, &files);
    require(rendered || strstr(buffer_text(&model->diag->text), "two files"),
            "a checked spec renders");
    outputs_free(&files);
    return rendered;
}

void fuzz_spec(const char *bytes, size_t length) {
    Arena arena = {0};
    Diag diag = {0};
    Model *model = load_text(&arena, &diag, bytes, length);
    const EntryList *systems = model ? &model->entries[ENTRY_SYSTEM] : NULL;
    const bool ok =
        model && generates(model, systems->count ? systems->items[systems->count - 1]->name : NULL);
    require(ok == (diag.errors == 0), "a spec fails exactly when an error is reported");
    buffer_free(&diag.text);
    arena_free(&arena);
}

void fuzz_expression(const char *bytes, size_t length) {
    Arena arena = {0};
    Diag diag = {0};
    Model *model = load_text(&arena, &diag, base_spec, strlen(base_spec));
    require(model != NULL, "the base spec loads");
    const char *text = text_copy(&arena, bytes, length);
    const Place place = place_of_text(&arena, "<fuzz>", text);
    Scope scope = {.model = model, .file = model->root, .vocabulary = WORDS_VALUES_THEN_DIMENSIONS};
    const Entry *formula = strchr(text, '=') ? formula_from_text(model, text, place) : NULL;
    const Quantity *value =
        strchr(text, '=') ? NULL : evaluate(&scope, expression_parse(&arena, &diag, text, place));
    require((formula || value) == (diag.errors == 0),
            "an expression fails exactly when an error is reported");
    if (value)
        decimal_readable(&arena, value->term->number);
    if (formula) {
        formula_signature(model, formula);
        term_derivative(&arena, formula_term(model, formula, system_default(model), true), 0);
    }
    buffer_free(&diag.text);
    arena_free(&arena);
}

void fuzz_template(const char *bytes, size_t length) {
    enum { MAX_WORK = 1 << 20 };
    Arena arena = {0};
    Diag diag = {0};
    Buffer out = {0};
    Value *data = value_record(&arena);
    Value *items = record_set_list(data, "items");
    record_set_text(list_add_record(items), "name", "a */ ?\?/ \\");
    record_set_text(list_add_record(items), "name", "");
    record_set_text(data, "name", "µ <b>|_x_");
    record_set_flag(data, "yes", true);
    record_set_flag(data, "no", false);
    TemplateList templates = {0};
    LIST_PUSH(
        &arena, templates,
        (Template){"self", place_of_text(&arena, "self", text_copy(&arena, bytes, length)).source});
    RenderOptions options = {.templates = &templates, .max_work = MAX_WORK};
    LIST_PUSH(&arena, options.renames, (Rename){"pfx_", "si_"});
    const bool ok = template_render(&diag, &options, "self", data, &out);
    require(ok == (diag.errors == 0), "a template fails exactly when an error is reported");
    buffer_free(&out);
    buffer_free(&diag.text);
    arena_free(&arena);
}

/* The generator must accept what the generated parser does, with the same value. */
static void compare_with_generator(const char *text, si_error error, double value) {
    static Arena lasting;
    static Diag lasting_diag;
    static const Model *si;
    if (!si)
        si = model_load(&lasting, &lasting_diag, "si");
    Arena arena = {0};
    Diag diag = {.errors = LIMIT_ERRORS + 1}; /* so that no time goes on suggestions */
    Model model = *si;
    model.arena = &arena;
    model.diag = &diag;
    UnitText exact;
    const bool read = unit_text_read(&model, text, place_of_text(&arena, "<fuzz>", text), &exact);
    const Number *wanted = read ? unit_text_value(&arena, &exact) : NULL;
    /* At the edges of the range, each side has its own limit. An si_quantity holds few gains. */
    require(error == SI_ERROR_RANGE || (read && dim_is_logarithmic(si, exact.dim)) ||
                (read ? error == SI_OK : error != SI_OK || strpbrk(text, "^*0123456789\xC2\xE2")),
            "both accept the same texts");
    if (error == SI_OK && wanted && !exact.origin &&
        decimal_fit(wanted, &format_double) == FIT_NORMAL &&
        decimal_fit(exact.number, &format_double) == FIT_NORMAL && !strstr(text, "e-3") &&
        !strstr(text, "E-3")) {
        const double rounded = strtod(decimal_shortest(&arena, wanted, &format_double), NULL);
        require(fabs(value - rounded) <= 1e-9 * fabs(rounded), "both give the same value");
    }
    buffer_free(&diag.text);
    arena_free(&arena);
}

void fuzz_parser(const char *bytes, size_t length) {
    Arena arena = {0};
    const char *text = text_copy(&arena, bytes, length);
    si_quantity q = {0};
    si_quantity back = {0};
    si_speed speed = {0};
    si_converter converter;
    size_t offset = 0;
    char printed[2048];
    const si_error error = si_parse_n(bytes, length, &q, &offset);
    require(offset <= length, "an error's offset is in the text");
    si_parse_n(bytes, length, &speed, NULL);
    si_format(printed, length % 16, si_metre(1.5), text);
    si_format_prefixed(printed, sizeof printed, si_volt(4.7e-6), text, (int)(length % 24));
    si_converter_init(&converter, text, text);
    if (error == SI_OK) {
        require(si_format(printed, sizeof printed, q, NULL) > 0 &&
                    si_parse(printed, &back) == SI_OK,
                "what is printed parses");
        require((back.value == q.value || (isnan(back.value) && isnan(q.value))) &&
                    memcmp(back.exponents, q.exponents, sizeof q.exponents) == 0,
                "it parses back");
        require(si_format_prefixed(printed, sizeof printed, q, NULL, 3) > 0,
                "it prints for people");
        si_format(printed, sizeof printed, q, text + strspn(text, "0123456789.- "));
    }
    if (strlen(text) == length && isfinite(q.value))
        compare_with_generator(text, error, q.value);
    arena_free(&arena);
}
