#include "model/names.h"

#include "base/suggest.h"

#include <string.h>

const Word *words_with_text(const Model *model, Space space, const char *text) {
    const size_t index = map_get(&model->word_index[space], text);
    return index == MAP_MISSING ? NULL : model->words.items[index];
}

bool file_overrides(const SpecFile *a, const SpecFile *b) {
    return a != b && (a->sees[b->index] || (!a->bundled && b->bundled));
}

static bool word_overrides(const Word *a, const Word *b) {
    const bool a_yields = a->role == ROLE_REGULAR_PLURAL && b->entry->kind != ENTRY_AMBIGUOUS;
    const bool b_yields = b->role == ROLE_REGULAR_PLURAL && a->entry->kind != ENTRY_AMBIGUOUS;
    if ((a->role == ROLE_REGULAR_PLURAL) != (b->role == ROLE_REGULAR_PLURAL) &&
        (a_yields || b_yields))
        return b_yields;
    return file_overrides(a->file, b->file);
}

static const Word *find_in_scope(const Model *model, const SpecFile *file, Space space,
                                 const char *text, bool with_constants) {
    const Word *best = NULL;
    for (const Word *word = words_with_text(model, space, text); word; word = word->earlier) {
        const bool visible = file->sees[word->file->index] &&
                             (with_constants || word->entry->kind != ENTRY_CONSTANT);
        if (visible && (!best || !word_overrides(best, word)))
            best = word;
    }
    return best;
}

const Word *word_find(const Model *model, const SpecFile *file, Space space, const char *text) {
    const Word *word = NULL;
    for (; file && !word; file = file->includer)
        word = find_in_scope(model, file, space, text, true);
    return word;
}

const Word *unit_word_find(const Model *model, const SpecFile *file, const char *text) {
    return find_in_scope(model, file, SPACE_VALUE, text, false);
}

Entry *entry_find(Model *model, const SpecFile *file, Space space, const char *text, Place place) {
    static const char *const what[SPACES] = {"dimension",           "symbol", "prefix", "unit",
                                             "formula or function", "rep",    "system"};
    const Word *word = word_find(model, file, space, text);
    if (word)
        return word->entry;
    diag_error(model->diag, place, "unknown %s '%s'", what[space], text);
    if (diag_is_full(model->diag))
        return NULL;
    Suggestion suggestion = {.typed = text};
    LIST_EACH (const Word *, other, model->words)
        if (other->space == space)
            suggestion_consider(&suggestion, other->text);
    OPERATION_EACH (operation)
        if (space == SPACE_FORMULA && operation_callable(operation->name))
            suggestion_consider(&suggestion, operation->name);
    if (space == SPACE_DIMENSION && word_find(model, file, SPACE_VALUE, text))
        diag_help(model->diag, "'%s' is a unit or a constant; a dimension is needed here", text);
    else
        suggestion_report(&suggestion, model->diag);
    return NULL;
}

Entry *included_namesake(const Model *model, Space space, const Entry *entry) {
    for (const Word *word = words_with_text(model, space, entry->name); word; word = word->earlier)
        if (word->entry->kind == entry->kind && word->file != entry->file &&
            entry->file->sees[word->file->index])
            return word->entry;
    return NULL;
}

void words_hand_over(Model *model, const Entry *from, Entry *to) {
    LIST_EACH (Word *, word, model->words)
        if (word->entry == from)
            word->entry = to;
}

bool word_is_spelt_out(const char *text) {
    for (const char *c = text; *c; c++)
        if (is_upper(*c))
            return false;
    return strlen(text) >= 3 && text_is_name(text);
}

bool word_takes_prefix_names(const Word *word) {
    return word->role == ROLE_NAME || (word->role != ROLE_SYMBOL && word->role != ROLE_DIFFERENCE &&
                                       word_is_spelt_out(word->text));
}

static bool spells(const StringList *spellings, const char *text, size_t length) {
    LIST_EACH (const char *, spelling, *spellings)
        if (strncmp(spelling, text, length) == 0 && spelling[length] == '\0')
            return true;
    return false;
}

typedef struct Splits {
    Reading readings[2];
    size_t count;
} Splits;

static Splits split_prefix(const Model *model, const SpecFile *file, const char *text) {
    Splits splits = {0};
    if (strchr(text, ' '))
        return splits; /* a unit of two words takes no prefix */
    for (size_t length = 1; length <= LIMIT_NAME_BYTES && text[length - 1] && text[length];
         length++) {
        const Word *word = unit_word_find(model, file, text + length);
        if (!word || word->entry->kind != ENTRY_UNIT || word->role == ROLE_DIFFERENCE)
            continue;
        LIST_EACH (const Entry *, prefix, word->entry->amount.prefixes) {
            const bool fits =
                spells(&prefix->symbols, text, length) ||
                (word_takes_prefix_names(word) && spells(&prefix->spellings, text, length));
            if (fits && splits.count < 2)
                splits.readings[splits.count++] = (Reading){word->entry, prefix, false};
        }
    }
    return splits;
}

bool prefixed_find(const Model *model, const SpecFile *file, const char *text, Reading *reading) {
    const Splits splits = split_prefix(model, file, text);
    *reading = splits.readings[0];
    return splits.count == 1;
}

