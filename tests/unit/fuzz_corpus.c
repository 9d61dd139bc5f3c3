/* Replays tests/fuzz/corpus. A target aborts if an input breaks one of its promises. */
#include "support/harness.h"

#include "base/source.h"
#include "fuzz/targets.h"

#include <glob.h>

static void replay(const char *name, void (*target)(const char *, size_t)) {
    glob_t files;
    cr_assert_eq(glob(text_format(test_arena(), "%s/tests/fuzz/corpus/%s/*", SOURCE_DIR, name), 0,
                      NULL, &files),
                 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        Buffer input = {0};
        cr_assert_eq(file_read(files.gl_pathv[i], LIMIT_FILE_BYTES, &input), 0);
        target(buffer_text(&input), input.length);
        buffer_free(&input);
    }
    globfree(&files);
}

Test(fuzz_corpus, spec) {
    replay("spec", fuzz_spec);
}

Test(fuzz_corpus, expression) {
    replay("expression", fuzz_expression);
}

Test(fuzz_corpus, template) {
    replay("template", fuzz_template);
}

Test(fuzz_corpus, parser) {
    replay("parser", fuzz_parser);
}
