#include "cli/command.h"

#include "base/path.h"
#include "base/platform.h"

static bool spares_inputs(const Invocation *call, const Destination *destination,
                          const OutputList *files) {
    LIST_EACH (const char *, input, destination->inputs) {
        bool overwritten = destination->depfile && files_are_the_same(input, destination->depfile);
        LIST_EACH (Output, file, *files)
            overwritten |=
                files_are_the_same(input, path_in(call->arena, destination->folder, file.name));
        if (!overwritten)
            continue;
        diag_error(call->diag, (Place){0}, "the output would overwrite the input '%s'", input);
        return false;
    }
    return true;
}

static ExitStatus run(Invocation *call) {
    Destination destination = {.folder = option_value(call, "output"),
                               .depfile = option_value(call, "depfile")};
    if (!destination.folder) {
        diag_error(call->diag, (Place){0}, "'generate' needs -o DIR");
        return bad_usage(call);
    }
    Generation generation;
    const Model *model = plan_libraries(call, &generation);
    if (!model)
        return EXIT_BAD_INPUT;
    LIST_EACH (const SpecFile *, file, model->files)
        if (!file->bundled)
            LIST_PUSH(call->arena, destination.inputs, file->source->name);
    LIST_EACH (const char *, path, generation.templates.paths)
        LIST_PUSH(call->arena, destination.inputs, path);
    OutputList files = {0};
    bool ok = generation_render(&generation, &files);
    if (ok && option_value(call, "check"))
        ok = outputs_are_current(call->arena, call->diag, destination.folder, &files);
    else
        ok = ok && spares_inputs(call, &destination, &files) &&
             outputs_write(call->arena, call->diag, &destination, &files);
    outputs_free(&files);
    return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

static const Option options[] = {
    {"output", "DIR", "the folder to write to, which is created if need be", 'o', false},
    OPTIONS_OF_A_LIBRARY,
    {"depfile", "F", "also write the files that were read, for Make or Ninja", 0, false},
    {"check", NULL, "write nothing; exit 1 if DIR is stale", 0, false},
    {0},
};

const Command command_generate = {"generate",
                                  "SPEC -o DIR",
                                  "Write the C library of a spec",
                                  "si -o gen --only length,time,speed",
                                  1,
                                  1,
                                  options,
                                  run,
                                  false};
