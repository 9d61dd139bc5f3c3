#include "query/unit_text.h"

#include "algebra/decimal.h"
#include "model/names.h"
#include "model/types.h"

#include <string.h>

/* What templates/runtime/grammar.h asks of its host. */
#include "runtime/errors.h"

typedef const Number *pfx_size_;
typedef const Number *pfx_origin_;
#define PFX_AXES_ LIMIT_BASE_DIMENSIONS
#define PFX_MAY_START_PHRASE_(word, length) true
#define PFX_HOST_                                                                                  \
    Model *model;                                                                                  \
    const char *fault_end;                                                                         \
    bool in_exponent;
#define PFX_NOTE_(detail) detail
#define PFX_DENOMINATOR_(reader) ((reader)->model->denominator)
#define PFX_RANGE_(reader) ((reader)->model->max_exponent)

#include "runtime/term.h"

enum { NO_KIND = -1 };

static void pfx_size_one_(pfx_size_ *size) {
    *size = number_one;
}

static bool pfx_size_number_(const pfx_reader_ *reader, pfx_size_ *size, const char *start,
                             const char *end) {
    *size = number_parse(reader->model->arena, start, (size_t)(end - start));
    return *size && number_sign(*size) > 0 && decimal_fit(*size, &format_double) <= FIT_SUBNORMAL;
}

static bool pfx_size_mul_(const pfx_reader_ *reader, pfx_size_ *size, const pfx_size_ *by,
                          bool divide) {
    *size = (divide ? number_div : number_mul)(reader->model->arena, *size, *by);
    return *size != NULL;
}

static bool pfx_size_pow_(const pfx_reader_ *reader, pfx_size_ *size, int num, int den) {
    *size = number_pow(reader->model->arena, *size, (Ratio){num, den});
    return *size != NULL;
}

static const Dim *dim_of(const Model *model, const pfx_term_ *term) {
    const Dim *dim = dim_none;
    for (size_t axis = 0; axis < model->axes.count; axis++)
        if (term->exponents[axis])
            dim = dim_mul(model->arena, dim,
                          dim_pow(model->arena, dim_axis(model->arena, axis),
                                  (Ratio){term->exponents[axis], model->denominator}));
    return dim;
}

static const Type *type_of_term(const Model *model, const pfx_term_ *term) {
    return term->kind == NO_KIND ? type_plain(model, dim_of(model, term))
                                 : model->types.items[term->kind];
}

static int pfx_settled_kind_(const pfx_reader_ *reader, const pfx_term_ *a, const pfx_term_ *b,
                             bool divide) {
    const Model *model = reader->model;
    const Type *left = type_of_term(model, a);
    const Type *right = type_of_term(model, b);
    const Type *result = rule_find(model, divide ? OPERATOR_DIV : OPERATOR_MUL, left, right);
    /* Gy/s names a dose rate, but J/kg/s names nothing. */
    const bool named =
        result && (left->distinct || right->distinct || (a->kind != NO_KIND && b->kind != NO_KIND));
    return named ? (int)result->index : NO_KIND;
}

static pfx_error pfx_look_up_(const pfx_reader_ *reader, const char *text, size_t length,
                              bool is_phrase, pfx_term_ *term) {
    (void)is_phrase; /* reading_find sees the space */
    const Model *model = reader->model;
    const char *word = text_copy(model->arena, text, length);
    Reading reading;
    if (text_equal(word, "pi")) {
        term->size = number_pi;
        term->numeric = true;
        return PFX_OK;
    }
    const Lookup lookup = reading_find(model, model->root, word, false, &reading);
    if (lookup != LOOKUP_FOUND)
        return lookup == LOOKUP_UNKNOWN ? PFX_ERROR_UNKNOWN_UNIT : PFX_ERROR_AMBIGUOUS_WORD;
    const Amount *amount = &reading.entry->amount;
    term->size = reading_value(model->arena, reading);
    term->kind = (int)type_of(model, amount->measure)->index;
    term->origin = reading.difference ? NULL : amount->origin;
    term->only_difference = reading.difference;
    for (size_t axis = 0; axis < model->axes.count; axis++)
        term->exponents[axis] =
            (int16_t)((int64_t)amount->measure.dim->exponents[axis] * model->denominator / DIM_ONE);
    return PFX_OK;
}

#include "runtime/grammar.h"

bool unit_text_is_word(const char *text) {
    const pfx_reader_ reader = {.at = text, .end = text + strlen(text)};
    return text[0] && pfx_word_end_(&reader, text) == reader.end;
}

static void report_grouping(Model *model, const pfx_reader_ *reader, const char *text,
                            Place place) {
    const char *at = reader->fault;
    if (*at == '/') {
        diag_error(model->diag, place,
                   "'%s' has two readings: a fraction as the exponent, or a division of the power",
                   text);
    } else {
        const char *rest = at + strspn(at, " .");
        const char *unit = reader->number ? pfx_space_end_(reader, reader->number_end) : text;
        if (*unit != '/')
            text = unit;
        const char *slash = at;
        while (slash > text && slash[-1] != '/')
            slash--;
        if (text_starts_with(rest, "·") || text_starts_with(rest, "×"))
            rest += strlen("·");
        while (at > text && at[-1] == ' ')
            at--;
        diag_error(model->diag, place, "'%s' has two readings: '%.*s(%s)' or '(%.*s) %s'", text,
                   (int)(slash - text), text, slash, (int)(at - text), text, rest);
    }
    diag_help(model->diag, "add the parentheses that you mean");
}

