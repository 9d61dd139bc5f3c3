/* Makes an entry of each declaration, and enters its words. Nothing is evaluated yet. */
#include "model/stages.h"

#include "base/utf8.h"
#include "model/names.h"

#include <string.h>

typedef struct Section {
    const char *key;
    EntryKind kind;
    Space space;
} Section;

static const Section sections[] = {
    {"base_dimensions", ENTRY_DIMENSION, SPACE_DIMENSION},
    {"dimensions", ENTRY_DIMENSION, SPACE_DIMENSION},
    {"prefixes", ENTRY_PREFIX, SPACE_PREFIX},
    {"units", ENTRY_UNIT, SPACE_VALUE},
    {"ambiguous", ENTRY_AMBIGUOUS, SPACE_VALUE},
    {"constants", ENTRY_CONSTANT, SPACE_VALUE},
    {"frames", ENTRY_FRAME, SPACE_FRAME},
    {"records", ENTRY_RECORD, SPACE_RECORD},
    {"formulas", ENTRY_FORMULA, SPACE_FORMULA},
    {"reps", ENTRY_REP, SPACE_REP},
    {"systems", ENTRY_SYSTEM, SPACE_SYSTEM},
};

static bool word_is_allowed(Model *model, const Word *word) {
    if (strlen(word->text) > LIMIT_NAME_BYTES) {
        diag_error(model->diag, word->place,
                   "a name or symbol is longer than the limit of %d bytes", LIMIT_NAME_BYTES);
        return false;
    }
    if (word->space == SPACE_VALUE && text_equal(word->text, "pi")) {
        diag_error(model->diag, word->place, "'pi' is built in, and cannot be redefined");
        return false;
    }
    for (const Word *other = words_with_text(model, word->space, word->text); other;
         other = other->earlier) {
        if (other->entry == word->entry)
            return false;
        if (other->file != word->file || word->role == ROLE_REGULAR_PLURAL)
            continue;
        diag_error(model->diag, word->place, "'%s' is defined twice", word->text);
        diag_note(model->diag, other->place, "it also belongs to the %s '%s'",
                  entry_kind_name(other->entry), other->entry->name);
        return false;
    }
    return true;
}

static void add_word(Model *model, Word word) {
    if (!word_is_allowed(model, &word))
        return;
    word.earlier = words_with_text(model, word.space, word.text);
    map_set(&model->word_index[word.space], model->arena, word.text, model->words.count);
    LIST_PUSH(model->arena, model->words,
              (Word *)arena_grow(model->arena, &word, sizeof word, sizeof word));
}

static void add_words(Model *model, Entry *entry, Space space, const char *key, Role role) {
    const Node *list = node_get(entry->node, key);
    if (!list)
        return;
    LIST_EACH (Pair, item, list->pairs) {
        const char *text = role == ROLE_LOOSE
                               ? text_concat(model->arena, LOOSE_MARK, item.value->text)
                               : item.value->text;
        if (role == ROLE_SYMBOL)
            LIST_PUSH(model->arena, entry->symbols, text);
        if (role == ROLE_ALIAS && word_is_spelt_out(text))
            LIST_PUSH(model->arena, entry->spellings, text);
        /* A prefix's symbols are looked up through the unit, so two prefixes may share one. */
        if (space != SPACE_PREFIX || role != ROLE_SYMBOL)
            add_word(model, (Word){text, space, role, item.value->place, entry, entry->file, NULL});
    }
}

/* NULL for names that are too short, or that have no regular plural. */
static const char *regular_plural(Arena *arena, const char *name) {
    const size_t length = strlen(name);
    if (!word_is_spelt_out(name) || strchr("sxz", name[length - 1]) ||
        !is_lower(name[length - 1]) || strstr(name, "_per_") || strstr(name, "_of_"))
        return NULL;
    if (text_ends_with(name, "ch") || text_ends_with(name, "sh"))
        return text_concat(arena, name, "es");
    if (name[length - 1] == 'y' && !strchr("aeiou", name[length - 2]))
        return text_format(arena, "%.*sies", (int)length - 1, name);
    return text_concat(arena, name, "s");
}

