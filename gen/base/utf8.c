#include "base/utf8.h"

size_t utf8_decode(const char *text, uint32_t *code_point) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)text[0];
    *code_point = lead;
    if (lead < 0x80)
        return 1;
    if (lead < 0xC0 || lead > 0xF4)
        return 0;
    const size_t length = 2U + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t value = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!utf8_is_continuation(text[i]))
            return 0;
        value = value << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    if (value < smallest[length] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    *code_point = value;
    return length;
}

void utf8_encode(Buffer *buffer, uint32_t code_point) {
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    int rest = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    buffer_put(buffer, (char)(lead[rest] | code_point >> (6 * rest)));
    while (rest-- > 0)
        buffer_put(buffer, (char)(0x80 | ((code_point >> (6 * rest)) & 0x3F)));
}

size_t utf8_count(const char *text, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !utf8_is_continuation(text[i]);
    return count;
}

bool utf8_is_control(uint32_t c) {
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0x200E || c == 0x200F || c == 0x61C ||
           (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

size_t text_add_printable(Buffer *out, const char *text, size_t length) {
    size_t columns = 0;
    for (size_t i = 0; i < length; columns++) {
        uint32_t code_point = 0;
        const size_t size = utf8_decode(text + i, &code_point);
        if (size == 0 || utf8_is_control(code_point))
            buffer_put(out, is_blank(text[i]) ? ' ' : '?');
        else
            buffer_write(out, text + i, size);
        i += size ? size : 1;
    }
    return columns;
}
