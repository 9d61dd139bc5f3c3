/* The filter that takes the comments and the layout out of C. */
#ifndef UNITGEN_TEMPLATE_PACKED_H
#define UNITGEN_TEMPLATE_PACKED_H

#include "base/text.h"

/* Each directive gets a line, and so does each run of code between two, broken if it is long. */
void filter_packed(Buffer *out, const char *text, const char *argument);

#endif
