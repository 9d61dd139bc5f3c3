#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Leaves room for a NUL after the extra bytes. */
static void reserve(Buffer *buffer, size_t extra) {
    if (buffer->bytes && buffer->length + extra < buffer->capacity)
        return;
    buffer->capacity = 2 * (buffer->length + extra) + 64;
    char *bytes = realloc(buffer->bytes, buffer->capacity);
    if (!bytes)
        out_of_memory();
    buffer->bytes = bytes;
}

void buffer_write(Buffer *buffer, const char *bytes, size_t length) {
    if (length == 0)
        return;
    reserve(buffer, length);
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
}

void buffer_add(Buffer *buffer, const char *text) {
    buffer_write(buffer, text, strlen(text));
}

void buffer_put(Buffer *buffer, char byte) {
    reserve(buffer, 1);
    buffer->bytes[buffer->length++] = byte;
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    reserve(buffer, 0);
    const size_t room = buffer->capacity - buffer->length;
    const size_t length =
        (size_t)vsnprintf(buffer->bytes + buffer->length, room, format, arguments);
    if (length >= room) {
        reserve(buffer, length);
        vsnprintf(buffer->bytes + buffer->length, length + 1, format, again);
    }
    buffer->length += length;
    va_end(again);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_join(Buffer *buffer, const char *separator, const char *text) {
    if (buffer->length > 0)
        buffer_add(buffer, separator);
    buffer_add(buffer, text);
}

const char *buffer_text(Buffer *buffer) {
    reserve(buffer, 0);
    buffer->bytes[buffer->length] = '\0';
    return buffer->bytes;
}

void buffer_free(Buffer *buffer) {
    free(buffer->bytes);
    *buffer = (Buffer){0};
}

char *buffer_finish(Buffer *buffer, Arena *arena) {
    char *text = text_copy(arena, buffer->bytes, buffer->length);
    buffer_free(buffer);
    return text;
}

char *text_copy(Arena *arena, const char *bytes, size_t length) {
    return arena_grow(arena, bytes, length, length + 1);
}

char *text_concat(Arena *arena, const char *first, const char *second) {
    const size_t length = strlen(first);
    const size_t rest = strlen(second) + 1;
    char *text = arena_grow(arena, first, length, length + rest);
    memcpy(text + length, second, rest);
    return text;
}

char *text_format(Arena *arena, const char *format, ...) {
    Buffer buffer = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&buffer, format, arguments);
    va_end(arguments);
    return buffer_finish(&buffer, arena);
}

char *text_lower(Arena *arena, const char *text) {
    char *copy = text_concat(arena, text, "");
    for (char *c = copy; *c; c++)
        if (is_upper(*c))
            *c = (char)(*c - 'A' + 'a');
    return copy;
}

char *text_upper(Arena *arena, const char *text) {
    char *upper = text_copy(arena, text, strlen(text));
    for (char *c = upper; *c; c++)
        if (is_lower(*c))
            *c = (char)(*c - 'a' + 'A');
    return upper;
}

char *text_list(Arena *arena, const StringList *items, const char *last) {
    Buffer buffer = {0};
    for (size_t i = 0; i < items->count; i++)
        buffer_join(&buffer, i + 1 == items->count ? last : ", ", items->items[i]);
    return buffer_finish(&buffer, arena);
}

bool text_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool text_starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

bool text_ends_with(const char *text, const char *end) {
    return strlen(text) >= strlen(end) && text_equal(text + strlen(text) - strlen(end), end);
}

bool text_in_list(const StringList *list, const char *text) {
    LIST_EACH (const char *, item, *list)
        if (text_equal(item, text))
            return true;
    return false;
}

bool text_in_words(const char *words, const char *text) {
    const size_t length = strlen(text);
    if (length == 0 || strchr(text, ' '))
        return false;
    for (const char *at = strstr(words, text); at; at = strstr(at + 1, text))
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

StringList text_split(Arena *arena, const char *text, char separator) {
    StringList parts = {0};
    for (;;) {
        const char *end = strchr(text, separator);
        LIST_PUSH(arena, parts, text_copy(arena, text, end ? (size_t)(end - text) : strlen(text)));
        if (!end)
            return parts;
        text = end + 1;
    }
}

bool text_is_name(const char *text) {
    if (!is_letter(text[0]))
        return false;
    for (const char *c = text; *c; c++)
        if (!is_identifier_byte(*c) || (*c == '_' && (c[1] == '_' || c[1] == '\0')))
            return false;
    return true;
}
