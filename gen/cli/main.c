#include "cli/command.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

int main(int argc, char **argv) {
    /* Past a limit on file size, a write should fail and be cleaned up, not kill the program. */
    signal(SIGXFSZ, SIG_IGN);
    const StringList arguments = {(const char **)argv + 1, argc > 0 ? (size_t)argc - 1 : 0, 0};
    Buffer out = {0};
    Diag diag = {0};
    ExitStatus status = cli_run(&arguments, &out, &diag);
    if (status == EXIT_OK && (fputs(buffer_text(&out), stdout) == EOF || fflush(stdout) == EOF)) {
        diag_error(&diag, (Place){0}, "cannot write the output: %s", strerror(errno));
        status = EXIT_BAD_INPUT;
    }
    fputs(buffer_text(&diag.text), stderr);
    buffer_free(&out);
    buffer_free(&diag.text);
    return (int)status;
}
