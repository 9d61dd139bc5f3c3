/* A cart gains 0.5 m/s each second. Its accelerometer reads 0.1 m/s^2 too high. */
#include "nav.h"

#include <stdio.h>

int main(void) {
    const nav_state drift = {nav_millimetre(1), nav_metre_per_second(0.01),
                             nav_metre_per_second_squared(0.001)};
    const nav_fix accuracy = {nav_metre(0.5)};
    nav_belief b = {.mean = {.x = nav_metre(0)}};
    b.P.x.x = nav_square_metre(100);
    b.P.v.v = nav_pow(nav_metre_per_second(1), 2);
    b.P.bias.bias = nav_pow(nav_metre_per_second_squared(0.5), 2);

    for (int tick = 1; tick <= 100; tick++) {
        const double seconds = tick / 10.0;
        const nav_fix seen = {nav_metre(3 + 0.25 * seconds * seconds + (tick % 2 ? 0.3 : -0.3))};
        nav_predict(&b, nav_metre_per_second_squared(0.6), nav_millisecond(100), drift);
        if (!nav_correct(&b, seen, accuracy))
            return 1;
    }

    const nav_state spread = nav_spread(b);
    printf("x     %.4f +/- %.4f m\n", b.mean.x.value, spread.x.value);
    printf("v     %.4f +/- %.4f m/s\n", b.mean.v.value, spread.v.value);
    printf("bias  %.4f +/- %.4f m/s^2\n", b.mean.bias.value, spread.bias.value);
    return 0;
}
