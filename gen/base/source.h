/* Reads text files as people save them. */
#ifndef UNITGEN_BASE_SOURCE_H
#define UNITGEN_BASE_SOURCE_H

#include "base/diag.h"

/* Reads at most `limit` + 1 bytes. Returns 0, or the errno value. */
int file_read(const char *path, size_t limit, Buffer *contents);

/* UTF-8 or UTF-16 with any line ends, to UTF-8 with LF and no byte-order mark. NULL on error. */
const Source *source_decode(Arena *arena, Diag *diag, const char *name, const char *bytes,
                            size_t length);

/* Reads and decodes. A file that cannot be read is reported at `asked_at`. */
const Source *source_read(Arena *arena, Diag *diag, const char *path, Place asked_at);

#endif
