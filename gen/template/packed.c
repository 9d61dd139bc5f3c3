#include "template/packed.h"

#include <string.h>

/* Code goes on a new line past this. C11 promises lines of 4,095 characters. */
enum { LONG_LINE = 400 };

static const char *after_literal(const char *text) {
    const char quote = *text++;
    while (*text && *text != quote && *text != '\n')
        text += text[0] == '\\' && text[1] ? 2 : 1;
    return text + (*text == quote);
}

/* Blanks, comments, and line ends that a backslash continues. */
static const char *after_gap(const char *text) {
    for (;;) {
        const char *close = text_starts_with(text, "/*") ? strstr(text + 2, "*/") : NULL;
        if (close)
            text = close + 2;
        else if (text_starts_with(text, "\\\n"))
            text += 2;
        else if (*text == ' ')
            text++;
        else
            return text;
    }
}

/* One line as the preprocessor sees it, with a space for each gap. Returns the next. */
static const char *read_line(Buffer *line, const char *text) {
    for (text = after_gap(text); *text && *text != '\n';) {
        const char *end = *text == '"' || *text == '\'' ? after_literal(text) : text + 1;
        buffer_write(line, text, (size_t)(end - text));
        text = after_gap(end);
        if (text > end && *text && *text != '\n')
            buffer_put(line, ' ');
    }
    return text + (*text == '\n');
}

void filter_packed(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    size_t column = 0;
    bool after_directive = false;
    while (*text) {
        Buffer line = {0};
        text = read_line(&line, text);
        if (line.length > 0) {
            const bool is_directive = line.bytes[0] == '#';
            const bool breaks = is_directive || after_directive || column + line.length > LONG_LINE;
            if (column > 0)
                buffer_put(out, breaks ? '\n' : ' ');
            buffer_write(out, line.bytes, line.length);
            column = (breaks ? 0 : column + 1) + line.length;
            after_directive = is_directive;
        }
        buffer_free(&line);
    }
}
