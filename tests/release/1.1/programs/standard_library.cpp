/* What only C++ has: constant expressions, numeric_limits, <=> and std::chrono. */
#define SI_CHRONO
#define I32_CHRONO
#include "i32.h"
#include "si.h"

#include "expect.h"

#include <type_traits>

constexpr si_speed limit = si_kilometre(90) / si_hour(1);
static_assert(si_in_metre_per_second(limit) == 25, "");
static_assert(si_lt(si_mul(2, si_standard_gravity, si_second(1)), limit), "");
static_assert(si_in_kelvin(si_celsius(0) + si_kelvin(1)) == 274.15, "");
static_assert(si_dot(si_length_vec3{{1}, {2}, {3}}, si_length_vec3{{1}, {1}, {1}}).value == 6, "");
static_assert(i32_mul(i32_volt(2), i32_ampere(3)).value == 6000, "");

static_assert(std::numeric_limits<si_length>::max().value == DBL_MAX, "");
static_assert(std::numeric_limits<const si_length>::lowest().value == -DBL_MAX, "");
static_assert(std::numeric_limits<si_temperature_point>::has_infinity, "");
static_assert(std::numeric_limits<i32_voltage>::min().value == INT32_MIN, "");
static_assert(std::is_same<decltype(std::numeric_limits<si_mass>::epsilon()), si_mass>::value, "");
static_assert(std::is_same<decltype(SI_PRODUCT(si_mass, si_speed_vec3){}), si_momentum_vec3>::value,
              "");

static void test_chrono() {
    using namespace std::chrono;
    EXPECT_IS(si_time, si_from_chrono(milliseconds(1500)), 1.5);
    EXPECT_IS(si_time, si_from_chrono(duration<float, std::ratio<60>>(0.5F)), 30);
    EXPECT(si_to_chrono<milliseconds>(si_second(0.0026)) == milliseconds(3));
    EXPECT(si_to_chrono<seconds>(si_second(-2.5)) == seconds(-3));
    EXPECT(si_to_chrono<nanoseconds>(si_second(1e30)) == nanoseconds::max());
    EXPECT_SAME(si_to_chrono<duration<double>>(si_minute(2)).count(), 120);
    EXPECT(i32_from_chrono(microseconds(2500)).value == 3);
    EXPECT(i32_to_chrono<microseconds>(i32_second(2)) == microseconds(2000000));
}

int main() {
    test_chrono();
#if __cplusplus >= 202002L
    EXPECT((si_metre(1) <=> si_foot(1)) == std::partial_ordering::greater);
    EXPECT((si_metre(1) <=> si_metre(NAN)) == std::partial_ordering::unordered);
    EXPECT((i32_volt(1) <=> i32_millivolt(1000)) == std::strong_ordering::equal);
#endif
    return finish();
}
