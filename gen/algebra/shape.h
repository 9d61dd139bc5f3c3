/*
 * Shapes: what an operation takes and gives. They are the type rules, as data.
 *
 * The spec's checker (model/type_rules.c) and the three front ends (templates/machinery) each
 * implement a family once, and read the rest of a shape from here.
 */
#ifndef UNITGEN_ALGEBRA_SHAPE_H
#define UNITGEN_ALGEBRA_SHAPE_H

#include <stddef.h>

enum { MAX_OPERANDS = 3 };

/* The order matters: those with slots come first, then those that multiply. */
typedef enum Family {
    FAMILY_SLOTS,      /* each operand fills a slot, and `result` says what comes out */
    FAMILY_SUM,        /* the same, but one operand may be a point and the other its difference */
    FAMILY_DIFFERENCE, /* the same, but the first may be a point; two points give a difference */
    FAMILY_PRODUCT,    /* exponents add; at most one operand is a vector */
    FAMILY_QUOTIENT,   /* exponents subtract; only the first operand may be a vector */
    FAMILY_DOT,        /* exponents add; two vectors give a scalar */
    FAMILY_CROSS,      /* exponents add; two vectors give a vector */
    FAMILY_POWER,      /* exponents are multiplied or divided by a constant */
    FAMILY_RENAME,     /* to another type of the same dimension and form */
    FAMILY_REBASE,     /* between a point and its difference */
    FAMILY_UPDATE,     /* x = f(x, y) */
    FAMILY_COMPOSED,   /* written once in terms of the others, in machinery/common/composed */
    FAMILIES
} Family;

/* The operands in SLOT_ALIKE have one type, the subject. */
typedef enum Slot {
    SLOT_ALIKE,
    SLOT_SPAN,   /* the scalar that measures a distance between two subjects */
    SLOT_NUMBER, /* a plain number or a dimensionless quantity */
    SLOT_PHASE,  /* the same, or an angle */
    SLOT_SIGNED, /* a scalar of any type, but not a point */
    SLOT_TERM,   /* one of the two terms of a ratio, which are scalars of one type */
    SLOT_MATRIX, /* a [3][3] of the number type */
    SLOTS
} Slot;

/* Bits, so that a shape can allow several. A plain number is a dimensionless scalar. */
typedef enum Form { FORM_SCALAR = 1, FORM_POINT = 2, FORM_VECTOR = 4, FORM_ZERO = 8 } Form;

typedef enum Result {
    RESULT_SUBJECT,
    RESULT_COMPONENT, /* of the subject, which is a vector */
    RESULT_DIRECTION, /* a dimensionless vector */
    RESULT_ANGLE,
    RESULT_NUMBER, /* of the number type */
    RESULT_INT,
    RESULT_TRUTH,
    RESULTS
} Result;

typedef struct Shape {
    const char *name; /* of its macro in the header */
    Family family;
    size_t count; /* of operands */
    Slot slots[MAX_OPERANDS];
    unsigned forms; /* those that the operands in SLOT_ALIKE may have */
    Result result;
} Shape;

#endif
