/* Integer systems against exact arithmetic, on edge values and seeded random ones. */
#include "i16_ops.h"
#include "i32_ops.h"
#include "i64_ops.h"

#include "../support/random.h"
#include "expect.h"

#include <gmp.h>

enum { ROUNDS = 20000 };

static Random generator = {20261218};

static int64_t random_value(int bits) {
    const int64_t largest = INT64_MAX >> (64 - bits);
    const int64_t edges[] = {0, 1, -1, 2, 5, -500, largest, largest - 1, -largest, -largest - 1};
    if (random_below(&generator, 4) == 0)
        return edges[random_below(&generator, sizeof edges / sizeof edges[0])];
    const int64_t size = (int64_t)(random_next(&generator) >> (64 - bits + 1) >>
                                   random_below(&generator, (size_t)bits - 1));
    return random_below(&generator, 2) ? size : -size;
}

typedef struct Expected {
    int64_t value;
    bool ok;
} Expected;

/* The `degree`th root of num / den, to the nearest with ties away from zero, then saturated. */
static Expected round_exactly(mpz_t num, mpz_t den, unsigned degree, int bits) {
    const int64_t largest = INT64_MAX >> (64 - bits);
    const int sign = mpz_sgn(num) * (mpz_sgn(den) < 0 ? -1 : 1);
    const Expected saturated = {sign > 0 ? largest : sign < 0 ? -largest - 1 : 0, false};
    if (mpz_sgn(den) == 0)
        return saturated;
    mpz_mul_2exp(num, num, degree);
    mpz_tdiv_q(num, num, den);
    mpz_abs(num, num);
    mpz_root(num, num, degree);
    mpz_add_ui(num, num, 1);
    mpz_tdiv_q_2exp(num, num, 1);
    mpz_mul_si(num, num, sign);
    if (mpz_cmp_si(num, largest) > 0 || mpz_cmp_si(num, -largest - 1) < 0)
        return saturated;
    return (Expected){mpz_get_si(num), true};
}

/* (a * b * c + offset) / (d * e), or a root of it. */
typedef struct Formula {
    int64_t a, b, c, offset, d, e;
    unsigned degree;
} Formula;

static Expected exactly(Formula f, int bits) {
    mpz_t num;
    mpz_t den;
    mpz_init_set_si(num, f.a);
    mpz_init_set_si(den, f.offset);
    mpz_mul_si(num, num, f.b);
    mpz_mul_si(num, num, f.c);
    mpz_add(num, num, den);
    mpz_set_si(den, f.d);
    mpz_mul_si(den, den, f.e);
    const Expected expected = round_exactly(num, den, f.degree, bits);
    mpz_clears(num, den, NULL);
    return expected;
}

static void compare(int line, int64_t got, bool ok, int64_t checked, Formula f, int bits) {
    const Expected wanted = exactly(f, bits);
    if (!expect_at(line, "exact",
                   got == wanted.value && ok == wanted.ok && checked == (ok ? got : 7)) &&
        failures < 20)
        printf("    %ld %ld %ld %ld / %ld %ld: got %ld, wanted %ld\n", f.a, f.b, f.c, f.offset, f.d,
               f.e, got, wanted.value);
}

#define COMPARE(type, function, arguments, ...)                                                    \
    do {                                                                                           \
        type out = {7};                                                                            \
        const bool ok = CALL(function##_checked, ARGUMENTS arguments, &out);                       \
        compare(__LINE__, CALL(function, ARGUMENTS arguments).value, ok, out.value,                \
                (Formula){__VA_ARGS__}, (int)sizeof out * 8);                                      \
    } while (0)
#define ARGUMENTS(...) __VA_ARGS__
#define CALL(function, ...) function(__VA_ARGS__)

/* The stores are those of tests/specs/counts.yaml; `kelvin` is how many counts make one. */
#define DEFINE_ROUND(p, bits, kelvin)                                                              \
    static void round_##p(void) {                                                                  \
        const p##_rep a = (p##_rep)random_value(bits);                                             \
        const p##_rep b = (p##_rep)random_value(bits);                                             \
        const int64_t wide = random_value(64);                                                     \
        const int64_t other = random_value(64);                                                    \
        const p##_voltage volts = {a};                                                             \
        const p##_current amps = {b};                                                              \
        const p##_power watts = {a};                                                               \
        const p##_area area = {(p##_rep)(a < 0 ? ~a : a)};                                         \
        COMPARE(p##_power, p##_mul, (volts, amps), a, b, 1, 0, 1000, 1, 1);                        \
        COMPARE(p##_power, p##_voltage_mul_current, (volts, amps), a, b, 1, 0, 1000, 1, 1);        \
        COMPARE(p##_voltage, p##_div, (watts, amps), a, 1000, 1, 0, b, 1, 1);                      \
        COMPARE(p##_voltage, p##_power_div_current, (watts, amps), a, 1000, 1, 0, b, 1, 1);        \
        COMPARE(p##_voltage, p##_add, (volts, p##_voltage_make(b)), a, 1, 1, b, 1, 1, 1);          \
        COMPARE(p##_voltage, p##_sub, (volts, p##_voltage_make(b)), b, -1, 1, a, 1, 1, 1);         \
        COMPARE(p##_voltage, p##_scale_ratio, (volts, wide, other), a, wide, 1, 0, other, 1, 1);   \
        COMPARE(p##_volume, p##_pow, (p##_length_make(a), 3), a, a, a, 0, 1000000000, 1, 1);       \
        COMPARE(p##_length, p##_sqrt, (area), area.value, 100, 1, 0, 1, 1, 2);                     \
        COMPARE(p##_length, p##_cbrt, (p##_volume_make(a)), a, 1000000000, 1, 0, 1, 1, 3);         \
        COMPARE(p##_length, p##_foot, (wide), wide, 3048, 1, 0, 10, 1, 1);                         \
        COMPARE(p##_length, p##_yoctometre, (wide), wide, 1, 1, 0, 1000000000000, 1000000000, 1);  \
        COMPARE(p##_temperature_point, p##_fahrenheit, (wide), wide, 500, kelvin,                  \
                229835LL * (kelvin), 900, 1, 1);                                                   \
    }

DEFINE_ROUND(i16, 16, 10)
DEFINE_ROUND(i32, 32, 1000)
DEFINE_ROUND(i64, 64, 10)

/* A factor with pi in it is rounded to 64 bits, so the result may be one count off, and no more. */
static void round_with_pi(void) {
    const int64_t radians = random_value(57);
    mpz_t num;
    mpz_t den;
    mpz_init_set_str(num, "5729577951308232087679815481410517033240547246656432", 10);
    mpz_init(den);
    mpz_ui_pow_ui(den, 10, 50);
    mpz_mul_si(num, num, radians);
    const int64_t error = i64_radian(radians).value - round_exactly(num, den, 1, 64).value;
    EXPECT(error >= -1 && error <= 1);
    mpz_clears(num, den, NULL);
}

int main(void) {
    for (int i = 0; i < ROUNDS; i++) {
        round_i16();
        round_i32();
        round_i64();
        round_with_pi();
    }
    return finish();
}
