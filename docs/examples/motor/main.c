/* Three balanced currents of 10 A lead the rotor by 60 degrees. Seen from it, they stand still. */
#include "motor.h"

#include <stdio.h>

static motor_current phase(double degrees) {
    return motor_ampere(10 * motor_cos(motor_degree(degrees + 60)));
}

int main(void) {
    for (int degrees = 15; degrees < 360; degrees += 130) {
        const motor_phases measured = {phase(degrees), phase(degrees - 120), phase(degrees + 120)};
        const motor_current_in_rotor i = motor_park(motor_clarke(measured), motor_degree(degrees));
        printf("at %3d degrees: d %.4f A, q %.4f A\n", degrees, i.d.value, i.q.value);
    }
    const motor_voltage_in_rotor wanted = {.q = motor_volt(12)};
    const motor_voltage_in_stator u = motor_inverse_park(wanted, motor_degree(30));
    printf("alpha %.4f V, beta %.4f V\n", u.alpha.value, u.beta.value);
    return 0;
}
