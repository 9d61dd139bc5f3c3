/* The built-in templates, and a folder of the user's that replaces or adds to them. */
#ifndef UNITGEN_EMIT_TEMPLATES_H
#define UNITGEN_EMIT_TEMPLATES_H

#include "template/render.h"

typedef struct TemplateSet {
    TemplateList templates;
    StringList extra_outputs; /* the names of the user's templates that make files of their own */
    StringList paths;         /* the files and folders read */
} TemplateSet;

/* `folder` may be NULL. False after an error. */
bool templates_load(Arena *arena, Diag *diag, const char *folder, TemplateSet *set);

/* Renders with pfx_ and PFX_ changed to the library's prefix. */
bool templates_render(Arena *arena, Diag *diag, const TemplateSet *set, const char *name,
                      const char *prefix, const Value *data, Buffer *out);

/* "pfx_ops.h.tmpl" makes "si_ops.h". */
const char *template_output_name(Arena *arena, const char *name, const char *prefix);

#endif
