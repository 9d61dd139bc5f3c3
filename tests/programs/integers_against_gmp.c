/*
 * One integer system of tests/specs/counts.yaml against exact arithmetic: on every pair of 8-bit
 * operands, and otherwise on edge values and seeded random ones. -DSYSTEM names it.
 */
#include "../support/exact.h"
#include "../support/random.h"
#include "../support/system.h"
#include "expect.h"

enum { ROUNDS = 6000 };

/* How many counts make a coherent unit, and the count of a point that is 0 K, times 100. */
typedef struct Counts {
    const char *system;
    Whole volt, ampere, watt, one, metre, square_metre, newton, torque, kelvin, zero;
} Counts;

static const Counts all_counts[] = {
    {"i8 u8", 10, 10, 10, 100, 100, 1000, 1, 1, 1, -23315},
    {"i16 u16 u32 i64 u64", 1000, 1000, 1000, 100, 1000, 10000, 1, 1000, 10, 0},
    {"i32", 1000, 1000, 1000, 100, 1000, 10000, 1, 1000, 1000, 0},
    {"mixed", 1000, 1000, 1000000, 100, 1000, 1000000, 1000, 1000, 100, -2731500},
};

static Counts in;
static Random generator = {20261218};

static Whole random_in(Range range) {
    const Whole edges[] = {
        0, 1, -1, 2, 5, -50, range.largest, range.largest - 1, range.least + 1, range.least};
    const Whole size =
        (random_next(&generator) & (uint64_t)range.largest) >>
        random_below(&generator, (size_t)(64 - __builtin_clzll((uint64_t)range.largest)));
    const Whole value = random_below(&generator, 4) == 0
                            ? edges[random_below(&generator, sizeof edges / sizeof edges[0])]
                        : random_below(&generator, 2) ? size
                                                      : -size;
    return value < range.least ? -value : value;
}
#define RANDOM(T) (T) random_in(range_of(sizeof(T), (T)-1 < 1))
#define ANY(type) RANDOM(__typeof__(((OUR(type) *)0)->value))

static void compare(int line, Whole got, bool ok, Whole checked, const Formula *f, Range range) {
    const Expected wanted = exactly(f, range);
    if (!expect_at(line, "exact",
                   got == wanted.value && ok == wanted.ok && checked == (ok ? got : 7)) &&
        failures < 20)
        printf("    %ld %ld / %ld: got %ld %d, wanted %ld\n", (long)f->top[0][0],
               (long)f->top[0][1], (long)f->bottom[0], (long)got, ok, (long)wanted.value);
}

