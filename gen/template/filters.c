#include "template/filters.h"

#include "base/utf8.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_WIDTH = 96, CODE_WIDTH = 112 };

/* Steps over one character. True if it may be copied; false for controls and broken UTF-8. */
static bool next_printable(const char **text, size_t *length) {
    uint32_t c = 0;
    const size_t size = utf8_decode(*text, &c);
    *length = size ? size : 1;
    *text += *length;
    return size > 0 && !utf8_is_control(c);
}

/* One line, with nothing that opens or closes a comment, joins lines or makes a trigraph. */
static void filter_comment(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    char previous = ' ';
    for (size_t length = 0; *text;) {
        const char *start = text;
        const char c = *text;
        const bool printable = next_printable(&text, &length);
        if ((previous == '*' && c == '/') || (previous == '/' && c == '*') ||
            (previous == '?' && c == '?'))
            buffer_put(out, ' ');
        buffer_write(out, printable ? start : " ", printable ? length : 1);
        previous = c;
    }
    if (previous == '\\')
        buffer_put(out, '.');
    if (previous == '*' || previous == '/' || previous == '?')
        buffer_put(out, ' ');
}

static void put_c_byte(Buffer *out, char c) {
    if (c == '\\' || c == '"' || c == '\'')
        buffer_put(out, '\\');
    if (c >= ' ' && c <= '~' && c != '?') /* which could start a trigraph */
        buffer_put(out, c);
    else
        buffer_format(out, "\\%03o", (unsigned char)c);
}

static void filter_string(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    buffer_put(out, '"');
    for (; *text; text++)
        put_c_byte(out, *text);
    buffer_put(out, '"');
}

static void filter_chars(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    for (; *text; text++) {
        buffer_put(out, '\'');
        put_c_byte(out, *text);
        buffer_add(out, "',");
    }
}

/* The argument is further characters to escape: "<" keeps it from ending an HTML script. */
static void filter_json(Buffer *out, const char *text, const char *argument) {
    buffer_put(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            buffer_put(out, '\\');
        if ((unsigned char)*text < ' ' || (argument && strchr(argument, *text)))
            buffer_format(out, "\\u%04x", (unsigned)*text);
        else
            buffer_put(out, *text);
    }
    buffer_put(out, '"');
}

static void filter_markdown(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    const char *first = text;
    const size_t digits = strspn(text, "0123456789");
    for (size_t length = 0; *text;) {
        const char *start = text;
        const bool printable = next_printable(&text, &length);
        const bool inside_word = *start == '_' && start > first && is_identifier_byte(start[-1]) &&
                                 start[-1] != '_' && is_identifier_byte(*text) && *text != '_';
        const bool starts_list = start == first + digits && strchr(digits ? ".)" : "-+=", *start) &&
                                 (!digits || *text == ' ');
        if (*start == '<')
            buffer_add(out, "&lt;");
        else if (*start == '&')
            buffer_add(out, "&amp;");
        else {
            if (starts_list || (strchr("\\`*_[]>|#~$", *start) && !inside_word))
                buffer_put(out, '\\');
            buffer_write(out, printable ? start : " ", printable ? length : 1);
        }
    }
}

static void filter_upper(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    for (; *text; text++)
        buffer_put(out, (char)(is_lower(*text) ? *text - 'a' + 'A' : *text));
}

static void filter_pad(Buffer *out, const char *text, const char *argument) {
    const size_t width = argument ? strtoul(argument, NULL, 10) : 0;
    buffer_add(out, text);
    for (size_t column = utf8_count(text, strlen(text)); column < width && column < LINE_WIDTH;
         column++)
        buffer_put(out, ' ');
}

/* Fills lines, breaking only at line ends of the text, or at spaces if it has none. */
static void filter_wrap(Buffer *out, const char *text, const char *argument) {
    const char *line_break = argument ? argument : "\n";
    const char *last_line = strrchr(line_break, '\n');
    const size_t indent = last_line ? strlen(last_line + 1) : 0;
    const char *stops = strchr(text, '\n') ? "\n" : " ";
    size_t column = indent;
    for (text += strspn(text, " \n"); *text; text += strspn(text, " \n")) {
        const size_t length = strcspn(text, stops);
        const size_t width = utf8_count(text, length);
        const bool would_join_lines = out->length > 0 && out->bytes[out->length - 1] == '\\';
        if (column > indent && column + 1 + width > LINE_WIDTH && !would_join_lines) {
            buffer_add(out, line_break);
            column = indent;
        } else if (column > indent) {
            buffer_put(out, ' ');
            column++;
        }
        buffer_write(out, text, length);
        text += length;
        column += width;
    }
}

/* How bad a break at this space would be: deep in parentheses, or in the middle of a term. */
static int break_cost(const char *space, int depth) {
    enum { PER_LEVEL = 4 };
    int cost = PER_LEVEL - 1;
    if (space[-1] == ';' || space[-1] == ',' || strchr("?:|&", space[1]))
        cost = 0;
    else if (strchr("+-<", space[1]) && (space[2] == ' ' || space[2] == '='))
        cost = 1;
    else if (strchr("*/", space[1]) && space[2] == ' ')
        cost = 2;
    else if (space[-1] != '=')
        cost = 100 * PER_LEVEL;
    return depth * PER_LEVEL + cost;
}

/* Breaks a line of C where a person would. Each line keeps at least a third of its room. */
static void filter_fold(Buffer *out, const char *text, const char *argument) {
    const char *line_break = argument ? argument : "\n";
    const char *last_line = strrchr(line_break, '\n');
    const size_t indent = last_line ? strlen(last_line + 1) : 0;
    const size_t room = indent < CODE_WIDTH / 2 ? CODE_WIDTH - indent : CODE_WIDTH / 2;
    for (size_t left = strlen(text); left > room;) {
        size_t best = 0;
        int least = INT_MAX;
        int depth = 0;
        for (size_t i = 0; i + 2 < left && (i <= room || !best); i++) {
            depth += (text[i] == '(') - (text[i] == ')');
            if (text[i] == ' ' && i > room / 3 && break_cost(text + i, depth) <= least) {
                least = break_cost(text + i, depth);
                best = i;
            }
        }
        if (!best)
            break;
        buffer_write(out, text, best);
        buffer_add(out, line_break);
        text += best + 1;
        left -= best + 1;
    }
    buffer_add(out, text);
}

static void filter_macro(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    filter_wrap(out, text, " \\\n    ");
}

/* Release 1.1 had a filter that packed C into long lines. Templates that name it still work. */
static void filter_unchanged(Buffer *out, const char *text, const char *argument) {
    (void)argument;
    buffer_add(out, text);
}

const Filter filters[] = {
    {"comment", filter_comment}, {"string", filter_string},     {"chars", filter_chars},
    {"json", filter_json},       {"markdown", filter_markdown}, {"upper", filter_upper},
    {"pad", filter_pad},         {"wrap", filter_wrap},         {"fold", filter_fold},
    {"macro", filter_macro},     {"packed", filter_unchanged},  {NULL, NULL},
};

const Filter *filter_find(const char *name) {
    for (const Filter *filter = filters; filter->name; filter++)
        if (text_equal(filter->name, name))
            return filter;
    return NULL;
}
