#include "lint/findings.h"

#include "model/types.h"

#include <math.h>
#include <string.h>

static const char *letter_of(Arena *arena, Letters *letters, size_t variable) {
    size_t index = 0;
    while (index < letters->count && letters->items[index] != variable)
        index++;
    if (index == letters->count)
        LIST_PUSH(arena, *letters, variable);
    const char letter = (char)('a' + index % 26);
    return index < 26 ? text_format(arena, "%c", letter)
                      : text_format(arena, "%c%zu", letter, index / 26);
}

static const char *exponent_text(Arena *arena, double exponent) {
    int den = 1;
    while (den < LIMIT_NAMED_DENOMINATOR && !is_nothing(exponent * den - round(exponent * den)))
        den++;
    if (den > 1)
        return text_format(arena, "^(%.0f/%d)", exponent * den, den);
    return is_nothing(exponent - 1) ? "" : text_format(arena, "^%.0f", exponent);
}

/* The text that a name was given, if that is still its unit. */
static const char *stated_text_of(Pass *pass, Operand a) {
    const Trail *trail = a.scale.trail;
    for (size_t i = 0; trail && i < trail->count; i++) {
        const Unit *unit = trail->origins[i]->unit;
        if (unit && is_nothing(unit->scale - a.scale.constant) &&
            (!a.kind.is_known || (unit->kind == a.kind.type && unit->origin == a.kind.origin)) &&
            linear_add(pass->arena, unit->dimension, -1, a.dimension).count == 0)
            return unit->text;
    }
    return NULL;
}

const char *operand_text(Pass *pass, Operand a, Letters *letters) {
    Arena *arena = pass->arena;
    Buffer text = {0};
    const char *known = stated_text_of(pass, a);
    buffer_add(&text,
               known ? known : units_text(&pass->statements->units, a.dimension, a.scale.constant));
    for (size_t i = 0; i < a.dimension.count; i++)
        if (a.dimension.terms[i].of >= FIRST_VARIABLE)
            buffer_join(&text, " ",
                        text_concat(arena, letter_of(arena, letters, a.dimension.terms[i].of),
                                    exponent_text(arena, a.dimension.terms[i].times)));
    const char *all = buffer_finish(&text, arena);
    return *all ? all : "1";
}

static const char *times_text(Arena *arena, const char *more, const char *less, double size) {
    const bool is_angle = strstr(factor_text(arena, size), "pi") != NULL;
    return text_format(arena, "%s %s", size > 0 || is_angle ? more : less,
                       factor_text(arena, is_angle ? size : fabs(size)));
}

/* "in ms, times 100". */
static const char *described(Walk *walk, Operand a, Letters *letters, bool with_factors) {
    const char *unit = operand_text(walk->pass, a, letters);
    const char *text =
        text_equal(unit, "1") ? "a pure number" : text_concat(walk->arena, "in ", unit);
    const double total = factors_total(a.factors);
    return with_factors && !is_nothing(total)
               ? text_format(walk->arena, "%s, %s", text,
                             times_text(walk->arena, "times", "divided by", total))
               : text;
}

static const char *sentence(Arena *arena, Meeting meeting, const char *wanted, const char *given) {
    static const char *const verbs[] = {"is", "is", "takes", "returns"};
    static const char *const nameless[] = {"the target", "the other operand", "the function",
                                           "the function"};
    const bool needs_noun = meeting.part >= PART_PARAMETER && !text_starts_with(wanted, "a ");
    return text_format(arena, "%s %s %s%s, but this is %s",
                       meeting.name ? text_format(arena, "'%s'", meeting.name)
                                    : nameless[meeting.part],
                       verbs[meeting.part], needs_noun ? "a value " : "", wanted, given);
}

static const char *note_text(Arena *arena, const Origin *origin) {
    static const char *const reasons[] = {"the spec's lint.names", "its annotation", "its comment",
                                          "its name"};
    if (origin->authority == BY_INFERENCE)
        return text_format(arena, "'%s' gets its unit here", origin->name);
    return text_format(arena, "'%s' is in %s, by %s", origin->name, origin->unit->text,
                       origin->alias ? text_format(arena, "way of '%s'", origin->alias)
                                     : reasons[origin->authority]);
}

static void add_notes(Arena *arena, Finding *finding, Operand a) {
    const Trail *trail = operand_trail(arena, a);
    for (size_t i = 0; trail && i < trail->count; i++) {
        const Note note = {trail->origins[i]->site, note_text(arena, trail->origins[i])};
        bool is_new = note.site.file != NULL;
        LIST_EACH (Note, other, finding->notes)
            is_new &= other.site.start != note.site.start || !text_equal(other.text, note.text);
        if (is_new)
            LIST_PUSH(arena, finding->notes, note);
    }
}

static void add(Walk *walk, Finding finding) {
    finding.within = walk->function->name;
    finding.cause = finding.cause ? finding.cause : finding.message;
    LIST_PUSH(walk->arena, walk->signature->findings, finding);
}

static void add_clash(Walk *walk, Tag tag, Meeting meeting, const Operand sides[2],
                      const char *const texts[2], const char *help) {
    const int first = strcmp(texts[0], texts[1]) > 0;
    Finding finding = {.tag = tag,
                       .site = meeting.site,
                       .message = sentence(walk->arena, meeting, texts[0], texts[1]),
                       .help = help,
                       .cause = text_concat(walk->arena, texts[first], texts[!first])};
    add_notes(walk->arena, &finding, sides[1]);
    add_notes(walk->arena, &finding, sides[0]);
    add(walk, finding);
}

