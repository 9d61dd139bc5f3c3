#include "exact.h"
#include "phasor.h"

#include <stdio.h>

static void print_fraction(rational x, const char *unit) {
    printf("%lld/%lld %s\n", x.num, x.den, unit);
}

int main(void) {
    const exact_speed v =
        exact_div(exact_metre(rational_make(10, 1)), exact_millisecond(rational_make(2, 1)));
    print_fraction(exact_in_metre_per_second(v), "m/s");
    print_fraction(exact_in_mile_per_hour(v), "mph");

    const phasor_impedance coil = phasor_add(phasor_ohm(3), phasor_ohm(4 * (double complex)I));
    const phasor_current current = phasor_div(phasor_volt(50), phasor_parallel(coil, coil));
    printf("%g%+gi A\n", creal(phasor_in_ampere(current)), cimag(phasor_in_ampere(current)));
    return 0;
}
