#include "cli/command.h"

#include "base/platform.h"
#include "base/suggest.h"
#include "model/load.h"
#include "query/lint_rules.h"

#include <errno.h>
#include <string.h>

static const Command *const commands[] = {
    &command_generate, &command_check,  &command_convert, &command_explain,
    &command_infer,    &command_pi,     &command_doc,     &command_debugger,
    &command_init,     &command_schema, &command_lint,
};

const char *option_value(const Invocation *call, const char *name) {
    LIST_EACH (Setting, setting, call->settings)
        if (text_equal(setting.option->name, name))
            return setting.value;
    return NULL;
}

StringList option_list(const Invocation *call, const char *name) {
    StringList all = {0};
    LIST_EACH (Setting, setting, call->settings) {
        if (!text_equal(setting.option->name, name))
            continue;
        const StringList parts = text_split(call->arena, setting.value, ',');
        LIST_EACH (const char *, part, parts)
            LIST_PUSH(call->arena, all, part + strspn(part, " "));
    }
    return all;
}

static GenerateOptions library_options(const Invocation *call) {
    return (GenerateOptions){.name = option_value(call, "name"),
                             .rep = option_value(call, "rep"),
                             .templates = option_value(call, "templates"),
                             .systems = option_list(call, "system"),
                             .only = option_list(call, "only"),
                             .without = option_list(call, "without"),
                             .single_header = option_value(call, "single-header") != NULL,
                             .plain = option_value(call, "plain") != NULL};
}

Model *plan_libraries(const Invocation *call, Generation *generation) {
    const GenerateOptions options = library_options(call);
    Model *model = model_load(call->arena, call->diag, call->operands.items[0]);
    LintRules rules = {0};
    return model && lint_rules_read(model, &rules) && generation_plan(model, &options, generation)
               ? model
               : NULL;
}

Model *load_spec_option(const Invocation *call) {
    const char *spec = option_value(call, "spec");
    return model_load(call->arena, call->diag, spec ? spec : "si-full");
}

Place operand_place(const Invocation *call, size_t index) {
    return place_of_text(call->arena, "<argument>", call->operands.items[index]);
}

ExitStatus bad_usage(const Invocation *call) {
    if (call->command)
        diag_help(call->diag, "usage: unitgen %s %s; see 'unitgen %s --help'", call->command->name,
                  call->command->operands, call->command->name);
    else
        diag_help(call->diag, "see 'unitgen --help'");
    return EXIT_BAD_USAGE;
}

ExitStatus print_for_libraries(const Invocation *call, const char *name) {
    Generation generation;
    if (!plan_libraries(call, &generation))
        return EXIT_BAD_INPUT;
    LIST_EACH (const Library *, library, generation.libraries)
        if (!templates_render(call->arena, call->diag, &generation.templates, name, library->name,
                              library->data, call->out))
            return EXIT_BAD_INPUT;
    return EXIT_OK;
}

ExitStatus print_template(const Invocation *call, const char *name, const Value *data) {
    TemplateSet set;
    return templates_load(call->arena, call->diag, NULL, &set) &&
                   templates_render(call->arena, call->diag, &set, name, "pfx", data, call->out)
               ? EXIT_OK
               : EXIT_BAD_INPUT;
}

static void print_overview(Buffer *out) {
    buffer_add(out, "Usage: unitgen COMMAND [ARGUMENTS]\n\nGenerates a dimension-safe C library "
                    "from a YAML spec of units.\n\nCommands:\n");
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        buffer_format(out, "  %-10s%s\n", commands[i]->name, commands[i]->summary);
    buffer_add(
        out,
        "\nSPEC is a path, or a bundled spec: si, si-full, information, currency.\n"
        "'unitgen COMMAND --help' describes a command; 'unitgen --version' prints the version.\n");
}

static void print_help(const Invocation *call) {
    const Command *command = call->command;
    buffer_format(call->out, "Usage: unitgen %s %s\n\n%s.\n\nOptions:\n", command->name,
                  command->operands, command->summary);
    for (const Option *option = command->options; option && option->name; option++) {
        const char *letter =
            option->letter ? text_format(call->arena, "-%c, ", option->letter) : "";
        buffer_format(call->out, "  %-20s%s\n",
                      text_format(call->arena, "%s--%s %s", letter, option->name,
                                  option->value ? option->value : ""),
                      option->help);
    }
    buffer_format(call->out, "  %-20sprint this help\n\nExample:\n  unitgen %s %s\n", "-h, --help",
                  command->name, command->example);
}

static bool is_help(const char *argument) {
    return text_in_words("--help -h", argument);
}

/* "-40 degF" is an operand. */
static bool is_option(const char *argument) {
    return argument[0] == '-' && (argument[1] == '-' || is_letter(argument[1]));
}

