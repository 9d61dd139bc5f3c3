#ifndef UNITGEN_BASE_UTF8_H
#define UNITGEN_BASE_UTF8_H

#include "base/text.h"

#include <stdint.h>

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* The length of the first character of NUL-terminated text, or 0 if it is not valid UTF-8. */
size_t utf8_decode(const char *text, uint32_t *code_point);
void utf8_encode(Buffer *buffer, uint32_t code_point);
size_t utf8_count(const char *text, size_t length);
/* Control characters, and those that break lines or reorder the text around them. */
bool utf8_is_control(uint32_t code_point);
/* Input must not reach the terminal as control codes or broken UTF-8. Returns the columns used. */
size_t text_add_printable(Buffer *out, const char *text, size_t length);

#endif