Lookup reading_find(const Model *model, const SpecFile *file, const char *text, bool with_constants,
                    Reading *reading) {
    for (; file; file = file->includer) {
        const Word *word = find_in_scope(model, file, SPACE_VALUE, text, with_constants);
        if (word) {
            *reading = (Reading){word->entry, NULL, word->role == ROLE_DIFFERENCE};
            if (word->entry->kind != ENTRY_AMBIGUOUS)
                return LOOKUP_FOUND;
            return node_get(word->entry->node, "candidates") ? LOOKUP_AMBIGUOUS : LOOKUP_UNKNOWN;
        }
        const Splits splits = split_prefix(model, file, text);
        *reading = splits.readings[0];
        if (splits.count > 0)
            return splits.count == 1 ? LOOKUP_FOUND : LOOKUP_AMBIGUOUS;
    }
    return LOOKUP_UNKNOWN;
}

static void report_ambiguous_word(Model *model, const Entry *entry, const char *text, Place place) {
    const Node *candidates = node_get(entry->node, "candidates");
    const char *doc = entry_text(entry, "doc");
    if (!candidates) {
        diag_error(model->diag, place, "'%s' is not supported%s%s", text, doc ? ": " : "",
                   doc ? doc : "");
        return;
    }
    StringList names = {0};
    LIST_EACH (Pair, item, candidates->pairs)
        LIST_PUSH(model->arena, names, item.value->text);
    diag_error(model->diag, place, "'%s' is ambiguous: it could mean %s", text,
               text_list(model->arena, &names, " or "));
    diag_help(model->diag, "write the one you mean, or settle it with an alias in the spec");
}

static void consider_prefixed(Arena *arena, Suggestion *suggestion, const StringList *prefixes,
                              const char *unit) {
    LIST_EACH (const char *, prefix, *prefixes) {
        /* Only the likely ones are built: there are thousands. */
        const size_t length = strlen(prefix) + strlen(unit);
        const size_t typed = strlen(suggestion->typed);
        if ((prefix[0] | ' ') == (suggestion->typed[0] | ' ') && length <= typed + 1 &&
            typed <= length + 1)
            suggestion_consider(suggestion, text_concat(arena, prefix, unit));
    }
}

static bool report_refused_prefix(Model *model, const SpecFile *file, const char *text) {
    for (size_t length = 1; length <= LIMIT_NAME_BYTES && text[length - 1] && text[length];
         length++) {
        const Word *word = unit_word_find(model, file, text + length);
        if (!word || word->entry->kind != ENTRY_UNIT)
            continue;
        LIST_EACH (const Entry *, prefix, model->entries[ENTRY_PREFIX]) {
            if (!spells(&prefix->symbols, text, length) &&
                !spells(&prefix->spellings, text, length))
                continue;
            if (word->entry->amount.prefixes.count == 0)
                diag_help(model->diag, "%s takes no prefix", word->text);
            else
                diag_help(model->diag, "%s does not take the prefix %s", word->text, prefix->name);
            return true;
        }
    }
    return false;
}

static void suggest_value(Model *model, const char *text, bool with_constants,
                          const StringList *extra) {
    Suggestion suggestion = {.typed = text};
    for (size_t i = 0; extra && i < extra->count; i++)
        suggestion_consider(&suggestion, extra->items[i]);
    LIST_EACH (const Word *, word, model->words)
        if (word->space == SPACE_VALUE && (with_constants || word->entry->kind != ENTRY_CONSTANT))
            suggestion_consider(&suggestion, word->text);
    Arena scratch = {0};
    LIST_EACH (const Word *, word, model->words) {
        if (word->entry->kind != ENTRY_UNIT)
            continue;
        LIST_EACH (const Entry *, prefix, word->entry->amount.prefixes)
            consider_prefixed(&scratch, &suggestion,
                              word_takes_prefix_names(word) ? &prefix->spellings : &prefix->symbols,
                              word->text);
    }
    suggestion_report(&suggestion, model->diag);
    arena_free(&scratch);
}

void reading_report(Model *model, const SpecFile *file, const char *text, bool with_constants,
                    Place place, const StringList *extra) {
    const Word *word = word_find(model, file, SPACE_VALUE, text);
    const Splits splits = split_prefix(model, file, text);
    if (word && word->entry->kind == ENTRY_AMBIGUOUS) {
        report_ambiguous_word(model, word->entry, text, place);
    } else if (splits.count > 1) {
        diag_error(model->diag, place, "'%s' is ambiguous: it could mean %s or %s", text,
                   reading_name(model->arena, splits.readings[0]),
                   reading_name(model->arena, splits.readings[1]));
    } else {
        diag_error(model->diag, place, "unknown %s '%s'",
                   with_constants ? "unit or constant" : "unit", text);
        if (word)
            diag_help(
                model->diag,
                "that is a constant, which unit text cannot have; 'unitgen explain' takes it");
        else if (word_find(model, file, SPACE_DIMENSION, text))
            diag_help(model->diag, "that is a dimension; a unit is needed here");
        else if (!diag_is_full(model->diag)) {
            report_refused_prefix(model, file, text);
            suggest_value(model, text, with_constants, extra);
        }
    }
}

const Number *reading_value(Arena *arena, Reading reading) {
    return number_mul(arena, reading.prefix ? reading.prefix->prefix.factor : number_one,
                      reading.entry->amount.value);
}

const char *reading_name(Arena *arena, Reading reading) {
    return text_concat(arena, reading.prefix ? reading.prefix->name : "", reading.entry->name);
}

bool library_name_check(Diag *diag, const char *name, Place place) {
    if (text_is_name(name) && strlen(name) <= LIMIT_NAME_BYTES)
        return true;
    diag_error(diag, place, "'%s' cannot be the prefix of C names", name);
    diag_help(diag, "use a letter, then letters, digits and single underscores");
    return false;
}