static const Option *find_option(Invocation *call, const char *argument, const char **attached) {
    const bool is_long = argument[1] == '-';
    const size_t length = is_long ? strcspn(argument, "=") : 2;
    const char *typed = text_copy(call->arena, argument, length);
    *attached = argument[length] ? argument + length + is_long : NULL;
    StringList known = {0};
    for (const Option *option = call->command->options; option && option->name; option++) {
        if (is_long ? text_equal(typed + 2, option->name) : argument[1] == option->letter)
            return option;
        LIST_PUSH(call->arena, known, text_concat(call->arena, "--", option->name));
    }
    diag_error(call->diag, (Place){0}, "unknown option '%s'", is_long ? typed : argument);
    suggest_among(call->arena, call->diag,
                  is_long ? typed : text_concat(call->arena, "-", argument), &known);
    return NULL;
}

static bool read_option(Invocation *call, const StringList *arguments, size_t *index) {
    const char *value = NULL;
    const Option *option = find_option(call, arguments->items[*index], &value);
    if (!option)
        return false;
    if (option->value && !value && *index + 1 < arguments->count &&
        !is_option(arguments->items[*index + 1]))
        value = arguments->items[++*index];
    const char *problem = NULL;
    if (option->value ? !value || !value[0] : value != NULL)
        problem = option->value ? "needs a value" : "takes no value";
    else if (!option->repeats && option_value(call, option->name))
        problem = "is given twice";
    if (problem)
        diag_error(call->diag, (Place){0}, "option '--%s' %s", option->name, problem);
    else
        LIST_PUSH(call->arena, call->settings, (Setting){option, value ? value : ""});
    return !problem;
}

static ExitStatus run_command(Invocation *call, const StringList *arguments) {
    const Command *command = call->command;
    bool options_ended = false;
    call->arguments = *arguments;
    for (size_t i = 0; i < arguments->count; i++) {
        const char *argument = arguments->items[i];
        if (options_ended && command->is_a_checker) {
            LIST_PUSH(call->arena, call->rest, argument);
        } else if (options_ended || !is_option(argument)) {
            LIST_PUSH(call->arena, call->operands, argument);
        } else if (is_help(argument)) {
            print_help(call);
            return EXIT_OK;
        } else if (text_equal(argument, "--")) {
            options_ended = true;
        } else if (!read_option(call, arguments, &i)) {
            return bad_usage(call);
        }
    }
    if (call->operands.count < command->min_operands)
        diag_error(call->diag, (Place){0}, "'%s' needs more arguments", command->name);
    else if (call->operands.count > command->max_operands)
        diag_error(call->diag, (Place){0},
                   "unexpected argument '%s'; text with spaces needs quotes",
                   call->operands.items[command->max_operands]);
    else
        return command->run(call);
    return bad_usage(call);
}

static ExitStatus dispatch(Invocation *call, const StringList *arguments) {
    const char *first = arguments->count > 0 ? arguments->items[0] : NULL;
    if (first && (is_help(first) || text_equal(first, "help"))) {
        print_overview(call->out);
        return EXIT_OK;
    }
    if (first && text_equal(first, "--version")) {
        buffer_add(call->out, "unitgen " UNITGEN_VERSION "\n");
        return EXIT_OK;
    }
    StringList known = {0};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        LIST_PUSH(call->arena, known, commands[i]->name);
        if (first && text_equal(first, commands[i]->name))
            call->command = commands[i];
    }
    if (call->command)
        return run_command(call, &(StringList){arguments->items + 1, arguments->count - 1, 0});
    if (first)
        diag_error(call->diag, (Place){0}, "unknown command '%s'", first);
    else
        diag_error(call->diag, (Place){0}, "no command; usage: unitgen COMMAND [ARGUMENTS]");
    suggest_among(call->arena, call->diag, first ? first : "", &known);
    return bad_usage(call);
}

static ExitStatus run_program(const StringList *arguments, const Command *only, Buffer *out,
                              Diag *diag) {
    Arena arena = {0};
    Invocation call = {.arena = &arena, .diag = diag, .out = out, .command = only};
    const bool asks_version = arguments->count == 1 && text_equal(arguments->items[0], "--version");
    const ExitStatus status =
        only && !asks_version ? run_command(&call, arguments) : dispatch(&call, arguments);
    if (status != EXIT_OK && !(call.command && call.command->is_a_checker))
        buffer_free(out);
    arena_free(&arena);
    mpfr_free_cache();
    return status;
}

ExitStatus cli_run(const StringList *arguments, Buffer *out, Diag *diag) {
    return run_program(arguments, NULL, out, diag);
}

int cli_main(int argc, char **argv, const Command *only) {
    Arena arena = {0};
    const StringList arguments = program_start(&arena, argc, argv);
    Buffer out = {0};
    Diag diag = {0};
    ExitStatus status = run_program(&arguments, only, &out, &diag);
    if (!program_print(stdout, buffer_text(&out))) {
        diag_error(&diag, (Place){0}, "cannot write the output: %s", strerror(errno));
        status = EXIT_BAD_INPUT;
    }
    program_print(stderr, buffer_text(&diag.text));
    arena_free(&arena);
    buffer_free(&out);
    buffer_free(&diag.text);
    return (int)status;
}
