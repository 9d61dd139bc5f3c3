#include "base/path.h"

#include "base/platform.h"

const char *path_file_name(const char *path) {
    const char *name = path + path_root_length(path);
    for (const char *at = name; *at; at++)
        if (path_is_separator(*at))
            name = at + 1;
    return name;
}

const char *path_in(Arena *arena, const char *folder, const char *name) {
    const bool needs_separator = *path_file_name(folder) != '\0';
    return text_format(arena, "%s%s%s", folder, needs_separator ? "/" : "", name);
}

const char *path_beside(Arena *arena, const char *file, const char *relative) {
    if (path_root_length(relative) > 0)
        return relative;
    return text_format(arena, "%.*s%s", (int)(path_file_name(file) - file), file, relative);
}
