/* `unitgen lint` hands over to unitgen-lint, so that the generator needs no libclang. */
#include "cli/command.h"

#include "base/platform.h"

static ExitStatus run(Invocation *call) {
    const char *program = program_hand_over(call->arena, "unitgen-lint", &call->arguments);
    diag_error(call->diag, (Place){0}, "cannot run '%s'", program);
    diag_help(call->diag,
              "it is built with unitgen where libclang 17 or later is found, except on Windows; "
              "on Debian, apt install libclang-19-dev and build again");
    return EXIT_BAD_INPUT;
}

static const Option options[] = {
    {"build", "DIR", "take flags, and by default the files, from its compile_commands.json", 'p',
     false},
    OPTION_SPEC,
    {"strict", NULL, "literals are pure numbers, and a variable has one unit", 0, false},
    {"format", "F", "text, json or sarif", 0, false},
    {"types", NULL, "print the units that were inferred", 0, false},
    {"baseline", "F", "report only the findings that F does not have", 0, false},
    {"write-baseline", "F", "record the findings in F", 0, false},
    {"jobs", "N", "parse N files at once (default: one for each processor)", 'j', false},
    {0},
};

const Command command_lint = {.name = "lint",
                              .operands = "[FILE...] [-- COMPILER_FLAGS]",
                              .summary = "Check the units of ordinary C",
                              .example = "-p build",
                              .max_operands = SIZE_MAX,
                              .options = options,
                              .run = run,
                              .is_a_checker = true};
