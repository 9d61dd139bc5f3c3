#include "support/lint.h"

#include "support/harness.h"

#include <stdlib.h>
#include <string.h>

const bool *lint_lines(const char *spec, const char *start, const StringList *lines) {
    const char *unitgen = getenv("UNITGEN");
    const char *lint = text_concat(test_arena(), unitgen ? unitgen : "", "-lint");
    needs(lint);
    write_scratch_file("start.h", start);
    Buffer text = {0};
    LIST_EACH (const char *, line, *lines)
        buffer_format(&text, "%s\n", line);
    write_scratch_file("lines.c", buffer_finish(&text, test_arena()));
    const Run run =
        run_shell("echo; cd %s && '%s' --strict --spec '%s' lines.c -- -include start.h",
                  scratch_path(""), lint, spec);
    cr_assert(run.status <= 1 && !strstr(run.out, "error"), "%.3000s", run.out);
    bool *found = ARENA_ARRAY(test_arena(), bool, lines->count);
    const StringList printed = text_split(test_arena(), run.out, '\n');
    LIST_EACH (const char *, line, printed) {
        if (!strstr(line, ": warning: "))
            continue;
        cr_assert(text_starts_with(line, "lines.c:"), "%s", line);
        found[strtoul(line + strlen("lines.c:"), NULL, 10) - 1] = true;
    }
    return found;
}
