/*
 * Random well-typed formulas over records, frames and matrices, each with its value.
 *
 * There are five sides: three records, a speed in `body` and a speed in `world`. Every formula
 * takes a value x, a covariance P and a matrix M for each side, and the rotation r. The matrix Mi
 * takes the next side to side i.
 */
#ifndef UNITGEN_TESTS_MATRIX_FORMULAS_H
#define UNITGEN_TESTS_MATRIX_FORMULAS_H

#include "support/dense.h"
#include "support/harness.h"
#include "support/random.h"

enum { BODY = 3, WORLD = 4, SIDES = 5 };

typedef struct FieldUnit {
    int length, mass, time;
} FieldUnit;

typedef struct Side {
    size_t count;
    const char *fields[DENSE_SIDE];
    FieldUnit units[DENSE_SIDE];
} Side;

/* The types and the values of the arguments, in SI units. */
typedef struct Arguments {
    Side sides[SIDES];
    Dense x[SIDES];
    Dense covariances[SIDES];
    Dense matrices[SIDES];
    long double angle; /* r turns by this about `axis` */
    Dense axis;
} Arguments;

typedef struct RandomFormula {
    const char *text; /* what follows its name in a spec */
    size_t side;      /* of its result */
    Dense value;
    int leaves;
} RandomFormula;

enum { NO_LEAF = -1 };

Arguments random_arguments(Random *random);
/* The start of a spec, which ends among its records. */
const char *spec_of_types(const Arguments *arguments);
/* The seed alone decides the text. The leaf of that number gets a wrong unit or frame. */
RandomFormula random_formula(const Arguments *arguments, uint64_t seed, int broken_leaf);

#endif
