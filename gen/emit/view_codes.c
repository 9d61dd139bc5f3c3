/*
 * Codes for the portable generic operations: a number for each type, such that the code of a
 * product is the sum of the codes. They are hashes, so every pair is tried to prove that none lands
 * on the wrong type. See docs/internals.md.
 */
#include "emit/library.h"

#include "base/hash.h"
#include "model/types.h"

enum { VECTOR_AXIS = DIM_AXES, ATTEMPTS_PER_SIZE = 8, PAIR_MULTIPLIER_BITS = 16 };

/* The keys of a library must fit two arrays of a 16-bit target, where they can. */
static const uint64_t small_key_limit = UINT64_C(32000) * 32000;
static const uint64_t large_key_limit = UINT64_C(1) << 46;

typedef struct Operand {
    const Type *type;
    bool vector;
    uint64_t residue;  /* of its dimension and shape */
    uint64_t code;     /* with its kind */
    uint64_t identity; /* the model's hash, which is as linear, and 64 bits wide */
} Operand;

typedef struct Exception {
    Operator op;
    const Operand *left;
    const Operand *right;
    size_t kind;
} Exception;

typedef struct Coder {
    Library *library;
    LIST(Operand) operands;
    LIST(Exception) exceptions;
    uint64_t modulus;
    uint64_t key_limit;
    uint64_t pair_multiplier;
} Coder;

static uint64_t prime_below(uint64_t limit) {
    mpz_t candidate;
    mpz_init(candidate);
    do {
        limit--;
        mpz_import(candidate, 1, 1, sizeof limit, 0, 0, &limit);
    } while (!mpz_probab_prime_p(candidate, 25));
    mpz_clear(candidate);
    return limit;
}

static uint64_t times(int64_t count, uint64_t residue, uint64_t modulus) {
    const int64_t product = count * (int64_t)residue % (int64_t)modulus;
    return (uint64_t)(product < 0 ? product + (int64_t)modulus : product);
}

static void assign_codes(Coder *c, uint64_t seed) {
    for (size_t i = 0; i < c->operands.count; i++) {
        Operand *operand = &c->operands.items[i];
        uint64_t sum = operand->vector ? hash_mix(seed << 8 | VECTOR_AXIS) % c->modulus : 0;
        LIST_EACH (size_t, axis, c->library->axes)
            sum += times(scaled_exponent(c->library, operand->type->dim, axis),
                         hash_mix(seed << 8 | axis) % c->modulus, c->modulus);
        operand->residue = sum % c->modulus;
        operand->code = operand->residue + c->modulus * view_of(c->library, operand->type)->kind;
    }
    c->pair_multiplier = (hash_mix(seed) >> (64 - PAIR_MULTIPLIER_BITS)) + 2;
}

static bool lands_right(const Coder *c, const Sieve *named, uint64_t residue, uint64_t identity) {
    const size_t index = sieve_get(named, residue >= c->modulus ? residue - c->modulus : residue);
    return index == MAP_MISSING || c->operands.items[index].identity == identity;
}

/* Powers and roots: n times one code must be d times another only if the dimensions agree. */
static bool powers_are_sound(const Coder *c, Arena *scratch) {
    const int64_t range = c->library->model->max_exponent;
    bool sound = true;
    for (int64_t den = 1; den <= 3; den++) {
        Sieve *named = ARENA_NEW(scratch, Sieve);
        for (size_t i = 0; i < c->operands.count; i++)
            sieve_add(named, scratch, times(den, c->operands.items[i].residue, c->modulus), i);
        LIST_EACH (Operand, base, c->operands)
            for (int64_t num = den > 1 ? 1 : -range; num <= (den > 1 ? 1 : range); num++) {
                const size_t index = sieve_get(named, times(num, base.residue, c->modulus));
                sound &=
                    index == MAP_MISSING || c->operands.items[index].identity * (uint64_t)den ==
                                                base.identity * (uint64_t)num;
            }
    }
    return sound;
}

