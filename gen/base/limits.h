/* Every limit on input. docs/limits.md lists them for users. */
#ifndef UNITGEN_BASE_LIMITS_H
#define UNITGEN_BASE_LIMITS_H

enum {
    LIMIT_FILE_BYTES = 4 << 20,
    LIMIT_SPEC_BYTES = 16 << 20, /* all files together, with YAML aliases expanded */
    LIMIT_YAML_NODES = 250000,
    LIMIT_YAML_DEPTH = 16,
    LIMIT_INCLUDE_DEPTH = 32,
    LIMIT_FILES = 256,
    LIMIT_NAME_BYTES = 100,
    LIMIT_EXPRESSION_BYTES = 4096,
    LIMIT_EXPRESSION_DEPTH = 64,
    LIMIT_EVALUATION_DEPTH = 4000,           /* operators and definitions, one inside another */
    LIMIT_STACK_BYTES_PER_LEVEL = 12 * 1024, /* of those, with a sanitizer's guard zones */
    LIMIT_EVALUATION_STEPS = 1000000,
    LIMIT_MODEL_BYTES = 96 << 20,
    LIMIT_BASE_DIMENSIONS = 64,
    MAX_AXES = LIMIT_BASE_DIMENSIONS + 1, /* the first logarithmic one is not counted */
    LIMIT_NAMED_DIMENSIONS = 4096,
    LIMIT_TABLE_ENTRIES = 1000000,
    LIMIT_PRODUCTS = 1024,
    LIMIT_PREFIXES = 256,
    LIMIT_SPELLINGS = 100000, /* of units, with every prefix */
    LIMIT_EXPONENT = 1000,
    LIMIT_NAMED_EXPONENT = 120,
    LIMIT_NAMED_DENOMINATOR = 120,
    LIMIT_NUMBER_BITS = 16384,
    LIMIT_ARGUMENTS = 16,
    MOST_ARGUMENTS = 2 * LIMIT_ARGUMENTS, /* an uncertainty has two for each of its formula's */
    LIMIT_FORMULA_TERMS = 20000,
    LIMIT_LETS = 1024,
    LIMIT_FIELDS = 256,
    LIMIT_RECORD_DEPTH = 8,
    LIMIT_RECORD_NUMBERS = 16384,
    LIMIT_MATRIX_SIDE = 64,
    LIMIT_GRAPH_STEPS = 500000,
    LIMIT_GRAPH_DEPTH = 10000, /* the code is written by a recursion that is as deep */
    LIMIT_GRAPH_BYTES = 512 << 20,
    LIMIT_PI_VARIABLES = 32,
    LIMIT_TEMPLATE_DEPTH = 500,
    LIMIT_ERRORS = 50,
};

#endif
