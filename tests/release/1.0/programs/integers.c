/* Integer systems, on values worked out by hand. */
#include "i16_systems.h"

#include "expect.h"

#ifdef __TINYC__ /* which cannot compare floating constants in an initialiser */
static const i32_voltage reference = I32_INIT(i32_voltage, 3300, millivolt);
#else
static const i32_voltage reference = I32_INIT(i32_voltage, 3.3, volt);
#endif
static const i32_length step = I32_INIT(i32_length, -5, inch);
static const i32_temperature_point frost = I32_INIT(i32_temperature_point, 32, fahrenheit);
static const i16_length beyond = I16_INIT(i16_length, 1, kilometre);
static const whole_length far_away = WHOLE_INIT(whole_length, 9007199254740993, metre);

static void test_units(void) {
    int64_t reading = 7;
    i16_voltage volts = {7};
    EXPECT(reference.value == 3300 && step.value == -127 && frost.value == 273150 &&
           beyond.value == INT16_MAX);
    EXPECT(far_away.value == 9007199254740993);
    EXPECT(whole_foot(50000000000000000).value == 15240000000000000);
    EXPECT(i32_in_decikelvin(i32_millikelvin(313150)) == 3132);
    EXPECT(i16_from_i32(i32_millikelvin(313150)).value == 3132);
    EXPECT(i16_millikelvin(313150).value == 3132);
    EXPECT(i32_in_celsius(i32_as_point(i32_millikelvin(0))) == -273);
    EXPECT(i16_in_percent(i16_percent(29)) == 29);
    EXPECT(whole_in_metre(whole_metre(INT64_MAX)) == INT64_MAX &&
           whole_metre(INT64_MIN).value == INT64_MIN);
    EXPECT(i16_celsius(INT64_MAX).value == INT16_MAX &&
           i16_fahrenheit(INT64_MIN).value == INT16_MIN);
    EXPECT(i32_microvolt(1500).value == 2 && i32_microvolt(-1500).value == -2 &&
           i32_microvolt(1499).value == 1);
    EXPECT(i32_radian(1000000).value == 57295780); /* 57295779.513 */
    EXPECT(!i16_volt_checked(33, &volts) && volts.value == 7 && i16_volt_checked(32, &volts) &&
           volts.value == 32000);
    EXPECT(!i16_in_quectovolt_checked(volts, &reading) && reading == 7);
    EXPECT(i32_from_real(real_millivolt(2.5)).value == 3 &&
           i16_from_real(real_volt(-1e30)).value == INT16_MIN);
    EXPECT_NEAR(real_from_i32(reference).value, 3.3);
    EXPECT(!i16_from_i32_checked(i32_volt(40), &volts));
}

static void test_operations(void) {
    const i16_voltage v = i16_millivolt(3300);
    const i16_length sides[] = {{30000}, {30000}, {-3}};
    const i16_length_vec3 arm = {{1000}, {2000}, {2000}};
    const i16_force_vec3 push = {{4}, {5}, {7}};
    i16_power p = {7};
    i16_dimensionless ratio = {7};
    EXPECT_IS(i16_power, i16_mul(v, i16_milliampere(1500)), 4950);
    EXPECT_IS(i16_current, i16_div(i16_milliwatt(1000), v), 303);
    EXPECT_IS(i16_power, i16_mul(v, i16_ampere(20)), INT16_MAX);
    EXPECT_IS(i16_power, i16_mul(2, v, i16_percent(50), i16_ampere(1)), 3300);
    EXPECT_IS(i16_voltage, i16_div(v, -8), -413);
    EXPECT_IS(i16_voltage, i16_div(i16_neg(v), 0), INT16_MIN);
    EXPECT_IS(i16_dimensionless, i16_div(i16_volt(0), i16_volt(0)), 0);
    EXPECT_IS(i16_dimensionless, i16_div(i16_volt(1), v), 30);
    EXPECT_IS(i16_voltage, i16_abs(i16_millivolt(INT16_MIN)), INT16_MAX);
    EXPECT_IS(i16_area, i16_pow(i16_millimetre(125), 2), 156);
    EXPECT_IS(i16_length, i16_sqrt(i16_square_metre(2)), 1414);
    EXPECT_IS(i16_length, i16_cbrt(i16_cubic_metre(-2)), -1260);
    EXPECT_IS(i16_length, i16_hypot(i16_metre(3), i16_metre(4)), 5000);
    EXPECT_IS(i16_frequency, i16_inv(i16_millisecond(20)), 50);
    EXPECT_IS(i16_torque, i16_as(i16_torque, i16_joule(3)), 3000);
    EXPECT_IS(i16_temperature, i16_sub(i16_celsius(25), i16_celsius(20)), 50);
    EXPECT_IS(i16_length, i16_mean(sides, 3), 19999);
    EXPECT_IS(i16_length, i16_sum(sides, 3), INT16_MAX);
    EXPECT_IS(i16_area, i16_variance(arm.x.value ? sides : sides + 1, 2), 0);
    EXPECT_IS(i16_energy, i16_dot(push, arm), 28);
    EXPECT_IS(i16_torque, i16_cross(arm, push).z, -3000);
    EXPECT_IS(i16_length, i16_norm(arm), 3000);
    EXPECT(i16_lt(i16_min(v, i16_volt(1)), v) && i16_near(v, i16_volt(3), i16_millivolt(300)));
    EXPECT(!i16_mul_checked(v, i16_ampere(20), &p) && p.value == 7);
    EXPECT(i16_mul_checked(v, i16_ampere(2), &p) && p.value == 6600);
    EXPECT(!i16_add_checked(p, i16_watt(30), &p) && i16_sub_checked(p, i16_watt(30), &p) &&
           p.value == -23400);
    EXPECT(!i16_div_checked(i16_volt(0), i16_volt(0), &ratio) && ratio.value == 7);
}

static void test_text(void) {
    i32_temperature_point t = {0};
    i16_voltage v = {7};
    char text[48];
    EXPECT(i32_parse("-40 degF", &t) == I32_OK && t.value == 233150);
    EXPECT(i16_parse("40 V", &v) == I16_ERROR_RANGE && i16_parse("-1.2345 V", &v) == I16_OK &&
           v.value == -1235);
    i16_format(text, sizeof text, v, NULL);
    EXPECT_TEXT(text, "-1.235 V");
    i32_format(text, sizeof text, i32_millimetre(14), "in");
    EXPECT_TEXT(text, "0.55 in");
    i32_format(text, sizeof text, t, "degC");
    EXPECT_TEXT(text, "-40 degC");
    whole_format(text, sizeof text, whole_metre(INT64_MIN), "km");
    EXPECT_TEXT(text, "-9223372036854775.808 km");
}

int main(void) {
    test_units();
    test_operations();
    test_text();
    return finish();
}
