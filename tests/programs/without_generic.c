/* Libraries made with --without generic, in C99. See tests/scripts/without.sh. */
#include "lab_ops.h"
#include "mixed_ops.h"
#include "mixed_systems.h"

#include "expect.h"

static const lab_length track = LAB_INIT(lab_length, 0.4, kilometre);
static const mixed_voltage rail = MIXED_INIT(mixed_voltage, 3.3, volt);

static void test_floating_point(void) {
    const lab_temperature_point room = lab_celsius(20);
    lab_speed v = lab_length_div_time(track, lab_second(50));
    char text[32];
    EXPECT_SAME(lab_in_metre_per_second(v), 8);
    EXPECT_SAME(lab_velocity_value(lab_speed_make(3)), 3);
    EXPECT_NEAR(lab_in_kelvin(lab_temperature_point_absolute(room)), 293.15);
    EXPECT_NEAR(lab_excess(lab_fahrenheit(77)).value, 5);
    EXPECT_NEAR(lab_period(lab_metre(9.80665)).value, 6.283185307179586);
    EXPECT_NEAR(lab_in_watt(lab_power_level_linear(lab_dbm(30))), 1);
    EXPECT(lab_parse_as("36 km/h", LAB_TO_NUL, LAB_DIM_SPEED, &v.value, NULL) == LAB_OK);
    lab_format_digits_as(text, sizeof text, v.value, LAB_DIM_SPEED, NULL, 3);
    EXPECT_TEXT(text, "10.0 m/s");
}

static void test_integers(void) {
    const mixed_length_vec3 arm = {{1}, {-1}, {0}};
    const uint64_t huge = UINT64_MAX;
    EXPECT(mixed_voltage_mul_current(rail, mixed_milliampere(-100)).value == -330000);
    EXPECT(mixed_in_fahrenheit(mixed_celsius(25.0F)) == 77);
    EXPECT(mixed_in_kelvin(mixed_temperature_point_absolute(mixed_celsius(27))) == 300);
    EXPECT(mixed_voltage_from_narrow(narrow_volt(1.5F)).value == 1500);
    EXPECT(mixed_length_vec3_scale(arm, huge).y.value == INT16_MIN);
}

int main(void) {
    test_floating_point();
    test_integers();
    return finish();
}
