/* The constant tables that the generated parser reads. */
#include "emit/library.h"

#include "algebra/decimal.h"
#include "model/names.h"
#include "model/systems.h"
#include "model/types.h"
#include "model/unit_text.h"

#include <string.h>

typedef enum WordSort {
    SORT_SYMBOL,
    SORT_NAME,
    SORT_DIFFERENCE,
    SORT_AMBIGUOUS,
    SORT_UNSUPPORTED,
    SORT_PREFIX_SYMBOL,
    SORT_PREFIX_NAME
} WordSort;

typedef struct TableWord {
    const char *text;
    WordSort sort;
    size_t index;
} TableWord;

typedef struct Tables {
    Library *library;
    Value *runtime;
    Value *texts;
    size_t text_bytes;
    Map text_offsets;
    Value *rows; /* the kept types, then the dimensions of other units that text needs */
    Map row_of_type;
    Map unit_index;
    LIST(const Entry *) units;
    LIST(const Entry *) prefixes;
    LIST(TableWord) words;
} Tables;

static size_t text_offset(Tables *t, const char *text) {
    size_t offset = map_get(&t->text_offsets, text);
    if (offset != MAP_MISSING)
        return offset;
    offset = t->text_bytes;
    map_set(&t->text_offsets, t->library->arena, text, offset);
    list_add(t->texts, value_text(t->library->arena, text));
    t->text_bytes += strlen(text) + 1;
    return offset;
}

/* A fraction of two exact floats where it can be, so that km/h is rounded only once. */
static Value *size_view(const Tables *t, const Number *size) {
    Arena *arena = t->library->arena;
    const bool is_long = t->library->system.rep->format == &format_long_double;
    const FloatFormat *format = is_long ? &format_long_double : &format_double;
    const Number *parts[] = {size && decimal_fit(size, format) == FIT_NORMAL ? size : number_zero,
                             number_one};
    if (size && number_is_rational(size)) {
        mpq_t whole;
        mpq_init(whole);
        mpq_set_z(whole, mpq_denref(size->fraction));
        const Number *den = number_from_mpq(arena, whole);
        const Number *num = number_mul(arena, size, den);
        mpq_clear(whole);
        if (decimal_is_representable(num, format) && decimal_is_representable(den, format)) {
            parts[0] = num;
            parts[1] = den;
        }
    }
    Value *view = value_record(arena);
    record_set_text(
        view, "num",
        text_concat(arena, decimal_literal(arena, parts[0], format), is_long ? "L" : ""));
    record_set_text(
        view, "den",
        text_concat(arena, decimal_literal(arena, parts[1], format), is_long ? "L" : ""));
    record_set_flag(view, "wide",
                    decimal_fit(parts[0], &format_float) != FIT_NORMAL ||
                        decimal_fit(parts[1], &format_float) != FIT_NORMAL);
    return view;
}

static Value *coherent_size_view(const Tables *t, const Number *size, const Dim *dim) {
    return size_view(
        t, number_div(t->library->arena, size,
                      system_coherent_value(t->library->model, &t->library->system, dim)));
}

static size_t row_of(Tables *t, const Type *type) {
    Library *library = t->library;
    const size_t known = map_get_number(&t->row_of_type, type->index);
    if (known != MAP_MISSING)
        return known;
    const size_t row = t->rows->items.count;
    map_set_number(&t->row_of_type, library->arena, type->index, row);
    Value *view = list_add_record(t->rows);
    Value *exponents = record_set_list(view, "exponents");
    LIST_EACH (size_t, axis, library->axes)
        list_add(exponents,
                 value_integer(library->arena, scaled_exponent(library, type->dim, axis)));
    record_set_text(view, "name", type->name);
    record_set_integer(view, "text",
                       (long long)text_offset(
                           t, view_of(library, type)->kept
                                  ? unit_powers_text(library->arena,
                                                     coherent_unit_of_type(&library->speller, type))
                                  : ""));
    record_set_text(view, "sort",
                    type->difference          ? "POINT"
                    : !type->distinct         ? "PLAIN"
                    : type->has_coherent_unit ? "KIND"
                                              : "BORROWER");
    const Type *twin = type->difference ? type->difference : type->point ? type->point : type;
    record_set_integer(view, "twin", (long long)view_of(library, twin)->id);
    return row;
}

