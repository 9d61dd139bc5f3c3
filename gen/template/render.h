/* Renders templates. docs/templates.md describes the language. */
#ifndef UNITGEN_TEMPLATE_RENDER_H
#define UNITGEN_TEMPLATE_RENDER_H

#include "template/syntax.h"

typedef struct Template {
    const char *name; /* by which it is included */
    const Source *source;
} Template;

typedef LIST(Template) TemplateList;

typedef struct RenderOptions {
    const TemplateList *templates; /* the first with a name is the one used */
    RenameList renames;
    size_t max_work; /* directives that run, and bytes, so that no template runs for ever */
} RenderOptions;

/* Appends to `out`. `data` is a record, whose members are the names. False after an error. */
bool template_render(Diag *diag, const RenderOptions *options, const char *name, const Value *data,
                     Buffer *out);

#endif
