#include "lint/hints.h"

#include <string.h>

enum { MAX_WORDS = 32, MAX_SUFFIX_WORDS = 4, MAX_BRACKET_BYTES = 32 };

/* A name, split at underscores, at capitals and around digits. */
typedef struct Words {
    const char *items[MAX_WORDS]; /* in lower case */
    bool after_underscore[MAX_WORDS];
    bool after_capital[MAX_WORDS];
    size_t count;
} Words;

static bool starts_word(const char *name, size_t at) {
    const char before = name[at - 1];
    return before == '_' || is_digit(before) != is_digit(name[at]) ||
           (is_upper(name[at]) && (is_lower(before) || is_lower(name[at + 1])));
}

static Words split(Arena *arena, const char *name) {
    Words words = {0};
    for (size_t start = strspn(name, "_"), end = start; name[start]; start = end) {
        for (end++; name[end] && name[end] != '_' && !starts_word(name, end);)
            end++;
        if (words.count == MAX_WORDS)
            return (Words){0};
        words.after_underscore[words.count] = start > 0 && name[start - 1] == '_';
        words.after_capital[words.count] = start > 0 && is_upper(name[start - 1]);
        words.items[words.count++] = text_lower(arena, text_copy(arena, name + start, end - start));
        end += strspn(name + end, "_");
    }
    return words;
}

/* Capitals need not part words: `mV` is mv, and `CmS` is cm_s. */
static const LintRule *suffix_of(Arena *arena, const LintTable *suffixes, const Words *words,
                                 size_t first, size_t end) {
    const char *as_written = words->items[first];
    const char *parted = as_written;
    for (size_t i = first + 1; i < end; i++) {
        as_written = text_format(arena, "%s%s%s", as_written, words->after_underscore[i] ? "_" : "",
                                 words->items[i]);
        parted = text_format(arena, "%s_%s", parted, words->items[i]);
    }
    const LintRule *rule = lint_rule_find(suffixes, as_written);
    return rule ? rule : lint_rule_find(suffixes, parted);
}

/* The longest that ends at word `*end`, which then moves to its start. */
static const LintRule *take_suffix(Arena *arena, const LintTable *suffixes, const Words *words,
                                   size_t *end) {
    for (size_t first = *end > MAX_SUFFIX_WORDS ? *end - MAX_SUFFIX_WORDS : 0; first < *end;
         first++) {
        const LintRule *rule = suffix_of(arena, suffixes, words, first, *end);
        if (rule) {
            *end = first;
            return rule;
        }
    }
    return NULL;
}

/* time10thUs, microMeters, TEN_SECONDS, clkSPIMHz: the unit is more than the suffix. */
static bool is_scaled(const Words *words, size_t end, const LintRule *suffix, SymbolKind kind) {
    static const char scales[] =
        "th ths tenth tenths hundredth hundredths half quarter nano micro milli "
        "centi deci kilo mega one two five ten hundred sq square squared";
    const char *before = words->items[end - 1];
    const bool is_joined = !words->after_underscore[end];
    return text_in_words(scales, before) ||
           (is_digit(before[0]) && (is_joined || kind == SYMBOL_CONSTANT)) ||
           (is_joined && words->after_capital[end] && strchr("kmg", before[strlen(before) - 1]) &&
            text_equal(suffix->key, "hz"));
}

/* TICKS_PER_MS, RAD_TO_DEG and msInADay are factors. A function msToUs gives what it says. */
static bool is_a_ratio(Arena *arena, const LintTable *suffixes, const Words *words, size_t end,
                       SymbolKind kind) {
    for (size_t i = 0; i < end; i++) {
        const bool is_last = i + 1 == end;
        const LintRule *unit = take_suffix(arena, suffixes, words, &(size_t){i + 1});
        if (unit && unit->text && (is_last || text_equal(words->items[i + 1], "in")))
            return true;
        if (text_in_words("inv inverse reciprocal", words->items[i]) ||
            (text_equal(words->items[i], "per") && (is_last || is_digit(words->items[i + 1][0]))) ||
            (is_last &&
             text_in_words(kind == SYMBOL_FUNCTION ? "from by" : "from to", words->items[i])))
            return true;
    }
    return false;
}

