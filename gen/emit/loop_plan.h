/* Chooses the products of matrices that a function does in loops, to keep its code small. */
#ifndef UNITGEN_EMIT_LOOP_PLAN_H
#define UNITGEN_EMIT_LOOP_PLAN_H

#include "emit/code.h"

/* A local array of the function. */
typedef struct LocalArray {
    Grid contents;            /* the step that each element holds, or NO_STEP */
    const CodeMatrix *source; /* set if it is a copy of an argument's matrix */
    bool is_filled;           /* by a statement for each element. Otherwise a loop makes it */
    bool is_needed;
    bool is_read_whole; /* by a loop, so that none of its elements may be left out */
} LocalArray;

typedef struct ArrayView {
    size_t array;
    bool is_transposed;
} ArrayView;

/* For each column j: result[i][j] is the sum over k of scalars[i][k] times operand[k][j]. */
typedef struct Loop {
    Grid scalars;
    ArrayView operand;
    size_t result;
    Step newest; /* of the steps that it reads. Only a later step may be taken from its result */
} Loop;

/* A matrix of the result that a loop stores, from one array or from the sum of two. */
typedef struct Packing {
    const CodeMatrix *matrix;
    ArrayView sources[2];
    Opcode opcode; /* OP_ADD, OP_SUB, or OP_INPUT for one source */
    bool *stores;  /* for each of its outputs, whether the loop gives it the right value */
} Packing;

typedef struct LoopPlan {
    LIST(LocalArray) arrays;
    LIST(Loop) loops; /* each after those that it reads from */
    LIST(Packing) packings;
} LoopPlan;

LoopPlan loops_plan(const CodeRequest *request);

/* NO_STEP outside the array. */
Step view_at(const LoopPlan *plan, ArrayView view, size_t row, size_t column);
/* A matrix as a grid of the indexes of its inputs or outputs. A triangle is mirrored. */
Grid matrix_indexes(Graph *graph, const CodeMatrix *matrix);

#endif
