#include "model/names.h"

#include "base/suggest.h"

#include <string.h>
#include <strings.h>

const Word *words_with_text(const Model *model, Space space, const char *text) {
    const size_t index = map_get(&model->word_index[space], text);
    return index == MAP_MISSING ? NULL : model->words.items[index];
}

bool file_overrides(const SpecFile *a, const SpecFile *b) {
    return a != b && (a->sees[b->index] || (!a->bundled && b->bundled));
}

static bool word_overrides(const Word *a, const Word *b) {
    /* A spelling is for text, where there are no constants. */
    if ((a->role == ROLE_SPELLING && b->entry->kind == ENTRY_CONSTANT) ||
        (b->role == ROLE_SPELLING && a->entry->kind == ENTRY_CONSTANT))
        return b->role == ROLE_SPELLING;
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

static const Type *measured_type(const Model *model, const Entry *entry) {
    if (entry->state != STATE_DONE)
        return NULL;
    const Amount *amount = &entry->amount;
    if (amount->level)
        return amount->level;
    if (amount->measure.kind)
        return amount->measure.kind;
    LIST_EACH (const Type *, type, model->types)
        if (!type->distinct && type->entry->kind == ENTRY_DIMENSION &&
            dim_equal(type->dim, amount->measure.dim))
            return type;
    return NULL;
}

static bool is_prefix(const Model *model, const char *text, size_t length) {
    LIST_EACH (const Entry *, prefix, model->entries[ENTRY_PREFIX])
        if (list_spells(&prefix->symbols, text, length) ||
            list_spells(&prefix->spellings, text, length))
            return true;
    return false;
}

/* Dimensions are read before it is known which prefixes a unit takes, so this allows any. */
static Entry *unit_spelt_by(const Model *model, const SpecFile *file, const char *text) {
    for (size_t length = 0; length <= LIMIT_NAME_BYTES && text[length]; length++) {
        const Word *word = word_find(model, file, SPACE_VALUE, text + length);
        if (!word || word->entry->kind == ENTRY_AMBIGUOUS)
            continue;
        if (length == 0 || (word->entry->kind == ENTRY_UNIT && is_prefix(model, text, length)))
            return word->entry;
    }
    return NULL;
}

void misplaced_units_report(Model *model) {
    model->diag->errors -= model->misplaced_units.count;
    LIST_EACH (MisplacedUnit, unit, model->misplaced_units) {
        const Type *type = measured_type(model, unit.entry);
        const char *what = unit.entry->kind == ENTRY_UNIT ? "unit" : "constant";
        diag_error(model->diag, unit.place, "unknown dimension '%s'", unit.text);
        if (type)
            diag_help(model->diag, "'%s' is a %s of %s; a dimension is needed here, so write '%s'",
                      unit.text, what, type->name, type->name);
        else
            diag_help(model->diag, "'%s' is a %s; a dimension is needed here", unit.text, what);
    }
    model->misplaced_units.count = 0;
}

/* Those of builtins.c, which is above this file, that are long enough to be misspelt. */
static const char functions_of_expressions[] =
    "transpose inverse identity independent deviation cross norm normalize rotation";

Entry *entry_find(Model *model, const SpecFile *file, Space space, const char *text, Place place) {
    static const char *const what[SPACES] = {
        "dimension", "symbol", "prefix", "unit",  "formula or function",
        "rep",       "system", "frame",  "record"};
    const Word *word = word_find(model, file, space, text);
    if (word)
        return word->entry;
    Entry *unit = space == SPACE_DIMENSION ? unit_spelt_by(model, file, text) : NULL;
    if (unit) {
        LIST_PUSH(model->arena, model->misplaced_units, (MisplacedUnit){text, place, unit});
        model->diag->errors++; /* callers go by the count, so it cannot wait as the text does */
        if (model->units_are_resolved)
            misplaced_units_report(model);
        return NULL;
    }
    diag_error(model->diag, place, "unknown %s '%s'", what[space], text);
    if (diag_is_full(model->diag))
        return NULL;
    Suggestion suggestion = {.typed = text};
    LIST_EACH (const Word *, other, model->words)
        if (other->space == space || (space == SPACE_DIMENSION && other->space == SPACE_RECORD))
            suggestion_consider(&suggestion, other->text);
    OPERATION_EACH (operation)
        if (space == SPACE_FORMULA && operation_callable(operation->name))
            suggestion_consider(&suggestion, operation->name);
    const StringList others = text_split(model->arena, functions_of_expressions, ' ');
    LIST_EACH (const char *, name, others)
        if (space == SPACE_FORMULA)
            suggestion_consider(&suggestion, name);
    suggestion_report(&suggestion, model->diag);
    return NULL;
}

bool word_is_taken(const Model *model, const char *text) {
    for (Space space = 0; space < SPACES; space++)
        if (words_with_text(model, space, text))
            return true;
    return false;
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
    return word->role == ROLE_NAME || word->role == ROLE_SPELLING ||
           (word->role != ROLE_SYMBOL && word->role != ROLE_DIFFERENCE &&
            word_is_spelt_out(word->text));
}

bool list_spells(const StringList *spellings, const char *text, size_t length) {
    LIST_EACH (const char *, spelling, *spellings)
        if (strncmp(spelling, text, length) == 0 && spelling[length] == '\0')
            return true;
    return false;
}

Splits split_prefix(const Model *model, const SpecFile *file, const char *text) {
    Splits splits = {0};
    if (strchr(text, ' '))
        return splits; /* a unit of two words takes no prefix */
    for (size_t length = 1; length <= LIMIT_NAME_BYTES && text[length - 1] && text[length];
         length++) {
        const Word *word = unit_word_find(model, file, text + length);
        if (!word || word->entry->kind != ENTRY_UNIT || word->role == ROLE_DIFFERENCE ||
            word->role == ROLE_LOOSE)
            continue;
        LIST_EACH (const Entry *, prefix, word->entry->amount.prefixes) {
            const bool fits =
                list_spells(&prefix->symbols, text, length) ||
                (word_takes_prefix_names(word) && list_spells(&prefix->spellings, text, length));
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
        if (word && !(with_constants && node_get(word->entry->node, "only_in_text"))) {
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

Lookup reading_find_lowered(const Model *model, const char *text, bool with_prefix_symbols,
                            Reading *reading) {
    const Lookup lookup = reading_find(model, model->root, text, false, reading);
    const Word *word = unit_word_find(model, model->root, text);
    if (word)
        return lookup != LOOKUP_FOUND || word_takes_prefix_names(word) || reading->difference
                   ? lookup
                   : LOOKUP_UNKNOWN;
    for (size_t length = 1; lookup == LOOKUP_FOUND && text[length]; length++) {
        word = unit_word_find(model, model->root, text + length);
        if (word && word->entry == reading->entry && word_takes_prefix_names(word) &&
            (list_spells(&reading->prefix->symbols, text, length)
                 ? with_prefix_symbols
                 : list_spells(&reading->prefix->spellings, text, length)))
            return LOOKUP_FOUND;
    }
    return LOOKUP_UNKNOWN;
}

const Word *phrase_find(const Model *model, const char *text) {
    LIST_EACH (const Word *, word, model->words)
        if (word->space == SPACE_VALUE && strcasecmp(word->text, text) == 0 &&
            unit_word_find(model, model->root, word->text) == word)
            return word;
    return NULL;
}

bool word_is_joined(const Word *word) {
    const Expr *product = word->entry->definition;
    return word->role >= ROLE_SYMBOL && product && product->kind == EXPR_MUL &&
           product->left->kind == EXPR_NAME && product->right->kind == EXPR_NAME &&
           text_starts_with(word->text, product->left->text) &&
           text_equal(word->text + strlen(product->left->text), product->right->text);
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
