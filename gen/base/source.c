#include "base/source.h"

#include "base/limits.h"
#include "base/platform.h"
#include "base/utf8.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

int file_read(const char *path, size_t limit, Buffer *contents) {
    FILE *file = file_open(path);
    if (!file)
        return errno;
    char chunk[1 << 16];
    size_t got = 0;
    while (contents->length <= limit && (got = fread(chunk, 1, sizeof chunk, file)) > 0)
        buffer_write(contents, chunk, got);
    const int error = ferror(file) ? errno : 0;
    fclose(file);
    return error;
}

static uint32_t utf16_unit(const char *bytes, bool big_endian) {
    return (uint32_t)(unsigned char)bytes[!big_endian] << 8 | (unsigned char)bytes[big_endian];
}

/* A lone surrogate or an odd last byte comes out as invalid UTF-8, and is reported as that. */
static void decode_utf16(Buffer *out, const char *bytes, size_t length, bool big_endian) {
    for (size_t i = 0; i + 1 < length; i += 2) {
        uint32_t unit = utf16_unit(bytes + i, big_endian);
        const uint32_t next = i + 3 < length ? utf16_unit(bytes + i + 2, big_endian) : 0;
        if ((unit & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            unit = 0x10000 + ((unit & 0x3FF) << 10 | (next & 0x3FF));
            i += 2;
        }
        utf8_encode(out, unit);
    }
    if (length % 2)
        buffer_put(out, '\xFF');
}

static size_t normalise_line_ends(char *text, size_t length) {
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        if (text[i] != '\r')
            text[kept++] = text[i];
        else if (text[i + 1] != '\n')
            text[kept++] = '\n';
    }
    text[kept] = '\0';
    return kept;
}

static bool validate(Diag *diag, const Source *source, bool was_utf16) {
    for (size_t i = 0; i < source->length;) {
        uint32_t c = 0;
        const size_t size = utf8_decode(source->text + i, &c);
        const Place place = {.source = source, .offset = i};
        if (size == 0 && was_utf16) {
            diag_error(diag, place, "the file is not valid UTF-16");
            return false;
        }
        if (size == 0) {
            diag_error(diag, place,
                       "byte 0x%02X is not UTF-8; the file may be in Windows-1252 or Latin-1", c);
            diag_help(diag, "save the file as UTF-8");
            return false;
        }
        if (c != '\n' && c != '\t' &&
            (c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029)) {
            diag_error(diag, place, "control character U+%04X in the file", c);
            return false;
        }
        i += size;
    }
    return true;
}

const Source *source_decode(Arena *arena, Diag *diag, const char *name, const char *bytes,
                            size_t length) {
    if (length > LIMIT_FILE_BYTES) {
        diag_error(diag, place_of_text(arena, name, ""),
                   "the file is larger than the limit of %d MiB", LIMIT_FILE_BYTES >> 20);
        return NULL;
    }
    const bool big_endian =
        length >= 2 && (memcmp(bytes, "\xFE\xFF", 2) == 0 || (!bytes[0] && bytes[1]));
    const bool little_endian =
        length >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || (bytes[0] && !bytes[1]));
    Buffer decoded = {0};
    if (big_endian || little_endian)
        decode_utf16(&decoded, bytes, length, big_endian);
    else
        buffer_write(&decoded, bytes, length);
    length = decoded.length;
    char *text = buffer_finish(&decoded, arena);
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    while (text_starts_with(text, byte_order_mark)) {
        text += strlen(byte_order_mark);
        length -= strlen(byte_order_mark);
    }
    Source *source = ARENA_NEW(arena, Source);
    *source = (Source){name, text, normalise_line_ends(text, length)};
    return validate(diag, source, big_endian || little_endian) ? source : NULL;
}

const Source *source_read(Arena *arena, Diag *diag, const char *path, Place asked_at) {
    Buffer contents = {0};
    const int error = file_read(path, LIMIT_FILE_BYTES, &contents);
    const Source *source = NULL;
    if (error)
        diag_error(diag, asked_at, "cannot read '%s': %s", path, strerror(error));
    else
        source = source_decode(arena, diag, path, buffer_text(&contents), contents.length);
    buffer_free(&contents);
    return source;
}
