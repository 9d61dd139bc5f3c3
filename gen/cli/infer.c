#include "cli/command.h"

#include "query/definition.h"
#include "query/signature.h"

static ExitStatus run(Invocation *call) {
    Model *model = load_spec_option(call);
    const Entry *formula =
        model ? formula_from_text(model, call->operands.items[0], operand_place(call, 0)) : NULL;
    if (!formula)
        return EXIT_BAD_INPUT;
    buffer_format(call->out, "%s\n", formula_signature(model, formula));
    return EXIT_OK;
}

static const Option options[] = {OPTION_SPEC, {0}};

const Command command_infer = {"infer",
                               "DEFINITION",
                               "Print the most general type of a formula",
                               "'f(x, y, t: time) = (x^2 + y^3) / t'",
                               1,
                               1,
                               options,
                               run,
                               false};
