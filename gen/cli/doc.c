#include "cli/command.h"

static ExitStatus run(Invocation *call) {
    Generation generation;
    if (!plan_libraries(call, &generation))
        return EXIT_BAD_INPUT;
    LIST_EACH (const Library *, library, generation.libraries)
        if (!templates_render(call->arena, call->diag, &generation.templates,
                              "commands/reference.md.tmpl", library->name, library->data,
                              call->out))
            return EXIT_BAD_INPUT;
    return EXIT_OK;
}

static const Option options[] = {OPTIONS_OF_A_LIBRARY, {0}};

const Command command_doc = {
    "doc",        "SPEC", "Print a Markdown reference of the generated library",
    "si > si.md", 1,      1,
    options,      run,    false};
