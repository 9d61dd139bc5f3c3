/* Example H.2 of the GUM (JCGM 100:2008): five readings of a voltage, a current and their phase. */
#include "gum.h"

#include <stdio.h>

enum { COUNT = 5 };

int main(void) {
    const double volts[COUNT] = {5.007, 4.994, 5.005, 4.990, 4.999};
    const double milliamperes[COUNT] = {19.663, 19.639, 19.640, 19.685, 19.678};
    const double radians[COUNT] = {1.0456, 1.0438, 1.0468, 1.0428, 1.0433};
    gum_reading readings[COUNT];
    gum_reading mean = {.V = gum_volt(0)};
    for (int i = 0; i < COUNT; i++) {
        readings[i] = (gum_reading){gum_volt(volts[i]), gum_milliampere(milliamperes[i]),
                                    gum_radian(radians[i])};
        gum_add_to(mean.V, gum_div(readings[i].V, COUNT));
        gum_add_to(mean.I, gum_div(readings[i].I, COUNT));
        gum_add_to(mean.phi, gum_div(readings[i].phi, COUNT));
    }
    gum_reading_covariance scatter = {.V = {.V = {0}}};
    for (int i = 0; i < COUNT; i++)
        gum_add_scatter(&scatter, readings[i], mean, COUNT);

    const gum_estimate e = gum_propagate(mean, scatter);
    printf("R = %.3f +/- %.3f ohm\n", e.value.R.value, e.u.R.value);
    printf("X = %.3f +/- %.3f ohm\n", e.value.X.value, e.u.X.value);
    printf("Z = %.3f +/- %.3f ohm\n", e.value.Z.value, e.u.Z.value);
    printf("correlations: R X %.3f, R Z %.3f, X Z %.3f\n",
           gum_div(e.C.R.X, gum_mul(e.u.R, e.u.X)).value,
           gum_div(e.C.R.Z, gum_mul(e.u.R, e.u.Z)).value,
           gum_div(e.C.X.Z, gum_mul(e.u.X, e.u.Z)).value);

    const gum_resistance naive =
        gum_real_part_error(mean.V, mean.I, mean.phi, gum_sqrt(scatter.V.V), gum_sqrt(scatter.I.I),
                            gum_as(gum_angle, gum_sqrt(scatter.phi.phi)));
    printf("with the correlations ignored, R would be +/- %.3f ohm\n", naive.value);
    return 0;
}
