/* Windows, through its UTF-16 functions, since the others lose what is not in the code page. */
#include "base/platform.h"

#include "base/hash.h"
#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <string.h>
#include <wchar.h>

#include <windows.h>

/* It needs <windows.h> first. */
#include <shellapi.h>

static const DWORD shared_with_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

static wchar_t *to_wide(Arena *arena, const char *text) {
    const int length = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = ARENA_ARRAY(arena, wchar_t, (size_t)length + 1);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, length);
    return wide;
}

static char *from_wide(Arena *arena, const wchar_t *wide) {
    const int length = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *text = ARENA_ARRAY(arena, char, (size_t)length + 1);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, length, NULL, NULL);
    return text;
}

/* A path that is longer than MAX_PATH in full must be given in full, and after \\?\. */
static const wchar_t *wide_path(Arena *arena, const char *path) {
    enum { LONGEST_FOLDER = MAX_PATH - 13 }; /* Windows keeps room for a name of 8.3 letters */
    wchar_t *wide = to_wide(arena, path);
    for (wchar_t *slash = wcschr(wide, L'/'); slash; slash = wcschr(slash, L'/'))
        *slash = L'\\'; /* Windows does this itself, except after \\?\ */
    const DWORD length = GetFullPathNameW(wide, 0, NULL, NULL);
    if (length <= LONGEST_FOLDER)
        return wide;
    wchar_t *wide_in_full = ARENA_ARRAY(arena, wchar_t, length);
    GetFullPathNameW(wide, length, wide_in_full, NULL);
    const char *full = from_wide(arena, wide_in_full);
    if (text_starts_with(full, "\\\\?\\"))
        return wide_in_full;
    if (text_starts_with(full, "\\\\"))
        return to_wide(arena, text_concat(arena, "\\\\?\\UNC", full + 1));
    return to_wide(arena, text_concat(arena, "\\\\?\\", full));
}

/* Ends the arena of a call, and keeps the call's error for platform_error. */
static void release(Arena *scratch) {
    const DWORD error = GetLastError();
    arena_free(scratch);
    SetLastError(error);
}

/* Opens a file or a folder that exists. */
static HANDLE open_existing(const char *path, DWORD access, DWORD sharing) {
    Arena scratch = {0};
    HANDLE file = CreateFileW(wide_path(&scratch, path), access, sharing, NULL, OPEN_EXISTING,
                              FILE_FLAG_BACKUP_SEMANTICS, NULL);
    release(&scratch);
    return file;
}

const char *platform_error(Arena *arena) {
    const DWORD error = GetLastError();
    wchar_t text[512];
    DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, NULL,
                                  error, 0, text, COUNT_OF(text), NULL);
    while (length > 0 && wcschr(L" .\r\n", text[length - 1]))
        length--;
    text[length] = L'\0';
    return length > 0 ? from_wide(arena, text) : text_format(arena, "error %lu", error);
}

StringList program_start(Arena *arena, int argc, char **argv) {
    (void)argv; /* it is in the code page */
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &argc);
    StringList arguments = {0};
    for (int i = 1; wide && i < argc; i++)
        LIST_PUSH(arena, arguments, from_wide(arena, wide[i]));
    LocalFree((HLOCAL)wide);
    return arguments;
}

static bool print_on_console(HANDLE console, const char *text) {
    enum { MOST_AT_ONCE = 8192 }; /* an old console refuses a long write */
    Arena scratch = {0};
    const wchar_t *wide = to_wide(&scratch, text);
    DWORD written = 0;
    while (*wide &&
           WriteConsoleW(console, wide, (DWORD)wcsnlen(wide, MOST_AT_ONCE), &written, NULL))
        wide += written;
    const bool is_complete = *wide == L'\0';
    arena_free(&scratch);
    errno = EIO;
    return is_complete;
}

bool program_print(FILE *stream, const char *text) {
    HANDLE handle = GetStdHandle(stream == stderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE);
    DWORD mode = 0;
    if (GetConsoleMode(handle, &mode))
        return print_on_console(handle, text);
    return fputs(text, stream) != EOF && fflush(stream) != EOF;
}

void program_allow_stack(size_t bytes) {
    (void)bytes; /* the linker has reserved it */
}

