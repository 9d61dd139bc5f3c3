/* Strings, and a buffer to build them in. */
#ifndef UNITGEN_BASE_TEXT_H
#define UNITGEN_BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

/* To MinGW, `printf` names Microsoft's formats, which have no %zu. */
#ifdef __MINGW_PRINTF_FORMAT
#define FORMAT_STYLE __MINGW_PRINTF_FORMAT
#else
#define FORMAT_STYLE printf
#endif
#define PRINTF_LIKE(index) __attribute__((format(FORMAT_STYLE, index, (index) + 1)))
#define VPRINTF_LIKE(index) __attribute__((format(FORMAT_STYLE, index, 0)))

/* Zeroed, it is empty. End it with buffer_free or buffer_finish. */
typedef struct Buffer {
    char *bytes;
    size_t length;
    size_t capacity;
} Buffer;

void buffer_write(Buffer *buffer, const char *bytes, size_t length);
void buffer_add(Buffer *buffer, const char *text);
void buffer_put(Buffer *buffer, char byte);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) VPRINTF_LIKE(2);
/* Adds `separator` first unless the buffer is empty. */
void buffer_join(Buffer *buffer, const char *separator, const char *text);
const char *buffer_text(Buffer *buffer);
void buffer_free(Buffer *buffer);
/* Moves the text into the arena. */
char *buffer_finish(Buffer *buffer, Arena *arena);

char *text_copy(Arena *arena, const char *bytes, size_t length);
char *text_concat(Arena *arena, const char *first, const char *second);
char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *text_upper(Arena *arena, const char *text);
char *text_lower(Arena *arena, const char *text);
/* "a, b or c", with `last` as " or ". */
char *text_list(Arena *arena, const StringList *items, const char *last);
bool text_equal(const char *a, const char *b);
bool text_starts_with(const char *text, const char *start);
bool text_ends_with(const char *text, const char *end);
bool text_in_list(const StringList *list, const char *text);
/* `words` is separated by single spaces. */
bool text_in_words(const char *words, const char *text);
StringList text_split(Arena *arena, const char *text, char separator);

/* These hold for ASCII only, whatever the locale. */
static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
static inline bool is_lower(char c) {
    return c >= 'a' && c <= 'z';
}
static inline bool is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}
static inline bool is_letter(char c) {
    return is_lower(c) || is_upper(c);
}
static inline bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
static inline bool is_identifier_byte(char c) {
    return is_letter(c) || is_digit(c) || c == '_';
}

/* A letter, then letters, digits and single underscores; no underscore at the end. */
bool text_is_name(const char *text);

#endif
