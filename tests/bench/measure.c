/* measure RUNS COMMAND...: runs shell commands in turn, and prints each one's least CPU time in ms
 * and peak memory in MB. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_COMMANDS = 4 };

static double milliseconds(struct timeval time) {
    return (double)time.tv_sec * 1e3 + (double)time.tv_usec / 1e3;
}

int main(int argc, char **argv) {
    const int count = argc - 2;
    double least[MAX_COMMANDS] = {0};
    double memory[MAX_COMMANDS] = {0};
    if (count < 1 || count > MAX_COMMANDS)
        return 2;
    for (long run = strtol(argv[1], NULL, 10); run > 0; run--)
        for (int i = 0; i < count; i++) {
            const pid_t child = fork();
            if (child == 0)
                _exit(execl("/bin/sh", "sh", "-c", argv[i + 2], (char *)NULL));
            int status = 1;
            struct rusage usage;
            if (wait4(child, &status, 0, &usage) < 0 || status != 0)
                return 1;
            const double time = milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime);
            if (least[i] == 0 || time < least[i])
                least[i] = time;
            memory[i] = (double)usage.ru_maxrss / 1024;
        }
    for (int i = 0; i < count; i++)
        printf("%.1f %.1f%c", least[i], memory[i], i + 1 < count ? ' ' : '\n');
    return 0;
}