const char *program_hand_over(Arena *arena, const char *name, const StringList *arguments) {
    (void)arguments; /* the generator is the only program that is built for Windows */
    return text_concat(arena, name, ".exe");
}

bool path_is_separator(char c) {
    return c == '/' || c == '\\';
}

/* The length up to and including the next separator, from `length` on. */
static size_t past_next_separator(const char *path, size_t length) {
    length += strcspn(path + length, "/\\");
    return length + (path[length] != '\0');
}

size_t path_root_length(const char *path) {
    if (is_letter(path[0]) && path[1] == ':')
        return path_is_separator(path[2]) ? 3 : 2;
    if (!path_is_separator(path[0]))
        return 0;
    if (!path_is_separator(path[1]))
        return 1;
    /* \\?\C:\ has the same two parts as \\server\share\. */
    static const char long_share[] = "\\\\?\\UNC\\";
    const size_t server = text_starts_with(path, long_share) ? strlen(long_share) : 2;
    return past_next_separator(path, past_next_separator(path, server));
}

FileStatus file_status(const char *path) {
    Arena scratch = {0};
    const DWORD own = GetFileAttributesW(wide_path(&scratch, path));
    arena_free(&scratch);
    FileStatus status = {.is_link = own != INVALID_FILE_ATTRIBUTES &&
                                    (own & FILE_ATTRIBUTE_REPARSE_POINT)};
    HANDLE file = open_existing(path, 0, shared_with_all);
    if (file == INVALID_HANDLE_VALUE)
        return status;
    BY_HANDLE_FILE_INFORMATION found;
    status.sort = FILE_IS_OTHER;
    if (GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &found)) {
        const bool is_folder = found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY;
        status.sort = is_folder ? FILE_IS_FOLDER : FILE_IS_REGULAR;
        status.is_read_only = found.dwFileAttributes & FILE_ATTRIBUTE_READONLY;
        status.size = (uint64_t)found.nFileSizeHigh << 32 | found.nFileSizeLow;
    }
    CloseHandle(file);
    return status;
}

const char *file_real_path(Arena *arena, const char *path) {
    HANDLE file = open_existing(path, 0, shared_with_all);
    if (file == INVALID_HANDLE_VALUE)
        return NULL;
    /* The driver of a RAM disk or of a shared folder may not know the final path. */
    const wchar_t *given = wide_path(arena, path);
    const DWORD final_length = GetFinalPathNameByHandleW(file, NULL, 0, 0);
    const DWORD room = 1 + (final_length ? final_length : GetFullPathNameW(given, 0, NULL, NULL));
    wchar_t *real = ARENA_ARRAY(arena, wchar_t, room);
    if (final_length)
        GetFinalPathNameByHandleW(file, real, room, 0);
    else
        GetFullPathNameW(given, room, real, NULL);
    CloseHandle(file);
    return from_wide(arena, real);
}

/* By their paths, since some file systems give every file the same number. */
bool files_are_the_same(const char *a, const char *b) {
    Arena scratch = {0};
    const char *x = file_real_path(&scratch, a);
    const char *y = file_real_path(&scratch, b);
    const bool same = x && y && _wcsicmp(to_wide(&scratch, x), to_wide(&scratch, y)) == 0;
    arena_free(&scratch);
    return same;
}

FILE *file_open(const char *path) {
    if (file_status(path).sort == FILE_IS_FOLDER) {
        errno = EISDIR; /* which says more than the EACCES of _wfopen */
        return NULL;
    }
    Arena scratch = {0};
    FILE *file = _wfopen(wide_path(&scratch, path), L"rb");
    const int error = errno;
    arena_free(&scratch);
    errno = error;
    return file;
}

bool file_touch(const char *path) {
    HANDLE file = open_existing(path, FILE_WRITE_ATTRIBUTES, shared_with_all);
    if (file == INVALID_HANDLE_VALUE)
        return false;
    FILETIME now;
    GetSystemTimeAsFileTime(&now);
    const bool ok = SetFileTime(file, NULL, NULL, &now);
    CloseHandle(file);
    return ok;
}

bool folder_create(const char *path) {
    Arena scratch = {0};
    const bool made = CreateDirectoryW(wide_path(&scratch, path), NULL);
    release(&scratch);
    return made || GetLastError() == ERROR_ALREADY_EXISTS;
}

