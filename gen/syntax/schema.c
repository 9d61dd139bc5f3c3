#include "syntax/schema.h"

#include "algebra/operation.h"
#include "base/suggest.h"

#include <string.h>

#define TEXT(name, what)                                                                           \
    { .key = (name), .kind = FIELD_TEXT, .description = (what) }
#define WORDS(name, what)                                                                          \
    { .key = (name), .kind = FIELD_WORDS, .description = (what) }
#define BOOLEAN(name, what)                                                                        \
    { .key = (name), .kind = FIELD_BOOLEAN, .description = (what) }
#define DOC_AND_END                                                                                \
    TEXT("doc", "A description, copied to the header and the reference"), {                        \
        0                                                                                          \
    }

static const Field base_dimension_fields[] = {
    TEXT("unit", "Its base unit, declared under units"),
    TEXT("symbol", "Its symbol in dimension formulas, such as L"),
    BOOLEAN("logarithmic", "It is a gain, so only products that have a name are allowed"),
    BOOLEAN("vector", "Also make a 3-vector type"),
    DOC_AND_END,
};

static const Field dimension_fields[] = {
    TEXT("is", "A product of powers of dimensions"),
    BOOLEAN("distinct", "A C type of its own, apart from others of the same dimension"),
    TEXT("level_of", "For a level: the dimension that it is the logarithm of"),
    TEXT("per_decade", "For a level: the gain that stands for ten times as much"),
    TEXT("unit", "For a level: the unit that it is held in"),
    BOOLEAN("vector", "Also make a 3-vector type"),
    DOC_AND_END,
};

static const Field product_fields[] = {TEXT("is", "a * b = c, or a / b = c"), DOC_AND_END};

static const Field prefix_fields[] = {
    TEXT("factor", "A positive number"),
    WORDS("symbol", "Its symbol, or a list with the usual one first"),
    WORDS("aliases", "Other spellings of its name"),
    WORDS("sets", "The sets it is in, which a unit can take whole"),
    DOC_AND_END,
};

static const Field unit_fields[] = {
    TEXT("is", "Its size in other units; a base unit has none"),
    WORDS("symbol", "Its symbol, or a list with the usual one first"),
    WORDS("aliases", "Other names"),
    WORDS("plural", "Its plural, where that is not regular"),
    WORDS("spellings", "Other names that text may have. They get no C name"),
    WORDS("loose_symbols", "Symbols that mean it only where nothing else fits the dimension"),
    BOOLEAN("turns", "It is a whole turn, so a bare reciprocal time is no rate of it"),
    WORDS("prefixes", "The prefixes and sets of prefixes that it takes"),
    TEXT("dimension", "The named dimension that it measures"),
    TEXT("origin", "Where its scale has zero"),
    TEXT("reference", "For a unit of a level: the quantity at which it reads 0"),
    TEXT("uncertainty", "The standard uncertainty of a measured unit"),
    DOC_AND_END,
};

static const Field constant_fields[] = {
    TEXT("is", "Its value"),
    TEXT("uncertainty", "Its standard uncertainty"),
    TEXT("dimension", "Its named dimension"),
    WORDS("aliases", "Other names"),
    DOC_AND_END,
};

static const Field ambiguous_fields[] = {
    WORDS("candidates", "The units that it could mean"),
    BOOLEAN("only_in_text", "A spec's own expressions still read it as a prefix and a unit"),
    DOC_AND_END};

static const Field store_fields[] = {
    TEXT("unit", "The unit that it is counted in"),
    TEXT("rep", "An integer type of its own"),
    TEXT("origin", "What its points are counted from, such as 0 degC"),
    DOC_AND_END,
};

static const Field system_fields[] = {
    WORDS("base", "Base units; base dimensions not listed keep theirs"),
    TEXT("rep", "double, float, long-double, int8 to int64, uint8 to uint64, or a name under reps"),
    {"store", FIELD_ENTRIES, "For integers: how each dimension is counted", store_fields, true},
    DOC_AND_END,
};

static const Field rep_fields[] = {
    TEXT("type", "The C type"),
    TEXT("header", "The header that declares it: name.h or <name.h>"),
    BOOLEAN("operators", "C's own + - * / == and conversions work on it"),
    TEXT("add", "T f(T, T)"),
    TEXT("sub", "T f(T, T)"),
    TEXT("mul", "T f(T, T)"),
    TEXT("div", "T f(T, T)"),
    TEXT("from_ratio", "T f(long long numerator, long long denominator)"),
    TEXT("from_double", "T f(double)"),
    TEXT("to_double", "double f(T)"),
    TEXT("eq", "bool f(T, T)"),
    TEXT("lt", "bool f(T, T)"),
    DOC_AND_END,
};

