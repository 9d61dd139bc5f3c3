/* What each of the three implementations of a filter has. STATES is 3, 6 or 15. */
#ifndef FILTER_H
#define FILTER_H

#ifndef STATES
#define STATES 15
#endif

/* The first MEASURED states are measured. The first input is the time step. */
enum { MEASURED = STATES == 3 ? 1 : 3, INPUTS = STATES == 3 ? 2 : STATES == 6 ? 4 : 8 };

typedef struct Sample {
    float inputs[INPUTS];
    float process_noise[STATES];
    float fix[MEASURED];
    float fix_noise[MEASURED];
} Sample;

#ifdef __cplusplus
extern "C" {
#endif

/* The mean is 0, and the covariance is the identity. */
void filter_start(void);
/* One prediction and one correction. */
void filter_step(const Sample *sample);
/* The mean, and the diagonal of the covariance. */
void filter_read(float *mean, float *variances);

#ifdef __cplusplus
}
#endif

#endif
