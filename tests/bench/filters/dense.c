/* The same filter as dense loops, in the manner of a small C library for matrices. */
#include "model.h"

#include <string.h>

enum { N = STATES, M = MEASURED };

static float x[N];
static float P[N * N];

typedef enum Second { AS_IT_IS, TRANSPOSED } Second;

/* `a` is rows by inner. */
static void multiply(float *result, const float *a, const float *b, Second second, int rows,
                     int inner, int columns) {
    const int down = second == TRANSPOSED ? 1 : columns;
    const int across = second == TRANSPOSED ? inner : 1;
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++) {
            float sum = 0;
            for (int k = 0; k < inner; k++)
                sum += a[i * inner + k] * b[k * down + j * across];
            result[i * columns + j] = sum;
        }
}

/* In place, by Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting.
 */
static void invert(float *a) {
    for (int k = 0; k < M; k++) {
        const float reciprocal = 1 / a[k * M + k];
        a[k * M + k] = 1;
        for (int j = 0; j < M; j++)
            a[k * M + j] *= reciprocal;
        for (int i = 0; i < M; i++) {
            if (i == k)
                continue;
            const float factor = a[i * M + k];
            a[i * M + k] = 0;
            for (int j = 0; j < M; j++)
                a[i * M + j] -= factor * a[k * M + j];
        }
    }
}

void filter_start(void) {
    memset(x, 0, sizeof x);
    memset(P, 0, sizeof P);
    for (int i = 0; i < N; i++)
        P[i * N + i] = 1;
}

static void predict(const Sample *sample) {
    float F[N * N] = {0};
    float FP[N * N];
    float next[N];
    model(x, sample->inputs, next, F);
    memcpy(x, next, sizeof x);
    multiply(FP, F, P, AS_IT_IS, N, N, N);
    multiply(P, FP, F, TRANSPOSED, N, N, N);
    for (int i = 0; i < N; i++)
        P[i * N + i] += sample->process_noise[i] * sample->process_noise[i];
}

static void find_gain(float *K, const float *H, const float *R) {
    float PHt[N * M];
    float S[M * M];
    multiply(PHt, P, H, TRANSPOSED, N, N, M);
    multiply(S, H, PHt, AS_IT_IS, M, N, M);
    for (int i = 0; i < M * M; i++)
        S[i] += R[i];
    invert(S);
    multiply(K, PHt, S, AS_IT_IS, N, M, M);
}

static void correct(const Sample *sample) {
    float H[M * N] = {0};
    float R[M * M] = {0};
    float innovation[M];
    for (int i = 0; i < M; i++) {
        H[i * N + i] = 1;
        R[i * M + i] = sample->fix_noise[i] * sample->fix_noise[i];
        innovation[i] = sample->fix[i] - x[i];
    }
    float K[N * M];
    float KR[N * M];
    float A[N * N];
    float work[N * N];
    find_gain(K, H, R);
    multiply(work, K, innovation, AS_IT_IS, N, M, 1);
    for (int i = 0; i < N; i++)
        x[i] += work[i];
    multiply(A, K, H, AS_IT_IS, N, M, N);
    for (int i = 0; i < N * N; i++)
        A[i] = (float)(i % (N + 1) == 0) - A[i];
    multiply(work, A, P, AS_IT_IS, N, N, N);
    multiply(P, work, A, TRANSPOSED, N, N, N);
    multiply(KR, K, R, AS_IT_IS, N, M, M);
    multiply(work, KR, K, TRANSPOSED, N, M, N);
    for (int i = 0; i < N * N; i++)
        P[i] += work[i];
}

void filter_step(const Sample *sample) {
    predict(sample);
    correct(sample);
}

void filter_read(float *mean, float *variances) {
    memcpy(mean, x, sizeof x);
    for (int i = 0; i < N; i++)
        variances[i] = P[i * N + i];
}
