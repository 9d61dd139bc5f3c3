/*
 * What the front ends of GNU C and C++ know of each type: its facts. For GNU C the exponents are
 * packed into words, and each fact is a sum over sets of types. See docs/internals.md.
 */
#include "emit/library.h"

#include "base/hash.h"
#include "emit/type_tree.h"
#include "model/types.h"

#include <assert.h>
#include <stdlib.h>

enum {
    WORD_BITS = 52, /* a word is also the size of an array, which must stay far from any limit */
    LARGEST_DIGIT = 9,
    KIND_SALT = MAX_AXES,
    PAIR_SALT,
};

/* Each axis has a field of a word. Its top bit is a guard, which catches a sum out of range. */
typedef struct Packing {
    const Library *library;
    long range;
    size_t field_bits;
    size_t fields_per_word;
    size_t words;
} Packing;

static Packing choose_packing(const Library *library) {
    Packing p = {library, (long)library->model->max_exponent * library->model->denominator, 1, 0,
                 0};
    while (1L << (p.field_bits - 1) <= 3 * p.range)
        p.field_bits++;
    p.fields_per_word = WORD_BITS / p.field_bits;
    p.words = library->axes.count ? (library->axes.count - 1) / p.fields_per_word + 1 : 1;
    return p;
}

/* What an exponent of 1 on the library's `index`th axis adds to a word. */
static uint64_t field_unit(const Packing *p, size_t word, size_t index) {
    return index / p->fields_per_word == word
               ? UINT64_C(1) << index % p->fields_per_word * p->field_bits
               : 0;
}

/* Negative exponents borrow from the fields above, so words add as exponents do. */
static uint64_t word_of(const Packing *p, const Dim *dim, size_t word) {
    uint64_t sum = 0;
    for (size_t i = 0; i < p->library->axes.count; i++)
        sum += (uint64_t)scaled_exponent(p->library, dim, p->library->axes.items[i]) *
               field_unit(p, word, i);
    return sum;
}

static uint64_t in_each_field(const Packing *p, size_t word, uint64_t value) {
    uint64_t sum = 0;
    for (size_t i = 0; i < p->library->axes.count; i++)
        sum += value * field_unit(p, word, i);
    return sum;
}

static uint64_t guard(const Packing *p) {
    return UINT64_C(1) << (p->field_bits - 1);
}

/* Added to a word, this makes every field positive. It is never 0, as an array size cannot be. */
static uint64_t bias(const Packing *p, size_t word) {
    const uint64_t sum = in_each_field(p, word, guard(p) + (uint64_t)p->range);
    return sum ? sum : 1;
}

static uint64_t multiplier(size_t salt) {
    return hash_mix(salt + 1) | 1;
}

/* As PFX_HASH_ computes it. */
static uint64_t hash_of(const Packing *p, const Dim *dim, size_t kind) {
    uint64_t hash = kind * multiplier(KIND_SALT);
    for (size_t word = 0; word < p->words; word++)
        hash += word_of(p, dim, word) * multiplier(word);
    return hash;
}

static uint64_t hash_of_type(const Packing *p, const Type *type) {
    return hash_of(p, type->dim, view_of(p->library, type)->kind);
}

static void record_set_word(Value *record, const char *key, uint64_t word) {
    record_set_text(record, key, text_format(record->arena, "0x%llxULL", (unsigned long long)word));
}

static long gcd(long a, long b) {
    return b == 0 ? labs(a) : gcd(b, a % b);
}

static void add_member(const Library *library, Value *members, const Type *type, bool vector) {
    assert(members);
    const char *c_name = view_of(library, type)->c_name;
    Value *member = list_add_record(members);
    record_set_integer(member, "index", (long long)members->items.count);
    record_set_text(member, "c_name", text_concat(library->arena, c_name, vector ? "_vec3" : ""));
}

