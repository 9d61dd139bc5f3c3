#include "template/value.h"

#include "base/hash.h"

#include <stdio.h>

Key key_of(const char *text) {
    return (Key){text, hash_text(HASH_START, text)};
}

const Value *value_flag(bool flag) {
    static const Value true_value = {.kind = VALUE_TRUE};
    return flag ? &true_value : NULL;
}

static Value *value_new(Arena *arena, ValueKind kind) {
    Value *value = ARENA_NEW(arena, Value);
    value->kind = kind;
    value->arena = arena;
    return value;
}

const Value *value_text(Arena *arena, const char *text) {
    if (!text)
        return NULL;
    Value *value = value_new(arena, VALUE_TEXT);
    value->text = text;
    value->length = strlen(text);
    return value;
}

const Value *value_integer(Arena *arena, long long number) {
    char digits[24];
    return value_text(
        arena, text_copy(arena, digits, (size_t)snprintf(digits, sizeof digits, "%lld", number)));
}

Value *value_list(Arena *arena) {
    return value_new(arena, VALUE_LIST);
}

Value *value_record(Arena *arena) {
    return value_new(arena, VALUE_RECORD);
}

const Value *value_strings(Arena *arena, const StringList *strings) {
    Value *list = value_list(arena);
    LIST_EACH (const char *, text, *strings)
        list_add(list, value_text(arena, text));
    return list;
}

void list_add(Value *list, const Value *item) {
    LIST_PUSH(list->arena, list->items, item);
}

Value *list_add_record(Value *list) {
    Value *record = value_record(list->arena);
    list_add(list, record);
    return record;
}

void record_set(Value *record, const char *key, const Value *value) {
    LIST_PUSH(record->arena, record->members, (Member){key_of(key), value});
}

void record_set_text(Value *record, const char *key, const char *text) {
    record_set(record, key, value_text(record->arena, text));
}

void record_set_integer(Value *record, const char *key, long long number) {
    record_set(record, key, value_integer(record->arena, number));
}

void record_set_flag(Value *record, const char *key, bool flag) {
    record_set(record, key, value_flag(flag));
}

Value *record_set_list(Value *record, const char *key) {
    Value *list = value_list(record->arena);
    record_set(record, key, list);
    return list;
}

Value *record_set_record(Value *record, const char *key) {
    Value *inner = value_record(record->arena);
    record_set(record, key, inner);
    return inner;
}

const Member *record_find(const Value *record, Key key) {
    for (size_t i = 0; i < record->members.count; i++) {
        const Member *member = &record->members.items[i];
        if (member->key.hash == key.hash)
            return member;
    }
    return NULL;
}

bool value_is_true(const Value *value) {
    return value && (value->kind != VALUE_TEXT || value->length > 0) &&
           (value->kind != VALUE_LIST || value->items.count > 0);
}