/* Whether the words before a suffix show that it is not the unit of the value. */
static bool is_disowned(Arena *arena, const LintTable *suffixes, const Words *words, size_t end,
                        const LintRule *suffix, SymbolKind kind) {
    if (end == 0) /* alone, it is as often a radius, a sector or a pointer */
        return text_in_words("rad sec ma mm mv mw ns ua uv kg cm km", suffix->key);
    for (size_t i = 0; i < end; i++) {
        if (text_equal(suffix->key, "ms") && text_in_words("speed vel velocity", words->items[i]))
            return true; /* metres per second */
        if (kind == SYMBOL_FUNCTION && text_in_words("sin cos tan sinf cosf tanf", words->items[i]))
            return true; /* it is the argument's */
    }
    return is_scaled(words, end, suffix, kind) || is_a_ratio(arena, suffixes, words, end, kind);
}

const Unit *hint_in_name(Units *units, const LintTable *suffixes, const char *name,
                         SymbolKind kind) {
    Arena arena = {0};
    const Words words = split(&arena, name);
    size_t end = words.count;
    if (kind == SYMBOL_TYPEDEF && end > 1 && text_equal(words.items[end - 1], "t"))
        end--;
    const LintRule *suffix = take_suffix(&arena, suffixes, &words, &end);
    const LintRule *divisor = suffix && text_starts_with(suffix->key, "per_") ? suffix : NULL;
    if (divisor)
        suffix = divisor->text ? take_suffix(&arena, suffixes, &words, &end) : NULL;
    const bool is_unit =
        suffix && suffix->text && !is_disowned(&arena, suffixes, &words, end, suffix, kind);
    arena_free(&arena);
    if (!is_unit)
        return NULL;
    const Unit *unit = unit_from(units, suffix->text, &suffix->unit);
    if (!divisor)
        return unit;
    unit =
        unit_read(units, text_format(units->model->arena, "%s%s", unit->text, divisor->text + 1));
    return unit && unit->dimension.count > 0 ? unit : NULL; /* US_PER_SEC is a factor */
}

/* `[deg*10]` means tenths, `[m]` after a name is an index, and `[3]` is a size. */
static const Unit *in_brackets(Units *units, const LintTable *suffixes, const char *start,
                               size_t length) {
    Arena *arena = units->model->arena;
    const char *text = text_copy(arena, start, length);
    const LintRule *rule = lint_rule_find(suffixes, text_lower(arena, text));
    bool has_word = false;
    for (const char *c = text; *c; c++) {
        const char *next = c + 1 + strspn(c + 1, " ");
        if ((*c == '*' || *c == '/') && is_digit(*next))
            return NULL;
        has_word |= !is_digit(*c) && !strchr(" .,+-/*e", *c);
    }
    if (!has_word || (rule && !rule->text && length == 1))
        return NULL;
    const Unit *unit = unit_read(units, text);
    return unit || !rule || !rule->text ? unit : unit_from(units, rule->text, &rule->unit);
}

const Unit *hint_in_comment(Units *units, const LintTable *suffixes, const char *comment) {
    const Unit *found = NULL;
    for (const char *open = strchr(comment, '['); open; open = strchr(open + 1, '[')) {
        const size_t length = strcspn(open + 1, "[]");
        const bool is_index = open > comment && (is_identifier_byte(open[-1]) || open[-1] == ']');
        const Unit *unit = open[1 + length] == ']' && length <= MAX_BRACKET_BYTES && !is_index
                               ? in_brackets(units, suffixes, open + 1, length)
                               : NULL;
        if (unit && found && unit != found)
            return NULL;
        found = unit ? unit : found;
    }
    return found;
}
