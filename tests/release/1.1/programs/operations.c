/* The operations that every compiler with generics has: each step has a named result. */
#include "si.h"

#include "expect.h"

static const double pi = 3.14159265358979323846;
static const si_length lap = SI_INIT(si_length, 0.4, kilometre);
static const si_pressure gust = SI_INIT(si_pressure, 3, pascal);
static const si_velocity limit = SI_INIT(si_speed, 2, meter_per_second);
static const si_temperature_point freezing = SI_INIT(si_temperature_point, 0, celsius);
static const si_acceleration g = SI_INIT(si_acceleration, 1, standard_gravity);

static int calls;

static si_length counted(void) {
    return si_metre(++calls);
}

static void test_units(void) {
    EXPECT_SAME(lap.value, 400);
    EXPECT_SAME(gust.value, 3);
    EXPECT_SAME(limit.value, 2);
    EXPECT_SAME(si_velocity_value(si_velocity_make(3)), 3);
    EXPECT_SAME(g.value, 9.80665);
    EXPECT_SAME(freezing.value, 273.15);
    EXPECT_SAME(si_foot(1).value, 0.3048);
    EXPECT_SAME(si_millivolt(9).value, 0.009); /* 9 * 0.001 is not */
    EXPECT_SAME(si_in_kilometer(si_meter(9)), 0.009);
    EXPECT_SAME(si_mile_per_hour(1).value, 0.44704);
    EXPECT_SAME(si_degree(1).value, 0.017453292519943295);
    EXPECT_SAME(si_in_milligram(si_kilogram(1)), 1e6);
    EXPECT_SAME(si_quettametre(1).value, 1e30);
    EXPECT_IS(si_specific_heat_capacity, si_joule_per_kilogram_kelvin(4), 4);
    EXPECT_IS(si_density, si_kilogram_per_cubic_metre(4), 4);
    EXPECT_SAME(si_speed_of_light.value, 299792458);
    EXPECT_SAME(si_planck_constant.value, 6.62607015e-34);
    EXPECT_SAME(si_gravitational_constant_uncertainty.value, 1.5e-15);
}

static void test_products(void) {
    const si_mass m = si_kilogram(1200);
    const si_speed v = si_div(si_kilometre(90), si_hour(1));
    const si_energy e = si_mul(0.5, m, v, v);
    EXPECT_SAME(e.value, 375000);
    EXPECT_NEAR(si_in_kilowatt_hour(e), 375000 / 3.6e6);
    EXPECT_IS(si_frequency, si_inv(si_second(4)), 0.25);
    EXPECT_IS(si_length, si_div(lap, 4U), 100);
    EXPECT_IS(si_length, si_mul(lap, 0.5F), 200);
    EXPECT_IS(si_length, si_scale_ratio(lap, 3, 8), 150);
    EXPECT_IS(si_energy, si_mul(1, 2, m, 3, v, 4, v, 5), 120 * 750000.0);
    EXPECT_IS(si_volume, si_pow(si_metre(2), 3), 8);
    EXPECT_IS(si_areal_number_density, si_pow(si_metre(2), -2), 0.25);
    EXPECT_IS(si_dimensionless, si_pow(lap, 0), 1);
    EXPECT_IS(si_dimensionless, si_pow(si_percent(200), 19), 524288);
    EXPECT_IS(si_length, si_sqrt(si_hectare(1)), 100);
    EXPECT_IS(si_length, si_cbrt(si_litre(8)), 0.2);
}

static void test_same_type(void) {
    const si_length a = si_metre(3);
    const si_length b = si_metre(4);
    EXPECT_IS(si_length, si_add(a, b), 7);
    EXPECT_IS(si_length, si_sub(a, b), -1);
    EXPECT_IS(si_length, si_abs(si_neg(a)), 3);
    EXPECT_IS(si_length, si_min(a, b), 3);
    EXPECT_IS(si_length, si_max(a, b), 4);
    EXPECT_IS(si_length, si_clamp(lap, a, b), 4);
    EXPECT_IS(si_length, si_clamp(a, b, lap), 4);
    EXPECT_IS(si_length, si_hypot(a, b), 5);
    EXPECT_IS(si_angle, si_atan2(a, a), pi / 4);
    EXPECT(si_lt(a, b) && si_le(a, a) && si_gt(b, a) && si_ge(b, b) && si_eq(a, a) && si_ne(a, b));
    EXPECT(!si_lt(a, a) && !si_le(b, a) && !si_gt(a, a) && !si_ge(a, b) && !si_eq(a, b));
    EXPECT(si_near(a, b, si_metre(1)) && !si_near(a, b, si_metre(0.9)));
    EXPECT_NEAR(si_sin(si_degree(30)), 0.5);
    EXPECT_NEAR(si_cos(si_div(a, a)), cos(1));
    EXPECT_NEAR(si_tan(pi / 4), 1);
    EXPECT_NEAR(si_log(si_exp(si_percent(50))), 0.5);
}