static void add_regular_plurals(Model *model, Entry *entry) {
    const bool irregular = node_get(entry->node, "plural") != NULL;
    for (size_t i = irregular; i < entry->spellings.count; i++) {
        const char *plural = regular_plural(model->arena, entry->spellings.items[i]);
        if (plural && strlen(plural) <= LIMIT_NAME_BYTES)
            add_word(model, (Word){plural, SPACE_VALUE, ROLE_REGULAR_PLURAL, entry->place, entry,
                                   entry->file, NULL});
    }
}

static void add_difference_words(Model *model, Entry *entry) {
    const size_t end = model->words.count;
    size_t first = end;
    while (first > 0 && model->words.items[first - 1]->entry == entry)
        first--;
    for (size_t i = first; i < end; i++) {
        Word word = *model->words.items[i];
        const bool is_loose = word.role == ROLE_LOOSE; /* but deltaC is sure */
        word.text += is_loose ? strlen(LOOSE_MARK) : 0;
        if (word.role == ROLE_PLURAL || word.role == ROLE_SPELLING || !text_is_name(word.text))
            continue;
        word.text = text_concat(model->arena, is_loose ? "delta" : "delta_", word.text);
        word.role = ROLE_DIFFERENCE;
        add_word(model, word);
    }
}

static void check_name(Model *model, const Entry *entry) {
    if (entry->kind == ENTRY_AMBIGUOUS || entry->kind == ENTRY_REP || text_is_name(entry->name))
        return;
    diag_error(model->diag, entry->place, "'%s' cannot be part of a C name", entry->name);
    diag_help(model->diag, "use a letter, then letters, digits and single underscores%s",
              entry->kind == ENTRY_UNIT ? "; other spellings go under 'symbol' or 'aliases'" : "");
}

static void declare(Model *model, const SpecFile *file, const Section *section, Pair pair) {
    Entry *entry = ARENA_NEW(model->arena, Entry);
    entry->kind = section->kind;
    entry->is_base = section == &sections[0];
    entry->name = pair.key->text;
    entry->place = pair.key->place;
    entry->file = file;
    entry->node = pair.value;
    check_name(model, entry);
    LIST_PUSH(model->arena, model->entries[entry->kind], entry);
    LIST_PUSH(model->arena, entry->spellings, entry->name);
    add_word(model, (Word){entry->name, section->space, ROLE_NAME, entry->place, entry, entry->file,
                           NULL});
    add_words(model, entry, section->space, "aliases", ROLE_ALIAS);
    add_words(model, entry, section->space, "plural", ROLE_PLURAL);
    add_words(model, entry, section->space, "spellings", ROLE_SPELLING);
    add_words(model, entry, section->space, "loose_symbols", ROLE_LOOSE);
    const Node *symbol = node_get(entry->node, "symbol");
    if (symbol && entry->is_base)
        add_word(model, (Word){symbol->text, SPACE_BASE_SYMBOL, ROLE_SYMBOL, symbol->place, entry,
                               entry->file, NULL});
    else
        add_words(model, entry, section->space, "symbol", ROLE_SYMBOL);
    if (node_get(entry->node, "origin"))
        add_difference_words(model, entry);
}

static bool within_limit(Model *model, EntryKind kind, size_t limit, const char *what) {
    if (model->entries[kind].count <= limit)
        return true;
    diag_error(model->diag, model->entries[kind].items[limit]->place,
               "more %s than the limit of %zu", what, limit);
    return false;
}

bool entries_declare(Model *model) {
    LIST_EACH (const SpecFile *, file, model->files) {
        for (size_t i = 0; i < COUNT_OF(sections); i++) {
            const Node *section = node_get(file->root, sections[i].key);
            for (size_t j = 0; section && j < section->pairs.count; j++)
                declare(model, file, &sections[i], section->pairs.items[j]);
        }
    }
    LIST_EACH (Entry *, unit, model->entries[ENTRY_UNIT])
        add_regular_plurals(model, unit);
    LIST_EACH (Entry *, word, model->entries[ENTRY_AMBIGUOUS])
        add_regular_plurals(model, word);
    return within_limit(model, ENTRY_DIMENSION, LIMIT_NAMED_DIMENSIONS, "named dimensions") &&
           within_limit(model, ENTRY_PREFIX, LIMIT_PREFIXES, "prefixes");
}
