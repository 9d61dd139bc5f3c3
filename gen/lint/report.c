#include "lint/report.h"

#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

const char *const tag_names[TAGS] = {"unit-scale", "unit-dimension", "unit-kind"};

static int in_order(const void *first, const void *second) {
    const Finding *a = &((const Reported *)first)->finding;
    const Finding *b = &((const Reported *)second)->finding;
    const int by_file = strcmp(a->site.file, b->site.file);
    if (by_file || a->site.start == b->site.start)
        return by_file ? by_file : strcmp(a->message, b->message);
    return a->site.start < b->site.start ? -1 : 1;
}

/* The comment may end the first line of what is reported, or its last. */
static bool is_ignored(Sources *sources, Site site) {
    static const char mark[] = "unitgen: ignore";
    return strstr(sources_position(sources, site).text, mark) ||
           strstr(sources_position(sources, (Site){site.file, site.end, site.end}).text, mark);
}

ReportList report_select(Sources *sources, const FindingList *findings) {
    Arena *arena = sources->arena;
    ReportList reports = {0};
    Map seen = {0};
    LIST_EACH (Finding, finding, *findings) {
        if (finding.is_withdrawn || !finding.site.file || is_ignored(sources, finding.site))
            continue;
        const Position position = sources_position(sources, finding.site);
        const char *key =
            text_format(arena, "%s:%zu:%s", position.path, position.line, finding.cause);
        if (map_get(&seen, key) == MAP_MISSING)
            LIST_PUSH(arena, reports, (Reported){finding, position});
        map_set(&seen, arena, key, 0);
    }
    if (reports.count > 0)
        qsort(reports.items, reports.count, sizeof *reports.items, in_order);
    return reports;
}

static void add_line(Buffer *out, Position at, const char *level, const char *text) {
    text_add_printable(out, at.path, strlen(at.path));
    buffer_format(out, ":%zu:%zu: %s: ", at.line, at.column, level);
    text_add_printable(out, text, strlen(text));
}

static void add_excerpt(Buffer *out, Position at) {
    const size_t indent = strspn(at.text, " \t");
    const size_t column = at.column > indent ? at.column - indent : 1;
    buffer_add(out, "    ");
    text_add_printable(out, at.text + indent, strlen(at.text + indent));
    buffer_format(out, "\n    %*s", (int)column, "^");
    for (size_t i = at.column + 1; i < at.end_column; i++)
        buffer_put(out, '~');
    buffer_put(out, '\n');
}

void report_as_text(Sources *sources, const ReportList *reports, Buffer *out) {
    LIST_EACH (Reported, report, *reports) {
        add_line(out, report.position, "warning", report.finding.message);
        buffer_format(out, " [%s]\n", tag_names[report.finding.tag]);
        add_excerpt(out, report.position);
        if (report.finding.help)
            buffer_format(out, "    help: %s\n", report.finding.help);
        LIST_EACH (Note, note, report.finding.notes) {
            add_line(out, sources_position(sources, note.site), "note", note.text);
            buffer_put(out, '\n');
        }
    }
}

/* JSON must be UTF-8, which a path or a parser's message need not be. */
static const char *valid_text(Arena *arena, const char *text) {
    Buffer valid = {0};
    text_add_printable(&valid, text, strlen(text));
    return buffer_finish(&valid, arena);
}

static const char *uri_of(Arena *arena, const char *path) {
    Buffer uri = {0};
    buffer_add(&uri, *path == '/' ? "file://" : "");
    for (; *path; path++)
        if (is_identifier_byte(*path) || strchr("/.-~", *path))
            buffer_put(&uri, *path);
        else
            buffer_format(&uri, "%%%02X", (unsigned char)*path);
    return buffer_finish(&uri, arena);
}

static Value *add_placed(Value *list, Position at, const char *message) {
    Value *view = list_add_record(list);
    record_set_text(view, "file", valid_text(list->arena, at.path));
    record_set_text(view, "uri", uri_of(list->arena, at.path));
    record_set_integer(view, "line", (long long)at.line);
    record_set_integer(view, "column", (long long)at.column);
    record_set_integer(view, "end_column", (long long)at.end_column);
    record_set_text(view, "message", valid_text(list->arena, message));
    record_set_integer(view, "index", (long long)list->items.count - 1);
    return view;
}

const Value *report_view(Sources *sources, const ReportList *reports) {
    Value *list = value_list(sources->arena);
    LIST_EACH (Reported, report, *reports) {
        Value *view = add_placed(list, report.position, report.finding.message);
        record_set_text(view, "tag", tag_names[report.finding.tag]);
        record_set_text(view, "help", report.finding.help);
        Value *notes = record_set_list(view, "notes");
        LIST_EACH (Note, note, report.finding.notes)
            add_placed(notes, sources_position(sources, note.site), note.text);
    }
    return list;
}
