#include "emit/generate.h"

#include "base/hash.h"
#include "base/path.h"
#include "base/suggest.h"
#include "emit/c_names.h"
#include "model/names.h"
#include "model/systems.h"

#include <inttypes.h>
#include <strings.h>

/* The bundled name, or the file's name without its folder, which would differ between machines. */
static const char *spec_label(const Model *model) {
    const char *name = path_file_name(model->root->source->name);
    return model->root->bundled ? text_copy(model->arena, name, strcspn(name, ".")) : name;
}

/* In one form, however they were typed. */
static const char *options_text(const Model *model, const GenerateOptions *options) {
    Buffer text = {0};
    const char *default_name = options->systems.count ? options->systems.items[0] : model->name;
    if (options->name && !text_equal(options->name, default_name))
        buffer_format(&text, " --name %s", options->name);
    LIST_EACH (const char *, system, options->systems)
        buffer_format(&text, " --system %s", system);
    if (options->rep)
        buffer_format(&text, " --rep %s", options->rep);
    for (size_t i = 0; i < options->only.count; i++)
        buffer_format(&text, "%s%s", i ? "," : " --only ", options->only.items[i]);
    for (size_t part = 0, listed = 0; part < OPTIONAL_PARTS; part++)
        if (text_in_list(&options->without, part_names[part]))
            buffer_format(&text, "%s%s", listed++ ? "," : " --without ", part_names[part]);
    if (options->single_header)
        buffer_add(&text, " --single-header");
    if (options->plain)
        buffer_add(&text, " --plain");
    if (options->templates)
        buffer_add(&text, " --templates DIR");
    return buffer_finish(&text, model->arena);
}

/* Covers all that the tables and the types depend on, so a header knows its own source. */
static const char *fingerprint(const Library *library, const GenerateOptions *options) {
    uint64_t hash = hash_text(library->model->content_hash, UNITGEN_VERSION);
    hash = hash_text(hash_text(hash_text(hash, library->name), library->system.name),
                     library->system.rep->name);
    LIST_EACH (const char *, name, options->only)
        hash = hash_text(hash, name);
    for (LibraryPart part = WITHOUT_GENERIC; part <= WITHOUT_TEXT; part++)
        if (library->without[part])
            hash = hash_text(hash, part_names[part]);
    return text_format(library->arena, "%08" PRIx32, (uint32_t)hash_mix(hash));
}

static bool plan_library(Model *model, const GenerateOptions *options, const char *system_name,
                         Generation *generation) {
    const System *found = system_find(model, system_name);
    if (!found)
        return false;
    System system = *found;
    if (options->rep)
        system.rep = rep_find(model, model->root, options->rep, (Place){0});
    if (!system.rep)
        return false;
    if (system.stores.count > 0 && system.rep->family != REP_INTEGER) {
        diag_error(model->diag, (Place){0},
                   "system '%s' has 'store', so its rep must be an integer type", system.name);
        return false;
    }
    if (options->plain && system.rep->family != REP_FLOATING) {
        diag_error(model->diag, (Place){0}, "--plain needs a floating type, and system '%s' has %s",
                   system.name, system.rep->name);
        diag_help(model->diag, "use --rep float, and give your own integer typedefs their units");
        return false;
    }
    const char *name =
        options->name && generation->libraries.count == 0 ? options->name : system.name;
    LIST_EACH (const Library *, other, generation->libraries) {
        if (strcasecmp(other->name, name) != 0)
            continue;
        diag_error(model->diag, (Place){0}, "two libraries would be called '%s'", name);
        return false;
    }
    Selection selection = {.only = options->only, .plain = options->plain};
    for (size_t part = 0; part < OPTIONAL_PARTS; part++)
        selection.without[part] = text_in_list(&options->without, part_names[part]);
    Library *library = library_build(model, &system, name, &selection);
    if (!library)
        return false;
    const Node *doc = node_get(model->root->root, "doc");
    record_set_text(library->data, "doc", doc ? doc->text : NULL);
    record_set_text(library->data, "system", system.name);
    record_set_text(library->data, "spec", spec_label(model));
    record_set_text(library->data, "options", options_text(model, options));
    record_set_text(library->data, "version", UNITGEN_VERSION);
    record_set_text(library->data, "fingerprint", fingerprint(library, options));
    record_set_flag(library->data, "single_header", options->single_header);
    LIST_PUSH(model->arena, generation->libraries, library);
    return true;
}

