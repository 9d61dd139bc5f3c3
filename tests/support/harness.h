/* What the unit tests share. Criterion runs each test in a process of its own. */
#ifndef UNITGEN_TESTS_HARNESS_H
#define UNITGEN_TESTS_HARNESS_H

#include "cli/command.h"

#include <criterion/criterion.h>

/* Lasts as long as the test. */
Arena *test_arena(void);

typedef struct Run {
    int status;
    const char *out;
    const char *errors;
} Run;

/* Runs the program in this process. */
#define UNITGEN(...) run_unitgen((const char *[]){__VA_ARGS__, NULL})
Run run_unitgen(const char **arguments);

/* Runs a shell command. `out` has its standard error too. */
Run run_shell(const char *format, ...) PRINTF_LIKE(1);
/* Without that program the test is skipped, or fails if build.sh set REQUIRE_TOOLS. */
void needs(const char *program);

/* Loads and plans a spec as `unitgen check` does. On an error, gives NULL and sets *messages. */
Model *try_spec(const char *bytes, size_t length, const char **messages);
/* These must load. */
Model *load_spec_text(const char *text);
Model *load_spec(const char *name);

/* A folder that is removed when the test ends. */
const char *scratch_path(const char *name);
const char *write_scratch_file(const char *name, const char *text);
const char *read_whole_file(const char *path);
/* The lines of a file under tests/, but for blank ones and comments. */
StringList read_test_lines(const char *name);

void expect_contains(const char *text, const char *wanted);

#endif