static void report(Model *model, const pfx_reader_ *reader, pfx_error error, const char *text,
                   Place start) {
    Diag *diag = model->diag;
    const char *at = reader->fault;
    const Place place = place_within(start, (size_t)(at - text));
    if (error == PFX_ERROR_UNKNOWN_UNIT || error == PFX_ERROR_AMBIGUOUS_WORD) {
        reading_report(model, model->root,
                       text_copy(model->arena, at, (size_t)(reader->fault_end - at)), false, place,
                       NULL);
    } else if (error == PFX_ERROR_AMBIGUOUS_GROUPING) {
        report_grouping(model, reader, text, place);
    } else if (error == PFX_ERROR_NUMBER && *at == ',') {
        diag_error(diag, place, "a comma in a number");
        diag_help(diag, "write a decimal point, not a decimal comma, and no thousands separator");
    } else if (error == PFX_ERROR_RANGE && reader->in_exponent) {
        diag_error(diag, place, "exponent out of range: the limit is %d, in steps of 1/%d",
                   model->max_exponent, model->denominator);
    } else if (error == PFX_ERROR_TOO_LONG) {
        diag_error(diag, place, "the text is past the limit of %d bytes or %d nested parentheses",
                   PFX_TEXT_BYTES_, PFX_TEXT_DEPTH_);
    } else {
        diag_error(diag, place, "%s", pfx_error_text_(error));
    }
}

bool unit_text_read(Model *model, const char *text, Place place, UnitText *result) {
    pfx_reader_ reader = {.model = model};
    pfx_term_ term;
    pfx_error error = pfx_read_(&reader, text, strlen(text), &term);
    const Number *number = number_one;
    if (error == PFX_OK && reader.number) {
        number =
            number_parse(model->arena, reader.number, (size_t)(reader.number_end - reader.number));
        if (!number || decimal_fit(number, &format_double) > FIT_SUBNORMAL)
            error = pfx_fail_(&reader, reader.number, PFX_ERROR_RANGE);
    }
    if (error != PFX_OK) {
        report(model, &reader, error, text, place);
        return false;
    }
    *result = (UnitText){reader.negative ? number_neg(model->arena, number) : number,
                         term.size,
                         term.origin,
                         dim_of(model, &term),
                         term.kind == NO_KIND ? NULL : model->types.items[term.kind],
                         term.only_difference,
                         place};
    return true;
}

bool unit_text_read_size(Model *model, const char *text, Place place, UnitText *result) {
    if (!unit_text_read(model, text, place, result))
        return false;
    result->unit = number_mul(model->arena, result->number, result->unit);
    result->number = number_one;
    if (result->unit && number_sign(result->unit) > 0)
        return true;
    diag_error(model->diag, place, "a unit must be larger than 0");
    return false;
}

bool unit_text_try(Model *model, const char *text, UnitText *result) {
    Diag *const diag = model->diag;
    Diag unheard = {0};
    model->diag = &unheard;
    const bool ok = unit_text_read_size(model, text, (Place){0}, result);
    model->diag = diag;
    buffer_free(&unheard.text);
    return ok;
}

const Number *unit_text_value(Arena *arena, const UnitText *quantity) {
    return number_add(arena, number_mul(arena, quantity->number, quantity->unit),
                      quantity->origin ? quantity->origin : number_zero);
}

static const char *describe(const Model *model, const UnitText *text) {
    const Type *type = text->kind ? text->kind : type_plain(model, text->dim);
    return type ? type->name : dim_text(model, text->dim);
}

const Number *unit_text_convert(Model *model, const UnitText *quantity, const UnitText *target) {
    Arena *arena = model->arena;
    if (!dim_equal(quantity->dim, target->dim)) {
        diag_error(model->diag, target->place, "%s is not %s: the dimensions are %s and %s",
                   describe(model, quantity), describe(model, target),
                   dim_text(model, quantity->dim), dim_text(model, target->dim));
    } else if (!kind_accepts(target->kind, quantity->kind) &&
               !kind_accepts(quantity->kind, target->kind)) {
        diag_error(model->diag, target->place,
                   "%s is not %s: the kinds differ, though the dimension is the same",
                   describe(model, quantity), describe(model, target));
    } else if ((quantity->origin && target->only_difference) ||
               (target->origin && quantity->only_difference)) {
        diag_error(model->diag, target->place,
                   "a point on a scale is not a difference: the kinds differ");
    } else {
        const Number *above_origin = number_sub(arena, unit_text_value(arena, quantity),
                                                target->origin ? target->origin : number_zero);
        const Number *result =
            number_div(arena, above_origin, number_mul(arena, target->number, target->unit));
        if (result && number_sign(target->number) > 0)
            return result;
        diag_error(model->diag, target->place, "out of range");
    }
    return NULL;
}
