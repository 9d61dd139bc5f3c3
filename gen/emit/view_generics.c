/*
 * What the generic operations of GCC and Clang look types up in: sets of types that give the bits
 * of each exponent, and a search tree from exponents back to a type. See docs/internals.md.
 */
#include "emit/library.h"

#include "base/hash.h"

#include <stdlib.h>

enum { HASH_MASK = 0x7FFFFFFF, MAX_DIVISOR = 1000 };

static long gcd(long a, long b) {
    return b == 0 ? labs(a) : gcd(b, a % b);
}

/* For each sign and bit of `values`, the set of the types that have it. */
static void describe_sets(Library *library, const long *values, const char *name, Value *sets) {
    long unit = 0;
    long largest = 0;
    for (size_t i = 0; i < library->types.count; i++) {
        unit = gcd(unit, values[i]);
        if (labs(values[i]) > largest)
            largest = labs(values[i]);
    }
    for (long sign = 1; unit > 0 && sign >= -1; sign -= 2)
        for (long bit = 1; bit * unit <= largest; bit *= 2) {
            Value *members = value_list(library->arena);
            for (size_t i = 0; i < library->types.count; i++)
                if (values[i] * sign > 0 && (labs(values[i]) / unit & bit))
                    list_add(members, view_of(library, library->types.items[i])->record);
            if (members->items.count == 0)
                continue;
            Value *set = list_add_record(sets);
            record_set_text(set, "name",
                            text_format(library->arena, "%s_%s%ld", name,
                                        sign > 0 ? "plus" : "minus", bit * unit));
            record_set_flag(set, "negative", sign < 0);
            record_set_integer(set, "weight", bit * unit);
            record_set(set, "members", members);
        }
}

typedef struct Leaf {
    uint64_t hash;
    const Type *type;
} Leaf;

static uint64_t multiplier(uint64_t seed, size_t axis) {
    return (hash_mix(seed << 8 | axis) & HASH_MASK) | 1;
}

static long bias(const Library *library) {
    return (long)library->model->max_exponent * library->model->denominator + 1;
}

static bool hash_leaves(const Library *library, uint64_t seed, Leaf *leaves, size_t count) {
    Arena scratch = {0};
    Map seen = {0};
    for (size_t i = 0; i < count; i++) {
        const Type *type = leaves[i].type;
        uint64_t hash = type->distinct
                            ? view_of(library, type)->role * multiplier(seed, LIMIT_BASE_DIMENSIONS)
                            : 0;
        LIST_EACH (size_t, axis, library->axes)
            hash += (uint64_t)(scaled_exponent(library, type->dim, axis) + bias(library)) *
                    multiplier(seed, axis);
        leaves[i].hash = hash & HASH_MASK;
        map_set_number(&seen, &scratch, leaves[i].hash, i);
    }
    arena_free(&scratch);
    return seen.count == count;
}

/* The divisor by whose quotient's last bit the leaves split most evenly. */
static uint32_t best_divisor(const Leaf *leaves, size_t count) {
    uint32_t best = 1;
    size_t best_gap = SIZE_MAX;
    for (uint32_t divisor = 1; best_gap > 1 && (divisor <= MAX_DIVISOR || best_gap == count);
         divisor++) {
        size_t odd = 0;
        for (size_t i = 0; i < count; i++)
            odd += (uint32_t)leaves[i].hash / divisor & 1;
        const size_t gap = 2 * odd > count ? 2 * odd - count : count - 2 * odd;
        if (gap >= best_gap)
            continue;
        best = divisor;
        best_gap = gap;
    }
    return best;
}

typedef struct Tree {
    const Library *library;
    Value *nodes;
    size_t depth;
} Tree;

/* Returns the node's number. A leaf has that of its type. */
static size_t build_tree(Tree *tree, Leaf *leaves, size_t count, size_t depth) {
    if (depth > tree->depth)
        tree->depth = depth;
    if (count == 1)
        return view_of(tree->library, leaves[0].type)->id;
    const uint32_t divisor = best_divisor(leaves, count);
    size_t even = 0;
    for (size_t i = 0; i < count; i++) {
        if (leaves[i].hash / divisor & 1)
            continue;
        const Leaf moved = leaves[even];
        leaves[even++] = leaves[i];
        leaves[i] = moved;
    }
    const size_t even_node = build_tree(tree, leaves, even, depth + 1);
    const size_t odd_node = build_tree(tree, leaves + even, count - even, depth + 1);
    const size_t number = tree->library->types.count + tree->nodes->items.count;
    Value *node = list_add_record(tree->nodes);
    record_set_integer(node, "id", (long long)number);
    record_set_integer(node, "divisor", divisor);
    record_set_integer(node, "even", (long long)even_node);
    record_set_integer(node, "odd", (long long)odd_node);
    return number;
}

