/* The shapes of a library's operations, for templates: their operands, and the rules to check. */
#ifndef UNITGEN_EMIT_VIEW_SHAPES_H
#define UNITGEN_EMIT_VIEW_SHAPES_H

#include "emit/library.h"

enum { MAX_INTEGER_POWER = 4 };

typedef struct ShapeViews {
    Library *library;
    Value *records;
    LIST(const Shape *) shapes; /* in the same order */
} ShapeViews;

/* Sets `shapes` in the library's data, and `chains`. */
ShapeViews shape_views_start(Library *library);
/* Its record, which is added to the list when first asked for. */
const Value *shape_view(ShapeViews *views, const Shape *shape);

#endif
