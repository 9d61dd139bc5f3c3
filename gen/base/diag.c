#include "base/diag.h"

#include "base/limits.h"
#include "base/utf8.h"

#include <string.h>

enum { CONTEXT_BYTES = 100, MESSAGE_BYTES = 1500 };

/* Quotes, escapes and folded lines make a scalar's source longer than its text. */
static size_t resolve_offset(Place place) {
    const char *text = place.source->text;
    if (!place.scalar)
        return place.offset;
    size_t at = place.offset;
    for (size_t i = 0; i <= place.within && place.scalar[i]; i++) {
        const char wanted = place.scalar[i];
        const size_t from = at;
        while (text[at] && text[at] != wanted && !(is_blank(wanted) && is_blank(text[at])))
            at++;
        if (!text[at] || at - from > CONTEXT_BYTES)
            return place.offset;
        at += i < place.within;
    }
    return at;
}

static size_t line_of(const Source *source, size_t offset) {
    size_t line = 1;
    for (size_t i = 0; i < offset; i++)
        line += source->text[i] == '\n';
    return line;
}

size_t place_line(Place place) {
    return line_of(place.source, resolve_offset(place));
}

Place place_within(Place place, size_t within) {
    if (place.scalar)
        place.within += within;
    else
        place.offset += within;
    return place;
}

Place place_of_text(Arena *arena, const char *name, const char *text) {
    Source *source = ARENA_NEW(arena, Source);
    *source = (Source){name, text, strlen(text)};
    return (Place){.source = source};
}

static void write_source_line(Buffer *out, const Source *source, size_t line_start, size_t offset) {
    const char *text = source->text;
    size_t from = offset - line_start > CONTEXT_BYTES ? offset - CONTEXT_BYTES : line_start;
    while (from > line_start && utf8_is_continuation(text[from]))
        from--;
    size_t to = offset;
    while (to < source->length && text[to] != '\n' && to - offset < CONTEXT_BYTES)
        to++;
    buffer_add(out, "    ");
    const size_t columns = text_add_printable(out, text + from, offset - from);
    text_add_printable(out, text + offset, to - offset);
    buffer_format(out, "\n    %*s^\n", (int)columns, "");
}

VPRINTF_LIKE(2) static void write_message(Buffer *out, const char *format, va_list arguments) {
    Buffer message = {0};
    buffer_vformat(&message, format, arguments);
    const bool too_long = message.length > MESSAGE_BYTES;
    text_add_printable(out, buffer_text(&message), too_long ? MESSAGE_BYTES : message.length);
    buffer_add(out, too_long ? "...\n" : "\n");
    buffer_free(&message);
}

VPRINTF_LIKE(4)
static void report(Diag *diag, Place place, const char *level, const char *format,
                   va_list arguments) {
    if (diag->muted)
        return;
    if (!place.source) {
        buffer_format(&diag->text, "unitgen: %s: ", level);
        write_message(&diag->text, format, arguments);
        return;
    }
    const Source *source = place.source;
    const size_t offset = resolve_offset(place);
    size_t line_start = offset;
    while (line_start > 0 && source->text[line_start - 1] != '\n')
        line_start--;
    text_add_printable(&diag->text, source->name, strlen(source->name));
    buffer_format(&diag->text, ":%zu:%zu: %s: ", line_of(source, offset),
                  utf8_count(source->text + line_start, offset - line_start) + 1, level);
    write_message(&diag->text, format, arguments);
    write_source_line(&diag->text, source, line_start, offset);
}

void diag_error(Diag *diag, Place place, const char *format, ...) {
    diag->muted = ++diag->errors > LIMIT_ERRORS;
    if (diag->errors == LIMIT_ERRORS + 1)
        buffer_format(&diag->text, "unitgen: error: more than %d errors; the rest are not shown\n",
                      LIMIT_ERRORS);
    va_list arguments;
    va_start(arguments, format);
    report(diag, place, "error", format, arguments);
    va_end(arguments);
}

void diag_warning(Diag *diag, Place place, const char *format, ...) {
    diag->muted = ++diag->warnings > LIMIT_ERRORS;
    if (diag->warnings == LIMIT_ERRORS + 1)
        buffer_format(&diag->text,
                      "unitgen: warning: more than %d warnings; the rest are not shown\n",
                      LIMIT_ERRORS);
    va_list arguments;
    va_start(arguments, format);
    report(diag, place, "warning", format, arguments);
    va_end(arguments);
}

void diag_note(Diag *diag, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(diag, place, "note", format, arguments);
    va_end(arguments);
}

void diag_help(Diag *diag, const char *format, ...) {
    if (diag->muted)
        return;
    buffer_add(&diag->text, "    help: ");
    va_list arguments;
    va_start(arguments, format);
    write_message(&diag->text, format, arguments);
    va_end(arguments);
}

bool diag_is_full(const Diag *diag) {
    return diag->errors > LIMIT_ERRORS;
}
