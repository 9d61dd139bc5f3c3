#include "libclang/parse.h"

#include "libclang/lowering.h"
#include "lint/sources.h"

#include <clang-c/CXCompilationDatabase.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

static Job job_from(Arena *arena, const char *database, CXCompileCommand command) {
    Job job = {.folder =
                   path_absolute(arena, database,
                                 take_string(arena, clang_CompileCommand_getDirectory(command)))};
    job.path = path_absolute(arena, job.folder,
                             take_string(arena, clang_CompileCommand_getFilename(command)));
    for (unsigned i = 0; i < clang_CompileCommand_getNumArgs(command); i++)
        LIST_PUSH(arena, job.words, take_string(arena, clang_CompileCommand_getArg(command, i)));
    return job;
}

bool database_read(Arena *arena, Diag *diag, const char *folder, JobList *jobs) {
    const char *path = text_concat(arena, folder, "/compile_commands.json");
    if (access(path, R_OK) != 0) {
        diag_error(diag, (Place){0}, "cannot read '%s': %s", path, strerror(errno));
        diag_help(diag, "CMake writes it with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON, and `bear -- "
                        "make` does for Make");
        return false;
    }
    CXCompilationDatabase_Error error = CXCompilationDatabase_NoError;
    CXCompilationDatabase database = clang_CompilationDatabase_fromDirectory(folder, &error);
    if (error != CXCompilationDatabase_NoError) {
        diag_error(diag, (Place){0}, "'%s' is not a compilation database", path);
        return false;
    }
    CXCompileCommands commands = clang_CompilationDatabase_getAllCompileCommands(database);
    Map seen = {0};
    for (unsigned i = 0; i < clang_CompileCommands_getSize(commands); i++) {
        const Job job = job_from(arena, folder, clang_CompileCommands_getCommand(commands, i));
        if (map_get(&seen, job.path) == MAP_MISSING)
            LIST_PUSH(arena, *jobs, job);
        map_set(&seen, arena, job.path, 0);
    }
    clang_CompileCommands_dispose(commands);
    clang_CompilationDatabase_dispose(database);
    return true;
}
