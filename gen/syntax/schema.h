/* The shape of a spec: which keys go where. Drives both validation and the JSON Schema. */
#ifndef UNITGEN_SYNTAX_SCHEMA_H
#define UNITGEN_SYNTAX_SCHEMA_H

#include "syntax/yaml_tree.h"

typedef enum FieldKind {
    FIELD_TEXT,
    FIELD_BOOLEAN,
    FIELD_WORDS,     /* text, or a list of texts */
    FIELD_ARGUMENTS, /* a list of names, or a mapping from names to text or nothing */
    FIELD_ENTRIES,   /* a mapping from names to entries with `fields` */
    FIELD_TABLE,     /* a mapping from names to text */
    FIELD_GROUP,     /* a mapping with `fields` */
    FIELD_LINES,     /* a list of entries with `fields` */
    FIELD_TREE,      /* text, or a mapping from names to more trees */
    FIELD_RECORDS,   /* as FIELD_ENTRIES, but any other key of an entry is a field of the record */
} FieldKind;

/* An array of fields ends with a NULL key. An entry written as text is its first field. */
typedef struct Field {
    const char *key;
    FieldKind kind;
    const char *description;
    const struct Field *fields;
    bool text_is_first_field;
} Field;

extern const Field spec_fields[];

/* Its `fields`, and for a number type also a key for each function of the C library. */
const Field *field_members(Arena *arena, const Field *section);

/* Reports every key and value of the wrong shape, and returns the tree without them. */
const Node *schema_validate(Arena *arena, Diag *diag, const Node *root);

/*
 * In the tree returned, every entry is a mapping, FIELD_WORDS is a sequence, FIELD_ARGUMENTS is a
 * mapping, and a boolean is "true" or absent. A record's own fields are entries under its key
 * "fields". An entry that had an error has this key.
 */
#define SCHEMA_BROKEN_KEY " broken"

#endif
