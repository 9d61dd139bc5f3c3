/* The names of specs/later_names.yaml mean what that spec says. */
#include "later_ops.h"

#include "expect.h"

int main(void) {
    const later_sign square = later_mul(later_kilogram(2), later_kilogram(3));
    const later_dimensionless_vec3 cube = later_mul(square, later_kilogram(2));
    EXPECT_IS(later_angle_vec3, later_mul(cube, later_kilogram(2)), 24);
    EXPECT_IS(later_length_round, later_pow(later_metre(2), 5), 32);
    EXPECT_IS(later_time, later_round(2), 360);
    EXPECT_IS(later_length, later_add(later_floor(1), later_wrap(later_set(1).value)), 12);
    EXPECT_IS(later_temperature_point, later_zero(2), 3);
    EXPECT_IS(later_volume, later_log10(2), 4);
    EXPECT_IS(later_length, later_lerp(later_ceil, later_metre(1.6)), 2);
    EXPECT_IS(later_time, later_add(later_to_chrono, later_add_to_checked), 2);
    EXPECT_IS(later_length, later_both(later_sinh(later_metre(1))), 3);
    return finish();
}