/* Gives the list of its members, to be filled. */
static Value *add_set(Value *sets, Value *terms, const char *name, uint64_t weight) {
    Value *set = list_add_record(sets);
    record_set_text(set, "name", name);
    /* Clang reads a single digit by a short cut, and these are read at every operation. */
    if (weight <= LARGEST_DIGIT)
        record_set_integer(set, "weight", (long long)weight);
    else
        record_set_word(set, "weight", weight);
    list_add(terms, set);
    return record_set_list(set, "members");
}

/*
 * Writes `values`, one for each type, as sums of weights, in the fewest terms that can cover their
 * range: each is the lowest value plus bits. The lowest value is itself a sum of bits, and those
 * count the other way, so that what is in no set, such as a number, has the value 0.
 */
static void add_terms(const Library *library, Value *sets, Value *terms, const char *name,
                      const long *values, uint64_t scale) {
    long step = 0;
    long low = 0;
    long high = 0;
    for (size_t i = 0; i < library->types.count; i++) {
        step = gcd(step, values[i]);
        low = values[i] < low ? values[i] : low;
        high = values[i] > high ? values[i] : high;
    }
    for (long bit = 1; step > 0 && bit * step <= high - low; bit *= 2) {
        const long of_zero = -low / step & bit;
        const char *set_name =
            text_format(library->arena, "%s_%s%ld", name, of_zero ? "minus" : "plus", bit * step);
        Value *members = NULL;
        for (size_t i = 0; i < library->types.count; i++) {
            const Type *type = library->types.items[i];
            if (((values[i] - low) / step & bit) == of_zero)
                continue;
            if (!members)
                members = add_set(sets, terms, set_name,
                                  (uint64_t)((of_zero ? -bit : bit) * step) * scale);
            for (int vector = 0; vector <= view_of(library, type)->vector; vector++)
                add_member(library, members, type, vector);
        }
    }
}

static void describe_words(const Packing *p, Value *facts, Value *sets) {
    const Library *library = p->library;
    long *values = ARENA_ARRAY(library->arena, long, library->types.count);
    Value *words = record_set_list(facts, "words");
    Value *axes = record_set_list(facts, "axes");
    for (size_t word = 0; word < p->words; word++) {
        Value *view = list_add_record(words);
        Value *terms = record_set_list(view, "terms");
        Value *fields = record_set_list(view, "axes");
        record_set_text(view, "name", text_format(library->arena, "word%zu", word));
        record_set_word(view, "multiplier", multiplier(word));
        record_set_word(view, "bias", bias(p, word));
        record_set_word(view, "guards", in_each_field(p, word, guard(p)));
        for (size_t i = 0; i < library->axes.count; i++) {
            const size_t axis = library->axes.items[i];
            const uint64_t unit = field_unit(p, word, i);
            if (!unit)
                continue;
            /* Two axes may have one name, but their types never do. */
            const char *name = library->model->axes.items[axis]->dimension.type->name;
            Value *field = list_add_record(fields);
            list_add(axes, field);
            record_set(field, "word", view);
            record_set_integer(field, "index", (long long)i);
            record_set_flag(field, "logarithmic", i >= p->library->linear_axes);
            record_set_text(field, "name", name);
            record_set_word(field, "unit", unit);
            record_set_word(field, "multiplier", unit * multiplier(word));
            for (size_t t = 0; t < library->types.count; t++)
                values[t] = scaled_exponent(library, library->types.items[t]->dim, axis);
            add_terms(library, sets, terms, text_concat(library->arena, "of_", name), values, unit);
        }
    }
    for (size_t t = 0; t < library->types.count; t++)
        values[t] = (long)view_of(library, library->types.items[t])->kind;
    add_terms(library, sets, record_set_list(facts, "kind_terms"), "kind", values, 1);
    for (size_t t = 0; t < library->types.count; t++)
        values[t] = view_of(library, library->types.items[t])->store_code;
    add_terms(library, sets, record_set_list(facts, "store_terms"), "store", values, 1);
}

