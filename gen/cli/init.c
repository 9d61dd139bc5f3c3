#include "cli/command.h"

#include "model/load.h"
#include "model/names.h"

static ExitStatus run(Invocation *call) {
    const char *name = call->operands.items[0];
    Value *data = value_record(call->arena);
    record_set_text(data, "name", name);
    if (!library_name_check(call->diag, name, operand_place(call, 0)))
        return EXIT_BAD_INPUT;
    if (print_template(call, "commands/starter.yaml.tmpl", data) != EXIT_OK)
        return EXIT_BAD_INPUT;
    /* Some names are well formed and still cannot be used, and the user should hear that now. */
    const Source starter = {"<starter>", buffer_text(call->out), call->out->length};
    Model *model = model_load_source(call->arena, call->diag, &starter);
    Generation generation;
    return model && generation_plan(model, &(GenerateOptions){0}, &generation) ? EXIT_OK
                                                                               : EXIT_BAD_INPUT;
}

const Command command_init = {
    "init", "NAME", "Print a commented starter spec", "grid > grid.yaml", 1, 1, NULL, run, false};
