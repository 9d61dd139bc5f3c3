/* The filter that unitgen generates. Its records are rows of floats, in the order of the peers'. */
#include "filter.h"

#include "kf.h"

#include <string.h>

static kf_belief belief;
static bool has_failed;

/* Where the variance of a state is in the upper triangle. */
static int diagonal(int state) {
    return state * STATES - state * (state - 1) / 2;
}

void filter_start(void) {
    float triangle[sizeof belief.P / sizeof(float)] = {0};
    for (int i = 0; i < STATES; i++)
        triangle[diagonal(i)] = 1;
    memset(&belief, 0, sizeof belief);
    memcpy(&belief.P, triangle, sizeof triangle);
}

/* Each implementation reads the sample where it is, as its own types. */
void filter_step(const Sample *sample) {
    kf_predict(&belief, *(const kf_inputs *)sample->inputs,
               *(const kf_state *)sample->process_noise);
    if (!kf_correct(&belief, *(const kf_fix *)sample->fix, *(const kf_fix *)sample->fix_noise))
        has_failed = true;
}

void filter_read(float *mean, float *variances) {
    float triangle[sizeof belief.P / sizeof(float)];
    memcpy(mean, &belief.mean, sizeof belief.mean);
    memcpy(triangle, &belief.P, sizeof triangle);
    for (int i = 0; i < STATES; i++)
        variances[i] = has_failed ? -1 : triangle[diagonal(i)];
}
