#include "query/unit_text.h"

#include "algebra/decimal.h"
#include "model/names.h"
#include "model/types.h"

#include <string.h>

/* What the grammar in templates/runtime asks of its host. */
#include "runtime/errors.h"

typedef const Number *pfx_size_;
typedef const Number *pfx_origin_;
#define PFX_AXES_ MAX_AXES
#define PFX_MAY_START_PHRASE_(word, length) true
/* A place that has two readings: what they are, and how to write the one that is meant. */
typedef struct TwoReadings {
    const char *at;
    const char *both;
    const char *advice;
} TwoReadings;

#define PFX_HOST_                                                                                  \
    Model *model;                                                                                  \
    const char *fault_end;                                                                         \
    TwoReadings readings;                                                                          \
    bool in_exponent;                                                                              \
    bool is_joined;
#define PFX_NOTE_(detail) detail
#define PFX_READINGS_(at, both, advice) (r->readings = (TwoReadings){at, both, advice})
#define PFX_DENOMINATOR_(reader) ((reader)->model->denominator)
#define PFX_COUNTS_TURNS_(reader, kind) ((reader)->model->types.items[kind]->counts_turns)
#define PFX_HAS_LEVELS_ 1
#define PFX_HAS_TURNS_ 1
#define PFX_HAS_ANGLES_ 1
#define PFX_HAS_GAINS_ 1
#define PFX_HAS_CURRENCY_SIGNS_ 1
#define PFX_RANGE_(reader) ((reader)->model->max_exponent)

#include "runtime/term.h"

enum { NO_KIND = -1 };

static void pfx_size_one_(pfx_size_ *size) {
    *size = number_one;
}

/* Without any uncertainty in brackets. */
static const Number *number_of(Arena *arena, const char *start, const char *end) {
    const char *text = text_copy(arena, start, (size_t)(end - start));
    if (strchr(text, '('))
        text =
            text_concat(arena, text_copy(arena, text, strcspn(text, "(")), strchr(text, ')') + 1);
    return number_parse(arena, text, strlen(text));
}

static bool pfx_size_less_(const pfx_reader_ *reader, const pfx_size_ *a, const pfx_size_ *b) {
    (void)reader;
    return number_compare(*a, *b) < 0;
}

static bool pfx_size_add_(const pfx_reader_ *reader, pfx_size_ *size, const pfx_size_ *other) {
    *size = number_add(reader->model->arena, *size, *other);
    return *size != NULL;
}

