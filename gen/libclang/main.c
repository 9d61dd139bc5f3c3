/* The program unitgen-lint. */
#include "cli/command.h"

#include "base/path.h"
#include "base/utf8.h"
#include "libclang/parse.h"
#include "lint/report.h"
#include "model/load.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct Run {
    Task task;
    Invocation *call;
    Sources sources;
    Statements statements;
    JobList jobs;
    size_t skipped; /* files of the build that are not C */
    Program program;
    CheckOptions options;
    Arena outcome_arena;
    Outcome outcome;
    StringList errors;
    size_t known; /* findings that the baseline has */
} Run;

static const char *format_of(const Invocation *call) {
    return option_value(call, "format") ? option_value(call, "format") : "text";
}

static size_t threads_of(const Invocation *call) {
    const char *text = option_value(call, "jobs");
    if (text)
        return text[strspn(text, "0123456789")] ? 0 : strtoul(text, NULL, 10);
    const long processors = sysconf(_SC_NPROCESSORS_ONLN);
    return processors > 0 ? (size_t)processors : 1;
}

static const char *misuse(const Invocation *call) {
    if (call->operands.count == 0 && !option_value(call, "build"))
        return "'lint' needs files, or -p BUILD_DIR";
    if (!text_in_words("text json sarif", format_of(call)))
        return "--format is text, json or sarif";
    if (threads_of(call) == 0)
        return "--jobs is a number above 0";
    if (option_value(call, "baseline") && option_value(call, "write-baseline"))
        return "give one of --baseline and --write-baseline";
    if (option_value(call, "types") && !text_equal(format_of(call), "text"))
        return "--types prints only text";
    return NULL;
}

static void add_job(Run *run, Job job) {
    const Invocation *call = run->call;
    if (text_in_list(&run->options.type_files, job.path) && call->operands.count > 0)
        return;
    LIST_EACH (const char *, word, call->rest)
        LIST_PUSH(call->arena, job.words, word);
    LIST_PUSH(call->arena, run->jobs, job);
    LIST_PUSH(call->arena, run->options.type_files, job.path);
}

static bool find_jobs(Run *run) {
    const Invocation *call = run->call;
    const char *build = option_value(call, "build");
    JobList built = {0};
    if (build && text_equal(path_file_name(build), "compile_commands.json"))
        build = path_beside(call->arena, build, ".");
    if (build && !database_read(call->arena, call->diag,
                                path_absolute(call->arena, run->sources.folder, build), &built))
        return false;
    LIST_EACH (const char *, operand, call->operands) {
        Job job = {
            path_absolute(call->arena, run->sources.folder, operand), run->sources.folder, {0}};
        if (access(text_concat(call->arena, job.path, "/."), F_OK) == 0) {
            diag_error(call->diag, (Place){0}, "'%s' is a folder", operand);
            diag_help(call->diag, "name its C files, or give a build folder with -p");
            return false;
        }
        LIST_EACH (Job, known, built)
            job = text_equal(known.path, job.path) ? known : job;
        if (build && job.words.count == 0)
            diag_warning(call->diag, (Place){0},
                         "the build has no command for '%s', so it gets no flags", operand);
        add_job(run, job);
    }
    for (size_t i = 0; call->operands.count == 0 && i < built.count; i++)
        if (text_ends_with(built.items[i].path, ".c"))
            add_job(run, built.items[i]);
        else
            run->skipped++;
    if (run->jobs.count == 0)
        diag_error(call->diag, (Place){0}, "the build in '%s' has no C files", build);
    return run->jobs.count > 0;
}

static ModuleList without_failures(Run *run, const ModuleList *modules) {
    Arena *arena = run->call->arena;
    ModuleList parsed = {0};
    LIST_EACH (Module *, module, *modules) {
        if (!module->error) {
            LIST_PUSH(arena, parsed, module);
            continue;
        }
        const char *error = path_relative(arena, run->sources.folder, module->error, false);
        if (!text_starts_with(module->error, module->path))
            error = text_format(arena, "%s, in %s", error,
                                path_relative(arena, run->sources.folder, module->path, false));
        Buffer line = {0};
        text_add_printable(&line, error, strlen(error));
        LIST_PUSH(arena, run->errors, buffer_finish(&line, arena));
    }
    LIST_EACH (const char *, error, run->errors)
        buffer_format(&run->call->diag->text, "%s\n", error);
    return parsed;
}

static void check_program(Task *task) {
    Run *run = (Run *)task;
    run->outcome =
        program_check(&run->outcome_arena, &run->statements, &run->program, &run->options);
    mpfr_free_cache();
}