/* `member` is the part of the result to compare. The rest is the Formula. */
#define COMPARE_PART(Type, seven, member, function, arguments, ...)                                \
    do {                                                                                           \
        Type out = seven;                                                                          \
        const bool ok = CALL(OUR(function##_checked), ARGUMENTS arguments, &out);                  \
        compare(__LINE__, CALL(OUR(function), ARGUMENTS arguments) member, ok, out member,         \
                &(Formula){__VA_ARGS__}, RANGE_OF(out member));                                    \
    } while (0)
#define COMPARE(type, ...) COMPARE_PART(OUR(type), {7}, .value, __VA_ARGS__)
#define COMPARE_READER(Type, ...) COMPARE_PART(Type, 7, , __VA_ARGS__)
#define ARGUMENTS(...) __VA_ARGS__
#define CALL(function, ...) function(__VA_ARGS__)
/* a * b * c / (d * e) */
#define RATIO(a, b, c, d, e) .top = {{a, b, c, 1}}, .bottom = {d, e, 1}
#define EXACTLY(n) RATIO(n, 1, 1, 1, 1)

static Whole floored(Whole a, Whole b) {
    return a / b - (a % b != 0 && (a < 0) != (b < 0));
}

static void try_alike(OUR(voltage) u, OUR(voltage) v) {
    const Whole a = u.value, b = v.value, step = b < 0 ? -b : b;
    COMPARE(voltage, add, (u, v), EXACTLY(a + b));
    COMPARE(voltage, sub, (u, v), EXACTLY(a - b));
    COMPARE(voltage, neg, (u), EXACTLY(-a));
    COMPARE(voltage, abs, (v), EXACTLY(step));
    COMPARE(voltage, hypot, (u, v), .top = {{a, a, 1, 1}, {b, b, 1, 1}}, .bottom = {1, 1, 1}, 2,
            NEAREST);
    COMPARE(dimensionless, div, (u, v), RATIO(a, in.one, 1, b, 1));
    COMPARE(voltage, scale_ratio, (u, u, v), RATIO(a, a, 1, b, 1));
    EXPECT(OUR(lt)(u, v) == (a < b) && OUR(eq)(u, v) == (a == b) &&
           OUR(ge)(u, OUR(zero)) == (a >= 0));
    EXPECT(OUR(max)(u, v).value == (a < b ? b : a) && OUR(sign)(u) == (a > 0) - (a < 0));
    EXPECT(OUR(near)(u, v, v) == (a - b <= b && b - a <= b));
    if (b == 0)
        return;
    COMPARE(voltage, fmod, (u, v), EXACTLY(a % b));
    COMPARE(voltage, floor, (u, v), EXACTLY(floored(a, step) * step));
    COMPARE(voltage, ceil, (u, v), EXACTLY(-floored(-a, step) * step));
    COMPARE(voltage, round, (u, v), EXACTLY((2 * a + (a < 0 ? -step : step)) / (2 * step) * step));
    if (b > 0)
        COMPARE(voltage, wrap, (u, OUR(zero), v), EXACTLY(a - floored(a, b) * b));
}

static void try_products(OUR(voltage) u, OUR(current) i, OUR(power) p, OUR(dimensionless) x) {
    const Whole a = u.value, b = i.value, c = p.value, t = x.value, both = in.volt * in.ampere;
    const OUR(voltage) v = {(__typeof__(u.value))b};
    COMPARE(power, mul, (u, i), RATIO(a, b, in.watt, both, 1));
    COMPARE(power, voltage_mul_current, (u, i), RATIO(a, b, in.watt, both, 1));
    COMPARE(voltage, mul, (u, x), RATIO(a, t, 1, in.one, 1));
    COMPARE(voltage, div, (p, i), RATIO(c, both, 1, b, in.watt));
    COMPARE(current, power_div_voltage, (p, u), RATIO(c, both, 1, a, in.watt));
    COMPARE(voltage, div_trunc, (p, i), RATIO(c, both, 1, b, in.watt), .rounding = TOWARD_ZERO);
    COMPARE(voltage, div_floor, (p, i), RATIO(c, both, 1, b, in.watt), .rounding = DOWN);
    COMPARE(voltage, lerp, (u, v, x), .top = {{a, in.one, 1, 1}, {v.value - a, t, 1, 1}},
            .bottom = {in.one, 1, 1});
}

static void try_powers(OUR(length) l, OUR(area) s, OUR(volume) v, OUR(dimensionless) x) {
    const Whole a = l.value, m = in.metre, t = x.value;
    COMPARE(area, pow, (l, 2), RATIO(a, a, in.square_metre, m, m));
    COMPARE(volume, pow, (l, 3), RATIO(a, a, a, m * m, m));
    COMPARE(dimensionless, pow, (x, 4), .top = {{t, t, t, t}}, .bottom = {in.one, in.one, in.one});
    COMPARE(dimensionless, pow, (x, -2), RATIO(in.one, in.one, in.one, t, t));
    COMPARE(length, sqrt, (s), RATIO(s.value, m, m, in.square_metre, 1), 2, NEAREST);
    COMPARE(length, cbrt, (v), RATIO(v.value, m * m, m, 1, 1), 3, NEAREST);
}

static void try_vectors_and_arrays(void) {
    const OUR(length_vec3) r = {{ANY(length)}, {ANY(length)}, {ANY(length)}};
    const OUR(force_vec3) f = {{ANY(force)}, {0}, {ANY(force)}};
    const OUR(length) items[] = {r.x, r.y, r.z};
    const Whole x = r.x.value, y = r.y.value, z = r.z.value, fx = f.x.value, fz = f.z.value;
    const Whole spread = in.square_metre * 2;
    const OUR(length_vec3) in_plane = {r.x, {0}, r.z};
    COMPARE(energy, dot, (r, f), .top = {{x, fx, 1, 1}, {z, fz, 1, 1}},
            .bottom = {in.metre, in.newton, 1});
    COMPARE_PART(OUR(torque_vec3), ((OUR(torque_vec3)){{0}, {7}, {0}}), .y.value, cross,
                 (in_plane, f), .top = {{z, fx, in.torque, 1}, {-x, fz, in.torque, 1}},
                 .bottom = {in.metre, in.newton, 1});
    COMPARE(length, norm, (r), .top = {{x, x, 1, 1}, {y, y, 1, 1}, {z, z, 1, 1}},
            .bottom = {1, 1, 1}, 2, NEAREST);
    COMPARE(length, sum, (items, 3), EXACTLY(x + y + z));
    COMPARE(length, mean, (items, 3), RATIO(x + y + z, 1, 1, 3, 1));
    COMPARE(
        area, variance, (items, 3),
        .top = {{x - y, x - y, spread, 1}, {y - z, y - z, spread, 1}, {z - x, z - x, spread, 1}},
        .bottom = {18, in.metre, in.metre});
}

/* Each type of number takes its own way through the arithmetic. */
#define TRY_NUMBERS(T)                                                                             \
    do {                                                                                           \
        const T n = RANDOM(T), d = RANDOM(T);                                                      \
        COMPARE(voltage, mul, (u, n), RATIO(u.value, n, 1, 1, 1));                                 \
        COMPARE(voltage, div, (u, n), RATIO(u.value, 1, 1, n, 1));                                 \
        COMPARE(voltage, scale_ratio, (u, n, d), RATIO(u.value, n, 1, d, 1));                      \
        COMPARE(voltage, volt, (n), RATIO(n, in.volt, 1, 1, 1));                                   \
        COMPARE(voltage, microvolt, (n), RATIO(n, in.volt, 1, 1000000, 1));                        \
        COMPARE(length, foot, (n), RATIO(n, 3048, in.metre, 10000, 1));                            \
        COMPARE(length, yoctometre, (n), RATIO(n, in.metre, 1, 1000000000000, 1000000000000));     \
        COMPARE(temperature_point, fahrenheit, (n),                                                \
                .top = {{n, 500, in.kelvin, 1}, {229835, in.kelvin, 1, 1}, {in.zero, 9, 1, 1}},    \
                .bottom = {900, 1, 1});                                                            \
    } while (0)

static void try_numbers(OUR(voltage) u) {
    TRY_NUMBERS(int8_t);
    TRY_NUMBERS(uint16_t);
    TRY_NUMBERS(int32_t);
    TRY_NUMBERS(uint32_t);
    TRY_NUMBERS(int64_t);
    TRY_NUMBERS(uint64_t);
    COMPARE(voltage, scale_ratio, (u, 3, 4), RATIO(u.value, 3, 1, 4, 1));
}

static void try_readers(OUR(length) l, OUR(temperature_point) p) {
    typedef __typeof__(OUR(in_metre)(l)) Reading;
    const Whole above_zero = (Whole)p.value * 100 - in.zero;
    COMPARE_READER(Reading, in_inch, (l), RATIO(l.value, 10000, 1, 254, in.metre));
    COMPARE_READER(Reading, in_nanometre, (l), RATIO(l.value, 1000000000, 1, in.metre, 1));
    COMPARE_READER(Reading, in_millikelvin, (p), RATIO(above_zero, 10, 1, in.kelvin, 1));
    COMPARE_READER(int64_t, in_celsius, (p),
                   RATIO(above_zero - 27315 * in.kelvin, 1, 1, in.kelvin, 100));
    EXPECT(OUR(absolute)(p).value ==
           exactly(&(Formula){RATIO(above_zero, 1, 1, 100, 1)}, RANGE_OF(OUR(absolute)(p).value))
               .value);
}

/* Sixteenths, times these factors, are exact in a double. */
static void try_floating(void) {
    const int32_t sixteenths = RANDOM(int32_t);
    const int16_t few = RANDOM(int16_t);
    COMPARE(voltage, volt, (sixteenths / 16.0), RATIO(sixteenths, in.volt, 1, 16, 1));
    COMPARE(voltage, volt, ((float)few * 15.0625F), RATIO(few, 241, in.volt, 16, 1));
    COMPARE(voltage, microvolt, (sixteenths / 16.0L), RATIO(sixteenths, in.volt, 1, 16, 1000000));
}

/* A factor with pi in it is rounded to 64 bits, so the result may be one count off, and no more. */
static void try_pi(void) {
    const int32_t small = RANDOM(int32_t);
    const int64_t large = RANDOM(int64_t);
    const OUR(angle) angles[] = {OUR(radian)(small), OUR(radian)(large)};
    const Whole radians[] = {small, large};
    const Whole degrees_in_one = (Whole)5729577951308232087 * 1000000000000000 + 679815481410517;
    for (size_t i = 0; in.torque > 1 && in.zero == 0 && i < 2; i++) {
        const Formula f = {
            RATIO(radians[i], degrees_in_one, 1, 10000000000000000, 10000000000000000)};
        const Whole error = angles[i].value - exactly(&f, RANGE_OF(angles[i].value)).value;
        EXPECT(error >= -1 && error <= 1);
    }
}

int main(void) {
    for (size_t i = 0; i < sizeof all_counts / sizeof all_counts[0]; i++)
        if (strstr(all_counts[i].system, STRING_OF(SYSTEM)))
            in = all_counts[i];
    for (int pair = 0; sizeof(OUR(rep)) == 1 && pair < 256 * 256; pair++) {
        const int a = pair / 256, b = pair % 256;
        try_alike(MADE(voltage, a), MADE(voltage, b));
        try_products(MADE(voltage, a), MADE(current, b), MADE(power, a), MADE(dimensionless, b));
    }
    for (int round = 0; round < ROUNDS; round++) {
        const OUR(voltage) u = {ANY(voltage)};
        const OUR(length) l = {ANY(length)};
        const OUR(dimensionless) x = {ANY(dimensionless)};
        try_alike(u, (OUR(voltage)){ANY(voltage)});
        try_products(u, (OUR(current)){ANY(current)}, (OUR(power)){ANY(power)}, x);
        try_powers(l, (OUR(area)){ANY(area)}, (OUR(volume)){ANY(volume)}, x);
        try_vectors_and_arrays();
        try_numbers(u);
        try_readers(l, (OUR(temperature_point)){ANY(temperature_point)});
        try_floating();
        try_pi();
    }
    return finish();
}
