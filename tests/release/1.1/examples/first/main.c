#include "si.h"

#include <stdio.h>

int main(void) {
    const si_mass m = si_kilogram(1200);
    const si_speed v = si_div(si_kilometre(90), si_hour(1));
    const si_energy e = si_mul(0.5, m, v, v);
    printf("1200 kg at 90 km/h: %g kJ, or %.4f kWh\n", si_in_kilojoule(e), si_in_kilowatt_hour(e));
    return 0;
}