static bool print_reports(Run *run, const ReportList *reports) {
    const Invocation *call = run->call;
    LIST_EACH (const char *, line, run->outcome.types)
        buffer_format(call->out, "%s\n", line);
    if (text_equal(format_of(call), "text")) {
        report_as_text(&run->sources, reports, call->out);
        return true;
    }
    Value *data = value_record(call->arena);
    record_set_text(data, "version", UNITGEN_VERSION);
    record_set(data, "findings", report_view(&run->sources, reports));
    record_set(data, "errors", value_strings(call->arena, &run->errors));
    record_set_integer(data, "files", (long long)(run->jobs.count - run->errors.count));
    record_set_integer(data, "places", (long long)run->outcome.meetings);
    record_set_integer(data, "checked", (long long)run->outcome.checked);
    record_set(data, "declare_next", value_strings(call->arena, &run->outcome.to_declare));
    return print_template(call,
                          text_format(call->arena, "commands/findings.%s.tmpl", format_of(call)),
                          data) == EXIT_OK;
}

static const char *counted(Arena *arena, size_t count, const char *noun) {
    return text_format(arena, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

static void summarise(const Run *run, size_t findings) {
    Arena *arena = run->call->arena;
    Buffer *text = &run->call->diag->text;
    const Outcome *outcome = &run->outcome;
    if (outcome->to_declare.count > 0)
        buffer_format(text, "To check more, give units to %s.\n",
                      text_list(arena, &outcome->to_declare, " and "));
    buffer_format(text, "%s", counted(arena, findings, "finding"));
    if (run->known > 0)
        buffer_format(text, ", and %zu in the baseline", run->known);
    buffer_format(text, "; checked %zu of %s where two values meet, in %s", outcome->checked,
                  counted(arena, outcome->meetings, "place"),
                  counted(arena, run->jobs.count - run->errors.count, "file"));
    if (run->errors.count > 0)
        buffer_format(text, "; %zu did not parse", run->errors.count);
    if (run->skipped > 0)
        buffer_format(text, "; left out %s other than C", counted(arena, run->skipped, "file"));
    buffer_put(text, '\n');
}

static ExitStatus report(Run *run) {
    const Invocation *call = run->call;
    const char *to_write = option_value(call, "write-baseline");
    const char *to_read = option_value(call, "baseline");
    ReportList reports = report_select(&run->sources, &run->outcome.findings);
    const size_t found = reports.count;
    if (to_read)
        baseline_apply(&run->sources, call->diag, to_read, &reports);
    if (to_write && (run->errors.count > 0 || call->diag->errors > 0))
        diag_error(call->diag, (Place){0}, "'%s' is not written, as not everything was checked",
                   to_write);
    else if (to_write && baseline_write(&run->sources, call->diag, to_write, &reports))
        reports.count = 0;
    run->known = found - reports.count;
    const bool printed = print_reports(run, &reports);
    summarise(run, reports.count);
    return printed && reports.count + run->errors.count + call->diag->errors == 0 ? EXIT_OK
                                                                                  : EXIT_BAD_INPUT;
}

static ExitStatus run_lint(Invocation *call) {
    char folder[PATH_MAX];
    if (misuse(call)) {
        diag_error(call->diag, (Place){0}, "%s", misuse(call));
        return bad_usage(call);
    }
    Run run = {
        .task = {check_program},
        .call = call,
        .sources = {.arena = call->arena, .folder = getcwd(folder, sizeof folder) ? folder : "/"},
        .options = {.strict = option_value(call, "strict") != NULL,
                    .lists_types = option_value(call, "types") != NULL}};
    const char *spec = option_value(call, "spec");
    Model *model = model_load_for_lint(call->arena, call->diag, spec ? spec : "si-full");
    if (!model || !statements_init(&run.statements, model, &run.sources) || !find_jobs(&run))
        return EXIT_BAD_INPUT;
    const ModuleList modules = modules_parse(call->arena, &run.jobs, threads_of(call));
    const ModuleList parsed = without_failures(&run, &modules);
    run.program = program_link(call->arena, &parsed);
    task_run(&run.task, 1);
    if (call->operands.count == 0 && run.errors.count == 0)
        statements_report_unused(&run.statements, &run.program);
    const ExitStatus status = report(&run);
    arena_free(&run.outcome_arena);
    modules_free(&modules);
    return status;
}

int main(int argc, char **argv) {
    Command command = command_lint;
    command.run = run_lint;
    return cli_main(argc, argv, &command);
}