static void add_unit(Tables *t, const Entry *unit) {
    if (!unit || map_get_number(&t->unit_index, (uintptr_t)unit) != MAP_MISSING)
        return;
    for (size_t axis = 0, used = 0; axis < t->library->model->axes.count; axis++) {
        const bool is_used = used < t->library->axes.count && t->library->axes.items[used] == axis;
        if (!is_used && unit->amount.measure.dim->exponents[axis])
            return;
        used += is_used;
    }
    map_set_number(&t->unit_index, t->library->arena, (uintptr_t)unit, t->units.count);
    LIST_PUSH(t->library->arena, t->units, unit);
}

/* Under --only, text still needs the units that those kept are written with: km/h for a speed. */
static void select_units(Tables *t) {
    Library *library = t->library;
    const Model *model = library->model;
    LIST_EACH (const Entry *, unit, model->entries[ENTRY_UNIT]) {
        const Type *type = type_of(model, unit->amount.measure);
        if (view_of(library, type)->kept || (type->entry->is_base && !unit->amount.origin))
            add_unit(t, unit);
    }
    LIST_EACH (const Type *, type, library->types) {
        const UnitPowers powers = coherent_unit_of_type(&library->speller, type);
        LIST_EACH (UnitPower, power, powers)
            add_unit(t, power.unit);
    }
}

static size_t number_prefix(Tables *t, const Entry *prefix) {
    for (size_t i = 0; i < t->prefixes.count; i++)
        if (t->prefixes.items[i] == prefix)
            return i;
    LIST_PUSH(t->library->arena, t->prefixes, prefix);
    return t->prefixes.count - 1;
}

static size_t describe_prefix_set(Tables *t, const Entry *unit, Map *known, Value *sets) {
    Arena *arena = t->library->arena;
    unsigned char bits[LIMIT_PREFIXES / 8] = {0};
    LIST_EACH (const Entry *, prefix, unit->amount.prefixes)
        bits[number_prefix(t, prefix) / 8] |= (unsigned char)(1U << number_prefix(t, prefix) % 8);
    Buffer bytes = {0};
    for (size_t i = 0; i <= t->prefixes.count / 8 && i < sizeof bits; i++)
        buffer_format(&bytes, "%s%u", i ? ", " : "", bits[i]);
    const char *text = buffer_finish(&bytes, arena);
    if (map_get(known, text) == MAP_MISSING) {
        map_set(known, arena, text, sets->items.count);
        list_add(sets, value_text(arena, text));
    }
    return map_get(known, text);
}

static void describe_units(Tables *t) {
    Value *units = record_set_list(t->runtime, "units");
    Value *origins = record_set_list(t->runtime, "origins");
    Value *sets = record_set_list(t->runtime, "prefix_sets");
    Map known_sets = {0};
    LIST_EACH (const Entry *, unit, t->units)
        LIST_EACH (const Entry *, prefix, unit->amount.prefixes)
            number_prefix(t, prefix);
    LIST_EACH (const Entry *, unit, t->units) {
        const Amount *amount = &unit->amount;
        Value *view = list_add_record(units);
        record_set_text(view, "name", unit->name);
        record_set(view, "size", coherent_size_view(t, amount->value, amount->measure.dim));
        record_set_integer(view, "row",
                           (long long)row_of(t, type_of(t->library->model, amount->measure)));
        record_set_integer(view, "prefixes",
                           (long long)describe_prefix_set(t, unit, &known_sets, sets));
        if (amount->origin)
            list_add(origins, coherent_size_view(t, amount->origin, amount->measure.dim));
        record_set_integer(view, "origin", amount->origin ? (long long)origins->items.count : 0);
    }
    Value *prefixes = record_set_list(t->runtime, "prefixes");
    LIST_EACH (const Entry *, prefix, t->prefixes) {
        Value *view = list_add_record(prefixes);
        record_set_text(view, "name", prefix->name);
        record_set(view, "size", size_view(t, prefix->prefix.factor));
    }
    record_set_integer(t->runtime, "prefix_set_bytes", (long long)t->prefixes.count / 8 + 1);
}

