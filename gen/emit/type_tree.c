#include "emit/type_tree.h"

enum { MAX_DIVISOR = 1000 };

typedef struct Leaf {
    uint64_t hash;
    size_t id;
} Leaf;

typedef struct Tree {
    size_t leaves;
    Value *nodes;
    size_t depth;
    bool failed;
} Tree;

/* The divisor by whose quotient's last bit the leaves split most evenly. */
static uint64_t best_divisor(const Leaf *leaves, size_t count) {
    uint64_t best = 1;
    size_t best_gap = SIZE_MAX;
    for (uint64_t divisor = 1; best_gap > 1 && divisor <= MAX_DIVISOR; divisor++) {
        size_t odd = 0;
        for (size_t i = 0; i < count; i++)
            odd += leaves[i].hash / divisor & 1;
        const size_t gap = 2 * odd > count ? 2 * odd - count : count - 2 * odd;
        if (gap >= best_gap)
            continue;
        best = divisor;
        best_gap = gap;
    }
    return best;
}

/* Returns the node's number. */
static size_t build(Tree *tree, Leaf *leaves, size_t count, size_t depth) {
    if (depth > tree->depth)
        tree->depth = depth;
    if (count == 1)
        return leaves[0].id;
    const uint64_t divisor = best_divisor(leaves, count);
    size_t even = 0;
    for (size_t i = 0; i < count; i++) {
        if (leaves[i].hash / divisor & 1)
            continue;
        const Leaf moved = leaves[even];
        leaves[even++] = leaves[i];
        leaves[i] = moved;
    }
    tree->failed |= even == 0 || even == count;
    if (tree->failed)
        return 0;
    const size_t even_node = build(tree, leaves, even, depth + 1);
    const size_t odd_node = build(tree, leaves + even, count - even, depth + 1);
    const size_t number = tree->leaves + tree->nodes->items.count;
    Value *node = list_add_record(tree->nodes);
    record_set_integer(node, "id", (long long)number);
    record_set_integer(node, "divisor", (long long)divisor);
    record_set_integer(node, "even", (long long)even_node);
    record_set_integer(node, "odd", (long long)odd_node);
    return number;
}

bool type_tree_describe(const uint64_t *hashes, size_t count, Value *record) {
    Leaf *leaves = ARENA_ARRAY(record->arena, Leaf, count);
    for (size_t i = 0; i < count; i++)
        leaves[i] = (Leaf){hashes[i], i};
    Tree tree = {.leaves = count, .nodes = record_set_list(record, "nodes")};
    record_set_integer(record, "root", (long long)build(&tree, leaves, count, 0));
    record_set_integer(record, "depth", (long long)tree.depth);
    Value *levels = record_set_list(record, "levels");
    for (size_t level = 0; level < tree.depth; level++) {
        Value *view = list_add_record(levels);
        record_set_integer(view, "index", (long long)level);
        record_set_integer(view, "next", (long long)level + 1);
    }
    return !tree.failed;
}
