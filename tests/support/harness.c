#include "support/harness.h"

#include "base/source.h"
#include "model/load.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

Arena *test_arena(void) {
    static Arena arena;
    return &arena;
}

Run run_unitgen(const char **arguments) {
    StringList list = {0};
    Buffer out = {0};
    Diag diag = {0};
    for (; *arguments; arguments++)
        LIST_PUSH(test_arena(), list, *arguments);
    const ExitStatus status = cli_run(&list, &out, &diag);
    return (Run){(int)status, buffer_finish(&out, test_arena()),
                 buffer_finish(&diag.text, test_arena())};
}

Run run_shell(const char *format, ...) {
    Buffer command = {0};
    Buffer out = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_add(&command, "exec 2>&1; ");
    buffer_vformat(&command, format, arguments);
    va_end(arguments);
    FILE *pipe = popen(buffer_finish(&command, test_arena()), "r");
    cr_assert(pipe);
    for (int c = fgetc(pipe); c != EOF; c = fgetc(pipe))
        buffer_put(&out, (char)c);
    const int status = pclose(pipe);
    return (Run){WIFEXITED(status) ? WEXITSTATUS(status) : -1, buffer_finish(&out, test_arena()),
                 ""};
}

void needs(const char *program) {
    if (run_shell("command -v '%s'", program).status == 0)
        return;
    cr_assert_null(getenv("REQUIRE_TOOLS"), "%s is not installed", program);
    cr_skip_test("%s is not installed", program);
}

Model *try_spec(const char *bytes, size_t length, const char **messages) {
    /* An arena of its own, since a model's limit on memory counts the whole arena. */
    Arena *arena = ARENA_NEW(test_arena(), Arena);
    Diag *diag = ARENA_NEW(arena, Diag);
    const Source *source = source_decode(arena, diag, "spec.yaml", bytes, length);
    Model *model = source ? model_load_source(arena, diag, source) : NULL;
    Generation generation;
    const bool ok = model && generation_plan(model, &(GenerateOptions){0}, &generation);
    *messages = buffer_finish(&diag->text, test_arena());
    if (!ok)
        arena_free(arena);
    return ok ? model : NULL;
}

Model *load_spec_text(const char *text) {
    const char *messages = NULL;
    Model *model = try_spec(text, strlen(text), &messages);
    cr_assert(model, "%s\n%s", messages, text);
    return model;
}

Model *load_spec(const char *name) {
    Diag *diag = ARENA_NEW(test_arena(), Diag);
    Model *model = model_load(test_arena(), diag, name);
    cr_assert(model, "%s", buffer_text(&diag->text));
    return model;
}

static char scratch[] = "/tmp/unitgen-test-XXXXXX";

static void remove_scratch(void) {
    run_shell("rm -rf %s", scratch);
}

const char *scratch_path(const char *name) {
    if (text_ends_with(scratch, "XXXXXX"))
        cr_assert(mkdtemp(scratch) && atexit(remove_scratch) == 0);
    return text_format(test_arena(), "%s/%s", scratch, name);
}

const char *write_scratch_file(const char *name, const char *text) {
    const char *path = scratch_path(name);
    FILE *file = fopen(path, "w");
    cr_assert(file && fputs(text, file) >= 0 && fclose(file) == 0);
    return path;
}

const char *read_whole_file(const char *path) {
    Buffer contents = {0};
    cr_assert_eq(file_read(path, SIZE_MAX - 1, &contents), 0, "%s", path);
    return buffer_finish(&contents, test_arena());
}

StringList read_test_lines(const char *name) {
    const StringList all = text_split(
        test_arena(), read_whole_file(text_concat(test_arena(), SOURCE_DIR "/tests/", name)), '\n');
    StringList lines = {0};
    LIST_EACH (const char *, line, all)
        if (line[0] && line[0] != '#')
            LIST_PUSH(test_arena(), lines, line);
    cr_assert(lines.count > 0);
    return lines;
}

void expect_contains(const char *text, const char *wanted) {
    cr_expect(strstr(text, wanted), "expected \"%s\" in:\n%.2000s", wanted, text);
}
