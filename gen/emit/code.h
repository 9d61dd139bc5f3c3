/* Turns a graph into the statements of a C function, as data for header/formula_code.tmpl. */
#ifndef UNITGEN_EMIT_CODE_H
#define UNITGEN_EMIT_CODE_H

#include "algebra/graph.h"
#include "model/model.h"
#include "template/value.h"

/* A number that the function is given. */
typedef struct CodeInput {
    const char *text; /* how C reads it: b->mean.x.value */
    size_t argument;  /* or NO_ARGUMENT */
} CodeInput;

#define NO_ARGUMENT SIZE_MAX

/* A run of inputs, or of tasks that store, which is a whole matrix. */
typedef struct CodeMatrix {
    const char *address;
    size_t rows;
    size_t columns;
    bool is_triangle;
    size_t first;
    size_t count;
} CodeMatrix;

typedef enum CodeTaskKind {
    TASK_GUARD,     /* return false unless `step` is true */
    TASK_STORE,     /* `text` = `step` */
    TASK_RETURN,    /* `step` is the result */
    TASK_STATEMENT, /* a loop, which is ready but for its factors */
} CodeTaskKind;

/* A step that is worked out before a loop, and becomes the "factor" of one of its terms. */
typedef struct CodeFactor {
    Step step;
    Value *term;
} CodeFactor;

typedef struct CodeTask {
    CodeTaskKind kind;
    Step step;
    const char *text;
    size_t first_replaced; /* the run of inputs that it overwrites */
    size_t replaced;
    Value *statement;
    LIST(CodeFactor) factors;
    const CodeMatrix *reads;
} CodeTask;

typedef LIST(CodeTask) CodeTaskList;
typedef LIST(CodeMatrix) CodeMatrixList;

typedef struct CodeRequest {
    Arena *arena;
    const Rep *rep;
    Graph *graph;
    const char *formula;
    const char *library;
    StringList parameters; /* whose names no variable may have */
    LIST(CodeInput) inputs;
    CodeTaskList tasks; /* in the order in which they are done */
    CodeMatrixList matrices_in;
    CodeMatrixList matrices_out;
} CodeRequest;

typedef struct Code {
    Value *statements;
    const Value *result; /* of TASK_RETURN */
    bool used[MOST_ARGUMENTS];
    bool wide;           /* a constant is beyond the range of float */
    StringList calls;    /* the operations that it needs besides operators */
    const char *problem; /* why the number type cannot do it, or NULL */
} Code;

Code code_write(const CodeRequest *request);
/* For each step, whether a task needs it. */
const bool *code_needed_steps(const CodeRequest *request);

/*
 * The C name of an argument or a `let`. The underscore keeps it from keywords, from macros such as
 * near, and from temporaries. It never starts with a capital, as a macro of the user's might: then
 * `word` comes first. A name that C cannot spell is `word` and the number.
 */
const char *local_c_name(Arena *arena, const char *name, const char *word, size_t number);

#endif
