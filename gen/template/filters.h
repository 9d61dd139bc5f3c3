/* Filters on text. Most make it safe for one context. */
#ifndef UNITGEN_TEMPLATE_FILTERS_H
#define UNITGEN_TEMPLATE_FILTERS_H

#include "base/text.h"

typedef struct Filter {
    const char *name;
    /* `argument` is NULL if there is none. */
    void (*apply)(Buffer *out, const char *text, const char *argument);
} Filter;

/* Ends with a NULL name. */
extern const Filter filters[];

/* NULL if there is none. */
const Filter *filter_find(const char *name);

#endif