static bool pfx_size_number_(const pfx_reader_ *reader, pfx_size_ *size, const char *start,
                             const char *end) {
    *size = number_of(reader->model->arena, start, end);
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

static bool pfx_has_gain_(const pfx_reader_ *reader, const pfx_term_ *term) {
    return dim_is_logarithmic(reader->model, dim_of(reader->model, term));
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

static int angle_traits(const Model *model, const Amount *amount) {
    const Type *kind = amount->measure.kind;
    if (kind && kind->has_angle)
        return PFX_OF_ANGLES_ |
               (amount->of_turns && dim_equal(kind->dim, dim_none) ? PFX_A_TURN_ : 0);
    if (!kind)
        LIST_EACH (const Type *, turning, model->turning_kinds)
            if (dim_equal(turning->dim, amount->measure.dim))
                return PFX_OF_CYCLES_;
    return 0;
}

int unit_text_traits(const Model *model, Reading reading) {
    const Amount *amount = &reading.entry->amount;
    return angle_traits(model, amount) | (amount->of_turns ? PFX_OF_TURNS_ : 0) |
           (amount->level ? PFX_LEVEL_ : 0) |
           (reading.prefix || !number_equal(amount->value, number_one) ? PFX_NOT_COHERENT_ : 0);
}

static bool is_joined(const Model *model, const char *text, Reading reading) {
    for (; *text; text++) {
        const Word *word = unit_word_find(model, model->root, text);
        if (word && word->entry == reading.entry)
            return word_is_joined(word);
    }
    return false;
}

static Lookup find(const Model *model, const char *text, int how, Reading *reading) {
    if (how & PFX_LOWERED_)
        return reading_find_lowered(model, text, !(how & PFX_NO_PREFIX_SYMBOL_), reading);
    if (how & PFX_NO_PREFIX_) {
        const Word *word =
            strchr(text, ' ') ? phrase_find(model, text) : unit_word_find(model, model->root, text);
        if (!word)
            return LOOKUP_UNKNOWN;
        text = word->text;
    }
    return reading_find(model, model->root, text, false, reading);
}

static pfx_error pfx_look_up_(const pfx_reader_ *reader, const char *text, size_t length, int how,
                              pfx_term_ *term) {
    const Model *model = reader->model;
    const char *word = text_copy(model->arena, text, length);
    Reading reading;
    if (text_equal(word, "pi") && !how) {
        term->size = number_pi;
        term->numeric = true;
        return PFX_OK;
    }
    const Lookup lookup = find(model, word, how, &reading);
    if (lookup != LOOKUP_FOUND)
        return lookup == LOOKUP_UNKNOWN ? PFX_ERROR_UNKNOWN_UNIT : PFX_ERROR_AMBIGUOUS_WORD;
    const Amount *amount = &reading.entry->amount;
    term->size = reading_value(model->arena, reading);
    term->kind = (int)(amount->level ? amount->level : type_of(model, amount->measure))->index;
    term->origin = reading.difference ? NULL : amount->origin;
    term->only_difference = reading.difference;
    term->traits = (unsigned char)(unit_text_traits(model, reading) |
                                   (is_joined(model, word, reading) ? PFX_JOINED_ : 0));
    for (size_t axis = 0; axis < model->axes.count; axis++)
        term->exponents[axis] =
            (int16_t)((int64_t)amount->measure.dim->exponents[axis] * model->denominator / DIM_ONE);
    return PFX_OK;
}

#include "runtime/characters.h"
#include "runtime/terms.h"

#include "runtime/words.h"

#include "runtime/readings.h"

#include "runtime/factors.h"

#include "runtime/grammar.h"

bool unit_text_is_word(const char *text) {
    const pfx_reader_ reader = {.at = text, .end = text + strlen(text)};
    return text[0] && pfx_word_end_(&reader, text) == reader.end;
}

bool unit_text_is_currency_sign(const char *text) {
    const pfx_reader_ reader = {.at = text, .end = text + strlen(text)};
    return pfx_currency_end_(&reader, text) == reader.end;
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

/* As the spec spells a name such as fluid-ounce. */
static void join_with_underscores(char *word) {
    for (char *hyphen = strchr(word, '-'); hyphen; hyphen = strchr(hyphen + 1, '-'))
        if (is_letter(hyphen[1]))
            *hyphen = '_';
}

static void report(Model *model, const pfx_reader_ *reader, pfx_error error, const char *text,
                   Place start) {
    Diag *diag = model->diag;
    const char *at = reader->fault;
    const Place place = place_within(start, (size_t)(at - text));
    const char *rest = at;
    const int sort = pfx_classify_(reader, &rest);
    if (error == PFX_ERROR_AMBIGUOUS_WORD && at == reader->readings.at) {
        diag_error(diag, place, "this has two readings: %s", reader->readings.both);
        diag_help(diag, "%s", reader->readings.advice);
    } else if (error == PFX_ERROR_AMBIGUOUS_WORD && reader->is_joined) {
        diag_error(diag, place,
                   "'%.*s' is two units run together, so its power may be of both or of the last",
                   (int)(reader->fault_end - at), at);
        diag_help(diag,
                  "write the units apart with the power where you mean it, or put parentheses "
                  "around the whole");
    } else if (error == PFX_ERROR_KIND) {
        diag_error(diag, place,
                   "a level can only follow a number: it is no factor, and has no power");
    } else if (error == PFX_ERROR_SYNTAX && *at == '(') {
        diag_error(diag, place, "these parentheses could be a remark or a factor");
        diag_help(diag, "leave a remark out, and put * before a factor; an uncertainty follows its "
                        "number with no space");
    } else if (error == PFX_ERROR_NUMBER && (sort == PFX_PLUS_OR_MINUS_ || *at == '+') &&
               at > reader->first) {
        diag_error(diag, place, "an uncertainty is a plain number, in the unit of the value");
    } else if (error == PFX_ERROR_NUMBER && sort >= PFX_DIGIT_ && at > reader->first) {
        diag_error(diag, place, "bad number: it follows no operator");
        diag_help(diag,
                  "a number has no spaces or separators in it, and in a sum such as 5 ft 3 in "
                  "each has a smaller unit of the same kind");
    } else if (error == PFX_ERROR_UNKNOWN_UNIT || error == PFX_ERROR_AMBIGUOUS_WORD) {
        char *word = text_copy(model->arena, at, (size_t)(reader->fault_end - at));
        if (error == PFX_ERROR_AMBIGUOUS_WORD)
            join_with_underscores(word);
        reading_report(model, model->root, word, false, place, NULL);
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

static pfx_error finish(pfx_reader_ *reader, const pfx_term_ *term, UnitText *result) {
    Model *model = reader->model;
    const bool is_finite = !reader->number || !is_letter(*reader->number);
    const Number *number = reader->number && is_finite
                               ? number_of(model->arena, reader->number, reader->number_end)
                               : number_one;
    if (!number || decimal_fit(number, &format_double) > FIT_SUBNORMAL)
        return pfx_fail_(reader, reader->number, PFX_ERROR_RANGE);
    *result = (UnitText){.number = reader->negative ? number_neg(model->arena, number) : number,
                         .no_number = is_finite                            ? NULL
                                      : pfx_lower_(*reader->number) == 'n' ? "nan"
                                      : reader->negative                   ? "-inf"
                                                                           : "inf",
                         .unit = term->size,
                         .origin = term->origin,
                         .dim = dim_of(model, term),
                         .kind = term->kind == NO_KIND ? NULL : model->types.items[term->kind],
                         .only_difference = term->only_difference,
                         .traits = term->traits,
                         .place = result->place};
    return PFX_OK;
}

/* Reports `error`, or else makes the result from the term. */
static bool conclude(pfx_reader_ *reader, pfx_error error, const pfx_term_ *term, const char *text,
                     Place place, UnitText *result) {
    result->place = place;
    if (error == PFX_OK)
        error = finish(reader, term, result);
    if (error != PFX_OK)
        report(reader->model, reader, error, text, place);
    return error == PFX_OK;
}

static bool read_alone(Model *model, const char *text, Place place, UnitText *result) {
    pfx_reader_ reader = {.model = model};
    pfx_term_ term;
    const pfx_error error = pfx_read_alone_(&reader, text, strlen(text), &term);
    return conclude(&reader, error, &term, text, place, result);
}

static bool refuse_no_number(Model *model, const UnitText *text) {
    if (text->no_number)
        diag_error(model->diag, text->place, "a finite number is needed here");
    return text->no_number != NULL;
}

bool unit_text_read(Model *model, const char *text, Place place, UnitText *result) {
    return read_alone(model, text, place, result) && !refuse_no_number(model, result);
}

bool unit_text_read_pair(Model *model, const char *const texts[2], const Place places[2],
                         UnitText results[2]) {
    pfx_reader_ first = {.model = model};
    pfx_reader_ second = {.model = model};
    pfx_term_ source;
    pfx_term_ target;
    for (unsigned loose = 0; texts[1] && loose < PFX_LOOSE_READINGS_; loose++)
        if (!pfx_read_(&first, texts[0], strlen(texts[0]), loose, &source) &&
            !pfx_read_fitting_(&second, texts[1], strlen(texts[1]), source.exponents, &target) &&
            pfx_same_exponents_(source.exponents, target.exponents))
            return conclude(&first, PFX_OK, &source, texts[0], places[0], &results[0]) &&
                   conclude(&second, PFX_OK, &target, texts[1], places[1], &results[1]) &&
                   !refuse_no_number(model, &results[1]);
    const bool ok = read_alone(model, texts[0], places[0], &results[0]);
    return (!texts[1] || unit_text_read(model, texts[1], places[1], &results[1])) && ok;
}

bool unit_text_turns_unclear(Model *model, const UnitText *a, const UnitText *b) {
    const pfx_reader_ reader = {.model = model};
    const pfx_term_ x = {.kind = a->kind ? (int)a->kind->index : NO_KIND, .traits = a->traits};
    const pfx_term_ y = {.kind = b->kind ? (int)b->kind->index : NO_KIND, .traits = b->traits};
    return pfx_turns_unclear_(&reader, &x, &y) || pfx_turns_unclear_(&reader, &y, &x) ||
           pfx_angle_is_lost_(&x, &y) || pfx_angle_is_lost_(&y, &x);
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
