/*
 * A computation as a graph of steps on single numbers. Equal steps are one step, so a graph grows
 * with the arithmetic that is needed, however often a formula repeats itself. A step's operands
 * always come before it. Nothing here knows of units, or of the number type that will do the work.
 */
#ifndef UNITGEN_ALGEBRA_GRAPH_H
#define UNITGEN_ALGEBRA_GRAPH_H

#include "algebra/decimal.h"
#include "algebra/term.h"
#include "base/map.h"

/* The index of an instruction in its graph. */
typedef uint32_t Step;
typedef LIST(Step) StepList;

/* Every graph starts with the numbers 0 and 1, which also stand for false and true. */
enum { STEP_ZERO, STEP_ONE, STEP_FALSE = STEP_ZERO, STEP_TRUE = STEP_ONE };
#define NO_STEP UINT32_MAX

typedef enum Opcode {
    OP_NUMBER,
    OP_INPUT,
    OP_EPSILON,  /* the number type's, as FLT_EPSILON */
    OP_SMALLEST, /* its smallest normal number */
    OP_ADD,
    OP_SUB,
    OP_MUL,
    OP_DIV,
    OP_NEG,
    OP_CALL,
    OP_SELECT,  /* a ? b : c */
    OP_CHECKED, /* a, where b is true. Otherwise the formula fails, if it needs a */
    OP_LESS,
    OP_AT_MOST,
    OP_EQUAL,
    OP_AND,
    OP_OR,
    OP_NOT,
    OPCODES
} Opcode;

/* The name that a formula gave to a step under `let`. */
typedef struct Label {
    const char *formula;
    const char *name;
    const char *field; /* such as "x.v", or empty */
} Label;

typedef struct Instruction {
    Opcode opcode;
    uint32_t count; /* of operands */
    Step operands[MAX_OPERANDS];
    uint32_t input;
    const Operation *function;
    const Number *number;
    const Label *label;
    uint32_t depth; /* the longest chain of steps that leads to it */
    /* Its value for arbitrary inputs, modulo a prime. Steps that algebra makes equal share it. */
    uint32_t sample;
} Instruction;

/* A matrix of steps, row by row. */
typedef struct Grid {
    size_t rows;
    size_t columns;
    Step *steps;
} Grid;

/* A note that some steps are a product of matrices, from which a loop can be made. */
typedef struct GridProduct {
    Grid left;
    Grid right;
    Grid result;
} GridProduct;

/* What a graph needs to know of the number type. Zeroed, the numbers are exact. */
typedef struct Arithmetic {
    const FloatFormat *format; /* set if it has C's operators */
    bool is_floating;
} Arithmetic;

typedef enum GraphFault { GRAPH_IS_SOUND, GRAPH_IS_TOO_LARGE, GRAPH_IS_TOO_DEEP } GraphFault;

typedef struct Graph {
    Arena *arena;
    Arithmetic arithmetic;
    bool is_verbatim; /* steps are shared only where they are written alike, and none is dropped */
    LIST(Instruction) steps;
    Map index;
    uint32_t inputs;
    LIST(GridProduct) products;
    GraphFault fault; /* after one, every new step is STEP_ZERO */
} Graph;

Graph *graph_new(Arena *arena, Arithmetic arithmetic);

static inline const Instruction *graph_at(const Graph *graph, Step step) {
    return &graph->steps.items[step];
}

/* Each of these folds constants, and drops a sum with 0 and a product with 0 or 1. */
Step graph_number(Graph *graph, const Number *number);
Step graph_fraction(Graph *graph, int32_t num, int32_t den);
Step graph_input(Graph *graph);
/* OP_EPSILON or OP_SMALLEST. Both are 0 unless the arithmetic is floating. */
Step graph_limit(Graph *graph, Opcode which);
Step graph_add(Graph *graph, Step a, Step b);
Step graph_sub(Graph *graph, Step a, Step b);
Step graph_mul(Graph *graph, Step a, Step b);
Step graph_div(Graph *graph, Step a, Step b);
Step graph_neg(Graph *graph, Step a);
Step graph_call(Graph *graph, const Operation *function, const Step *operands);
/* For a function of one operand. */
Step graph_apply(Graph *graph, const char *function, Step a);
Step graph_select(Graph *graph, Step condition, Step chosen, Step otherwise);
Step graph_checked(Graph *graph, Step value, Step condition);
/* OP_LESS, OP_AT_MOST or OP_EQUAL. */
Step graph_compare(Graph *graph, Opcode relation, Step a, Step b);
Step graph_and(Graph *graph, Step a, Step b);
Step graph_or(Graph *graph, Step a, Step b);
Step graph_not(Graph *graph, Step a);
/* The same instruction on other operands. It must have some. */
Step graph_redo(Graph *graph, const Instruction *like, const Step *operands);

/* The sample of sum + a * b, where `sum` is a sample. */
uint32_t graph_sample_plus_product(const Graph *graph, uint32_t sum, Step a, Step b);
/* The step of each input. */
Step *graph_input_steps(const Graph *graph);
/* For each step, whether one of the roots needs it. A root may be NO_STEP. */
bool *graph_needed(const Graph *graph, const Step *roots, size_t count);

#endif
