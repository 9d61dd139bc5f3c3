#include "cli/command.h"

static ExitStatus run(Invocation *call) {
    const GenerateOptions options = library_options(call);
    Model *model = model_load(call->arena, call->diag, call->operands.items[0]);
    Generation generation;
    if (!model || !generation_plan(model, &options, &generation))
        return EXIT_BAD_INPUT;
    buffer_format(call->out,
                  "%s: ok (types: %zu, units: %zu, constants: %zu, formulas: %zu, checks: %zu)\n",
                  model->name, model->types.count, model->entries[ENTRY_UNIT].count,
                  model->entries[ENTRY_CONSTANT].count, model->entries[ENTRY_FORMULA].count,
                  model->checks_passed);
    return EXIT_OK;
}

static const Option options[] = {OPTIONS_OF_A_LIBRARY, {0}};

const Command command_check = {
    "check", "SPEC", "Validate a spec and run its checks", "grid.yaml", 1, 1, options, run};