static const Field frame_fields[] = {WORDS("axes", "Its two or three axes; three are right-handed"),
                                     DOC_AND_END};

static const Field record_fields[] = {
    TEXT("is", "The type of a matrix: rows / columns, or rows * columns"),
    TEXT("covariance_of", "The record or vector that it is the covariance matrix of"),
    DOC_AND_END,
};

static const Field member_fields[] = {TEXT("is", "The type of the field"), DOC_AND_END};

static const Field formula_fields[] = {
    {.key = "is", .kind = FIELD_TREE, .description = "The expression, or one for each field"},
    {.key = "let",
     .kind = FIELD_TREE,
     .description = "Names for values; each may use those before it"},
    {.key = "args",
     .kind = FIELD_ARGUMENTS,
     .description = "Names with their types, or names alone to infer them"},
    TEXT("returns", "The type of the result"),
    TEXT("updates", "The argument that the result replaces"),
    TEXT("uncertainty_of", "The formula to give the standard uncertainty of"),
    TEXT("derivative_of", "The formula to differentiate"),
    TEXT("by", "The argument to differentiate by"),
    DOC_AND_END,
};

static const Field check_fields[] = {TEXT("is", "A comparison that must hold"), DOC_AND_END};

static const Field lint_fields[] = {
    {.key = "names",
     .kind = FIELD_TABLE,
     .description = "Names in C code, each with its unit or `any`"},
    {.key = "suffixes",
     .kind = FIELD_TABLE,
     .description = "Ends of names, each with its unit or `none`"},
    DOC_AND_END,
};

const Field spec_fields[] = {
    TEXT("name", "The prefix of the C names and of the files"),
    TEXT("version", "The version of the spec format: 1"),
    WORDS("include", "Bundled specs, or paths relative to this file"),
    {"base_dimensions", FIELD_ENTRIES, "Independent dimensions", base_dimension_fields, false},
    {"dimensions", FIELD_ENTRIES, "Named dimensions, each a C type", dimension_fields, true},
    {"products", FIELD_LINES, "Table entries that the dimension alone cannot settle",
     product_fields, true},
    {"prefixes", FIELD_ENTRIES, "Prefixes of units", prefix_fields, true},
    {"units", FIELD_ENTRIES, "Units", unit_fields, true},
    {"ambiguous", FIELD_ENTRIES, "Words with several meanings, which are refused", ambiguous_fields,
     true},
    {"constants", FIELD_ENTRIES, "Typed constants", constant_fields, true},
    {"systems", FIELD_ENTRIES, "Choices of base units and number type", system_fields, false},
    {"reps", FIELD_ENTRIES, "Number types of your own", rep_fields, false},
    {"frames", FIELD_ENTRIES, "Frames of reference, each with its axes", frame_fields, true},
    {"records", FIELD_RECORDS, "Structs of quantities, and matrices", record_fields, true},
    {"formulas", FIELD_ENTRIES, "Checked formulas, each a C function", formula_fields, true},
    {"checks", FIELD_LINES, "Comparisons that must hold", check_fields, true},
    {"lint", FIELD_GROUP, "What `unitgen lint` should know of your C code", lint_fields, false},
    DOC_AND_END,
};

typedef struct Validator {
    Arena *arena;
    Diag *diag;
} Validator;

const Field *field_members(Arena *arena, const Field *section) {
    static const char *const prototypes[] = {NULL, "T f(T)", "T f(T, T)", "T f(T, T, T)"};
    if (section->fields != rep_fields)
        return section->fields;
    LIST(Field) members = {0};
    for (const Field *field = rep_fields; field->key; field++)
        LIST_PUSH(arena, members, *field);
    OPERATION_EACH (operation)
        if (operation->library)
            LIST_PUSH(arena, members,
                      (Field)TEXT(operation->needs, prototypes[operation->shape->count]));
    LIST_PUSH(arena, members, (Field){0});
    return members.items;
}

static Node *new_node(const Validator *v, NodeKind kind, Place place, const char *text) {
    Node *node = ARENA_NEW(v->arena, Node);
    *node = (Node){.kind = kind, .place = place, .text = text};
    return node;
}

static void add(const Validator *v, Node *node, const Node *key, const Node *value) {
    if (value)
        LIST_PUSH(v->arena, node->pairs, (Pair){key, value});
}

static const Node *mismatch(const Validator *v, const Node *node, const char *name,
                            const char *expected) {
    static const char *const found[] = {"text", "a list", "a mapping"};
    diag_error(v->diag, node->place, "'%s' must be %s, not %s", name, expected, found[node->kind]);
    return NULL;
}

