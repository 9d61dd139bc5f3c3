#include "cli/command.h"

static ExitStatus run(Invocation *call) {
    return print_for_libraries(call, "commands/debugger.gdb.tmpl");
}

static const Option options[] = {OPTIONS_OF_A_LIBRARY, {0}};

const Command command_debugger = {
    "debugger",    "SPEC", "Print a GDB script that shows values in their units",
    "si > si.gdb", 1,      1,
    options,       run,    false};
