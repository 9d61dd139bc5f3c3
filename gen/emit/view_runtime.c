/* The constant tables that the generated parser reads. */
#include "emit/library.h"

#include "algebra/decimal.h"
#include "emit/numbers.h"
#include "emit/scales.h"
#include "emit/word_table.h"
#include "model/names.h"
#include "model/systems.h"
#include "model/types.h"
#include "query/unit_text.h"

#include <string.h>

typedef struct Tables {
    Library *library;
    Value *runtime;
    Value *texts;
    size_t text_bytes;
    Map text_offsets;
    Value *rows; /* the kept types, then the dimensions of other units that text needs */
    Map row_of_type;
    Value *sizes;
    Map size_indexes;
    Map unit_index;
    LIST(const Entry *) units;
    LIST(const Entry *) prefixes;
    TableWords words;
    Map phrases;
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

static const FloatFormat *real_format(const Library *library) {
    return library->system.rep->format == &format_long_double ? &format_long_double
                                                              : &format_double;
}

static const char *real_literal(const Library *library, const Number *number) {
    const FloatFormat *format = real_format(library);
    return text_concat(library->arena, decimal_literal(library->arena, number, format),
                       format == &format_long_double ? "L" : "");
}

typedef struct Fraction {
    const Number *num; /* 0 if floating point cannot hold it */
    const Number *den;
} Fraction;

/* Two exact floats where it can be, so that km/h is rounded only once. */
static Fraction as_fraction(const Library *library, const Number *size) {
    Arena *arena = library->arena;
    const FloatFormat *format = real_format(library);
    if (!size || decimal_fit(size, format) != FIT_NORMAL)
        return (Fraction){number_zero, number_one};
    if (!number_is_rational(size) || number_sign(size) == 0)
        return (Fraction){size, number_one};
    const Number *divisor = exact_divisor(arena, size, format);
    if (divisor && number_sign(size) > 0)
        return (Fraction){number_one, divisor};
    mpq_t whole;
    mpq_init(whole);
    mpq_set_z(whole, mpq_denref(size->fraction));
    const Number *den = number_from_mpq(arena, whole);
    const Number *num = number_mul(arena, size, den);
    mpq_clear(whole);
    return decimal_is_representable(num, format) && decimal_is_representable(den, format)
               ? (Fraction){num, den}
               : (Fraction){size, number_one};
}

static Value *fraction_view(const Library *library, const Number *size) {
    const Fraction f = as_fraction(library, size);
    Value *view = value_record(library->arena);
    record_set_text(view, "num", real_literal(library, f.num));
    record_set_text(view, "den", real_literal(library, f.den));
    record_set_flag(view, "wide", number_is_wide(f.num) || number_is_wide(f.den));
    return view;
}

static void add_table_number(Tables *t, const Number *number, bool wide) {
    Value *view = list_add_record(t->sizes);
    record_set_text(view, "text", real_literal(t->library, number));
    record_set_flag(view, "wide", wide);
}

/* As pfx_size_from_table_ reads it. A thousand and a thousandth share their number. */
static long long size_index(Tables *t, const Number *size) {
    enum { NUMERATOR_ONLY, DENOMINATOR_ONLY, BOTH_TERMS, FORMS };
    Arena *arena = t->library->arena;
    const Fraction f = as_fraction(t->library, size);
    const int form = number_equal(f.den, number_one)   ? NUMERATOR_ONLY
                     : number_equal(f.num, number_one) ? DENOMINATOR_ONLY
                                                       : BOTH_TERMS;
    const Number *first = form == DENOMINATOR_ONLY ? f.den : f.num;
    const char *key = text_format(arena, "%s/%s", real_literal(t->library, first),
                                  form == BOTH_TERMS ? real_literal(t->library, f.den) : "");
    if (map_get(&t->size_indexes, key) == MAP_MISSING) {
        map_set(&t->size_indexes, arena, key, t->sizes->items.count);
        add_table_number(t, first, number_is_wide(first));
        if (form == BOTH_TERMS)
            add_table_number(t, f.den, number_is_wide(f.den));
    }
    return (long long)map_get(&t->size_indexes, key) * FORMS + form;
}

static const Number *in_coherent_units(const Library *library, const Number *size, const Dim *dim) {
    return number_div(library->arena, size,
                      system_coherent_value(library->model, &library->system, dim));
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
    record_set_flag(view, "starts_plain_rule", type->starts_plain_rule);
    record_set_integer(
        view, "text",
        (long long)text_offset(t, view_of(library, type)->kept
                                      ? coherent_text(&library->speller, type->dim, type)
                                      : ""));
    record_set_text(view, "sort",
                    type->level               ? "LEVEL"
                    : type->difference        ? "POINT"
                    : !type->distinct         ? "PLAIN"
                    : type->has_coherent_unit ? "KIND"
                                              : "BORROWER");
    const Type *twin = type->difference ? type->difference : type->point ? type->point : type;
    record_set_integer(view, "twin", (long long)view_of(library, twin)->id);
    return row;
}

static const Type *type_of_unit(const Model *model, const Entry *unit) {
    return unit->amount.level ? unit->amount.level : type_of(model, unit->amount.measure);
}

static void add_unit(Tables *t, const Entry *unit) {
    if (!unit || map_get_number(&t->unit_index, (uintptr_t)unit) != MAP_MISSING)
        return;
    if (!is_within_axes(t->library, unit->amount.measure.dim))
        return;
    map_set_number(&t->unit_index, t->library->arena, (uintptr_t)unit, t->units.count);
    LIST_PUSH(t->library->arena, t->units, unit);
}

/* Under --only, text still needs the units that those kept are written with: km/h for a speed. */
static void select_units(Tables *t) {
    Library *library = t->library;
    const Model *model = library->model;
    LIST_EACH (const Entry *, unit, model->entries[ENTRY_UNIT]) {
        const Type *type = type_of_unit(model, unit);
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

static Value *origin_view(const Library *library, const Entry *unit) {
    Arena *arena = library->arena;
    const Amount *amount = &unit->amount;
    const Number *size = in_coherent_units(library, amount->value, amount->measure.dim);
    const Number *origin = in_coherent_units(library, amount->origin, amount->measure.dim);
    const Number *divisor = number_div(arena, number_one, size);
    const bool is_shifted = divisor && !number_equal(size, number_one) && !number_is_wide(divisor);
    const Number *shift = is_shifted ? scale_shift(library, unit) : number_zero;
    const Number *pivot = number_add(arena, origin, number_mul(arena, shift, size));
    const Fraction held = as_fraction(library, pivot);
    Value *view = fraction_view(library, origin);
    Value *pivot_view = record_set_record(view, "pivot");
    record_set_text(view, "divisor", is_shifted ? real_literal(library, divisor) : "1");
    record_set_text(view, "shift", real_literal(library, shift));
    record_set_text(pivot_view, "text",
                    real_literal(library, number_div(arena, held.num, held.den)));
    record_set_flag(pivot_view, "wide", number_is_wide(pivot));
    return view;
}

/* In coherent units, so that it also serves a quantity of an integer system. */
static void describe_levels(Tables *t) {
    const Library *library = t->library;
    Value *levels = record_set_list(t->runtime, "levels");
    LIST_EACH (const Type *, type, library->types) {
        if (!type->level)
            continue;
        const Level *level = type->level;
        Value *view = list_add_record(levels);
        record_set_integer(view, "row", (long long)row_of(t, type));
        record_set_integer(view, "linear", (long long)row_of(t, level->linear));
        record_set_text(view, "per_decade", real_literal(library, level->per_decade));
        record_set(view, "reference",
                   fraction_view(library, in_coherent_units(library, level->unit->amount.reference,
                                                            level->linear->dim)));
    }
}

/* The micro sign, which keyboards and small fonts have, goes before the Greek letter. */
static const char *printed_symbol(const Entry *prefix) {
    if (text_in_list(&prefix->symbols, "\u00B5"))
        return "\u00B5";
    return prefix->symbols.count ? prefix->symbols.items[0] : prefix->name;
}

/* The prefixes that are powers of `base`, smallest first. Gives the length of the longest text. */
static size_t describe_powers(Tables *t, const char *key, long base, int32_t least_power) {
    enum { LARGEST_POWER = 10 };
    Arena *arena = t->library->arena;
    Value *list = record_set_list(t->runtime, key);
    size_t longest = 0;
    for (int32_t power = least_power; power <= LARGEST_POWER; power++) {
        const Number *factor = number_pow(arena, number_integer(arena, base), (Ratio){power, 1});
        LIST_EACH (const Entry *, prefix, t->prefixes) {
            if (!number_equal(prefix->prefix.factor, factor))
                continue;
            const char *texts[] = {printed_symbol(prefix), prefix->name};
            Value *view = list_add_record(list);
            record_set_text(view, "symbol", texts[0]);
            record_set_text(view, "name", texts[1]);
            for (size_t i = 0; i < COUNT_OF(texts); i++)
                longest = strlen(texts[i]) > longest ? strlen(texts[i]) : longest;
        }
    }
    return longest;
}

/* Those that pfx_format_prefixed chooses among. */
static void describe_printed_prefixes(Tables *t) {
    enum { QUECTO = -10, KIBI = 1 };
    const size_t decimal = describe_powers(t, "thousands", 1000, QUECTO);
    const size_t binary = describe_powers(t, "binary_prefixes", 1024, KIBI);
    record_set_integer(t->runtime, "longest_prefix_text",
                       (long long)(decimal > binary ? decimal : binary));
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
        record_set_integer(
            view, "size",
            size_index(t, in_coherent_units(t->library, amount->value, amount->measure.dim)));
        record_set_integer(view, "row",
                           (long long)row_of(t, type_of_unit(t->library->model, unit)));
        record_set_integer(view, "prefixes",
                           (long long)describe_prefix_set(t, unit, &known_sets, sets));
        if (amount->origin)
            list_add(origins, origin_view(t->library, unit));
        record_set_integer(view, "traits",
                           unit_text_traits(t->library->model, (Reading){unit, NULL, false}));
        record_set_integer(view, "origin", amount->origin ? (long long)origins->items.count : 0);
    }
    Value *prefixes = record_set_list(t->runtime, "prefixes");
    LIST_EACH (const Entry *, prefix, t->prefixes) {
        Value *view = list_add_record(prefixes);
        record_set_text(view, "name", prefix->name);
        record_set_integer(view, "size", size_index(t, prefix->prefix.factor));
    }
    record_set_integer(t->runtime, "prefix_set_bytes", (long long)t->prefixes.count / 8 + 1);
}

/* One word, or two with a space between. */
static bool can_be_read(Arena *arena, const Word *word) {
    if (word->role == ROLE_LOOSE || word->entry->kind == ENTRY_AMBIGUOUS)
        return true; /* an ambiguous one may have its exponent in it */
    const StringList parts = text_split(arena, word->text, ' ');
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

/* Under --only, a unit of two words is left out unless they could be misread as a product. */
static bool is_spare_phrase(const Tables *t, const char *text) {
    const Model *model = t->library->model;
    if (t->library->types.count == model->types.count || !strchr(text, ' '))
        return false;
    const StringList words = text_split(t->library->arena, text, ' ');
    LIST_EACH (const char *, word, words) {
        Reading reading;
        const Word *loose =
            unit_word_find(model, model->root, text_concat(model->arena, LOOSE_MARK, word));
        const bool is_read =
            reading_find(model, model->root, word, false, &reading) == LOOKUP_FOUND &&
            map_get_number(&t->unit_index, (uintptr_t)reading.entry) != MAP_MISSING;
        if (!is_read &&
            !(loose && map_get_number(&t->unit_index, (uintptr_t)loose->entry) != MAP_MISSING))
            return true;
    }
    return false;
}

/* Two words are looked up in lower case. */
static void add_word(Tables *t, const char *text, WordSort sort, size_t index) {
    if (strchr(text, ' ')) {
        text = text_lower(t->library->arena, text);
        if (map_get(&t->phrases, text) != MAP_MISSING)
            return;
        map_set(&t->phrases, t->library->arena, text, 0);
    }
    LIST_PUSH(t->library->arena, t->words, (TableWord){text, sort, index});
}

static void collect_words(Tables *t) {
    const Model *model = t->library->model;
    Arena *arena = t->library->arena;
    LIST_EACH (const Word *, word, model->words) {
        if (word->space != SPACE_VALUE || unit_word_find(model, model->root, word->text) != word ||
            !can_be_read(arena, word))
            continue;
        const size_t unit = map_get_number(&t->unit_index, (uintptr_t)word->entry);
        if (is_spare_phrase(t, word->text))
            continue;
        if (unit != MAP_MISSING)
            add_word(t, word->text,
                     word->role == ROLE_DIFFERENCE   ? SORT_DIFFERENCE
                     : word_is_joined(word)          ? SORT_JOINED
                     : word_takes_prefix_names(word) ? SORT_NAME
                                                     : SORT_SYMBOL,
                     unit);
        else if (has_kept_candidate(t, word->entry) &&
                 (!node_get(word->entry->node, "only_in_text") || could_be_split(t, word->text)))
            add_word(t, word->text, SORT_AMBIGUOUS, 0);
        else if (could_be_split(t, word->text))
            add_word(t, word->text, SORT_UNSUPPORTED, 0);
    }
    size_t longest = 0;
    for (size_t i = 0; i < t->prefixes.count; i++) {
        const Entry *prefix = t->prefixes.items[i];
        const size_t first = t->words.count;
        LIST_EACH (const char *, symbol, prefix->symbols)
            add_word(t, symbol, SORT_PREFIX_SYMBOL, i);
        LIST_EACH (const char *, name, prefix->spellings)
            if (!text_in_list(&prefix->symbols, name))
                add_word(t, name, SORT_PREFIX_NAME, i);
        for (size_t j = first; j < t->words.count; j++)
            if (strlen(t->words.items[j].text) > longest)
                longest = strlen(t->words.items[j].text);
    }
    record_set_integer(t->runtime, "longest_prefix", (long long)longest);
}

static void describe_rules(Tables *t, Operator op, Value *rules) {
    const Library *library = t->library;

    LIST_EACH (Rule, rule, library->model->rules) {
        const Product p = rule.product;
        if (p.op != op || !p.result ||
            map_get_number(&t->row_of_type, p.left->index) == MAP_MISSING ||
            map_get_number(&t->row_of_type, p.right->index) == MAP_MISSING)
            continue;
        Value *view = list_add_record(rules);

        record_set_integer(view, "left", (long long)row_of(t, p.left));
        record_set_integer(view, "right", (long long)row_of(t, p.right));
        record_set_integer(view, "result", (long long)row_of(t, p.result));
    }
}

void view_runtime(Library *library) {
    Tables t = {.library = library, .runtime = record_set_record(library->data, "runtime")};
    t.texts = record_set_list(t.runtime, "texts");
    t.rows = record_set_list(t.runtime, "rows");
    t.sizes = record_set_list(t.runtime, "sizes");
    LIST_EACH (const Type *, type, library->types)
        row_of(&t, type);
    select_units(&t);
    describe_units(&t);
    describe_levels(&t);
    describe_printed_prefixes(&t);
    collect_words(&t);
    word_table_describe(t.words, t.runtime);
    bool has_currency_signs = false;
    LIST_EACH (TableWord, word, t.words)
        has_currency_signs |= unit_text_is_currency_sign(word.text);
    record_set_flag(t.runtime, "has_currency_signs", has_currency_signs);
    Value *rules = record_set_list(t.runtime, "rules");
    describe_rules(&t, OPERATOR_MUL, rules);
    record_set_integer(t.runtime, "product_rules", (long long)rules->items.count);
    describe_rules(&t, OPERATOR_DIV, rules);
    Value *turning = record_set_list(t.runtime, "turning_rows");
    LIST_EACH (const Type *, type, library->types)
        if (type->counts_turns)
            list_add(turning, value_integer(library->arena, (long long)row_of(&t, type)));
    Value *stores = record_set_list(t.runtime, "stores");
    LIST_EACH (const Number *, store, library->stores)
        list_add(stores, fraction_view(library, store));
    Value *origins = record_set_list(t.runtime, "own_origins");
    LIST_EACH (const Type *, type, library->types) {
        const Number *origin = system_origin(&library->system, type);
        if (number_sign(origin) == 0)
            continue;
        Value *view = fraction_view(
            library,
            number_div(library->arena, origin,
                       system_coherent_value(library->model, &library->system, type->dim)));
        record_set(view, "type", view_of(library, type)->record);
        list_add(origins, view);
    }
    Value *bases = record_set_list(t.runtime, "base_texts");
    LIST_EACH (size_t, axis, library->axes)
        list_add(bases, value_integer(
                            library->arena,
                            (long long)text_offset(
                                &t, coherent_text(&library->speller,
                                                  library->model->axes.items[axis]->dimension.dim,
                                                  NULL))));
    record_set_text(t.runtime, "offset_type", index_type(t.text_bytes));
    record_set_text(t.runtime, "row_type", index_type(t.rows->items.count));
    record_set_text(t.runtime, "index_type", index_type(t.units.count));
    record_set_text(t.runtime, "table_type",
                    index_type(library->types.count * library->types.count * 2 > UINT16_MAX
                                   ? library->model->table.count
                                   : library->types.count * library->types.count * 2));
    record_set_text(t.runtime, "pi", real_literal(library, number_pi));
    record_set_text(t.runtime, "size_type", index_type(3 * t.sizes->items.count));
}