/* One word, or two with a space between. */
static bool can_be_read(Arena *arena, const char *text) {
    const StringList parts = text_split(arena, text, ' ');
    return parts.count <= 2 && unit_text_is_word(parts.items[0]) &&
           unit_text_is_word(parts.items[parts.count - 1]);
}

/* A word that was left out must stay unknown, not become a prefix and another unit. */
static bool could_be_split(const Tables *t, const char *text) {
    for (size_t length = 1; text[length]; length++) {
        const Word *rest =
            unit_word_find(t->library->model, t->library->model->root, text + length);
        if (!rest || map_get_number(&t->unit_index, (uintptr_t)rest->entry) == MAP_MISSING)
            continue;
        const char *start = text_copy(t->library->arena, text, length);
        LIST_EACH (const Entry *, prefix, rest->entry->amount.prefixes)
            if (text_in_list(&prefix->symbols, start) || text_in_list(&prefix->spellings, start))
                return true;
    }
    return false;
}

static bool has_kept_candidate(const Tables *t, const Entry *entry) {
    const Node *candidates = node_get(entry->node, "candidates");
    Reading reading;
    for (size_t i = 0; candidates && i < candidates->pairs.count; i++)
        if (reading_find(t->library->model, entry->file, candidates->pairs.items[i].value->text,
                         false, &reading) == LOOKUP_FOUND &&
            view_of(t->library, type_of(t->library->model, reading.entry->amount.measure))->kept)
            return true;
    return false;
}

static void collect_words(Tables *t) {
    const Model *model = t->library->model;
    Arena *arena = t->library->arena;
    LIST_EACH (const Word *, word, model->words) {
        if (word->space != SPACE_VALUE || unit_word_find(model, model->root, word->text) != word ||
            !can_be_read(arena, word->text))
            continue;
        const size_t unit = map_get_number(&t->unit_index, (uintptr_t)word->entry);
        if (unit != MAP_MISSING)
            LIST_PUSH(arena, t->words,
                      (TableWord){word->text,
                                  word->role == ROLE_DIFFERENCE   ? SORT_DIFFERENCE
                                  : word_takes_prefix_names(word) ? SORT_NAME
                                                                  : SORT_SYMBOL,
                                  unit});
        else if (has_kept_candidate(t, word->entry))
            LIST_PUSH(arena, t->words, (TableWord){word->text, SORT_AMBIGUOUS, 0});
        else if (could_be_split(t, word->text))
            LIST_PUSH(arena, t->words, (TableWord){word->text, SORT_UNSUPPORTED, 0});
    }
    size_t longest = 0;
    for (size_t i = 0; i < t->prefixes.count; i++) {
        const Entry *prefix = t->prefixes.items[i];
        const size_t first = t->words.count;
        LIST_EACH (const char *, symbol, prefix->symbols)
            LIST_PUSH(arena, t->words, (TableWord){symbol, SORT_PREFIX_SYMBOL, i});
        LIST_EACH (const char *, name, prefix->spellings)
            if (!text_in_list(&prefix->symbols, name))
                LIST_PUSH(arena, t->words, (TableWord){name, SORT_PREFIX_NAME, i});
        for (size_t j = first; j < t->words.count; j++)
            if (strlen(t->words.items[j].text) > longest)
                longest = strlen(t->words.items[j].text);
    }
    record_set_integer(t->runtime, "longest_prefix", (long long)longest);
}

/* As pfx_find_word_ in templates/runtime/lookup.c.tmpl. */
static uint32_t word_hash(const char *text) {
    uint32_t hash = 0;
    for (; *text; text++)
        hash = hash * 33 + (unsigned char)*text;
    return hash;
}

