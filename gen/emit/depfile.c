#include "emit/depfile.h"

#include "base/platform.h"

#include <string.h>

static bool add_path(Diag *diag, Buffer *out, const char *path) {
    /* Make and Ninja share no way to quote these, and Make would run what follows a ';'. */
    if (strpbrk(path, "\n\r\t;|=") || (strchr(path, '\\') && !path_is_separator('\\'))) {
        diag_error(diag, (Place){0},
                   "a depfile cannot name '%s': it has one of ; | = \\ or a control character",
                   path);
        return false;
    }
    /* On Windows both take a drive's colon as it is, and a slash between folders. */
    const char *root_end = path + path_root_length(path);
    for (; *path; path++) {
        if (*path == ' ' || *path == '#' || (*path == ':' && path >= root_end))
            buffer_put(out, '\\');
        if (*path == '$')
            buffer_put(out, '$');
        buffer_put(out, (char)(path_is_separator(*path) ? '/' : *path));
    }
    return true;
}

bool depfile_text(Diag *diag, const StringList *targets, const StringList *inputs, Buffer *out) {
    bool ok = true;
    LIST_EACH (const char *, target, *targets) {
        buffer_add(out, out->length ? " " : "");
        ok = ok && add_path(diag, out, target);
    }
    buffer_put(out, ':');
    LIST_EACH (const char *, input, *inputs) {
        buffer_add(out, " \\\n  ");
        ok = ok && add_path(diag, out, input);
    }
    buffer_put(out, '\n');
    /* Empty rules, so that Make carries on when an input has been deleted. A % would be a pattern.
     */
    LIST_EACH (const char *, input, *inputs) {
        if (!ok || strchr(input, '%'))
            continue;
        add_path(diag, out, input);
        buffer_add(out, ":\n");
    }
    return ok;
}
