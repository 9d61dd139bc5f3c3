/* Finds and parses a spec's files. */
#include "model/stages.h"

#include "base/bundle.h"
#include "base/hash.h"
#include "base/path.h"
#include "base/platform.h"
#include "base/source.h"
#include "base/suggest.h"
#include "model/names.h"
#include "syntax/schema.h"

/* What every spec has without including anything: `dimensionless` and the prefixes. */
static const char prelude[] = "common/prelude.yaml";

typedef struct Loader {
    Model *model;
    bool is_for_lint;
    YamlUsage usage;
    LIST(SpecFile *) seen;
    LIST(SpecFile *) open;
} Loader;

static SpecFile *load_named(Loader *loader, const char *name, const SpecFile *from, Place place);

static void report_include_cycle(const Loader *loader, const SpecFile *file, Place place) {
    Buffer cycle = {0};
    LIST_EACH (const SpecFile *, open, loader->open)
        if (open == file || cycle.length > 0)
            buffer_join(&cycle, " -> ", open->source->name);
    diag_error(loader->model->diag, place, "a cycle of includes: %s -> %s", buffer_text(&cycle),
               file->source->name);
    buffer_free(&cycle);
}

static bool load_include(Loader *loader, SpecFile *file, const char *name, Place place) {
    const SpecFile *included = load_named(loader, name, file, place);
    for (size_t i = 0; included && i < LIMIT_FILES; i++)
        file->sees[i] |= included->sees[i];
    return included != NULL;
}

static bool has_only_lint(const Loader *loader, const SpecFile *file) {
    LIST_EACH (Pair, pair, file->root->pairs)
        if (!text_in_words("lint name version doc", pair.key->text))
            return false;
    return loader->is_for_lint && !file->includer;
}

static bool load_includes(Loader *loader, SpecFile *file) {
    const Node *includes = node_get(file->root, "include");
    if (!includes)
        return !has_only_lint(loader, file) ||
               load_include(loader, file, "si-full", file->root->place);
    bool ok = true;
    LIST_EACH (Pair, item, includes->pairs) {
        ok &= load_include(loader, file, item.value->text, item.value->place);
        if (diag_is_full(loader->model->diag))
            return false;
    }
    return ok;
}

/* `source` is NULL for a file on disk, which is then read from `path`. */
static SpecFile *load_file(Loader *loader, SpecFile wanted, const char *path, Place place) {
    Model *model = loader->model;
    LIST_EACH (SpecFile *, file, loader->seen) {
        if (file->bundled != wanted.bundled || !text_equal(file->identity, wanted.identity))
            continue;
        LIST_EACH (const SpecFile *, open, loader->open)
            if (open == file)
                report_include_cycle(loader, file, place);
        return file->loaded ? file : NULL;
    }
    if (loader->open.count > LIMIT_INCLUDE_DEPTH || loader->seen.count == LIMIT_FILES) {
        diag_error(model->diag, place, "includes are past the limit of %d deep or %d files",
                   LIMIT_INCLUDE_DEPTH, LIMIT_FILES);
        return NULL;
    }
    if (loader->usage.bytes > LIMIT_SPEC_BYTES || loader->usage.nodes > LIMIT_YAML_NODES)
        return NULL;
    SpecFile *file = arena_grow(model->arena, &wanted, sizeof wanted, sizeof wanted);
    file->index = loader->seen.count;
    file->sees[0] = file->sees[file->index] = true;
    LIST_PUSH(model->arena, loader->seen, file);
    if (!file->source)
        file->source = source_read(model->arena, model->diag, path, place);
    const Node *tree =
        file->source ? yaml_tree_parse(model->arena, model->diag, file->source, &loader->usage)
                     : NULL;
    file->root = tree ? schema_validate(model->arena, model->diag, tree) : NULL;
    if (!file->root)
        return NULL;
    model->content_hash = hash_mix(model->content_hash) ^ tree->hash;
    LIST_PUSH(model->arena, loader->open, file);
    file->loaded = load_includes(loader, file);
    loader->open.count--;
    LIST_PUSH(model->arena, model->files, file);
    return file->loaded ? file : NULL;
}

static SpecFile *load_bundled(Loader *loader, const Source *source, const SpecFile *from,
                              Place place) {
    return load_file(
        loader,
        (SpecFile){.source = source, .identity = source->name, .bundled = true, .includer = from},
        NULL, place);
}

static void suggest_bundled(Model *model, const char *name) {
    StringList names = {0};
    for (const Source *spec = bundled_specs; spec->name; spec++)
        if (!strchr(spec->name, '/'))
            LIST_PUSH(model->arena, names,
                      text_copy(model->arena, spec->name, strcspn(spec->name, ".")));
    suggest_among(model->arena, model->diag, name, &names);
}

static SpecFile *load_named(Loader *loader, const char *name, const SpecFile *from, Place place) {
    Model *model = loader->model;
    const bool is_bare = path_file_name(name) == name && !strchr(name, '.');
    const char *path = from ? path_beside(model->arena, from->source->name, name) : name;
    const Source *bundled = NULL;
    if (is_bare)
        bundled = bundle_find(bundled_specs, text_concat(model->arena, name, ".yaml"));
    else if (from && from->bundled)
        bundled = bundle_find(bundled_specs, path);
    if (bundled)
        return load_bundled(loader, bundled, from, place);
    if (is_bare && file_status(path).sort == FILE_IS_MISSING) {
        diag_error(model->diag, place, "'%s' is neither a bundled spec nor a file", name);
        suggest_bundled(model, name);
        return NULL;
    }
    const char *real = file_real_path(model->arena, path);
    return load_file(loader, (SpecFile){.identity = real ? real : path, .includer = from}, path,
                     place);
}

bool files_load(Model *model, SpecRequest request) {
    const Source *source = request.source;
    Loader loader = {.model = model, .is_for_lint = request.is_for_lint};
    const Place nowhere = {0};
    load_bundled(&loader, bundle_find(bundled_specs, prelude), NULL, nowhere);
    model->root = request.name
                      ? load_named(&loader, request.name, NULL, nowhere)
                      : load_file(&loader, (SpecFile){.source = source, .identity = source->name},
                                  NULL, nowhere);
    if (!model->root)
        return false;
    const Node *name = node_get(model->root->root, "name");
    model->name = name ? name->text : "";
    if (name)
        library_name_check(model->diag, name->text, name->place);
    else if (!request.is_for_lint)
        diag_error(model->diag, model->root->root->place,
                   "the spec needs a 'name', the prefix of its C names");
    return true;
}
