/* Linux, macOS and the BSDs. */
#include "base/platform.h"

#include "base/path.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

const char *platform_error(Arena *arena) {
    return text_concat(arena, strerror(errno), "");
}

StringList program_start(Arena *arena, int argc, char **argv) {
    /* Past a limit on file size, a write should fail and be cleaned up, not kill the program. */
    signal(SIGXFSZ, SIG_IGN);
    StringList arguments = {0};
    for (int i = 1; i < argc; i++)
        LIST_PUSH(arena, arguments, argv[i]);
    return arguments;
}

bool program_print(FILE *stream, const char *text) {
    return fputs(text, stream) != EOF && fflush(stream) != EOF;
}

void program_allow_stack(size_t bytes) {
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) != 0 || stack.rlim_cur >= bytes)
        return;
    stack.rlim_cur = stack.rlim_max < bytes ? stack.rlim_max : bytes;
    setrlimit(RLIMIT_STACK, &stack);
}

/* NULL where the system does not say. */
static const char *own_path(Arena *arena) {
#ifdef __APPLE__
    char path[PATH_MAX];
    uint32_t size = sizeof path;
    return _NSGetExecutablePath(path, &size) == 0 ? file_real_path(arena, path) : NULL;
#else
    return file_real_path(arena, "/proc/self/exe");
#endif
}

const char *program_hand_over(Arena *arena, const char *name, const StringList *arguments) {
    const char *self = own_path(arena);
    const char *program = self ? path_beside(arena, self, name) : name;
    StringList all = {0};
    LIST_PUSH(arena, all, program);
    LIST_EACH (const char *, argument, *arguments)
        LIST_PUSH(arena, all, argument);
    LIST_PUSH(arena, all, NULL);
    execvp(program, (char *const *)all.items);
    return program;
}

bool path_is_separator(char c) {
    return c == '/';
}

size_t path_root_length(const char *path) {
    return strspn(path, "/");
}

FileStatus file_status(const char *path) {
    struct stat found;
    FileStatus status = {.is_link = lstat(path, &found) == 0 && S_ISLNK(found.st_mode)};
    if (stat(path, &found) != 0)
        return status;
    status.sort = S_ISREG(found.st_mode) ? FILE_IS_REGULAR : FILE_IS_OTHER;
    if (S_ISDIR(found.st_mode))
        status.sort = FILE_IS_FOLDER;
    status.is_read_only = !(found.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH));
    status.size = (uint64_t)found.st_size;
    return status;
}

const char *file_real_path(Arena *arena, const char *path) {
    char *real = realpath(path, NULL);
    const char *kept = real ? text_concat(arena, real, "") : NULL;
    free(real);
    return kept;
}

bool files_are_the_same(const char *a, const char *b) {
    struct stat x;
    struct stat y;
    return stat(a, &x) == 0 && stat(b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

FILE *file_open(const char *path) {
    return fopen(path, "rb");
}

bool file_touch(const char *path) {
    return utimensat(AT_FDCWD, path, NULL, 0) == 0;
}

bool folder_create(const char *path) {
    return mkdir(path, 0777) == 0 || errno == EEXIST;
}

bool folder_list(Arena *arena, const char *path, StringList *names) {
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        LIST_PUSH(arena, *names, text_concat(arena, entry->d_name, ""));
    closedir(folder);
    return true;
}

struct Turn {
    int folder;
    sigset_t signals_before;
};

Turn *turn_begin(Arena *arena, const char *folder) {
    Turn *turn = ARENA_NEW(arena, Turn);
    turn->folder = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (turn->folder < 0)
        return NULL;
    flock(turn->folder, LOCK_EX); /* on a file system without locks, each file is still whole */
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &turn->signals_before);
    return turn;
}

void turn_end(Turn *turn) {
    close(turn->folder);
    sigprocmask(SIG_SETMASK, &turn->signals_before, NULL);
}

struct Draft {
    Arena *arena;
    const char *path;
    const char *temporary;
    int descriptor;
    bool is_named; /* the temporary path exists */
};

/* Where the system has them, it is a file with no name, of which even a kill leaves nothing. */
Draft *draft_begin(Arena *arena, const char *path) {
    Draft *draft = ARENA_NEW(arena, Draft);
    const char *name = text_format(arena, ".%s.%ld.tmp", path_file_name(path), (long)getpid());
    *draft = (Draft){arena, path, path_beside(arena, path, name), -1, false};
    unlink(draft->temporary);
#ifdef O_TMPFILE
    if (access("/proc/self/fd", F_OK) == 0)
        draft->descriptor =
            open(path_beside(arena, path, "."), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#endif
    if (draft->descriptor < 0) {
        draft->descriptor = open(draft->temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
        draft->is_named = true;
    }
    if (draft->descriptor < 0)
        return NULL;
    struct stat old;
    if (stat(path, &old) == 0) /* some file systems have no modes to keep */
        fchmod(draft->descriptor, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    return draft;
}

bool draft_write(Draft *draft, const Buffer *text) {
    for (size_t done = 0; done < text->length;) {
        const ssize_t written = write(draft->descriptor, text->bytes + done, text->length - done);
        if (written < 0 && errno != EINTR)
            return false;
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

bool draft_seal(Draft *draft) {
    if (!draft->is_named) {
        const char *open_file = text_format(draft->arena, "/proc/self/fd/%d", draft->descriptor);
        if (linkat(AT_FDCWD, open_file, AT_FDCWD, draft->temporary, AT_SYMLINK_FOLLOW) != 0)
            return false;
        draft->is_named = true;
    }
    const int descriptor = draft->descriptor;
    draft->descriptor = -1;
    return close(descriptor) == 0; /* a network file system may report a full disk only now */
}

bool draft_replace(Draft *draft) {
    draft->is_named = rename(draft->temporary, draft->path) != 0;
    return !draft->is_named;
}

void draft_end(Draft *draft) {
    if (draft->descriptor >= 0)
        close(draft->descriptor);
    if (draft->is_named)
        unlink(draft->temporary);
}
