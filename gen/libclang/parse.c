#include "libclang/parse.h"

#include "libclang/lowering.h"
#include "lint/sources.h"

#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { STACK_BYTES = 128 << 20, MAX_THREADS = 64 };

static void *run_thread(void *task) {
    ((Task *)task)->work(task);
    return NULL;
}

void task_run(Task *task, size_t threads) {
    pthread_t running[MAX_THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    size_t started = 0;
    while (started < threads && started < MAX_THREADS &&
           pthread_create(&running[started], &attributes, run_thread, task) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    if (started == 0)
        task->work(task);
    while (started > 0)
        pthread_join(running[--started], NULL);
}

/* At the line that uses a macro, not in the macro. `*has_place` is false for an error in the flags.
 */
static const char *error_text(Module *module, CXDiagnostic diagnostic, bool *has_place) {
    Arena *arena = &module->arena;
    const char *message = take_string(arena, clang_getDiagnosticSpelling(diagnostic));
    CXFile file = NULL;
    unsigned line = 0;
    unsigned column = 0;
    clang_getFileLocation(clang_getDiagnosticLocation(diagnostic), &file, &line, &column, NULL);
    *has_place = file != NULL;
    return file
               ? text_format(arena, "%s:%u:%u: error: %s",
                             path_absolute(arena, ".", take_string(arena, clang_getFileName(file))),
                             line, column, message)
               : text_format(arena, "%s: error: %s", module->path, message);
}

/* Clang checks assembly for its own back end, and none of that bears on units. */
static const char *first_error(Module *module, CXTranslationUnit unit, bool *has_place) {
    const char *error = NULL;
    for (unsigned i = 0; !error && i < clang_getNumDiagnostics(unit); i++) {
        CXDiagnostic diagnostic = clang_getDiagnostic(unit, i);
        if (clang_getDiagnosticSeverity(diagnostic) >= CXDiagnostic_Error &&
            !strstr(take_string(&module->arena, clang_getDiagnosticCategoryText(diagnostic)),
                    "Assembly"))
            error = error_text(module, diagnostic, has_place);
        clang_disposeDiagnostic(diagnostic);
    }
    return error;
}

/* False if the flags were at fault, and fewer of them might do. */
static bool try_to_parse(CXIndex index, const Job *job, Fidelity fidelity, Module *module) {
    Arena scratch = {0};
    StringList flags = parser_flags(&scratch, job, fidelity);
    if (access(UNITGEN_CLANG_RESOURCES "/include", R_OK) == 0)
        LIST_PUSH(&scratch, flags, "-resource-dir=" UNITGEN_CLANG_RESOURCES);
    CXTranslationUnit unit = NULL;
    const enum CXErrorCode code = clang_parseTranslationUnit2(
        index, job->path, flags.items, (int)flags.count, NULL, 0, CXTranslationUnit_None, &unit);
    arena_free(&scratch);
    if (code != CXError_Success) {
        module->error = text_format(&module->arena, "%s: error: %s", job->path,
                                    code == CXError_Crashed ? "the parser crashed"
                                                            : "the parser refuses its flags");
        return code == CXError_Crashed;
    }
    bool has_place = true;
    module->error = first_error(module, unit, &has_place);
    if (!module->error)
        lower_module(module, unit);
    clang_disposeTranslationUnit(unit);
    return has_place;
}

static void parse(CXIndex index, const Job *job, Module *module) {
    module->path = job->path;
    if (access(job->path, R_OK) != 0) {
        module->error =
            text_format(&module->arena, "%s: error: %s", job->path,
                        errno == ENOENT ? "there is no such file" : "it cannot be read");
        return;
    }
    for (Fidelity fidelity = WITH_MACHINE_FLAGS; fidelity < FIDELITIES; fidelity++)
        if (try_to_parse(index, job, fidelity, module))
            return;
}

typedef struct Parsing {
    Task task;
    const JobList *jobs;
    const ModuleList *modules;
    bool shows_progress;
    pthread_mutex_t starting;
    atomic_size_t taken;
    atomic_size_t done;
} Parsing;

static void parse_some(Task *task) {
    Parsing *parsing = (Parsing *)task;
    pthread_mutex_lock(
        &parsing->starting); /* the first index sets up LLVM, with no lock of its own */
    CXIndex index = clang_createIndex(0, 0);
    pthread_mutex_unlock(&parsing->starting);
    for (size_t i = parsing->taken++; i < parsing->jobs->count; i = parsing->taken++) {
        parse(index, &parsing->jobs->items[i], parsing->modules->items[i]);
        if (parsing->shows_progress)
            fprintf(stderr, "\rparsed %zu of %zu files", ++parsing->done, parsing->jobs->count);
    }
    clang_disposeIndex(index);
}

ModuleList modules_parse(Arena *arena, const JobList *jobs, size_t threads) {
    ModuleList modules = {0};
    for (size_t i = 0; i < jobs->count; i++)
        LIST_PUSH(arena, modules, ARENA_NEW(arena, Module));
    Parsing parsing = {.task = {parse_some},
                       .jobs = jobs,
                       .modules = &modules,
                       .shows_progress = isatty(STDERR_FILENO),
                       .starting = PTHREAD_MUTEX_INITIALIZER};
    task_run(&parsing.task, threads < jobs->count ? threads : jobs->count);
    if (parsing.shows_progress)
        fputs("\r\033[K", stderr);
    return modules;
}

void modules_free(const ModuleList *modules) {
    LIST_EACH (Module *, module, *modules)
        arena_free(&module->arena);
}