bool folder_list(Arena *arena, const char *path, StringList *names) {
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(wide_path(arena, path_in(arena, path, "*")), &entry);
    if (search == INVALID_HANDLE_VALUE)
        return false;
    do
        LIST_PUSH(arena, *names, from_wide(arena, entry.cFileName));
    while (FindNextFileW(search, &entry));
    FindClose(search);
    return true;
}

/* A folder cannot be locked, so runs meet at a mutex that is named after it. */
struct Turn {
    HANDLE mutex;
};

Turn *turn_begin(Arena *arena, const char *folder) {
    const char *real = file_real_path(arena, folder);
    if (!real)
        return NULL;
    if (file_status(folder).sort != FILE_IS_FOLDER) {
        SetLastError(ERROR_DIRECTORY);
        return NULL;
    }
    const unsigned long long hash = hash_text(HASH_START, real);
    Turn *turn = ARENA_NEW(arena, Turn);
    turn->mutex =
        CreateMutexW(NULL, FALSE, to_wide(arena, text_format(arena, "unitgen-%llx", hash)));
    if (turn->mutex) /* without it, each file is still whole */
        WaitForSingleObject(turn->mutex, INFINITE);
    SetConsoleCtrlHandler(NULL, TRUE);
    return turn;
}

void turn_end(Turn *turn) {
    SetConsoleCtrlHandler(NULL, FALSE);
    if (!turn->mutex)
        return;
    ReleaseMutex(turn->mutex);
    CloseHandle(turn->mutex);
}

struct Draft {
    const char *path;
    const wchar_t *wide;
    const wchar_t *temporary;
    HANDLE file;
};

Draft *draft_begin(Arena *arena, const char *path) {
    Draft *draft = ARENA_NEW(arena, Draft);
    const char *name =
        text_format(arena, ".%s.%lu.tmp", path_file_name(path), GetCurrentProcessId());
    draft->path = path;
    draft->wide = wide_path(arena, path);
    draft->temporary = wide_path(arena, path_beside(arena, path, name));
    draft->file = CreateFileW(draft->temporary, GENERIC_WRITE, 0, NULL, CREATE_ALWAYS,
                              FILE_ATTRIBUTE_NORMAL, NULL);
    return draft->file == INVALID_HANDLE_VALUE ? NULL : draft;
}

bool draft_write(Draft *draft, const Buffer *text) {
    enum { MOST_AT_ONCE = 1 << 24 };
    DWORD written = 0;
    for (size_t done = 0; done < text->length; done += written) {
        const size_t left = text->length - done;
        const DWORD size = left < MOST_AT_ONCE ? (DWORD)left : MOST_AT_ONCE;
        if (!WriteFile(draft->file, text->bytes + done, size, &written, NULL))
            return false;
    }
    return true;
}

/*
 * A file that another program has open cannot be replaced. A compiler or a virus scanner soon lets
 * go, so each step is tried for two seconds.
 */
static bool waits_to_try_again(int *tries) {
    enum { MOST_TRIES = 40, MILLISECONDS_BETWEEN = 50 };
    const DWORD error = GetLastError();
    if ((error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED) || ++*tries > MOST_TRIES)
        return false;
    Sleep(MILLISECONDS_BETWEEN);
    return true;
}

bool draft_seal(Draft *draft) {
    const bool closed = CloseHandle(draft->file);
    draft->file = INVALID_HANDLE_VALUE;
    for (int tries = 0; closed;) {
        HANDLE old = open_existing(draft->path, DELETE, 0);
        if (old != INVALID_HANDLE_VALUE)
            return CloseHandle(old);
        if (!waits_to_try_again(&tries))
            return GetLastError() == ERROR_FILE_NOT_FOUND;
    }
    return false;
}

bool draft_replace(Draft *draft) {
    for (int tries = 0; !MoveFileExW(draft->temporary, draft->wide, MOVEFILE_REPLACE_EXISTING);)
        if (!waits_to_try_again(&tries))
            return false;
    return true;
}

void draft_end(Draft *draft) {
    if (draft->file != INVALID_HANDLE_VALUE)
        CloseHandle(draft->file);
    DeleteFileW(draft->temporary);
}