static void describe_words(Tables *t) {
    static const char *const sorts[] = {"SYMBOL",      "NAME",          "DIFFERENCE", "AMBIGUOUS",
                                        "UNSUPPORTED", "PREFIX_SYMBOL", "PREFIX_NAME"};
    Arena *arena = t->library->arena;
    size_t count = 1;
    while (2 * count < t->words.count)
        count *= 2;
    Value **buckets = ARENA_ARRAY(arena, Value *, count);
    for (size_t i = 0; i < count; i++)
        buckets[i] = value_list(arena);
    LIST_EACH (TableWord, word, t->words) {
        Value *view = list_add_record(buckets[word_hash(word.text) % count]);
        record_set_text(view, "text", word.text);
        record_set_integer(view, "offset", (long long)text_offset(t, word.text));
        record_set_integer(view, "length", (long long)strlen(word.text));
        record_set_text(view, "sort", sorts[word.sort]);
        record_set_integer(view, "index", (long long)word.index);
    }
    Value *words = record_set_list(t->runtime, "words");
    Value *starts = record_set_list(t->runtime, "bucket_starts");
    for (size_t i = 0; i <= count; i++) {
        list_add(starts, value_integer(arena, (long long)words->items.count));
        if (i < count)
            LIST_EACH (const Value *, word, buckets[i]->items)
                list_add(words, word);
    }
    record_set_integer(t->runtime, "bucket_count", (long long)count);
}

static const char *index_type(size_t count) {
    return count <= UINT8_MAX ? "uint8_t" : count <= UINT16_MAX ? "uint16_t" : "uint32_t";
}

static void describe_rules(Tables *t) {
    const Library *library = t->library;
    Value *rules = record_set_list(t->runtime, "rules");
    LIST_EACH (Rule, rule, library->model->rules) {
        const Product p = rule.product;
        if (!p.result || map_get_number(&t->row_of_type, p.left->index) == MAP_MISSING ||
            map_get_number(&t->row_of_type, p.right->index) == MAP_MISSING)
            continue;
        Value *view = list_add_record(rules);
        record_set_flag(view, "divide", p.op == OPERATOR_DIV);
        record_set_integer(view, "left", (long long)row_of(t, p.left));
        record_set_integer(view, "right", (long long)row_of(t, p.right));
        record_set_integer(view, "result", (long long)row_of(t, p.result));
    }
}

void view_runtime(Library *library) {
    Tables t = {.library = library, .runtime = record_set_record(library->data, "runtime")};
    t.texts = record_set_list(t.runtime, "texts");
    t.rows = record_set_list(t.runtime, "rows");
    LIST_EACH (const Type *, type, library->types)
        row_of(&t, type);
    select_units(&t);
    describe_units(&t);
    collect_words(&t);
    describe_words(&t);
    describe_rules(&t);
    Value *stores = record_set_list(t.runtime, "stores");
    LIST_EACH (const Number *, store, library->stores)
        list_add(stores, size_view(&t, store));
    Value *bases = record_set_list(t.runtime, "base_texts");
    LIST_EACH (size_t, axis, library->axes)
        list_add(
            bases,
            value_integer(library->arena,
                          (long long)text_offset(
                              &t, unit_powers_text(
                                      library->arena,
                                      coherent_unit(&library->speller,
                                                    library->model->axes.items[axis]->dimension.dim,
                                                    NULL)))));
    record_set_text(t.runtime, "offset_type", index_type(t.text_bytes));
    record_set_text(t.runtime, "row_type", index_type(t.rows->items.count));
    record_set_text(t.runtime, "index_type",
                    index_type(t.words.count > t.units.count ? t.words.count : t.units.count));
    record_set_text(t.runtime, "table_type",
                    index_type(library->types.count * library->types.count * 2 > UINT16_MAX
                                   ? library->model->table.count
                                   : library->types.count * library->types.count * 2));
    record_set_text(
        t.runtime, "pi",
        library->system.rep->format == &format_long_double
            ? text_concat(library->arena,
                          decimal_literal(library->arena, number_pi, &format_long_double), "L")
            : decimal_literal(library->arena, number_pi, &format_double));
}
