/* The text of the files that findings point into. */
#ifndef UNITGEN_LINT_SOURCES_H
#define UNITGEN_LINT_SOURCES_H

#include "base/diag.h"
#include "lint/tree.h"

typedef struct SourceFile {
    Source source; /* named as the user would type it */
    LIST(uint32_t) line_starts;
} SourceFile;

/* Zeroed but for the arena and the folder, it is ready. */
typedef struct Sources {
    Arena *arena;
    const char *folder; /* the current one */
    LIST(SourceFile *) files;
    Map index;
} Sources;

typedef struct Position {
    const char *path; /* relative, where it is within the current folder */
    size_t line;
    size_t column;     /* in characters, from 1 */
    size_t end_column; /* just past the site, or the end of its first line */
    const char *text;  /* of the line */
} Position;

Position sources_position(Sources *sources, Site site);
/* Of `text` in quotes on the site's line, or else of a source that holds only that. */
Place sources_place_of_text(Sources *sources, Site site, const char *text);

/* Absolute, with no "." or ".." and, if it exists, no symbolic link. */
const char *path_absolute(Arena *arena, const char *folder, const char *path);
/* From one absolute path to another. It has ".." only if `may_climb`, and else stays absolute. */
const char *path_relative(Arena *arena, const char *folder, const char *path, bool may_climb);

#endif