static const Node *as_text(const Validator *v, const Node *node, const char *name) {
    if (node->kind != NODE_SCALAR)
        return mismatch(v, node, name, "text");
    if (text_equal(name, "doc"))
        return node;
    if (node_is_empty(node)) {
        diag_error(v->diag, node->place, "'%s' has no value", name);
        diag_help(v->diag, "text that starts with # needs quotes");
        return NULL;
    }
    if (text_starts_with(node->text, "“") || text_starts_with(node->text, "‘") ||
        text_starts_with(node->text, "„")) {
        diag_error(v->diag, node->place, "curly quotes are not quotes in YAML");
        diag_help(v->diag, "use straight quotes: \" or '");
        return NULL;
    }
    return node;
}

static const Node *as_boolean(const Validator *v, const Node *node, const char *name) {
    if (text_in_words("true True TRUE yes Yes YES on On ON", node->text))
        return new_node(v, NODE_SCALAR, node->place, "true");
    if (!text_in_words("false False FALSE no No NO off Off OFF", node->text))
        diag_error(v->diag, node->place, "'%s' must be true or false", name);
    return NULL;
}

static const Node *as_words(const Validator *v, const Node *node, const char *name) {
    if (node->kind == NODE_MAPPING)
        return mismatch(v, node, name, "text or a list");
    Node *words = new_node(v, NODE_SEQUENCE, node->place, "");
    if (node->kind == NODE_SCALAR)
        add(v, words, NULL, as_text(v, node, name));
    LIST_EACH (Pair, item, node->pairs)
        add(v, words, NULL, as_text(v, item.value, name));
    return words;
}

static const Node *as_arguments(const Validator *v, const Node *node, const Field *field) {
    if (node->kind == NODE_SCALAR)
        return mismatch(v, node, field->key, "a list or a mapping");
    Node *table = new_node(v, NODE_MAPPING, node->place, "");
    table->early_merge = node->early_merge;
    LIST_EACH (Pair, pair, node->pairs) {
        if (!pair.key && pair.value->kind == NODE_MAPPING && pair.value->pairs.count == 1)
            pair = pair.value->pairs.items[0];
        if (pair.key)
            add(v, table, pair.key,
                node_is_empty(pair.value) ? pair.value : as_text(v, pair.value, pair.key->text));
        else if (as_text(v, pair.value, field->key))
            add(v, table, pair.value, new_node(v, NODE_SCALAR, pair.value->place, ""));
    }
    return table;
}

static const Node *as_tree(const Validator *v, const Node *node, const char *name) {
    if (node->kind == NODE_SEQUENCE)
        return mismatch(v, node, name, "text or a mapping");
    if (node->kind == NODE_SCALAR)
        return as_text(v, node, name);
    Node *tree = new_node(v, NODE_MAPPING, node->place, "");
    tree->in_braces = node->in_braces;
    LIST_EACH (Pair, pair, node->pairs)
        add(v, tree, pair.key,
            node_is_empty(pair.value) ? pair.value : as_tree(v, pair.value, pair.key->text));
    return tree;
}

static void report_unknown_key(const Validator *v, const Node *mapping, Pair pair,
                               const Field *fields) {
    const char *key = pair.key->text;
    const bool split_at_comma = mapping->in_braces && node_is_empty(pair.value);
    if (split_at_comma && is_digit(key[0]) && !strchr(key, ')')) {
        diag_error(v->diag, pair.key->place, "a comma in a number makes '%s' a key of its own",
                   key);
        diag_help(v->diag,
                  "write a decimal point, not a decimal comma, and no thousands separator");
        return;
    }
    diag_error(v->diag, pair.key->place, "unknown key '%s'", key);
    if (strstr(key, "\u00A0"))
        diag_help(v->diag, "it has a no-break space in it; use plain spaces");
    else if (strstr(key, "“") || strstr(key, "‘"))
        diag_help(v->diag, "curly quotes are not quotes in YAML");
    else if (text_equal(key, "covariance_of"))
        diag_help(v->diag, "give the covariance a name of its own under 'records', and use that");
    else if (split_at_comma && strchr(key, ':'))
        diag_help(v->diag, "put a space after the colon");
    else if (split_at_comma)
        diag_help(v->diag, "inside braces a comma ends a value; put text with commas in quotes");
    StringList known = {0};
    for (; fields->key; fields++)
        LIST_PUSH(v->arena, known, fields->key);
    suggest_among(v->arena, v->diag, key, &known);
}

static const Node *as_field(const Validator *v, const Node *node, const Field *field);

static Node *as_fields(const Validator *v, const Node *node, const Field *fields) {
    Node *entry = new_node(v, NODE_MAPPING, node->place, "");
    LIST_EACH (Pair, pair, node->pairs) {
        const Field *field = fields;
        while (field->key && !text_equal(field->key, pair.key->text))
            field++;
        if (field->key)
            add(v, entry, pair.key, as_field(v, pair.value, field));
        else
            report_unknown_key(v, node, pair, fields);
    }
    return entry;
}

