/* What GCC, Clang and C++ add: results with no name. And the operators of C++. */
#include "si.h"

#include "expect.h"

static si_force pull(si_mass a, si_mass b, si_length r) {
    return si_div(si_mul(si_gravitational_constant, a, b), si_pow(r, 2));
}

static void test_unnamed(void) {
    const si_mass m = si_kilogram(3);
    const si_mass n = si_kilogram(4);
    const si_mass samples[] = {m, n};
    SI_PRODUCT(si_mass, si_mass) square;
    square.value = 9;
    EXPECT_NEAR(pull(m, n, si_metre(2)).value, 3 * 6.6743e-11);
    EXPECT_IS(si_mass, si_sqrt(si_add(si_mul(m, m), si_pow(n, 2))), 5);
    EXPECT_IS(si_mass, si_div(si_abs(si_sub(square, si_mul(n, n))), m), 7.0 / 3);
    EXPECT_IS(si_mass, si_sqrt(si_clamp(si_neg(square), si_mul(m, m), si_mul(n, n))), 3);
    EXPECT_IS(si_mass, si_pow(si_cbrt(si_sqrt(m)), 6), 3);
    EXPECT_IS(si_mass, si_div(si_pow(m, 24), si_pow(m, 23)), 3);
    EXPECT_IS(si_mass, si_sqrt(si_variance(samples, 2)), 0.5);
    EXPECT(si_lt(si_mul(m, m), si_mul(m, n)) && si_near(square, si_mul(m, m), si_mul(m, m)));
    EXPECT_IS(si_dimensionless, si_sqrt(si_sub(1, si_percent(64))), 0.6);
}

#ifdef __cplusplus
#define AUTO auto
#else
#define AUTO __extension__ __auto_type
#endif

static void test_unnamed_variables(void) {
    const si_mass m = si_kilogram(3);
    AUTO square = si_mul(m, m);
    si_set(square, si_mul(square, 2));
    si_add_to(square, si_mul(m, m));
    si_scale_by(square, 3);
    EXPECT_IS(si_mass, si_sqrt(square), 9);
    EXPECT_IS(si_torque, si_as(const si_torque, si_joule(2)), 2);
}

static void test_unnamed_vectors(void) {
    const si_length_vec3 r = {si_metre(1), si_metre(2), si_metre(2)};
    const si_mass m = si_kilogram(27);
    const si_acceleration_vec3 a =
        si_div(si_mul(si_gravitational_constant, m, r), si_pow(si_norm(r), 3));
    const si_length_vec3 centre = si_div(si_add(si_mul(m, r), si_mul(r, m)), si_add(m, m));
    EXPECT_NEAR(a.y.value, 2 * 6.6743e-11);
    EXPECT_IS(si_length, centre.z, 2);
    EXPECT_IS(si_moment_of_inertia, si_dot(si_mul(m, r), r), 243);
    EXPECT_IS(si_area, si_norm(si_cross(r, r)), 0);
}

#ifdef __cplusplus
static void test_operators(void) {
    const si_mass m = si_kilogram(2);
    si_speed v = si_kilometre(90) / si_hour(1);
    EXPECT_IS(si_energy, 0.5 * m * v * v, 625);
    EXPECT_IS(si_force, si_gravitational_constant * m * m / (si_metre(2) * si_metre(1)),
              2 * 6.6743e-11);
    EXPECT_IS(si_temperature, si_celsius(20) - si_celsius(15) + -si_kelvin(1), 4);
    v += v;
    v *= 3;
    v -= si_metre_per_second(50);
    v /= 4;
    EXPECT(v == si_metre_per_second(25) && v != -v && -v < v && v > -v && v <= v * 2 && v >= v / 2);
}
#endif

int main(void) {
    test_unnamed();
    test_unnamed_variables();
    test_unnamed_vectors();
#ifdef __cplusplus
    test_operators();
#endif
    return finish();
}