static bool products_are_sound(const Coder *c, Arena *scratch) {
    Sieve *named = ARENA_NEW(scratch, Sieve);
    for (size_t i = 0; i < c->operands.count; i++) {
        if (!lands_right(c, named, c->operands.items[i].residue, c->operands.items[i].identity))
            return false;
        sieve_add(named, scratch, c->operands.items[i].residue, i);
    }
    const Operand *end = c->operands.items + c->operands.count;
    for (const Operand *a = c->operands.items; a < end; a++)
        for (const Operand *b = c->operands.items; b < end; b++)
            if (!lands_right(c, named, a->residue + b->residue, a->identity + b->identity) ||
                !lands_right(c, named, a->residue + c->modulus - b->residue,
                             a->identity - b->identity))
                return false;
    return true;
}

static uint64_t pair_key(const Coder *c, const Operand *a, const Operand *b) {
    return (a->code * c->pair_multiplier + b->code) % c->key_limit;
}

/* No other pair may have the key of an exception. For each left operand one right code would. */
static bool pairs_are_sound(const Coder *c, Arena *scratch) {
    Sieve *codes = ARENA_NEW(scratch, Sieve);
    uint64_t *shifted = ARENA_ARRAY(scratch, uint64_t, c->operands.count);
    for (size_t i = 0; i < c->operands.count; i++) {
        sieve_add(codes, scratch, c->operands.items[i].code, i);
        shifted[i] = c->operands.items[i].code * c->pair_multiplier % c->key_limit;
    }
    LIST_EACH (Exception, exception, c->exceptions) {
        const uint64_t key = pair_key(c, exception.left, exception.right);
        for (size_t i = 0; i < c->operands.count; i++)
            if (&c->operands.items[i] != exception.left &&
                sieve_get(codes,
                          key >= shifted[i] ? key - shifted[i] : key + c->key_limit - shifted[i]) !=
                    MAP_MISSING)
                return false;
    }
    return true;
}

/* The pairs whose result is a kind, which the sum of their codes cannot tell. */
static void find_exceptions(Coder *c) {
    const Library *library = c->library;
    bool *in_a_rule = ARENA_ARRAY(library->arena, bool, library->model->types.count);
    in_a_rule[0] = true;
    LIST_EACH (Product, rule, library->rules)
        in_a_rule[rule.left->index] = in_a_rule[rule.right->index] = true;
    LIST(const Operand *) candidates = {0};
    for (size_t i = 0; i < c->operands.count; i++)
        if (c->operands.items[i].type->distinct || in_a_rule[c->operands.items[i].type->index])
            LIST_PUSH(library->arena, candidates, &c->operands.items[i]);
    for (Operator op = OPERATOR_MUL; op <= OPERATOR_DIV; op++)
        LIST_EACH (const Operand *, a, candidates)
            LIST_EACH (const Operand *, b, candidates) {
                const bool allowed = !b->vector || (op == OPERATOR_MUL && !a->vector);
                const Type *kind = allowed ? product_kind(library->model, op, type_measure(a->type),
                                                          type_measure(b->type))
                                           : NULL;
                if (kind)
                    LIST_PUSH(library->arena, c->exceptions,
                              (Exception){op, a, b, view_of(library, kind)->kind});
            }
}

static void search_codes(Coder *c) {
    const uint64_t kinds = c->library->kinds;
    const uint64_t count = c->operands.count;
    for (uint64_t seed = 0;; seed++) {
        /* The chance of a clash is at most about count^3 / modulus. */
        const bool small =
            seed < ATTEMPTS_PER_SIZE && count * count * count / 8 < small_key_limit / kinds;
        c->key_limit = prime_below(small ? small_key_limit : large_key_limit);
        c->modulus = prime_below(c->key_limit / kinds);
        assign_codes(c, seed);
        Arena scratch = {0};
        const bool sound = products_are_sound(c, &scratch) && powers_are_sound(c, &scratch) &&
                           pairs_are_sound(c, &scratch);
        arena_free(&scratch);
        if (sound)
            return;
    }
}