static void test_updates(void) {
    si_length places[2] = {{1}, {2}};
    si_length *next = places;
    si_length unset;
    volatile si_length shared = {5};
    si_temperature_point room = freezing;
    si_length_vec3 arm = {{1}, {2}, {3}};
    si_add_to(*next++, lap);
    si_sub_from(*next, lap);
    EXPECT(next == places + 1 && places[0].value == 401 && places[1].value == -398);
    si_set(unset, lap);
    si_scale_by(unset, si_percent(50));
    EXPECT_SAME(unset.value, 200);
    si_set(unset, si_zero);
    EXPECT_SAME(unset.value, 0);
    si_scale_by(shared, 3);
    EXPECT_SAME(shared.value, 15);
    si_add_to(room, si_kelvin(5));
    EXPECT_SAME(room.value, 278.15);
    si_add_to(arm, arm);
    si_scale_by(arm, 2);
    EXPECT(arm.x.value == 4 && arm.z.value == 12);
}

/* Each whole number of feet is a whole number of steps, whatever the last bits of either. */
static void test_steps(void) {
    int feet;
    for (feet = -300; feet <= 300; feet++) {
        EXPECT_NEAR(si_in_foot(si_floor(si_foot(feet), si_foot(1))), feet);
        EXPECT_NEAR(si_in_foot(si_ceil(si_foot(feet), si_foot(1))), feet);
        EXPECT_NEAR(si_in_foot(si_round(si_foot(feet + 0.5), si_foot(1))), feet + (feet >= 0));
    }
    EXPECT_NEAR(si_in_foot(si_floor(si_foot(6.999999), si_foot(1))), 6);
    EXPECT_NEAR(si_in_degree(si_wrap(si_degree(270), si_degree(-180), si_degree(180))), -90);
    EXPECT_IS(si_length, si_wrap(si_metre(-1e-30), si_zero, lap), 0);
    EXPECT_SAME(si_lerp(si_metre(1e16), si_metre(0.1), 1).value, 0.1);
}

static bool is_minus_zero(si_length a) {
    return a.value == 0 && 1 / a.value < 0;
}

