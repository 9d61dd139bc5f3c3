#include "lint/sources.h"

#include "base/source.h"
#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

const char *path_absolute(Arena *arena, const char *folder, const char *path) {
    if (path[0] != '/')
        path = text_format(arena, "%s/%s", folder, path);
    char *real = realpath(path, NULL);
    path = text_concat(arena, real ? real : path, "");
    free(real);
    return path;
}

const char *path_relative(Arena *arena, const char *folder, const char *path, bool may_climb) {
    const char *start = text_concat(arena, folder, text_ends_with(folder, "/") ? "" : "/");
    size_t shared = 0;
    for (size_t i = 0; start[i] && start[i] == path[i]; i++)
        shared = start[i] == '/' ? i + 1 : shared;
    const char *relative = path + shared;
    for (const char *c = start + shared; *c; c++)
        relative = *c == '/' ? text_concat(arena, "../", relative) : relative;
    return may_climb || !start[shared] ? relative : path;
}

/* As bytes, since offsets count those. One that cannot be read is empty. */
static const SourceFile *file_of(Sources *sources, const char *path) {
    Arena *arena = sources->arena;
    const size_t index = map_get(&sources->index, path);
    if (index != MAP_MISSING)
        return sources->files.items[index];
    Buffer bytes = {0};
    file_read(path, UINT32_MAX - 1, &bytes);
    SourceFile *file = ARENA_NEW(arena, SourceFile);
    file->source.name = path_relative(arena, sources->folder, path, false);
    file->source.length = bytes.length;
    const char *text = file->source.text = buffer_finish(&bytes, arena);
    LIST_PUSH(arena, file->line_starts, 0);
    for (uint32_t i = 0; i < file->source.length; i++)
        if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n'))
            LIST_PUSH(arena, file->line_starts, i + 1);
    map_set(&sources->index, arena, path, sources->files.count);
    LIST_PUSH(arena, sources->files, file);
    return file;
}

static size_t line_index(const SourceFile *file, size_t offset) {
    size_t low = 0;
    for (size_t high = file->line_starts.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(file->line_starts.items[middle] <= offset ? &low : &high) = middle;
    }
    return low;
}

static size_t within(size_t offset, size_t low, size_t high) {
    return offset < low ? low : offset > high ? high : offset;
}

Position sources_position(Sources *sources, Site site) {
    const SourceFile *file = file_of(sources, site.file);
    const size_t line = line_index(file, site.start);
    const size_t line_start = file->line_starts.items[line];
    const char *text = file->source.text + line_start;
    const size_t line_end = line_start + strcspn(text, "\r\n");
    const size_t start = within(site.start, line_start, line_end);
    const size_t end = within(site.end, start, line_end);
    return (Position){file->source.name, line + 1, utf8_count(text, start - line_start) + 1,
                      utf8_count(text, end - line_start) + 1 + (end == start),
                      text_copy(sources->arena, text, line_end - line_start)};
}

Place sources_place_of_text(Sources *sources, Site site, const char *text) {
    const SourceFile *file = file_of(sources, site.file);
    const Position position = sources_position(sources, site);
    const char *quoted = strstr(position.text, text_format(sources->arena, "\"%s\"", text));
    if (!quoted)
        return place_of_text(
            sources->arena,
            text_format(sources->arena, "%s:%zu: annotation", position.path, position.line), text);
    return (Place){.source = &file->source,
                   .offset = file->line_starts.items[position.line - 1] +
                             (size_t)(quoted - position.text) + 1};
}
