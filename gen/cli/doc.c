#include "cli/command.h"

static ExitStatus run(Invocation *call) {
    if (!option_value(call, "html"))
        return print_for_libraries(call, "commands/reference.md.tmpl");
    if (option_list(call, "system").count > 1) {
        diag_error(call->diag, (Place){0}, "a page describes one system; make a page for each");
        return bad_usage(call);
    }
    return print_for_libraries(call, "commands/reference/page.html.tmpl");
}

static const Option options[] = {
    OPTIONS_OF_A_LIBRARY,
    {"html", NULL, "print one searchable page in place of Markdown", 0, false},
    {0},
};

const Command command_doc = {"doc",
                             "SPEC",
                             "Print a reference of the generated library",
                             "si --html > si.html",
                             1,
                             1,
                             options,
                             run,
                             false};
