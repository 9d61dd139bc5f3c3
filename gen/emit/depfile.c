#include "emit/depfile.h"

#include <string.h>

static bool add_path(Diag *diag, Buffer *out, const char *path) {
    /* Make and Ninja share no way to quote these, and Make would run what follows a ';'. */
    if (strpbrk(path, "\n\r\t;|=\\")) {
        diag_error(diag, (Place){0},
                   "a depfile cannot name '%s': it has one of ; | = \\ or a control character",
                   path);
        return false;
    }
    for (; *path; path++) {
        if (strchr(" #:", *path))
            buffer_put(out, '\\');
        if (*path == '$')
            buffer_put(out, '$');
        buffer_put(out, *path);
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
