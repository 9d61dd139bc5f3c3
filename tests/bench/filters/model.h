/* The motions of the specs in this folder and their Jacobians, by hand, for the two peers. */
#ifndef MODEL_H
#define MODEL_H

#include "filter.h"

/* `slope` is all zeros at first. Its element at (row, column) is slope[row * STATES + column]. */
#define AT(row, column) slope[(row)*STATES + (column)]

#if STATES == 3
static inline void model(const float *x, const float *u, float *next, float *slope) {
    const float dt = u[0];
    const float a = u[1] - x[2];
    next[0] = x[0] + x[1] * dt + a * dt * dt / 2;
    next[1] = x[1] + a * dt;
    next[2] = x[2];
    AT(0, 0) = AT(1, 1) = AT(2, 2) = 1;
    AT(0, 1) = dt;
    AT(0, 2) = -dt * dt / 2;
    AT(1, 2) = -dt;
}
#elif STATES == 6
static inline void model(const float *x, const float *u, float *next, float *slope) {
    const float dt = u[0];
    for (int i = 0; i < 3; i++) {
        next[i] = x[i] + x[i + 3] * dt + u[i + 1] * (dt * dt / 2);
        next[i + 3] = x[i + 3] + u[i + 1] * dt;
        AT(i, i) = AT(i + 3, i + 3) = 1;
        AT(i, i + 3) = dt;
    }
}
#else
static inline void model(const float *x, const float *u, float *next, float *slope) {
    enum { P = 0, V = 3, TILT = 6, ACCELEROMETER = 9, GYROSCOPE = 12 };
    const float dt = u[0];
    const float kept = 1 - dt / 100;
    const float w = u[4];
    const float *q = u + 5;
    float turn[3][3];
    float force[3];
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3;
        const int k = (i + 2) % 3;
        turn[i][i] = 1 - 2 * (q[j] * q[j] + q[k] * q[k]);
        turn[i][j] = 2 * (q[i] * q[j] - w * q[k]);
        turn[i][k] = 2 * (q[i] * q[k] + w * q[j]);
        force[i] = turn[i][0] * u[1] + turn[i][1] * u[2] + turn[i][2] * u[3];
    }
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3;
        const int k = (i + 2) % 3;
        AT(P + i, P + i) = AT(V + i, V + i) = AT(TILT + i, TILT + i) = 1;
        AT(ACCELEROMETER + i, ACCELEROMETER + i) = AT(GYROSCOPE + i, GYROSCOPE + i) = kept;
        AT(P + i, V + i) = dt;
        AT(V + i, TILT + j) = force[k] * dt;
        AT(V + i, TILT + k) = -force[j] * dt;
        next[P + i] = x[P + i] + x[V + i] * dt;
        next[V + i] = x[V + i] + (x[TILT + j] * force[k] - x[TILT + k] * force[j]) * dt;
        next[TILT + i] = x[TILT + i];
        next[ACCELEROMETER + i] = kept * x[ACCELEROMETER + i];
        next[GYROSCOPE + i] = kept * x[GYROSCOPE + i];
        for (int m = 0; m < 3; m++) {
            const float step = -turn[i][m] * dt;
            AT(V + i, ACCELEROMETER + m) = AT(TILT + i, GYROSCOPE + m) = step;
            next[V + i] += step * x[ACCELEROMETER + m];
            next[TILT + i] += step * x[GYROSCOPE + m];
        }
    }
}
#endif

#endif