/* The table in docs/c.md. */
static void test_special_values(void) {
    const si_length infinite = {HUGE_VAL};
    const si_length nan = si_sub(infinite, infinite);
    const si_length minus_zero = si_neg(si_metre(0));
    const si_length_vec3 none = {{0}, {0}, {0}};
    const si_length_vec3 distant = {{3e200}, {4e200}, {0}};
    const si_length_vec3 close = {{3e-200}, {4e-200}, {0}};
    const si_length_vec3 least = {{5e-324}, {5e-324}, {0}};
    const si_length_vec3 broken = {{1}, {HUGE_VAL}, nan};
    EXPECT(si_isnan(nan) && !si_isnan(infinite) && !si_isfinite(infinite) && !si_isfinite(nan));
    EXPECT(si_isnan(broken) && !si_isfinite(broken) && si_ne(broken, broken));
    EXPECT(!si_eq(nan, nan) && si_ne(nan, nan) && !si_lt(nan, lap) && !si_ge(nan, lap));
    EXPECT(!si_near(nan, lap, infinite) && !si_near(infinite, infinite, lap));
    EXPECT(si_isnan(si_max(nan, lap)) && si_eq(si_max(lap, nan), lap));
    EXPECT(si_isnan(si_min(nan, lap)) && si_eq(si_min(lap, nan), lap));
    EXPECT(si_isnan(si_clamp(nan, si_zero, lap)) && si_eq(si_clamp(lap, nan, nan), lap));
    EXPECT(is_minus_zero(si_max(minus_zero, si_zero)) && si_eq(minus_zero, si_zero));
    EXPECT(si_sign(nan) == 0 && si_sign(minus_zero) == 0 && si_sign(infinite) == 1);
    EXPECT(si_lt(si_copysign(lap, minus_zero), si_zero) && !is_minus_zero(si_abs(minus_zero)));
    EXPECT(si_eq(si_floor(infinite, lap), infinite) && si_isnan(si_round(nan, lap)));
    EXPECT(is_minus_zero(si_ceil(si_metre(-1), lap)) && si_isnan(si_floor(lap, si_metre(0))));
    EXPECT(si_isnan(si_fmod(infinite, lap)) && si_isnan(si_fmod(lap, si_metre(0))));
    EXPECT(si_isnan(si_wrap(infinite, si_zero, lap)) && si_isnan(si_wrap(lap, lap, lap)));
    EXPECT(si_eq(si_hypot(infinite, nan), infinite) && si_isnan(si_norm(broken)));
    EXPECT(si_isnan(si_normalize(none)) && si_isnan(si_lerp(infinite, lap, 0.5)));
    EXPECT(si_isnan(si_asin(2)) && si_pow(nan, 0).value == 1);
    EXPECT_IS(si_length, si_norm(distant), 5e200);
    EXPECT_IS(si_length, si_norm(close), 5e-200);
    EXPECT_NEAR(si_normalize(si_mul(distant, 4e107)).x.value, 0.6);
    EXPECT_NEAR(si_normalize(least).x.value, sqrt(0.5));
    EXPECT_SAME(si_ceil(si_metre(1e-300), si_metre(1e300)).value, 1e300);
}

static void test_kinds(void) {
    const si_angle turn = si_radian(6);
    const si_time t = si_second(2);
    const si_angular_velocity spin = si_div(turn, t);
    const si_torque torque = si_as(si_torque, si_mul(si_newton(5), si_metre(2)));
    EXPECT_IS(si_angle, si_mul(spin, t), 6);
    EXPECT_IS(si_angle, si_mul(2, t, spin), 12);
    EXPECT_IS(si_speed, si_mul(spin, si_metre(2)), 6);
    EXPECT_IS(si_power, si_mul(torque, spin), 30);
    EXPECT_IS(si_energy, si_mul(torque, turn), 60);
    EXPECT_IS(si_torque, si_div(si_watt(30), spin), 10);
    EXPECT_IS(si_torque, si_mul(torque, si_percent(50)), 5);
    EXPECT_IS(si_torque, si_div(torque, 2), 5);
    EXPECT_IS(si_torque, si_pow(torque, 1), 10);
    EXPECT_IS(si_angular_acceleration, si_div(spin, t), 1.5);
    EXPECT_IS(si_frequency, si_div(limit, lap), 0.005);
    EXPECT_IS(si_illuminance, si_div(si_mul(si_candela(3), si_steradian(2)), si_square_metre(4)),
              1.5);
}

static void test_points(void) {
    const si_temperature_point room = si_celsius(20);
    const si_temperature_point readings[2] = {si_celsius(10), si_celsius(20)};
    EXPECT_NEAR(si_in_fahrenheit(room), 68);
    EXPECT_NEAR(si_in_kelvin(room), 293.15);
    EXPECT_NEAR(si_in_millikelvin(room), 293150);
    EXPECT_NEAR(si_in_kelvin(si_delta_fahrenheit(9)), 5);
    EXPECT_IS(si_temperature, si_sub(room, freezing), 20);
    EXPECT_IS(si_temperature_point, si_add(room, si_kelvin(5)), 298.15);
    EXPECT_IS(si_temperature_point, si_add(si_delta_celsius(5), room), 298.15);
    EXPECT_IS(si_temperature_point, si_sub(room, si_kelvin(5)), 288.15);
    EXPECT_IS(si_temperature_point, si_max(room, freezing), 293.15);
    EXPECT_IS(si_temperature, si_absolute(room), 293.15);
    EXPECT_IS(si_temperature_point, si_as_point(si_kelvin(4)), 4);
    EXPECT(si_gt(room, freezing) && si_near(room, si_fahrenheit(68), si_microkelvin(1)));
    EXPECT_NEAR(si_in_celsius(si_mean(readings, 2)), 15);
    EXPECT_IS(si_temperature_squared, si_variance(readings, 2), 25);
}

