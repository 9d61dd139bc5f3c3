/* Stores of several widths, floating arguments and origins, on values worked out by hand. */
#include "mixed_systems.h"

#include "expect.h"

static const mixed_temperature_point frost = MIXED_INIT(mixed_temperature_point, -5, celsius);
static const mixed_temperature_point cold = MIXED_INIT(mixed_temperature_point, 5U, fahrenheit);
static const mixed_voltage rail = MIXED_INIT(mixed_voltage, 5UL, volt);
static const mixed_voltage below = MIXED_INIT(mixed_voltage, -1, volt);
static const mixed_current surge = MIXED_INIT(mixed_current, -1, ampere);
static const mixed_charge full = MIXED_INIT(mixed_charge, UINT64_MAX, microcoulomb);

static void test_widths(void) {
    mixed_voltage v = {7};
    mixed_charge q = {7};
    uint64_t reading = 0;
    EXPECT(sizeof(mixed_voltage) == 2 && sizeof(mixed_current) == 1 && sizeof(mixed_time) == 4);
    EXPECT(sizeof(mixed_length_vec3) == 6 && sizeof(mixed_power) == 8);
    EXPECT(rail.value == 5000 && below.value == 0 && surge.value == -128 &&
           full.value == UINT64_MAX);
    EXPECT(mixed_mul(mixed_volt(60), mixed_milliampere(-100)).value == -6000000);
    EXPECT(mixed_sub(mixed_volt(1), mixed_volt(2)).value == 0);
    EXPECT(!mixed_millivolt_checked(UINT64_MAX, &v) && !mixed_millivolt_checked(-1, &v));
    EXPECT(v.value == 7 && mixed_microcoulomb_checked(UINT64_MAX, &q) && q.value == UINT64_MAX);
    EXPECT(mixed_in_microcoulomb_checked(q, &reading) && reading == UINT64_MAX);
    EXPECT(mixed_scale_ratio(rail, mixed_millimetre(1), mixed_millimetre(3)).value == 1667);
    EXPECT(mixed_div_trunc(mixed_millimetre(-7), 2).value == -3);
    EXPECT(mixed_div_floor(mixed_millimetre(-7), 2).value == -4);
    EXPECT(mixed_lt(mixed_percent(255), 3) && mixed_add(mixed_percent(40), 1).value == 140);
    mixed_set(v, rail);
    mixed_scale_by(v, mixed_percent(40));
    mixed_add_to(v, rail);
    EXPECT(v.value == 7000);
}

static void test_floating_arguments(void) {
    volatile double volts = 3.3;
    volatile float seconds = 3601;
    volatile double zero = 0;
    mixed_voltage v = {7};
    EXPECT(mixed_volt(3.3).value == 3300 && mixed_volt(volts).value == 3300);
    EXPECT(mixed_millivolt(2.5).value == 3 && mixed_millimetre(-2.5F).value == -3);
    EXPECT(mixed_volt(1e30).value == UINT16_MAX && mixed_metre(-1e30).value == INT16_MIN);
    EXPECT(mixed_inch(0.5).value == 13 && mixed_fahrenheit(98.6).value == 3700);
    EXPECT(mixed_kilonewton(seconds / 2).value == 1800500000);
    EXPECT(mixed_volt(zero / zero).value == 0 && !mixed_volt_checked(zero / zero, &v));
    EXPECT(!mixed_volt_checked(65.5357, &v) && mixed_volt_checked(65.5352, &v) && v.value == 65535);
}

static void test_origins(void) {
    const mixed_temperature_point hot = mixed_celsius(300);
    EXPECT(hot.value == 30000 && frost.value == -500 && cold.value == -1500 &&
           mixed_body_heat.value == 3700);
    EXPECT(mixed_in_kelvin(frost) == 268 && mixed_in_kelvin(mixed_sub(hot, frost)) == 305);
    EXPECT(mixed_in_fahrenheit(frost) == 23 && mixed_absolute(frost).value == 26815);
    EXPECT(mixed_as_point(mixed_kelvin(300)).value == 2685);
    EXPECT(sizeof hot == 2 && sizeof(mixed_temperature) == 4 && sizeof(u8_temperature) == 2);
    EXPECT(mixed_absolute(hot).value == 57315 && mixed_as_point(mixed_kelvin(350)).value == 7685);
    EXPECT(mixed_sub(mixed_celsius(-200), hot).value == -50000);
    EXPECT(mixed_add(mixed_kelvin(-500), hot).value == -20000);
    EXPECT(mixed_add(hot, mixed_kelvin(100)).value == INT16_MAX);
    EXPECT(mixed_add(hot, mixed_temperature_make(INT32_MAX)).value == INT16_MAX);
    EXPECT(u8_sub(u8_celsius(10), u8_celsius(20)).value == -10);
    EXPECT(u8_add(u8_celsius(20), u8_kelvin(-5)).value == 55);
    EXPECT(u8_sub(u8_celsius(20), u8_kelvin(100)).value == 0);
    EXPECT(u8_celsius(25).value == 65 && u8_from_mixed(frost).value == 35);
    EXPECT(u16_from_mixed(frost).value == 2682 && mixed_from_u16(u16_celsius(0)).value == 5);
    EXPECT_WITHIN(narrow_from_mixed(frost).value, 268.15, 1e-6);
    EXPECT(mixed_from_narrow(narrow_celsius(21.5F)).value == 2150);
    mixed_temperature_point t = hot;
    EXPECT(!mixed_add_checked(hot, mixed_kelvin(100), &t) && t.value == 30000);
    EXPECT(!mixed_from_narrow_checked(narrow_celsius(400), &t) && t.value == 30000);
    EXPECT(mixed_from_narrow_checked(narrow_celsius(2), &t) && t.value == 200);
}

static void test_text(void) {
    mixed_temperature_point t = {0};
    mixed_current i = {7};
    mixed_charge q = {0};
    char text[48];
    EXPECT(mixed_parse("25.005 degC", &t) == MIXED_OK && t.value == 2501);
    EXPECT(mixed_parse("300 K", &t) == MIXED_OK && t.value == 2685);
    EXPECT(mixed_parse("128 mA", &i) == MIXED_ERROR_RANGE && i.value == 7);
    EXPECT(mixed_parse("-128 mA", &i) == MIXED_OK && i.value == -128);
    EXPECT(mixed_parse("-1 uC", &q) == MIXED_ERROR_RANGE);
    EXPECT(mixed_parse("18446744073709551616 uC", &q) == MIXED_ERROR_RANGE);
    EXPECT(mixed_from_quantity(mixed_to_quantity(frost), &t) == MIXED_OK && t.value == -500);
    mixed_format(text, sizeof text, frost, "degC");
    EXPECT_TEXT(text, "-5 degC");
    mixed_format(text, sizeof text, i, NULL);
    EXPECT_TEXT(text, "-0.128 A");
    EXPECT(mixed_parse("18446744073709.551615 C", &q) == MIXED_OK && q.value == UINT64_MAX);
#if DBL_MANT_DIG > 24 /* the room for digits goes by that */
    mixed_format(text, sizeof text, q, "C");
    EXPECT_TEXT(text, "18446744073709.551615 C");
#endif
}

int main(void) {
    int64_t (*const reader)(mixed_voltage) = mixed_in_volt;
    mixed_voltage (*const maker)(int64_t) = mixed_volt;
    EXPECT(reader(maker(3)) == 3);
    test_widths();
    test_floating_arguments();
    test_origins();
    test_text();
    return finish();
}
