/* The files of spec/ and templates/, compiled in by gen/cmake/embed.cmake. */
#ifndef UNITGEN_BASE_BUNDLE_H
#define UNITGEN_BASE_BUNDLE_H

#include "base/diag.h"

/* Each is named by its path in its folder, and ends with a NULL name. */
extern const Source bundled_specs[];
extern const Source bundled_templates[];

static inline const Source *bundle_find(const Source *bundle, const char *name) {
    for (; bundle->name; bundle++)
        if (text_equal(bundle->name, name))
            return bundle;
    return NULL;
}

#endif
