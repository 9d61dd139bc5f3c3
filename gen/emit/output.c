#include "emit/output.h"

#include "base/path.h"
#include "base/platform.h"
#include "base/source.h"
#include "emit/depfile.h"

#include <string.h>

typedef struct Pending {
    const char *path;
    const Buffer *text;
    Draft *draft; /* NULL while there is nothing to put in place */
} Pending;

typedef LIST(Pending) PendingList;

static bool holds(const char *path, const Buffer *text) {
    const FileStatus status = file_status(path);
    if (status.sort != FILE_IS_REGULAR || status.size != text->length)
        return false;
    Buffer old = {0};
    const bool same = file_read(path, text->length, &old) == 0 && old.length == text->length &&
                      (!old.length || memcmp(old.bytes, text->bytes, old.length) == 0);
    buffer_free(&old);
    return same;
}

static bool fail(Arena *arena, Diag *diag, const char *action, const char *path) {
    diag_error(diag, (Place){0}, "cannot %s '%s': %s", action, path, platform_error(arena));
    return false;
}

static bool make_folders(Arena *arena, Diag *diag, const char *folder) {
    const size_t length = strlen(folder);
    for (size_t end = path_root_length(folder) + 1; end <= length; end++) {
        if (end < length && !path_is_separator(folder[end]))
            continue;
        const char *path = text_copy(arena, folder, end);
        if (file_status(path).sort == FILE_IS_MISSING && !folder_create(path))
            return fail(arena, diag, "create the folder", path);
    }
    return true;
}

static bool prepare(Arena *arena, Diag *diag, Pending *file) {
    if (holds(file->path, file->text))
        return true;
    const FileStatus status = file_status(file->path);
    if (status.is_link) { /* it stays one, and what it points to is replaced */
        const char *target = file_real_path(arena, file->path);
        if (!target)
            return fail(arena, diag, "follow the link", file->path);
        file->path = target;
    }
    if (status.sort != FILE_IS_MISSING && (status.sort != FILE_IS_REGULAR || status.is_read_only)) {
        diag_error(diag, (Place){0}, "cannot write '%s': it is %s", file->path,
                   status.sort == FILE_IS_REGULAR ? "read-only" : "not a regular file");
        return false;
    }
    file->draft = draft_begin(arena, file->path);
    return (file->draft && draft_write(file->draft, file->text)) ||
           fail(arena, diag, "write", file->path);
}

static bool put_in_place(Arena *arena, Diag *diag, const Pending *file, bool touch) {
    if (file->draft)
        return draft_replace(file->draft) || fail(arena, diag, "replace", file->path);
    return !touch || file_touch(file->path) || fail(arena, diag, "touch", file->path);
}

static bool write_all(Arena *arena, Diag *diag, PendingList *files, bool touch) {
    bool ok = true;
    for (size_t i = 0; ok && i < files->count; i++)
        ok = prepare(arena, diag, &files->items[i]);
    LIST_EACH (Pending, file, *files)
        if (ok && file.draft && !draft_seal(file.draft))
            ok = fail(arena, diag, "write", file.path);
    LIST_EACH (Pending, file, *files)
        ok = ok && put_in_place(arena, diag, &file, touch);
    LIST_EACH (Pending, file, *files)
        if (file.draft)
            draft_end(file.draft);
    return ok;
}

/* Neither an interrupt nor a second run may leave the header of one run beside another's source. */
static bool write_in_turn(Arena *arena, Diag *diag, const Destination *destination,
                          PendingList *files) {
    Turn *turn = turn_begin(arena, destination->folder);
    if (!turn)
        return fail(arena, diag, "open the folder", destination->folder);
    const bool ok = write_all(arena, diag, files, destination->depfile != NULL);
    turn_end(turn);
    return ok;
}

bool outputs_write(Arena *arena, Diag *diag, const Destination *destination,
                   const OutputList *files) {
    PendingList pending = {0};
    StringList targets = {0};
    for (size_t i = 0; i < files->count; i++) {
        LIST_PUSH(arena, targets, path_in(arena, destination->folder, files->items[i].name));
        LIST_PUSH(arena, pending, (Pending){targets.items[i], &files->items[i].text, NULL});
    }
    Buffer dependencies = {0};
    bool ok =
        !destination->depfile || depfile_text(diag, &targets, &destination->inputs, &dependencies);
    if (destination->depfile)
        LIST_PUSH(arena, pending, (Pending){destination->depfile, &dependencies, NULL});
    ok = ok && make_folders(arena, diag, destination->folder) &&
         (!destination->depfile ||
          make_folders(arena, diag, path_beside(arena, destination->depfile, ""))) &&
         write_in_turn(arena, diag, destination, &pending);
    buffer_free(&dependencies);
    return ok;
}

bool outputs_are_current(Arena *arena, Diag *diag, const char *folder, const OutputList *files) {
    const size_t errors = diag->errors;
    LIST_EACH (Output, file, *files) {
        const char *path = path_in(arena, folder, file.name);
        if (!holds(path, &file.text))
            diag_error(diag, (Place){0}, "'%s' is %s", path,
                       file_status(path).sort == FILE_IS_MISSING ? "missing" : "stale");
    }
    if (diag->errors > errors)
        diag_help(diag, "run the same command without --check");
    return diag->errors == errors;
}

void outputs_free(OutputList *files) {
    for (size_t i = 0; i < files->count; i++)
        buffer_free(&files->items[i].text);
}
