#include "lint/report.h"

#include "base/path.h"
#include "base/source.h"
#include "base/utf8.h"
#include "emit/output.h"

#include <errno.h>
#include <string.h>

static const char heading[] =
    "# unitgen lint baseline 1: file, tag, function and code of each known finding";

static const char *folder_of(Sources *sources, const char *path) {
    return path_absolute(sources->arena, sources->folder, path_beside(sources->arena, path, "."));
}

/* Spaces and comments are left out, so that a line may be laid out anew. */
static const char *entry_of(Arena *arena, const char *folder, Reported report) {
    Buffer entry = {0};
    const char *path = path_relative(arena, folder, report.finding.site.file, true);
    text_add_printable(&entry, path, strlen(path));
    buffer_format(&entry, "\t%s\t%s\t", tag_names[report.finding.tag], report.finding.within);
    for (const char *c = report.position.text; *c && !text_starts_with(c, "//"); c++) {
        if (text_starts_with(c, "/*"))
            c = strstr(c, "*/") ? strstr(c, "*/") + 1 : c + strlen(c) - 1;
        else if (!is_blank(*c))
            buffer_put(&entry, *c);
    }
    return buffer_finish(&entry, arena);
}

/* Its lines after the heading. Gives 0, the errno value, or -1 for a file that is no baseline. */
static int read_entries(Arena *arena, const char *path, StringList *entries) {
    Buffer bytes = {0};
    const int error = file_read(path, SIZE_MAX - 1, &bytes);
    const char *text = buffer_finish(&bytes, arena);
    text += text_starts_with(text, "\xEF\xBB\xBF") ? 3 : 0;
    const StringList lines = text_split(arena, text, '\n');
    LIST_EACH (const char *, line, lines)
        LIST_PUSH(arena, *entries, text_copy(arena, line, strcspn(line, "\r")));
    return error ? error : !*text || text_starts_with(text, heading) ? 0 : -1;
}

bool baseline_write(Sources *sources, Diag *diag, const char *path, const ReportList *reports) {
    Arena *arena = sources->arena;
    if (read_entries(arena, path, &(StringList){0}) < 0) {
        diag_error(diag, (Place){0}, "'%s' is not a baseline, so it is not overwritten", path);
        return false;
    }
    const Destination destination = {.folder = path_beside(arena, path, ".")};
    OutputList files = {0};
    LIST_PUSH(arena, files, (Output){.name = path_file_name(path)});
    /* The folder must exist before paths can be made from it. */
    bool ok = outputs_write(arena, diag, &destination, &(OutputList){0});
    const char *folder = folder_of(sources, path);
    buffer_format(&files.items[0].text, "%s\n", heading);
    LIST_EACH (Reported, report, *reports)
        buffer_format(&files.items[0].text, "%s\n", entry_of(arena, folder, report));
    ok = ok && outputs_write(arena, diag, &destination, &files);
    outputs_free(&files);
    return ok;
}

bool baseline_apply(Sources *sources, Diag *diag, const char *path, ReportList *reports) {
    Arena *arena = sources->arena;
    StringList entries = {0};
    const int error = read_entries(arena, path, &entries);
    if (error) {
        diag_error(diag, (Place){0}, "cannot read the baseline '%s': %s", path,
                   error < 0 ? "--write-baseline did not make it" : strerror(error));
        return false;
    }
    Map counts = {0};
    LIST_EACH (const char *, entry, entries) {
        const size_t count = map_get(&counts, entry);
        map_set(&counts, arena, entry, count == MAP_MISSING ? 1 : count + 1);
    }
    const char *folder = folder_of(sources, path);
    ReportList fresh = {0};
    LIST_EACH (Reported, report, *reports) {
        const char *entry = entry_of(arena, folder, report);
        const size_t count = map_get(&counts, entry);
        if (count == MAP_MISSING || count == 0)
            LIST_PUSH(arena, fresh, report);
        else
            map_set(&counts, arena, entry, count - 1);
    }
    *reports = fresh;
    return true;
}
