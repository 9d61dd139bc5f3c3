/* Settles which of two files' definitions of a name is the library's. */
#include "model/stages.h"

#include "model/names.h"
#include "model/types.h"

#include <string.h>

static bool same_meaning(const Entry *a, const Entry *b) {
    if (a->kind != b->kind)
        return false;
    switch (a->kind) {
    case ENTRY_DIMENSION:
        return a->dimension.type == b->dimension.type;
    case ENTRY_PREFIX:
        return number_equal(a->prefix.factor, b->prefix.factor);
    case ENTRY_UNIT:
    case ENTRY_CONSTANT:
        return dim_equal(a->amount.measure.dim, b->amount.measure.dim) &&
               a->amount.measure.kind == b->amount.measure.kind &&
               number_equal(a->amount.value, b->amount.value) &&
               a->amount.level == b->amount.level &&
               number_equal(a->amount.origin, b->amount.origin);
    default:
        return a->node->hash == b->node->hash;
    }
}

/* Overriding `foot` leaves `ft` and `feet` as they were, which is seldom what was meant. */
static void list_what_remains(Model *model, const Word *winner, const Word *loser) {
    StringList kept = {0};
    LIST_EACH (const Word *, word, model->words)
        if (word->entry == loser->entry && word->role != ROLE_LOOSE &&
            word->role != ROLE_DIFFERENCE &&
            word_find(model, model->root, word->space, word->text) == word)
            LIST_PUSH(model->arena, kept, text_format(model->arena, "'%s'", word->text));
    if (kept.count > 0 && winner->role == ROLE_NAME && loser->role == ROLE_NAME &&
        loser->entry->kind == ENTRY_UNIT)
        diag_help(model->diag,
                  "%s keep%s the old size, as do the units that are defined from it; list a "
                  "spelling here to give it the new one",
                  text_list(model->arena, &kept, " and "), kept.count == 1 ? "s" : "");
}

static void report_override(Model *model, const Word *winner, const Word *loser) {
    const bool settled = file_overrides(winner->file, loser->file);
    if (settled)
        diag_warning(model->diag, winner->place,
                     "'%s' overrides an included definition that differs", winner->text);
    else
        diag_error(model->diag, winner->place, "'%s' is defined differently by two included files",
                   winner->text);
    diag_note(model->diag, loser->place, "the other is the %s '%s'", entry_kind_name(loser->entry),
              loser->entry->name);
    if (settled)
        list_what_remains(model, winner, loser);
    else
        diag_help(model->diag, "define it in the file that includes both");
}

void overrides_review(Model *model) {
    LIST_EACH (const Word *, word, model->words) {
        const bool minor = word->role >= ROLE_SPELLING || word->space == SPACE_BASE_SYMBOL;
        if (minor || word->entry->kind == ENTRY_AMBIGUOUS || word->entry->state != STATE_DONE)
            continue;
        const Word *winner = word_find(model, model->root, word->space, word->text);
        if (winner->entry != word->entry && winner->entry->kind != ENTRY_AMBIGUOUS &&
            winner->entry->state == STATE_DONE && !same_meaning(winner->entry, word->entry))
            report_override(model, winner, word);
    }
}

static bool is_public(const Model *model, const Word *word) {
    const EntryKind kind = word->entry->kind;
    const bool has_c_name = kind == ENTRY_DIMENSION || kind == ENTRY_UNIT ||
                            kind == ENTRY_CONSTANT || kind == ENTRY_FORMULA || kind == ENTRY_RECORD;
    if (!has_c_name || word->role > ROLE_ALIAS || !text_is_name(word->text))
        return false;
    /* A symbol hides a name in expressions, but has no C name to put in its place. */
    for (const Word *other = words_with_text(model, word->space, word->text); other;
         other = other->earlier) {
        const bool rival = other->entry != word->entry && other->role <= ROLE_ALIAS &&
                           other->entry->kind != ENTRY_AMBIGUOUS;
        if (rival && (file_overrides(other->file, word->file) ||
                      word_find(model, model->root, word->space, word->text) == other))
            return false;
    }
    return true;
}

/* Dimensions, values, formulas and records have separate words in a spec, but share their names in
 * C. */
static bool keeps_c_name(Model *model, const Word *word) {
    static const Space spaces[] = {SPACE_DIMENSION, SPACE_VALUE, SPACE_FORMULA, SPACE_RECORD};
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        const Word *other =
            spaces[i] == word->space ? NULL : word_find(model, model->root, spaces[i], word->text);
        if (!other || !is_public(model, other) || file_overrides(word->file, other->file))
            continue;
        if (file_overrides(other->file, word->file)) {
            diag_warning(model->diag, other->place, "'%s' takes the C name of an included %s",
                         word->text, entry_kind_name(word->entry));
            diag_note(model->diag, word->place, "that is defined here");
        } else if (other->space < word->space) {
            diag_error(model->diag, word->place,
                       "'%s' is defined twice: the %s would collide with the %s in C", word->text,
                       entry_kind_name(word->entry), entry_kind_name(other->entry));
            diag_note(model->diag, other->place, "the other is here");
        }
        return false;
    }
    return true;
}

/* A type whose every name is taken is still needed by its units. */
static const char *fallback_name(Model *model, const Entry *entry) {
    return text_concat(model->arena, "included_", entry->name);
}

void public_names_assign(Model *model) {
    LIST_EACH (const Word *, word, model->words)
        if (is_public(model, word) && keeps_c_name(model, word) &&
            (word->file == word->entry->file ||
             !text_in_list(&word->entry->public_names, word->text)))
            LIST_PUSH(model->arena, word->entry->public_names, word->text);
    LIST_EACH (Type *, type, model->types)
        if (type->entry->kind == ENTRY_DIMENSION)
            type->name = NULL;
    LIST_EACH (const Entry *, entry, model->entries[ENTRY_DIMENSION]) {
        Type *type = entry->dimension.type;
        if (!type || entry->public_names.count == 0)
            continue;
        if (!type->name || text_equal(entry->name, type->entry->name)) {
            if (type->name)
                LIST_PUSH(model->arena, type->aliases, type->name);
            type->name = entry->name;
        } else {
            LIST_PUSH(model->arena, type->aliases, entry->name);
        }
    }
    LIST_EACH (Type *, type, model->types) {
        if (!type->name)
            type->name = fallback_name(model, type->entry);
        if (type->difference && !type->level)
            type->name = text_concat(model->arena, type->difference->name, "_point");
    }
}
