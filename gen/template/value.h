/* The data that a template sees. NULL is false. */
#ifndef UNITGEN_TEMPLATE_VALUE_H
#define UNITGEN_TEMPLATE_VALUE_H

#include "base/text.h"

#include <stdint.h>

typedef enum ValueKind { VALUE_TRUE, VALUE_TEXT, VALUE_LIST, VALUE_RECORD } ValueKind;

typedef struct Value Value;

/* A name with its 64-bit hash, by which alone it is looked up. */
typedef struct Key {
    const char *text;
    uint64_t hash;
} Key;

typedef struct Member {
    Key key;
    const Value *value;
} Member;

struct Value {
    ValueKind kind;
    Arena *arena;
    union {
        struct {
            const char *text;
            size_t length;
        };
        LIST(const Value *) items;
        LIST(Member) members;
    };
};

Key key_of(const char *text);

const Value *value_flag(bool flag);
/* The text must outlive the value. NULL gives false. */
const Value *value_text(Arena *arena, const char *text);
const Value *value_integer(Arena *arena, long long number);
Value *value_list(Arena *arena);
const Value *value_strings(Arena *arena, const StringList *strings);
Value *value_record(Arena *arena);

void list_add(Value *list, const Value *item);
/* Adds an empty record, and returns it. */
Value *list_add_record(Value *list);

/* A key is set once. */
void record_set(Value *record, const char *key, const Value *value);
void record_set_text(Value *record, const char *key, const char *text);
void record_set_integer(Value *record, const char *key, long long number);
void record_set_flag(Value *record, const char *key, bool flag);
Value *record_set_list(Value *record, const char *key);
Value *record_set_record(Value *record, const char *key);
const Member *record_find(const Value *record, Key key);

/* Empty text and empty lists are false too. */
bool value_is_true(const Value *value);

#endif
