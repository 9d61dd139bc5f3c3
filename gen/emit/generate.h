/* From a model and options to the text of files, all in memory. */
#ifndef UNITGEN_EMIT_GENERATE_H
#define UNITGEN_EMIT_GENERATE_H

#include "emit/library.h"
#include "emit/output.h"
#include "emit/templates.h"

/* Zeroed, these are the defaults. */
typedef struct GenerateOptions {
    const char *name;
    const char *rep;
    const char *templates;
    StringList systems;
    StringList only;
    StringList without;
    bool single_header;
    bool plain;
} GenerateOptions;

typedef struct Generation {
    LibraryList libraries;
    TemplateSet templates;
    bool single_header;
} Generation;

/* Builds the libraries, which finds any collision of names. False after an error. */
bool generation_plan(Model *model, const GenerateOptions *options, Generation *generation);
/* Free the files with outputs_free, whatever this returns. */
bool generation_render(const Generation *generation, OutputList *files);

#endif
