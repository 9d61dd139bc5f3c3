#include "cli/command.h"

static ExitStatus run(Invocation *call) {
    Generation generation;
    const Model *model = plan_libraries(call, &generation);
    if (!model)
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
    "check", "SPEC", "Validate a spec and run its checks", "grid.yaml", 1, 1, options, run, false};