static void describe_forms(const Library *library, Value *facts, Value *sets) {
    Value *terms = record_set_list(facts, "form_terms");
    Value *scalars = add_set(sets, terms, "scalars", FORM_SCALAR);
    Value *points = library->has_points ? add_set(sets, terms, "points", FORM_POINT) : NULL;
    Value *vectors = library->has_vectors ? add_set(sets, terms, "vectors", FORM_VECTOR) : NULL;
    LIST_EACH (const Type *, type, library->types) {
        add_member(library, type->difference ? points : scalars, type, false);
        if (view_of(library, type)->vector)
            add_member(library, vectors, type, true);
    }
}

static void describe_tree(const Packing *p, Value *facts) {
    const Library *library = p->library;
    Value *leaves = record_set_list(facts, "leaves");
    uint64_t *hashes = ARENA_ARRAY(library->arena, uint64_t, library->types.count);
    LIST_EACH (const Type *, type, library->types) {
        if (type->difference)
            continue;
        hashes[leaves->items.count] = hash_of_type(p, type);
        Value *leaf = list_add_record(leaves);
        Value *words = record_set_list(leaf, "words");
        record_set(leaf, "type", view_of(library, type)->record);
        for (size_t word = 0; word < p->words; word++) {
            Value *view = list_add_record(words);
            record_set_text(view, "name", text_format(library->arena, "word%zu", word));
            record_set_word(view, "size", word_of(p, type->dim, word) + bias(p, word));
        }
    }
    if (!type_tree_describe(hashes, leaves->items.count, facts))
        diag_error(library->model->diag, (Place){0},
                   "two types have one 64-bit hash; reorder the base dimensions to change it");
}

static void add_rule(Value *rules, uint64_t hash, size_t kind, const char *text) {
    Value *rule = list_add_record(rules);
    record_set_word(rule, "hash", hash);
    record_set_integer(rule, "kind", (long long)kind);
    record_set_text(rule, "text", text);
}

/* As PFX_MUL_PAIR_ and PFX_DIV_PAIR_ compute it. The first is the same either way round. */
static uint64_t hash_of_pair(const Packing *p, Product product) {
    const uint64_t left = hash_of_type(p, product.left);
    const uint64_t right = hash_of_type(p, product.right);
    const uint64_t salt = multiplier(PAIR_SALT);
    return product.op == OPERATOR_MUL ? (left + salt) * (right + salt) : left * salt + right;
}

static void describe_rules(const Packing *p, Value *facts) {
    const Library *library = p->library;
    Value *lists[] = {record_set_list(facts, "mul_rules"), record_set_list(facts, "div_rules")};
    LIST_EACH (Product, rule, library->rules)
        if (rule.op == OPERATOR_DIV || rule.left->index <= rule.right->index)
            add_rule(lists[rule.op], hash_of_pair(p, rule), view_of(library, rule.result)->kind,
                     text_format(library->arena, "%s %c %s", rule.left->name, "*/"[rule.op],
                                 rule.right->name));
    Value *crossed = record_set_list(facts, "cross_rules");
    LIST_EACH (const Type *, type, library->types)
        if (type->vector && crossed_kind(library, (Measure){type->dim, NULL}) == type)
            add_rule(crossed, hash_of(p, type->dim, 0), view_of(library, type)->kind, type->name);
}

void view_facts(Library *library) {
    const Packing packing = choose_packing(library);
    Value *facts = record_set_record(library->data, "facts");
    Value *sets = record_set_list(facts, "sets");
    describe_forms(library, facts, sets);
    describe_words(&packing, facts, sets);
    describe_tree(&packing, facts);
    describe_rules(&packing, facts);
    record_set_word(facts, "kind_multiplier", multiplier(KIND_SALT));
    record_set_word(facts, "pair_salt", multiplier(PAIR_SALT));
    record_set_integer(facts, "range", packing.range);
    record_set_integer(facts, "field_bits", (long long)packing.field_bits);
    record_set_integer(facts, "field_size", 2 * (long long)guard(&packing));
    record_set_integer(facts, "field_bias", (long long)guard(&packing) + packing.range);
}
