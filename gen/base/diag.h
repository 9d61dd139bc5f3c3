/* Errors and warnings, with file, line, column, source line and caret. */
#ifndef UNITGEN_BASE_DIAG_H
#define UNITGEN_BASE_DIAG_H

#include "base/text.h"

typedef struct Source {
    const char *name;
    const char *text; /* ends in NUL */
    size_t length;
} Source;

/* A byte in a source. Zeroed, it is no place at all. */
typedef struct Place {
    const Source *source;
    size_t offset;
    /* For a byte inside a scalar that starts at `offset`: its text once unquoted, and the index. */
    const char *scalar;
    size_t within;
} Place;

typedef struct Diag {
    Buffer text;
    size_t errors;
    size_t warnings;
    bool muted; /* the last message was over the limit, so its notes are too */
} Diag;

void diag_error(Diag *diag, Place place, const char *format, ...) PRINTF_LIKE(3);
void diag_warning(Diag *diag, Place place, const char *format, ...) PRINTF_LIKE(3);
/* These two add to the last error or warning. */
void diag_note(Diag *diag, Place place, const char *format, ...) PRINTF_LIKE(3);
void diag_help(Diag *diag, const char *format, ...) PRINTF_LIKE(2);
/* True once further errors would not be shown. */
bool diag_is_full(const Diag *diag);

size_t place_line(Place place);
Place place_within(Place place, size_t within);
/* The start of a new source that holds `text`, such as a command-line argument. */
Place place_of_text(Arena *arena, const char *name, const char *text);

#endif