static bool parts_are_known(Model *model, const StringList *names) {
    const StringList known = {(const char **)part_names, OPTIONAL_PARTS, 0};
    LIST_EACH (const char *, name, *names) {
        if (text_in_list(&known, name))
            continue;
        diag_error(model->diag, (Place){0}, "--without cannot leave out '%s'", name);
        suggest_among(model->arena, model->diag, name, &known);
        return false;
    }
    return true;
}

bool generation_plan(Model *model, const GenerateOptions *options, Generation *generation) {
    const size_t errors = model->diag->errors;
    *generation = (Generation){.single_header = options->single_header};
    if (options->name && !library_name_check(model->diag, options->name, (Place){0}))
        return false;
    if (!parts_are_known(model, &options->without) ||
        !templates_load(model->arena, model->diag, options->templates, &generation->templates))
        return false;
    if (options->systems.count == 0 && !plan_library(model, options, model->name, generation))
        return false;
    LIST_EACH (const char *, system, options->systems)
        if (!plan_library(model, options, system, generation))
            return false;
    if (generation->libraries.count > 1 && !options->plain)
        view_conversions(generation->libraries.items, generation->libraries.count);
    LIST_EACH (const Library *, library, generation->libraries)
        LIST_EACH (const Library *, other, generation->libraries)
            c_names_compare(library, other);
    LIST_EACH (Library *, library, generation->libraries)
        library_finish(library, &generation->libraries);
    return model->diag->errors == errors;
}

/* The file is named after `namesake`, which is a template's name. */
static bool render_as(const Generation *generation, const Library *library, const char *template,
                      const char *namesake, OutputList *files) {
    Diag *diag = library->model->diag;
    Output file = {.name = template_output_name(library->arena, namesake, library->name)};
    LIST_EACH (Output, other, *files) {
        if (!text_equal(other.name, file.name))
            continue;
        diag_error(diag, (Place){0}, "two files would be called '%s'", file.name);
        return false;
    }
    const bool ok = templates_render(library->arena, diag, &generation->templates, template,
                                     library->name, library->data, &file.text);
    LIST_PUSH(library->arena, *files, file);
    return ok;
}

static bool render_file(const Generation *generation, const Library *library, const char *template,
                        OutputList *files) {
    return render_as(generation, library, template, template, files);
}

static bool render_library(const Generation *generation, const Library *library,
                           OutputList *files) {
    if (library->plain)
        return render_as(generation, library, "plain/header.h.tmpl", "pfx.h.tmpl", files);
    return render_file(generation, library, "pfx.h.tmpl", files) &&
           (generation->single_header ||
            ((library->without[WITHOUT_OPS] ||
              render_file(generation, library, "pfx_ops.h.tmpl", files)) &&
             render_file(generation, library, "pfx.c.tmpl", files)));
}

bool generation_render(const Generation *generation, OutputList *files) {
    const Library *first = generation->libraries.items[0];
    bool ok = true;
    LIST_EACH (const Library *, library, generation->libraries) {
        ok = ok && render_library(generation, library, files);
        LIST_EACH (const char *, extra, generation->templates.extra_outputs)
            if (ok && (library == first || text_starts_with(extra, "pfx")))
                ok = render_file(generation, library, extra, files);
    }
    return ok && (generation->libraries.count == 1 || first->plain ||
                  render_file(generation, first, "pfx_systems.h.tmpl", files));
}
