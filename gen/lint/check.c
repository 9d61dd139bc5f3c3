#include "lint/check.h"

#include "lint/listing.h"
#include "lint/walk.h"

/* Each pass carries units one global further. Few programs change after the fourth. */
enum { MAX_PASSES = 8, NAMES_TO_DECLARE = 5 };

static void walk_program(Pass *pass, const Program *program) {
    const size_t count = program->symbols.count;
    pass->signatures = ARENA_ARRAY(pass->arena, Signature *, count);
    pass->constants = ARENA_ARRAY(pass->arena, const Operand *, count);
    pass->unchecked = ARENA_ARRAY(pass->arena, size_t, count);
    pass->instance_index = (Map){0};
    pass->outcome = (Outcome){0};
    LIST_EACH (const Symbol *, symbol, program->definitions) {
        Signature **signature = &pass->signatures[symbol->index];
        if (!*signature)
            *signature = ARENA_NEW(pass->arena, Signature);
        walk_definition(pass, symbol, *signature, NULL, 0);
        LIST_EACH (Finding, finding, (*signature)->findings)
            LIST_PUSH(pass->arena, pass->outcome.findings, finding);
    }
}

static void choose_names_to_declare(Pass *pass, const Program *program) {
    for (size_t chosen = 0; chosen < NAMES_TO_DECLARE; chosen++) {
        size_t best = 0;
        for (size_t i = 0; i < program->symbols.count; i++)
            best = pass->unchecked[i] > pass->unchecked[best] ? i : best;
        if (program->symbols.count == 0 || pass->unchecked[best] == 0)
            return;
        pass->unchecked[best] = 0;
        LIST_PUSH(pass->arena, pass->outcome.to_declare,
                  symbol_key(pass->arena, program->symbols.items[best]));
    }
}

Outcome program_check(Arena *arena, Statements *statements, const Program *program,
                      const CheckOptions *options) {
    Arena lasting = {0};
    Election election = {.arena = &lasting,
                         .by_symbol = ARENA_ARRAY(&lasting, Shared *, program->symbols.count)};
    const Pass start = {.arena = arena,
                        .statements = statements,
                        .strict = options->strict,
                        .solver.arena = arena,
                        .election = &election};
    statements_start(statements, program);
    Pass pass = start;
    walk_program(&pass, program);
    /* Under --strict there is no vote. A second pass sees the kinds that globals got in the first.
     */
    if (options->strict)
        walk_program(&pass, program);
    for (int passes = 1; passes < MAX_PASSES && votes_count(&election, arena); passes++) {
        arena_free(arena);
        pass = start;
        walk_program(&pass, program);
    }
    choose_names_to_declare(&pass, program);
    if (options->lists_types)
        pass.outcome.types = list_types(&pass, program, &options->type_files);
    arena_free(&lasting);
    return pass.outcome;
}
