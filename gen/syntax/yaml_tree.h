/* YAML as a tree with positions. Every scalar is text: `no` and `null` are words like any other. */
#ifndef UNITGEN_SYNTAX_YAML_TREE_H
#define UNITGEN_SYNTAX_YAML_TREE_H

#include "base/diag.h"

#include <stdint.h>

typedef enum NodeKind { NODE_SCALAR, NODE_SEQUENCE, NODE_MAPPING } NodeKind;

typedef struct Node Node;

/* An entry of a mapping. Items of a sequence have no key. */
typedef struct Pair {
    const Node *key;
    const Node *value;
} Pair;

struct Node {
    NodeKind kind;
    bool in_braces;
    Place place;
    const char *text; /* of a scalar, without blanks at its ends */
    LIST(Pair) pairs;
    /* Its `<<`, if keys are written after that. The keys that it brings come last all the same. */
    const Node *early_merge;
    uint64_t hash; /* of the content, however it was written */
    size_t nodes;  /* with aliases expanded */
    size_t bytes;
};

/* What the files of one spec have used of the limits. */
typedef struct YamlUsage {
    size_t nodes;
    size_t bytes;
} YamlUsage;

/* NULL after a syntax error. A repeated key is reported and left out. */
const Node *yaml_tree_parse(Arena *arena, Diag *diag, const Source *source, YamlUsage *usage);

/* The value for `key`, or NULL. `node` may be of any kind. */
const Node *node_get(const Node *node, const char *key);
bool node_is_empty(const Node *node);

#endif
