#include "emit/output.h"

#include "base/source.h"
#include "emit/depfile.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct Pending {
    const char *path;
    const Buffer *text;
    const char *temporary;
    int descriptor; /* -1 while there is nothing to put in place */
    bool named;     /* the temporary path exists */
} Pending;

typedef LIST(Pending) PendingList;

static const char *path_in(Arena *arena, const char *folder, const char *name) {
    return text_format(arena, "%s%s%s", folder, text_ends_with(folder, "/") ? "" : "/", name);
}

static bool holds(const char *path, const Buffer *text) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
        (size_t)status.st_size != text->length)
        return false;
    Buffer old = {0};
    const bool same = file_read(path, text->length, &old) == 0 && old.length == text->length &&
                      (!old.length || memcmp(old.bytes, text->bytes, old.length) == 0);
    buffer_free(&old);
    return same;
}

static bool fail(Diag *diag, const char *action, const char *path) {
    diag_error(diag, (Place){0}, "cannot %s '%s': %s", action, path, strerror(errno));
    return false;
}

static bool make_folders(Arena *arena, Diag *diag, const char *folder) {
    char *path = text_concat(arena, folder, "/");
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (access(path, F_OK) != 0 && mkdir(path, 0777) != 0 && errno != EEXIST)
            return fail(diag, "create the folder", path);
        *slash = '/';
    }
    return true;
}

/* Where the system has them, a file with no name, of which even a kill leaves nothing. */
static void open_temporary(Arena *arena, Pending *file) {
    file->temporary =
        path_beside(arena, file->path,
                    text_format(arena, ".%s.%ld.tmp", path_file_name(file->path), (long)getpid()));
    unlink(file->temporary);
#ifdef O_TMPFILE
    if (access("/proc/self/fd", F_OK) == 0)
        file->descriptor =
            open(path_beside(arena, file->path, "."), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#endif
    if (file->descriptor >= 0)
        return;
    file->descriptor = open(file->temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    file->named = file->descriptor >= 0;
}

/* A link stays one: it is what it points to that is replaced. */
static bool follow_link(Arena *arena, Diag *diag, Pending *file) {
    struct stat status;
    if (lstat(file->path, &status) != 0 || !S_ISLNK(status.st_mode))
        return true;
    char *target = realpath(file->path, NULL);
    if (!target)
        return fail(diag, "follow the link", file->path);
    file->path = text_concat(arena, target, "");
    free(target);
    return true;
}

static bool prepare(Arena *arena, Diag *diag, Pending *file) {
    struct stat status;
    if (holds(file->path, file->text))
        return true;
    if (!follow_link(arena, diag, file))
        return false;
    const bool exists = stat(file->path, &status) == 0;
    if (exists && (!S_ISREG(status.st_mode) || !(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)))) {
        diag_error(diag, (Place){0}, "cannot write '%s': it is %s", file->path,
                   S_ISREG(status.st_mode) ? "read-only" : "not a regular file");
        return false;
    }
    open_temporary(arena, file);
    if (file->descriptor < 0)
        return fail(diag, "write", file->path);
    if (exists) /* some file systems have no modes to keep */
        fchmod(file->descriptor, status.st_mode & ACCESSPERMS);
    for (size_t done = 0; done < file->text->length;) {
        const ssize_t written =
            write(file->descriptor, file->text->bytes + done, file->text->length - done);
        if (written < 0 && errno != EINTR)
            return fail(diag, "write", file->path);
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

static bool give_name(Arena *arena, Diag *diag, Pending *file) {
    if (file->descriptor < 0 || file->named)
        return true;
    file->named = linkat(AT_FDCWD, text_format(arena, "/proc/self/fd/%d", file->descriptor),
                         AT_FDCWD, file->temporary, AT_SYMLINK_FOLLOW) == 0;
    return file->named || fail(diag, "write", file->path);
}

static bool put_in_place(Diag *diag, Pending *file, bool touch) {
    if (file->descriptor < 0)
        return !touch || utimensat(AT_FDCWD, file->path, NULL, 0) == 0 ||
               fail(diag, "touch", file->path);
    file->named = rename(file->temporary, file->path) != 0;
    return !file->named || fail(diag, "replace", file->path);
}

static bool write_all(Arena *arena, Diag *diag, PendingList *files, bool touch) {
    bool ok = true;
    for (size_t i = 0; ok && i < files->count; i++)
        ok = prepare(arena, diag, &files->items[i]);
    /* An interrupt must not leave the header of one run beside the source of another. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    for (size_t i = 0; ok && i < files->count; i++)
        ok = give_name(arena, diag, &files->items[i]);
    for (size_t i = 0; ok && i < files->count; i++)
        ok = put_in_place(diag, &files->items[i], touch);
    LIST_EACH (Pending, file, *files) {
        if (file.named)
            unlink(file.temporary);
        if (file.descriptor >= 0 && close(file.descriptor) != 0)
            ok = fail(diag, "write", file.path);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ok;
}

bool outputs_write(Arena *arena, Diag *diag, const Destination *destination,
                   const OutputList *files) {
    PendingList pending = {0};
    StringList targets = {0};
    for (size_t i = 0; i < files->count; i++) {
        LIST_PUSH(arena, targets, path_in(arena, destination->folder, files->items[i].name));
        LIST_PUSH(
            arena, pending,
            (Pending){.path = targets.items[i], .text = &files->items[i].text, .descriptor = -1});
    }
    Buffer dependencies = {0};
    bool ok =
        !destination->depfile || depfile_text(diag, &targets, &destination->inputs, &dependencies);
    if (destination->depfile)
        LIST_PUSH(arena, pending,
                  (Pending){.path = destination->depfile, .text = &dependencies, .descriptor = -1});
    ok = ok && make_folders(arena, diag, destination->folder) &&
         (!destination->depfile ||
          make_folders(arena, diag, path_beside(arena, destination->depfile, ".")));
    const int folder = ok ? open(destination->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;
    if (ok && folder < 0)
        ok = fail(diag, "open the folder", destination->folder);
    if (folder >= 0) {
        /* Two runs take turns. Without locks each file is still whole. */
        flock(folder, LOCK_EX);
        ok = write_all(arena, diag, &pending, destination->depfile != NULL);
        close(folder);
    }
    buffer_free(&dependencies);
    return ok;
}

bool outputs_are_current(Arena *arena, Diag *diag, const char *folder, const OutputList *files) {
    const size_t errors = diag->errors;
    LIST_EACH (Output, file, *files) {
        const char *path = path_in(arena, folder, file.name);
        if (!holds(path, &file.text))
            diag_error(diag, (Place){0}, "'%s' is %s", path,
                       access(path, F_OK) == 0 ? "stale" : "missing");
    }
    if (diag->errors > errors)
        diag_help(diag, "run the same command without --check");
    return diag->errors == errors;
}

void outputs_free(OutputList *files) {
    for (size_t i = 0; i < files->count; i++)
        buffer_free(&files->items[i].text);
}
