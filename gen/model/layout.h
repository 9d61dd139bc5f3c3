/*
 * Layouts: the types of the values of formulas. A value is a row of numbers, and its layout says
 * what each of them is.
 *
 * A matrix has two sides, each a layout of quantities. An element has the unit of its row times
 * that of its column, so the columns of `state / fix` are the reciprocal of `fix`. With that, a
 * product of matrices is checked once along its inner side, and not at each element.
 */
#ifndef UNITGEN_MODEL_LAYOUT_H
#define UNITGEN_MODEL_LAYOUT_H

#include "model/model.h"

typedef enum LayoutSort {
    LAYOUT_SCALAR,
    LAYOUT_VECTOR,
    LAYOUT_ROTATION,
    LAYOUT_RECORD,
    LAYOUT_MATRIX,
    LAYOUT_CONDITION,
} LayoutSort;

typedef struct LayoutField {
    const char *name;
    const Layout *layout;
    size_t offset; /* of its first number */
    const char *doc;
} LayoutField;

typedef LIST(LayoutField) LayoutFields;

struct Layout {
    LayoutSort sort;
    size_t count; /* of its numbers. A matrix has them all, row by row, even if it is symmetric */
    size_t depth; /* of the records within it */
    LayoutFields fields; /* of a record, and the axes or components of a vector or a rotation */
    /* That of each number, if all are quantities. NULL if it has a rotation or a matrix in it. */
    const Measure *measures;
    const Frame *frame; /* of a vector, or that a rotation turns into */
    const Frame *from;
    const Entry *record; /* that a record was declared as, or was derived from */
    const Layout *reciprocal_of;
    const Layout *rows;
    const Layout *columns;
    bool is_covariance; /* C holds only its upper triangle */
};

/* That of the _vec3 types. It has no name. */
extern const Frame frame_xyz;
extern const Layout layout_condition;

/* Each of these gives NULL for a NULL operand, and for an exponent past the limit. */
const Layout *layout_scalar(Model *model, Measure measure);
const Layout *layout_vector(Model *model, Measure measure, const Frame *frame);
const Layout *layout_rotation(Model *model, const Frame *to, const Frame *from);
/* It sets the offsets of the fields. */
const Layout *layout_record(Model *model, const Entry *record, LayoutFields fields);
/* With one column it is no matrix, but `rows` in another unit. */
const Layout *layout_matrix(Model *model, const Layout *rows, const Layout *columns);
const Layout *layout_covariance(Model *model, const Layout *side);

/* For a layout of quantities: the same fields, of other types. */
const Layout *layout_with_measures(Model *model, const Layout *like, const Measure *measures);
/* With each point replaced by its difference. */
const Layout *layout_difference(Model *model, const Layout *layout);
const Layout *layout_reciprocal(Model *model, const Layout *layout);
/* It takes a matrix too. */
const Layout *layout_scaled(Model *model, const Layout *layout, Operator op, Measure factor);

bool measure_equal(Measure a, Measure b);
Measure measure_product(Model *model, Operator op, Measure a, Measure b);
Measure layout_element(Model *model, const Layout *matrix, size_t row, size_t column);
/* The index of its first point, or its count if it has none. */
size_t layout_first_point(const Layout *layout);

/* Whether they are one type in C. */
bool layout_equal(const Layout *a, const Layout *b);
/*
 * Whether two layouts of quantities have the same frames and fields, whatever their units. Records
 * that were declared apart with the very same fields do not: they are two kinds of thing.
 */
bool layout_corresponds(const Layout *a, const Layout *b);

/* The field of that name, or NULL. */
const LayoutField *layout_field(const Layout *layout, const char *name);
/* The fields that lead to one of its numbers, as in "mean.x". It is empty for a scalar. */
const char *layout_path(Arena *arena, const Layout *layout, size_t index);
/* As a spec would write it: "speed in world", "fix / state". */
const char *layout_definition(Model *model, const Layout *layout);
/* The same, but a matrix that the spec has named goes by that name. */
const char *layout_text(Model *model, const Layout *layout);
/* What is in it, in a line: "x: length, v: speed". */
const char *layout_summary(Model *model, const Layout *layout);

#endif
