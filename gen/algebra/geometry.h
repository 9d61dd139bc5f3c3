/*
 * Vectors and rotations as steps, in two or three axes. A rotation in two axes is a cosine and a
 * sine. One in three is a Hamilton quaternion: w, x, y and z.
 */
#ifndef UNITGEN_ALGEBRA_GEOMETRY_H
#define UNITGEN_ALGEBRA_GEOMETRY_H

#include "algebra/grid.h"

enum { MOST_AXES = 3, MOST_COMPONENTS = 4 };

/* The length of three numbers, which is right even where their squares are out of range. */
extern const Operation operation_magnitude;

Step vector_dot(Graph *graph, const Step *u, const Step *v, size_t axes);
/* In two axes the result is one number. */
void vector_cross(Graph *graph, const Step *u, const Step *v, size_t axes, Step *result);
Step vector_norm(Graph *graph, const Step *v, size_t axes);
/* Of operation_magnitude. It is 0 for a zero vector, so that norm(v) * v has its true slope there.
 */
Step vector_norm_slope(Graph *graph, Step norm, const Step *v, const Step *slopes);

size_t rotation_components(size_t axes);
/* `angle` is one number in two axes, and a rotation vector in three. */
void rotation_by(Graph *graph, const Step *angle, size_t axes, Step *result);
void rotation_compose(Graph *graph, const Step *a, const Step *b, size_t axes, Step *result);
void rotation_reverse(Graph *graph, const Step *r, size_t axes, Step *result);
void rotation_normalize(Graph *graph, const Step *r, size_t axes, Step *result);
void rotation_apply(Graph *graph, const Step *r, const Step *v, size_t axes, Step *result);
Grid rotation_matrix(Graph *graph, const Step *r, size_t axes);

#endif
