/*
 * All that differs between operating systems. platform_posix.c and platform_windows.c each define
 * the whole of it. Paths and other text are UTF-8 on every system.
 */
#ifndef UNITGEN_BASE_PLATFORM_H
#define UNITGEN_BASE_PLATFORM_H

#include "base/text.h"

#include <stdint.h>
#include <stdio.h>

/* Why the last function here failed. */
const char *platform_error(Arena *arena);

/* ---- The program ---- */

/* Readies the process, and gives the arguments that follow the program's name. */
StringList program_start(Arena *arena, int argc, char **argv);
/* The bytes go out as they are, with no change to line ends. On failure it sets errno. */
bool program_print(FILE *stream, const char *text);
/* Where the size of the stack is fixed by the linker, gen/CMakeLists.txt asks for it instead. */
void program_allow_stack(size_t bytes);
/* Becomes the program `name` from this one's folder. If it cannot, it gives the path it tried. */
const char *program_hand_over(Arena *arena, const char *name, const StringList *arguments);

/* ---- Paths ---- */

bool path_is_separator(char c);
/* The length of a start such as /, C:\ or \\server\share\, or 0 for a relative path. */
size_t path_root_length(const char *path);

/* ---- Files and folders ---- */

typedef enum FileSort { FILE_IS_MISSING, FILE_IS_REGULAR, FILE_IS_FOLDER, FILE_IS_OTHER } FileSort;

/* Only `is_link` is of the path itself. The rest is of the file that it leads to. */
typedef struct FileStatus {
    FileSort sort;
    bool is_link;
    bool is_read_only;
    uint64_t size;
} FileStatus;

FileStatus file_status(const char *path);
/* The one full path of a file that exists, with links followed. Otherwise NULL. */
const char *file_real_path(Arena *arena, const char *path);
bool files_are_the_same(const char *a, const char *b);
/* As fopen with "rb". */
FILE *file_open(const char *path);
bool file_touch(const char *path);

/* It is no failure if another run has just made it. */
bool folder_create(const char *path);
/* In no particular order. It may include "." and "..". */
bool folder_list(Arena *arena, const char *path, StringList *names);

/* ---- Replacing files ---- */

/* A run's turn to write in a folder. While it lasts other runs wait, and so does Ctrl-C. */
typedef struct Turn Turn;
Turn *turn_begin(Arena *arena, const char *folder);
void turn_end(Turn *turn);

/* The new contents of a file, which are written in full before they replace it. */
typedef struct Draft Draft;
Draft *draft_begin(Arena *arena, const char *path);
bool draft_write(Draft *draft, const Buffer *text);
/* Does all that could fail, short of replacing the file. */
bool draft_seal(Draft *draft);
bool draft_replace(Draft *draft);
/* Removes a draft that replaced nothing. */
void draft_end(Draft *draft);

#endif
