/* Formulas, and the rest of what a user's spec declares. */
#include "lab.h"
#include "labf.h"
#include "labl.h"

#include "expect.h"

static void test_typed(void) {
    const double r = 1.5;
    const double sigma = 1.25;
    EXPECT_IS(lab_money, lab_running_cost(lab_kilowatt(2), lab_hour(3)), 1.92);
    EXPECT_NEAR(lab_cost_slope(lab_watt(1), lab_hour(1)).value, 0.00032);
    EXPECT_IS(lab_money, lab_twice_cost(lab_ampere(10), lab_volt(100)), 0.64);
    EXPECT_IS(lab_energy, lab_potential(lab_metre(sigma), lab_joule(3), lab_metre(sigma)), 0);
    EXPECT_IS(lab_force, lab_potential_slope(lab_metre(r), lab_joule(3), lab_metre(sigma)),
              4 * 3 * (-12 * pow(sigma, 12) / pow(r, 13) + 6 * pow(sigma, 6) / pow(r, 7)));
    EXPECT_IS(lab_time, lab_period(lab_metre(9.80665)), 6.283185307179586);
    EXPECT_IS(lab_torque, lab_leverage(lab_newton(2), lab_metre(3)), 6);
    EXPECT_IS(lab_dimensionless, lab_wave(lab_degree(30)), 0.5);
    EXPECT_WITHIN(lab_in_litre(lab_gas_volume(lab_mole(1), lab_celsius(0), lab_bar(1))),
                  22.71095464, 1e-9);
    EXPECT_IS(lab_temperature, lab_excess(lab_reaumur(80)), 80);
    EXPECT_IS(lab_length, lab_spread(lab_metre(-3), lab_kilogram(1)), 8);
    EXPECT_IS(lab_dimensionless, lab_spread_slope(lab_metre(-3), lab_kilogram(1)), -1.6);
}

static void test_generic(void) {
    int calls = 0;
    EXPECT_IS(lab_voltage, lab_rms(lab_volt(1), lab_volt(7 * ++calls)), 5);
    EXPECT_IS(lab_dimensionless, lab_rms(1, 7.0), 5);
    EXPECT_IS(lab_length, lab_ramp(lab_metre(-2)), 0);
    EXPECT_IS(lab_temperature_point, lab_midpoint(lab_celsius(10), lab_celsius(20)), 288.15);
    EXPECT_IS(lab_speed, lab_rate(lab_metre(6), lab_second(2)), 3);
    EXPECT_IS(lab_angular_velocity, lab_rate(lab_radian(6), lab_second(2)), 3);
    EXPECT_IS(lab_mass, lab_decay(lab_kilogram(2), lab_second(3), lab_second(3)), 2 / exp(1));
    EXPECT_IS(lab_mass_flow_rate, lab_decay_slope(lab_kilogram(6), lab_second(0), lab_second(3)),
              -2);
    EXPECT_IS(lab_angle, lab_bearing(lab_newton(1), lab_newton(1)), atan(1));
    EXPECT_IS(lab_angle, lab_rms(lab_radian(1), lab_radian(7)), 5);
    const lab_temperature_point cool = lab_celsius(20), warm = lab_celsius(24);
    EXPECT_IS(lab_temperature, lab_gap(cool, warm), 4);
    EXPECT_IS(lab_angle, lab_gap(lab_radian(1), lab_radian(7)), 6);
    EXPECT_IS(lab_temperature, lab_widened(cool, warm, lab_kelvin(3)), 5);
    EXPECT_IS(lab_temperature, lab_drift(cool, lab_kelvin(1), 10, warm), 6);
#ifndef LAB_PORTABLE
    EXPECT_IS(lab_volume, lab_sqrt(lab_mixed(lab_cubic_metre(1), lab_square_metre(2))), 3);
#endif
    EXPECT(calls == 1);
}

static void test_numbers_and_kinds_as_arguments(void) {
    const lab_length one = lab_metre(1);
    EXPECT_IS(lab_energy, lab_effort(lab_newton(2), lab_metre(3)), 6);
    EXPECT_IS(lab_length, lab_lerp3(one, lab_metre(3), 0.5), 2);
    EXPECT_IS(lab_length, lab_lerp3(one, lab_metre(3), lab_percent(25)), 1.5);
    EXPECT_IS(lab_length, lab_swing(one, lab_radian_per_second(2), lab_second(3), lab_radian(1)),
              sin(7));
    EXPECT_IS(lab_dimensionless, lab_wave(1), sin(1));
    EXPECT_IS(lab_energy, lab_wound(lab_newton_metre(3), lab_radian(2)), 6);
}

static void test_declarations(void) {
    const lab_jerk_vec3 jolt = {{2}, {3}, {6}};
    lab_mass dose = {0};
    lab_cable_pull pull = {0};
    lab_reactive_power reactive = {0};
    lab_noise_density noise = {0};
    char text[32];
    EXPECT_IS(lab_reactive_energy, lab_mul(lab_second(2), lab_var(3)), 6);
    EXPECT_IS(lab_reactive_power, lab_div(lab_reactive_energy_make(6), lab_second(2)), 3);
    EXPECT_IS(lab_money, lab_kiloeuro(2), 2000);
    EXPECT_IS(lab_energy_price, lab_euro_per_joule(2), 2);
    EXPECT_IS(lab_length, lab_cable_length_uncertainty, 2);
    EXPECT_IS(lab_jerk, lab_norm(jolt), 7);
    EXPECT(lab_parse("5 mcg", &dose) == LAB_OK && dose.value == 5e-9);
    EXPECT(lab_parse("3 kN", &pull) == LAB_OK && lab_parse("3 W", &reactive) == LAB_ERROR_KIND);
    EXPECT(lab_parse("4 nV/sqrt(Hz)", &noise) == LAB_OK &&
           lab_format(text, sizeof text, noise, NULL) > 0);
    EXPECT_TEXT(text, "4e-9 V/Hz^(1/2)");
}

static void test_other_widths(void) {
    const labf_length sigma = labf_nanometre(0.34F);
    labl_length tenth = {0};
    labf_length parsed = {0};
    char text[64];
    EXPECT_WITHIN(labf_potential_slope(sigma, labf_joule(1e-21F), sigma).value, -24e-21 / 0.34e-9,
                  1e-6);
    /* The Sun and the Earth, whose masses multiplied first would overflow a float. */
    EXPECT_WITHIN(labf_pull(labf_kilogram(2e30F), labf_kilogram(6e24F), labf_metre(1.5e11F)).value,
                  6.6743e-11 * 2e30 * 6e24 / 2.25e22, 1e-6);
    EXPECT(labf_foot(1).value == 0.3048F && labl_foot(1).value == 0.3048L);
    EXPECT(labl_parse("0.1 m", &tenth) == LABL_OK && tenth.value == 0.1L);
    /* Just above half way between two floats, where rounding by way of double goes wrong. */
    EXPECT(labf_parse("1.00000005960464477539062500001 m", &parsed) == LABF_OK && parsed.value > 1);
    EXPECT(labf_parse("1e39 m", &parsed) == LABF_ERROR_RANGE);
    labf_format(text, sizeof text, labf_foot(3), "ft");
    EXPECT_TEXT(text, "3 ft");
    labl_format(text, sizeof text, labl_foot(0.7L), "ft");
    EXPECT_TEXT(text, "0.7 ft");
}

int main(void) {
    test_typed();
    test_generic();
    test_numbers_and_kinds_as_arguments();
    test_declarations();
    test_other_widths();
    return finish();
}