static void test_vectors(void) {
    const si_length_vec3 arm = {si_metre(1), si_metre(2), si_metre(2)};
    const si_force_vec3 push = {si_newton(4), si_newton(5), si_newton(7)};
    const si_torque_vec3 twist = si_cross(arm, push);
    const si_velocity_vec3 drift = si_div(si_sub(si_add(arm, arm), si_neg(arm)), si_second(2));
    const si_momentum_vec3 momentum = si_mul(si_kilogram(2), drift);
    const si_torque_vec3 doubled = si_mul(twist, 2);
    const si_length_vec3 corners[2] = {arm, si_mul(3, arm)};
    EXPECT_IS(si_energy, si_dot(push, arm), 28);
    EXPECT_IS(si_length, si_norm(arm), 3);
    EXPECT(twist.x.value == 4 && twist.y.value == 1 && twist.z.value == -3);
    EXPECT(momentum.x.value == 3 && momentum.y.value == 6 && momentum.z.value == 6);
    EXPECT_IS(si_torque, doubled.z, -6);
    EXPECT_IS(si_length, si_mean(corners, 2).y, 4);
}

static void test_arrays(void) {
    const si_length cancelling[] = {{1}, {1e100}, {1}, {-1e100}};
    const si_length offset[] = {{1e9 + 4}, {1e9 + 7}, {1e9 + 13}, {1e9 + 16}};
    const si_length huge[] = {{1.5e308}, {1.5e308}};
    EXPECT_IS(si_length, si_sum(cancelling, 4), 2);
    EXPECT_IS(si_length, si_sum(cancelling, 0), 0);
    EXPECT_IS(si_length, si_mean(huge, 2), 1.5e308);
    EXPECT(si_sum(huge, 2).value > DBL_MAX);
    EXPECT_IS(si_area, si_variance(offset, 4), 22.5);
}

static si_length fallen(si_time t) {
    return si_mul(0.5, si_metre_per_second_squared(10), t, t);
}

static si_temperature_point warming(si_time t) {
    return si_add(si_celsius(20), si_mul(t, si_kelvin_per_second(3)));
}

static si_heat_capacity capacity(si_temperature_point t) {
    return si_mul(si_div(si_absolute(t), si_kelvin(1)), si_joule_per_kelvin(2));
}

static void test_functions(void) {
    const si_time step = si_second(0.125);
    EXPECT_IS(si_speed, si_derivative(fallen, si_second(2), step), 20);
    EXPECT_IS(si_absement, si_integral(fallen, si_second(0), si_second(3), 1), 45);
    EXPECT_IS(si_absement, si_integral(fallen, si_second(3), si_second(0), 1000), -45);
    EXPECT_IS(si_temperature_rate, si_derivative(warming, si_second(0), step), 3);
    EXPECT_IS(si_energy,
              si_integral(capacity, si_as_point(si_kelvin(1)), si_as_point(si_kelvin(3)), 7), 8);
}

static void test_single_evaluation(void) {
    const si_length *next = &lap;
    (void)si_mul(counted(), counted(), counted());
    (void)si_add(counted(), counted());
    (void)si_pow(counted(), 3);
    (void)si_clamp(counted(), counted(), counted());
    (void)si_near(counted(), counted(), counted());
    (void)si_in_kilometre(counted());
    (void)si_as(si_length, counted());
    (void)si_scale_ratio(counted(), 1, 2);
    (void)si_lerp(counted(), counted(), ++calls);
    (void)si_wrap(counted(), counted(), counted());
    (void)si_mean(next++, 1);
    EXPECT(calls == 21 && next == &lap + 1);
}

static SI_PRODUCT(si_mass, si_acceleration) weight(SI_QUOTIENT(si_momentum, si_speed) mass) {
    return si_mul(mass, si_standard_gravity);
}

int main(void) {
    test_units();
    test_products();
    test_same_type();
    test_updates();
    test_steps();
    test_special_values();
    test_kinds();
    test_points();
    test_vectors();
    test_arrays();
    test_functions();
    test_single_evaluation();
    EXPECT_IS(si_force, weight(si_kilogram(2)), 19.6133);
    return finish();
}
