/* What C99 has: types, units, constants, the table as functions, and text through plain calls. */
#include "si_ops.h"

#include "expect.h"

static const si_length lap = SI_INIT(si_length, 0.4, kilometre);

int main(void) {
    const si_speed v = si_length_div_time(lap, si_second(50));
    const si_length_vec3 arm = {{1}, {2}, {3}};
    si_speed parsed = {0};
    char text[32];
    EXPECT_SAME(si_in_metre_per_second(v), 8);
    EXPECT_IS(si_force, si_mass_mul_acceleration(si_kilogram(2), si_standard_gravity), 19.6133);
    EXPECT_IS(si_length, si_length_add(lap, si_length_scale(lap, 2)), 1200);
    EXPECT_IS(si_length, si_length_clamp(si_length_neg(lap), si_metre(1), lap), 1);
    EXPECT_IS(si_length, si_length_vec3_scale(arm, 2).z, 6);
    EXPECT_IS(si_angular_velocity, si_angle_div_time(si_radian(1), si_second(2)), 0.5);
    EXPECT_IS(si_temperature, si_temperature_point_sub(si_celsius(20), si_celsius(5)), 15);
    EXPECT_NEAR(si_in_kelvin(si_temperature_point_absolute(si_celsius(20))), 293.15);
    EXPECT(si_length_lt(si_foot(1), lap) && si_length_near(lap, si_metre(401), si_metre(1)));
    EXPECT(si_dim_mul(SI_DIM_MASS, SI_DIM_ACCELERATION) == SI_DIM_FORCE);
    EXPECT(si_dim_div(SI_DIM_LENGTH, SI_DIM_TIME) == SI_DIM_VELOCITY);
    EXPECT(si_dim_mul(SI_DIM_MASS, SI_DIM_MASS) == SI_DIM_NONE);
    EXPECT(si_dim_mul(SI_DIM_NONE, SI_DIM_MASS) == SI_DIM_NONE);
    EXPECT(si_parse_as("36 km/h", SI_TO_NUL, SI_DIM_SPEED, &parsed.value, NULL) == SI_OK);
    EXPECT(si_format_as(text, sizeof text, parsed.value, SI_DIM_SPEED, NULL) == 6);
    EXPECT_TEXT(text, "10 m/s");
    return finish();
}
