#include "emit/templates.h"

#include "base/bundle.h"
#include "base/path.h"
#include "base/platform.h"
#include "base/source.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_FOLDER_DEPTH = 4, MAX_RENDER_WORK = 2000000000 };

static const char extension[] = ".tmpl";
static const char placeholder[] = "pfx";

static int by_bytes(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void load_folder(Arena *arena, Diag *diag, const char *folder, const char *inside, int depth,
                        TemplateSet *set) {
    StringList entries = {0};
    if (!folder_list(arena, folder, &entries))
        diag_error(diag, (Place){0}, "cannot read the folder '%s': %s", folder,
                   platform_error(arena));
    if (entries.count > 0)
        qsort((void *)entries.items, entries.count, sizeof *entries.items, by_bytes);
    LIST_PUSH(arena, set->paths, folder);
    LIST_EACH (const char *, entry, entries) {
        if (entry[0] == '.')
            continue;
        const char *path = path_in(arena, folder, entry);
        const char *name = text_concat(arena, inside, entry);
        const bool replaces = bundle_find(bundled_templates, name) != NULL;
        if (file_status(path).sort == FILE_IS_FOLDER) {
            if (depth < MAX_FOLDER_DEPTH)
                load_folder(arena, diag, path, text_concat(arena, name, "/"), depth + 1, set);
        } else if (replaces || text_ends_with(name, extension)) {
            LIST_PUSH(arena, set->templates,
                      (Template){name, source_read(arena, diag, path, (Place){0})});
            LIST_PUSH(arena, set->paths, path);
            if (depth == 0 && !replaces)
                LIST_PUSH(arena, set->extra_outputs, name);
        }
    }
}

bool templates_load(Arena *arena, Diag *diag, const char *folder, TemplateSet *set) {
    const size_t errors = diag->errors;
    *set = (TemplateSet){0};
    if (folder)
        load_folder(arena, diag, folder, "", 0, set);
    if (folder && diag->errors == errors && set->templates.count == 0)
        diag_warning(diag, (Place){0}, "'%s' has no templates: their names end in %s", folder,
                     extension);
    for (const Source *source = bundled_templates; source->name; source++)
        LIST_PUSH(arena, set->templates, (Template){source->name, source});
    return diag->errors == errors;
}

bool templates_render(Arena *arena, Diag *diag, const TemplateSet *set, const char *name,
                      const char *prefix, const Value *data, Buffer *out) {
    RenderOptions options = {.templates = &set->templates, .max_work = MAX_RENDER_WORK};
    const Rename lower = {text_concat(arena, placeholder, "_"), text_concat(arena, prefix, "_")};
    LIST_PUSH(arena, options.renames, lower);
    LIST_PUSH(arena, options.renames,
              (Rename){text_upper(arena, lower.from), text_upper(arena, lower.to)});
    return template_render(diag, &options, name, data, out);
}

const char *template_output_name(Arena *arena, const char *name, const char *prefix) {
    const bool named_after_library = text_starts_with(name, placeholder);
    if (named_after_library)
        name += strlen(placeholder);
    return text_format(arena, "%s%.*s", named_after_library ? prefix : "",
                       (int)(strlen(name) - strlen(extension)), name);
}