static void add_unit_clash(Walk *walk, Tag tag, Meeting meeting, Operand wanted, Operand given,
                           const char *help) {
    Letters letters = {0};
    const char *first = described(walk, wanted, &letters, tag == TAG_SCALE);
    const char *second = described(walk, given, &letters, tag == TAG_SCALE);
    add_clash(walk, tag, meeting, (Operand[]){wanted, given}, (const char *[]){first, second},
              help);
}

static const char *dimension_help(Walk *walk, Operand wanted, Operand given) {
    if (given.is_constant || wanted.is_constant)
        return "under --strict only 0 fits any unit; give the number one by a name, a cast or a "
               "constructor";
    if (linear_add(walk->arena, wanted.dimension, 1, given.dimension).count == 0)
        return "one is the reciprocal of the other";
    const Linear missing = linear_add(walk->arena, wanted.dimension, -1, given.dimension);
    bool is_surplus = true;
    for (size_t i = 0; i < missing.count; i++)
        is_surplus &= missing.terms[i].times < 0;
    const double sign = is_surplus ? -1 : 1;
    return text_format(walk->arena, "a %s in %s is missing", is_surplus ? "divisor" : "factor",
                       units_text(&walk->pass->statements->units,
                                  linear_add(walk->arena, (Linear){0}, sign, missing),
                                  sign * (wanted.scale.constant - given.scale.constant)));
}

void find_dimension(Walk *walk, Meeting meeting, Operand wanted, Operand given) {
    add_unit_clash(walk, TAG_DIMENSION, meeting, wanted, given,
                   dimension_help(walk, wanted, given));
}

void find_scale(Walk *walk, Meeting meeting, Operand wanted, Operand given, double needed) {
    Arena *arena = walk->arena;
    const double has = factors_total(given.factors);
    const char *help = times_text(arena, "multiply by", "divide by", needed);
    if (is_nothing(needed))
        help = "the units already agree, so no conversion is needed";
    else if (wanted.factors.count > 0)
        help = text_format(arena, "without the factors, %s", help);
    else if (!is_nothing(has))
        help = text_concat(arena, help, " instead");
    else if (walk->strict)
        help = text_concat(arena, help, ", which under --strict takes a constructor and a reader");
    add_unit_clash(walk, TAG_SCALE, meeting, wanted, given, help);
}

void find_turns(Walk *walk, Meeting meeting, Operand wanted, Operand given) {
    const bool to_angle = linear_multiple(wanted.dimension, AXIS_ANGLE) > 0;
    const double needed =
        given.scale.constant - wanted.scale.constant + (to_angle ? 1 : -1) * log10(2 * M_PI);
    add_unit_clash(walk, TAG_KIND, meeting, wanted, given,
                   text_concat(walk->arena, "if a cycle is one turn, ",
                               times_text(walk->arena, "multiply by", "divide by", needed)));
}

static const char *kind_text(Walk *walk, Operand a) {
    Units *units = &walk->pass->statements->units;
    const Dim *dim = units_dim(units, a.dimension);
    const Type *type = a.kind.type || !dim ? a.kind.type : type_plain(units->model, dim);
    return type ? text_concat(walk->arena, "of kind ", type->name) : "of no particular kind";
}

static const char *kind_help(Walk *walk, Operand wanted, Operand given) {
    if (kind_is_point(wanted.kind) || kind_is_point(given.kind))
        return "a point is a place on a scale, and one point minus another is a difference";
    /* A bare cast between a frequency and a rate of turning would hide the missing factor. */
    const Model *model = walk->pass->statements->units.model;
    const bool turns[] = {kind_has_an_angle(model, wanted.kind.type),
                          kind_has_an_angle(model, given.kind.type)};
    if (turns[0] != turns[1] && !dimension_is_none(wanted.dimension))
        return text_format(walk->arena, "if a cycle is one turn, %s by 2 pi, and then cast it",
                           turns[0] ? "multiply" : "divide");
    return "a product keeps a kind only beside a number, so put a ratio in parentheses; if the "
           "change of kind is meant, cast it";
}

void find_kind(Walk *walk, Meeting meeting, Operand wanted, Operand given) {
    if (wanted.kind.type == given.kind.type) {
        const double offset =
            (given.kind.origin - wanted.kind.origin) / pow(10, wanted.scale.constant);
        add_unit_clash(walk, TAG_SCALE, meeting, wanted, given,
                       text_format(walk->arena, "their zeros differ: %s %.6g",
                                   offset > 0 ? "add" : "subtract", fabs(offset)));
        return;
    }
    add_clash(walk, TAG_KIND, meeting, (Operand[]){wanted, given},
              (const char *[]){kind_text(walk, wanted), kind_text(walk, given)},
              kind_help(walk, wanted, given));
}

void find_point(Walk *walk, Site site, const char *action, Operand point) {
    Finding finding = {.tag = TAG_KIND,
                       .site = site,
                       .message = text_format(walk->arena, "cannot %s: this is %s", action,
                                              kind_text(walk, point)),
                       .help = "subtract another point first, or read it in a unit"};
    add_notes(walk->arena, &finding, point);
    add(walk, finding);
}

void find_in_call(Walk *walk, const Code *call, const Finding *inner) {
    Finding finding = {
        .tag = inner->tag,
        .site = call->site,
        .message = text_format(walk->arena, "'%s' cannot take these arguments", call->symbol->name),
        .help = inner->help};
    LIST_PUSH(walk->arena, finding.notes, (Note){inner->site, inner->message});
    LIST_EACH (Note, note, inner->notes)
        LIST_PUSH(walk->arena, finding.notes, note);
    add(walk, finding);
}