/* For each scalar product that gives a vector in a cross product: its code, and that vector. */
static void describe_cross_products(const Coder *c, Value *codes) {
    const Library *library = c->library;
    Value *list = record_set_list(codes, "crossed");
    LIST_EACH (Operand, operand, c->operands) {
        const Type *type = operand.type;
        if (operand.vector || !view_of(library, type)->vector)
            continue;
        const Type *kind = crossed_kind(library, (Measure){type->dim, NULL});
        const uint64_t keys[] = {operand.code, operand.residue};
        for (size_t i = kind && !type->distinct; i < 1U + (kind == type); i++) {
            Value *view = list_add_record(list);
            record_set_integer(view, "code", (long long)keys[i]);
            record_set(view, "type", view_of(library, type)->record);
        }
    }
}

static int count_bits(uint32_t number) {
    return __builtin_popcount(number);
}

/* How many numbers of this width have half of their bits set. */
static size_t balanced_numbers(int width) {
    size_t count = 0;
    for (uint32_t number = 0; number >> width == 0; number++)
        count += count_bits(number) == width / 2;
    return count;
}

/*
 * Tags, by which the portable path checks that operands are alike. All have equally many bits set,
 * so two different ones ORed together are no tag. Points are numbered instead, in higher bits.
 */
static void describe_tags(const Library *library, Value *codes) {
    size_t tags = 0;
    uint32_t points = 0;
    LIST_EACH (const Type *, type, library->types)
        tags += type->difference ? 0 : 1U + view_of(library, type)->vector;
    int width = 2;
    while (balanced_numbers(width) < tags)
        width++;
    uint32_t tag = 0;
    LIST_EACH (const Type *, type, library->types)
        for (int vector = 0; vector <= view_of(library, type)->vector; vector++) {
            while (!type->difference && count_bits(++tag) != width / 2)
                continue;
            record_set_integer(view_of(library, type)->record, vector ? "vector_tag" : "tag",
                               type->difference ? ++points : tag);
        }
    int point_width = 0;
    while (points >> point_width)
        point_width++;
    record_set_integer(codes, "tag_bits", width);
    record_set_integer(codes, "point_bits", point_width);
}

void view_codes(Library *library) {
    Coder c = {.library = library};
    LIST_EACH (const Type *, type, library->types)
        for (int vector = 0; !type->difference && vector <= view_of(library, type)->vector;
             vector++)
            LIST_PUSH(
                library->arena, c.operands,
                (Operand){.type = type,
                          .vector = vector,
                          .identity = type->dim->hash + (vector ? hash_mix(VECTOR_AXIS) : 0)});
    find_exceptions(&c);
    search_codes(&c);
    LIST_EACH (Operand, operand, c.operands)
        record_set_integer(view_of(library, operand.type)->record,
                           operand.vector ? "vector_code" : "code", (long long)operand.code);
    Value *codes = record_set_record(library->data, "codes");
    record_set_integer(codes, "modulus", (long long)c.modulus);
    record_set_integer(codes, "limit", (long long)c.key_limit);
    record_set_integer(codes, "half", c.key_limit < small_key_limit ? 32000 : 1 << 23);
    record_set_integer(codes, "pair_multiplier", (long long)c.pair_multiplier);
    describe_cross_products(&c, codes);
    describe_tags(library, codes);
    Value *lists[] = {record_set_list(codes, "mul_kinds"), record_set_list(codes, "div_kinds")};
    LIST_EACH (Exception, exception, c.exceptions) {
        Value *view = list_add_record(lists[exception.op]);
        record_set_integer(view, "pair", (long long)pair_key(&c, exception.left, exception.right));
        record_set_integer(view, "kind", (long long)exception.kind);
    }
}