static const Node *as_entry(const Validator *v, Pair pair, const Field *section) {
    const size_t errors = v->diag->errors;
    const Node *node = pair.value;
    const Field *first = field_members(v->arena, section);
    Node *entry = NULL;
    if (node->kind == NODE_MAPPING) {
        entry = as_fields(v, node, first);
    } else {
        entry = new_node(v, NODE_MAPPING, node->place, "");
        const char *name = pair.key ? pair.key->text : section->key;
        if (section->text_is_first_field && !node_is_empty(node) &&
            (node->kind == NODE_SCALAR || first->kind == FIELD_WORDS))
            add(v, entry, new_node(v, NODE_SCALAR, node->place, first->key),
                as_field(v, node, first));
        else if (!node_is_empty(node))
            mismatch(v, node, name,
                     section->text_is_first_field ? "text or a mapping" : "a mapping");
    }
    entry->hash = node->hash;
    if (v->diag->errors > errors)
        add(v, entry, new_node(v, NODE_SCALAR, node->place, SCHEMA_BROKEN_KEY), node);
    return entry;
}

/* Moves the keys that are the record's own fields under the key "fields". */
static const Node *as_record(const Validator *v, Pair pair, const Field *section) {
    static const Field member = {
        .key = "fields", .fields = member_fields, .text_is_first_field = true};
    if (pair.value->kind != NODE_MAPPING)
        return as_entry(v, pair, section);
    const size_t errors = v->diag->errors;
    Node *known = new_node(v, NODE_MAPPING, pair.value->place, "");
    Node *fields = new_node(v, NODE_MAPPING, pair.value->place, "");
    LIST_EACH (Pair, inner, pair.value->pairs) {
        if (text_in_words("is covariance_of doc", inner.key->text))
            add(v, known, inner.key, inner.value);
        else
            add(v, fields, inner.key, as_entry(v, inner, &member));
    }
    Node *entry = as_fields(v, known, section->fields);
    entry->hash = pair.value->hash;
    if (fields->pairs.count > 0)
        add(v, entry, new_node(v, NODE_SCALAR, fields->place, member.key), fields);
    if (v->diag->errors > errors)
        add(v, entry, new_node(v, NODE_SCALAR, entry->place, SCHEMA_BROKEN_KEY), pair.value);
    return entry;
}

static const Node *as_section(const Validator *v, const Node *node, const Field *section) {
    const NodeKind kind = section->kind == FIELD_LINES ? NODE_SEQUENCE : NODE_MAPPING;
    if (node_is_empty(node))
        return NULL;
    if (node->kind != kind)
        return mismatch(v, node, section->key, kind == NODE_SEQUENCE ? "a list" : "a mapping");
    Node *entries = new_node(v, kind, node->place, "");
    LIST_EACH (Pair, pair, node->pairs)
        add(v, entries, pair.key,
            (section->kind == FIELD_RECORDS ? as_record : as_entry)(v, pair, section));
    return entries;
}

static const Node *as_field(const Validator *v, const Node *node, const Field *field) {
    switch (field->kind) {
    case FIELD_TEXT:
        return as_text(v, node, field->key);
    case FIELD_BOOLEAN:
        return as_boolean(v, node, field->key);
    case FIELD_WORDS:
        return as_words(v, node, field->key);
    case FIELD_ARGUMENTS:
        return as_arguments(v, node, field);
    case FIELD_TABLE:
    case FIELD_GROUP:
        if (node->kind != NODE_MAPPING)
            return node_is_empty(node) ? NULL : mismatch(v, node, field->key, "a mapping");
        return field->fields ? as_fields(v, node, field->fields) : as_arguments(v, node, field);
    case FIELD_TREE:
        return as_tree(v, node, field->key);
    case FIELD_ENTRIES:
    case FIELD_RECORDS:
    case FIELD_LINES:
        return as_section(v, node, field);
    }
    return NULL;
}

const Node *schema_validate(Arena *arena, Diag *diag, const Node *root) {
    const Validator v = {arena, diag};
    if (root->kind != NODE_MAPPING) {
        diag_error(diag, root->place, "a spec is a mapping of keys such as 'name' and 'units'");
        return NULL;
    }
    /* A newer format may have other keys, and complaints about them would only mislead. */
    const Node *version = node_get(root, "version");
    if (version && !text_in_words("1 1.0", version->text)) {
        diag_error(diag, version->place, "unknown spec version '%s'; this unitgen reads version 1",
                   version->text);
        return NULL;
    }
    return as_fields(&v, root, spec_fields);
}
