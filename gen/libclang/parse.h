/* Finds the files of a build, and parses them. */
#ifndef UNITGEN_LIBCLANG_PARSE_H
#define UNITGEN_LIBCLANG_PARSE_H

#include "base/diag.h"
#include "lint/flags.h"
#include "lint/tree.h"

/* The first command for each file in the folder's compile_commands.json. False after an error. */
bool database_read(Arena *arena, Diag *diag, const char *folder, JobList *jobs);

/* One module for each job, in the same order. Free them with modules_free. */
ModuleList modules_parse(Arena *arena, const JobList *jobs, size_t threads);
void modules_free(const ModuleList *modules);

/* Runs `work` on that many threads, whose stacks are deep enough for any code that parses. */
typedef struct Task Task;
struct Task {
    void (*work)(Task *task);
};
void task_run(Task *task, size_t threads);

#endif