static void describe_leaf(const Library *library, const Type *type, Value *leaf) {
    record_set(leaf, "type", view_of(library, type)->record);
    Value *sizes = record_set_list(leaf, "sizes");
    for (size_t i = 0; i <= library->axes.count; i++) {
        Value *size = list_add_record(sizes);
        const bool is_axis = i < library->axes.count;
        const long kind = type->distinct ? (long)view_of(library, type)->role : 0;
        record_set_text(size, "member", is_axis ? text_format(library->arena, "e%zu", i) : "role");
        record_set_integer(size, "bytes",
                           is_axis ? scaled_exponent(library, type->dim, library->axes.items[i]) +
                                         bias(library)
                                   : kind + 1);
    }
}

/* Returns the seed of the hash. */
static uint64_t describe_tree(Library *library, Value *generics) {
    Leaf *leaves = ARENA_ARRAY(library->arena, Leaf, library->types.count);
    size_t count = 0;
    LIST_EACH (const Type *, type, library->types)
        if (!type->difference)
            leaves[count++].type = type;
    Value *views = record_set_list(generics, "leaves");
    for (size_t i = 0; i < count; i++)
        describe_leaf(library, leaves[i].type, list_add_record(views));
    uint64_t seed = 0;
    while (!hash_leaves(library, seed, leaves, count))
        seed++;
    Tree tree = {library, record_set_list(generics, "nodes"), 0};
    record_set_integer(generics, "root", (long long)build_tree(&tree, leaves, count, 0));
    record_set_integer(generics, "depth", (long long)tree.depth);
    Value *levels = record_set_list(generics, "levels");
    for (size_t level = 0; level < tree.depth; level++) {
        Value *view = list_add_record(levels);
        record_set_integer(view, "from", (long long)level);
        record_set_integer(view, "to", (long long)level + 1);
    }
    return seed;
}

static void describe_rules(Library *library, Value *generics) {
    Value *lists[] = {record_set_list(generics, "mul_rules"),
                      record_set_list(generics, "div_rules")};
    LIST_EACH (Rule, rule, library->model->rules) {
        const Product p = rule.product;
        if (!p.result || !p.result->distinct || !view_of(library, p.left)->kept ||
            !view_of(library, p.right)->kept)
            continue;
        Value *view = list_add_record(lists[p.op]);
        const size_t pair =
            view_of(library, p.left)->role * library->roles + view_of(library, p.right)->role;
        record_set_integer(view, "pair", (long long)pair);
        record_set_integer(view, "kind", (long long)view_of(library, p.result)->role);
    }
    record_set_integer(generics, "roles", (long long)library->roles);
    record_set_integer(generics, "first_kind", (long long)library->first_kind_role);
    record_set_integer(generics, "first_point", (long long)library->first_point_role);
}

void view_generics(Library *library) {
    Value *generics = record_set_record(library->data, "generics");
    const uint64_t seed = describe_tree(library, generics);
    describe_rules(library, generics);
    long *values = ARENA_ARRAY(library->arena, long, library->types.count);
    Value *axes = record_set_list(generics, "axes");
    LIST_EACH (size_t, axis, library->axes) {
        const size_t index = axes->items.count;
        Value *view = list_add_record(axes);
        for (size_t i = 0; i < library->types.count; i++)
            values[i] = scaled_exponent(library, library->types.items[i]->dim, axis);
        record_set_integer(view, "index", (long long)index);
        record_set_text(view, "name", library->model->axes.items[axis]->name);
        record_set_integer(view, "multiplier", (long long)multiplier(seed, axis));
        describe_sets(library, values, text_format(library->arena, "e%zu", index),
                      record_set_list(view, "sets"));
    }
    for (size_t i = 0; i < library->types.count; i++)
        values[i] = (long)view_of(library, library->types.items[i])->role;
    describe_sets(library, values, "role", record_set_list(generics, "role_sets"));
    record_set_integer(generics, "kind_multiplier",
                       (long long)multiplier(seed, LIMIT_BASE_DIMENSIONS));
    record_set_integer(generics, "bias", bias(library));
    record_set_integer(generics, "span", 2 * bias(library) - 1);
}
