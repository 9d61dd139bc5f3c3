/* A board lies still, rolled by 30 degrees. Its gyroscope reads 1 degree a second of roll. */
#include "imu.h"

#include <stdio.h>

int main(void) {
    const imu_gains gains = {imu_radian_per_second(2), imu_radian_per_second_squared(0.5)};
    const imu_angular_velocity_in_body rate = {.x = imu_div(imu_degree(1), imu_second(1))};
    const imu_acceleration_in_body force = {
        .y = imu_mul(-imu_sin(imu_degree(30)), imu_standard_gravity),
        .z = imu_mul(-imu_cos(imu_degree(30)), imu_standard_gravity)};
    imu_attitude attitude = {.r = {.w = 1}};

    for (int tick = 1; tick <= 4000; tick++) {
        imu_track(&attitude, rate, force, gains, imu_millisecond(10));
        if (tick == 50 || tick == 500 || tick == 4000)
            printf("after %4.1f s: roll %.3f degrees, bias %.3f degrees a second\n", tick / 100.0,
                   imu_in_degree(imu_roll(attitude.r)),
                   imu_in_degree(imu_mul(attitude.bias.x, imu_second(1))));
    }
    return 0;
}
