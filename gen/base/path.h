/* Paths as text. Nothing here looks at the disk. */
#ifndef UNITGEN_BASE_PATH_H
#define UNITGEN_BASE_PATH_H

#include "base/text.h"

const char *path_file_name(const char *path);
const char *path_in(Arena *arena, const char *folder, const char *name);
/* `relative` as seen from the folder that holds `file`. */
const char *path_beside(Arena *arena, const char *file, const char *relative);

#endif
