/* The commands of the program, and their arguments. */
#ifndef UNITGEN_CLI_COMMAND_H
#define UNITGEN_CLI_COMMAND_H

#include "emit/generate.h"

typedef enum ExitStatus { EXIT_OK, EXIT_BAD_INPUT, EXIT_BAD_USAGE } ExitStatus;

/* An array of options ends with a NULL name. */
typedef struct Option {
    const char *name;
    const char *value; /* what to call its value in the help; NULL for a flag */
    const char *help;
    char letter;
    bool repeats;
} Option;

typedef struct Setting {
    const Option *option;
    const char *value;
} Setting;

typedef struct Command Command;

typedef struct Invocation {
    Arena *arena;
    Diag *diag;
    Buffer *out;
    const Command *command;
    StringList arguments; /* all that follow its name */
    StringList operands;
    StringList rest; /* for a checker, those after -- */
    LIST(Setting) settings;
} Invocation;

struct Command {
    const char *name;
    const char *operands;
    const char *summary;
    const char *example;
    size_t min_operands;
    size_t max_operands;
    const Option *options;
    ExitStatus (*run)(Invocation *call);
    bool is_a_checker; /* it takes flags for a compiler, and prints when it fails too */
};

extern const Command command_generate;
extern const Command command_check;
extern const Command command_convert;
extern const Command command_explain;
extern const Command command_infer;
extern const Command command_pi;
extern const Command command_doc;
extern const Command command_debugger;
extern const Command command_init;
extern const Command command_schema;
extern const Command command_lint;

#define OPTION_SPEC                                                                                \
    { "spec", "SPEC", "the spec to take units from (default: si-full)", 0, false }
/* clang-format off */
#define OPTIONS_OF_A_LIBRARY \
    {"name", "N", "the prefix of the C names and of the files", 0, false}, \
    {"rep", "R", "double, float, long-double, int8 to int64, uint8 to uint64, or one of `reps`", 0, false}, \
    {"system", "S", "a system of the spec; repeat it for several, with conversions", 0, true}, \
    {"only", "A,B,C", "keep only what these dimensions, records or formulas need", 0, true}, \
    {"without", "A,B", "leave out any of generic, text, cplusplus, portable, ops and prefixes", 0, true}, \
    {"templates", "DIR", "templates that replace the built-in ones or add files", 0, false}, \
    {"single-header", NULL, "one file, whose source part NAME_IMPLEMENTATION enables", 0, false}, \
    {"plain", NULL, "one C89 header of plain numbers, for `unitgen lint` to check", 0, false}
/* clang-format on */

/* Runs the program: `arguments` leaves out its name. Output goes to `out`, and errors to `diag`. */
ExitStatus cli_run(const StringList *arguments, Buffer *out, Diag *diag);
/* All of a program's main. `only` is its one command, or NULL if the first argument names one. */
int cli_main(int argc, char **argv, const Command *only);

/* Its value, "" for a flag that is given, or NULL. */
const char *option_value(const Invocation *call, const char *name);
/* The values of every use, split at commas. */
StringList option_list(const Invocation *call, const char *name);
/* Loads the spec that is the first operand, and builds its libraries. NULL after an error. */
Model *plan_libraries(const Invocation *call, Generation *generation);
Model *load_spec_option(const Invocation *call);
Place operand_place(const Invocation *call, size_t index);
/* Adds a hint to the error just reported. */
ExitStatus bad_usage(const Invocation *call);
/* Renders the template for each library that the options name. */
ExitStatus print_for_libraries(const Invocation *call, const char *name);
/* Renders a built-in template to the output. */
ExitStatus print_template(const Invocation *call, const char *name, const Value *data);

#endif
