/* Says why a word is no unit, with only such hints as cannot lead to a wrong value. */
#include "model/names.h"

#include "base/suggest.h"

#include <string.h>
#include <strings.h>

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
    if (doc && names.count == 1) /* the other meaning is one that has no unit */
        LIST_PUSH(model->arena, names, doc);
    diag_error(model->diag, place, "'%s' is ambiguous: it could mean %s", text,
               text_list(model->arena, &names, " or "));
    diag_help(model->diag, "write the one you mean, or settle it with an alias in the spec");
}

static bool report_refused_prefix(Model *model, const SpecFile *file, const char *text) {
    for (size_t length = 1; length <= LIMIT_NAME_BYTES && text[length - 1] && text[length];
         length++) {
        const Word *word = unit_word_find(model, file, text + length);
        if (!word || word->entry->kind != ENTRY_UNIT)
            continue;
        LIST_EACH (const Entry *, prefix, model->entries[ENTRY_PREFIX]) {
            if (!list_spells(&prefix->symbols, text, length) &&
                !list_spells(&prefix->spellings, text, length))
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

/* The words and prefixed words that were near what was typed. */
typedef struct Hints {
    Model *model;
    Suggestion misspelt;
    StringList in_another_case; /* each with its name */
} Hints;

/*
 * One letter off a symbol is another unit altogether: mcg is no mpg. So only a long name is taken
 * for misspelt, and a symbol in another case is shown with what it means.
 */
static void consider(Hints *hints, const char *text, Reading reading) {
    enum { SHORTEST_NAME = 4 };
    Arena *arena = hints->model->arena;
    const char *typed = hints->misspelt.typed;
    if (strcasecmp(text, typed) == 0) {
        if (reading.entry->kind == ENTRY_AMBIGUOUS)
            return;
        const char *name = reading_name(arena, reading);
        const char *hint = text_equal(name, text) ? text_format(arena, "'%s'", text)
                                                  : text_format(arena, "'%s' (%s)", text, name);
        if (!text_in_list(&hints->in_another_case, hint))
            LIST_PUSH(arena, hints->in_another_case, hint);
    } else if (strlen(typed) >= SHORTEST_NAME && strlen(text) > SHORTEST_NAME &&
               word_is_spelt_out(text)) {
        suggestion_consider(&hints->misspelt, text);
    }
}

/* Only the likely ones are built: there are thousands. */
static void consider_prefixed(Hints *hints, const Word *word, const Entry *prefix,
                              const StringList *spellings) {
    const char *typed = hints->misspelt.typed;
    LIST_EACH (const char *, spelling, *spellings) {
        const size_t length = strlen(spelling) + strlen(word->text);
        if ((spelling[0] | ' ') == (typed[0] | ' ') && length <= strlen(typed) + 1 &&
            strlen(typed) <= length + 1)
            consider(hints, text_concat(hints->model->arena, spelling, word->text),
                     (Reading){word->entry, prefix, false});
    }
}

static void suggest_product(Model *model, const SpecFile *file, const char *text) {
    Reading reading;
    for (size_t length = 1; length <= LIMIT_NAME_BYTES && text[length - 1] && text[length];
         length++) {
        const char *first = text_copy(model->arena, text, length);
        const Word *second = unit_word_find(model, file, text + length);
        if (second && second->role == ROLE_SYMBOL && is_upper(text[length - 1]) &&
            !is_upper(text[length]) &&
            reading_find(model, file, first, false, &reading) == LOOKUP_FOUND)
            diag_help(model->diag, "for %s times %s, write '%s %s'",
                      reading_name(model->arena, reading), second->entry->name, first,
                      second->text);
    }
}

static void suggest_value(Model *model, const SpecFile *file, const char *text, bool with_constants,
                          const StringList *extra) {
    Hints hints = {.model = model, .misspelt.typed = text};
    for (size_t i = 0; extra && i < extra->count; i++)
        suggestion_consider(&hints.misspelt, extra->items[i]);
    LIST_EACH (const Word *, word, model->words) {
        const EntryKind kind = word->entry->kind;
        if (word->space != SPACE_VALUE || word->role == ROLE_LOOSE ||
            (kind == ENTRY_CONSTANT && !with_constants))
            continue;
        if ((word->text[0] | ' ') == (text[0] | ' '))
            consider(&hints, word->text, (Reading){word->entry, NULL, false});
        for (size_t i = 0; kind == ENTRY_UNIT && i < word->entry->amount.prefixes.count; i++) {
            const Entry *prefix = word->entry->amount.prefixes.items[i];
            consider_prefixed(&hints, word, prefix,
                              word_takes_prefix_names(word) ? &prefix->spellings
                                                            : &prefix->symbols);
        }
    }
    if (hints.in_another_case.count == 0) {
        suggestion_report(&hints.misspelt, model->diag);
        return;
    }
    diag_help(model->diag, "did you mean %s? Case matters.",
              text_list(model->arena, &hints.in_another_case, " or "));
    suggest_product(model, file, text);
}

void reading_report(Model *model, const SpecFile *file, const char *text, bool with_constants,
                    Place place, const StringList *extra) {
    const Word *word = word_find(model, file, SPACE_VALUE, text);
    const Splits splits = split_prefix(model, file, text);
    if (!word && !with_constants) {
        const Word *lowered = strchr(text, ' ')
                                  ? phrase_find(model, text)
                                  : unit_word_find(model, file, text_lower(model->arena, text));
        word = lowered && lowered->entry->kind == ENTRY_AMBIGUOUS && !splits.count ? lowered : NULL;
    }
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
            suggest_value(model, file, text, with_constants, extra);
        }
    }
}
