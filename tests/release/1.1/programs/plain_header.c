/* The plain header, in C89, on values worked out by hand. */
#include "calls.h"

#include <stdio.h>

static const calls_length lap = calls_kilometre(0.4);
static const calls_temperature_point boiling = calls_fahrenheit(212);
static const calls_speed light = calls_speed_of_light;

static int failures;

static void expect_at(int line, double got, double wanted) {
    const double error = got > wanted ? got - wanted : wanted - got;
    if (!(error <= 1e-6 * (wanted < 0 ? -wanted : wanted)))
        failures += printf("line %d: got %g, wanted %g\n", line, got, wanted) > 0;
}
#define EXPECT(got, wanted) expect_at(__LINE__, (double)(got), wanted)

int main(void) {
    int count = 3;
    EXPECT(lap, 400);
    EXPECT(boiling, 373.15);
    EXPECT(light, 299792458);
    EXPECT(calls_in_foot(calls_inch(count++ + 3)), 0.5);
    EXPECT(count, 4);
    EXPECT(calls_in_celsius(boiling), 100);
    EXPECT(calls_kinetic(2, 3), 9);
    EXPECT(calls_diagonal(3, -4), 5);
    EXPECT(calls_side(-27), -3);
    EXPECT(calls_held(7, 1, 5), 5);
    EXPECT(calls_signed_as(2, -1), -2);
    EXPECT(calls_below(calls_foot(7), calls_foot(1)), 2.1336);
    EXPECT(calls_nearest(-5, 2), -6);
    EXPECT(calls_wrapped(-1, 0, 4), 3);
    EXPECT(calls_between(2, 6, 1), 6);
    EXPECT(calls_height(2, calls_degree(30)), 1);
    return failures != 0;
}
