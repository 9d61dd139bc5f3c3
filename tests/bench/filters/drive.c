/*
 * Runs one implementation of a filter. With no argument it takes STEPS steps and prints where they
 * led, so that the implementations can be compared. With one it prints the time of a step in ns.
 */
#include "filter.h"

#include <stdio.h>
#include <time.h>

#ifndef STEPS
#define STEPS 200
#endif

static Sample sample_at(int step) {
    const float inputs[] = {0.01F, 0.3F, -0.2F, -9.8F, 0.5F, 0.1F, -0.7F, 0.5F};
    Sample sample;
    for (int i = 0; i < INPUTS; i++)
        sample.inputs[i] = inputs[i];
    for (int i = 0; i < STATES; i++)
        sample.process_noise[i] = 0.01F + 0.001F * (float)i;
    for (int i = 0; i < MEASURED; i++) {
        sample.fix[i] = 0.1F * (float)((step + 3 * i) % 7);
        sample.fix_noise[i] = 0.5F + 0.1F * (float)i;
    }
    return sample;
}

static double least_nanoseconds(void) {
    enum { TRIALS = 15, RUNS = 100 };
    static Sample samples[STEPS];
    double least = 0;
    for (int step = 0; step < STEPS; step++)
        samples[step] = sample_at(step);
    for (int trial = 0; trial < TRIALS; trial++) {
        const clock_t start = clock();
        for (int run = 0; run < RUNS; run++) {
            filter_start();
            for (int step = 0; step < STEPS; step++)
                filter_step(&samples[step]);
        }
        const double each = (double)(clock() - start) / CLOCKS_PER_SEC * 1e9 / (RUNS * STEPS);
        least = trial == 0 || each < least ? each : least;
    }
    return least;
}

int main(int argc, char **argv) {
    (void)argv;
    if (argc == 2) {
        printf("%.1f\n", least_nanoseconds());
        return 0;
    }
    float mean[STATES];
    float variances[STATES];
    filter_start();
    for (int step = 0; step < STEPS; step++) {
        const Sample sample = sample_at(step);
        filter_step(&sample);
    }
    filter_read(mean, variances);
    for (int i = 0; i < STATES; i++)
        printf("%.6g %.6g\n", (double)mean[i], (double)variances[i]);
    return 0;
}
