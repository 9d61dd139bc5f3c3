/* Each case is two functions on plain integers: ours_NAME through the library that -DLIBRARY names,
 * and hand_NAME. Both are exact, round ties away from zero, and saturate. */
#include "counts.h"

#include <limits.h>
#include <stdbool.h>

/* ---- By hand ---- */

/* Shared, a helper would charge each case for generality that it does not need. */
#define HAND static inline __attribute__((always_inline))

#define MICROVOLTS (1000000 / VOLT)

/* x / divisor, for an even divisor. Counting halves leaves nothing to overflow. */
#define ROUNDED(x, divisor) (((x) / ((divisor) / 2) + ((x) / ((divisor) / 2) > 0)) >> 1)

#if COUNT_MIN < 0

HAND Count limit(bool negative) {
    return negative ? COUNT_MIN : COUNT_MAX;
}

/* In this form it is one instruction on a Cortex-M4. */
HAND Count clamped(int32_t x) {
    x = x > COUNT_MAX ? COUNT_MAX : x;
    x = x < COUNT_MIN ? COUNT_MIN : x;
    return (Count)x;
}

HAND Count narrowed(Wide x) {
#if COUNT_MAX == INT32_MAX
    const int32_t high = (int32_t)(x >> 32), low = (int32_t)x;
    return high == low >> 31 ? low : (high >> 31) ^ INT32_MAX;
#else
    return clamped(x);
#endif
}

HAND Count sum(Count a, Count b) {
#if COUNT_MAX < INT_MAX
    return narrowed((Wide)(a + b));
#else
    Count result;
    return __builtin_add_overflow(a, b, &result) ? limit(a < 0) : result;
#endif
}

HAND Count difference(Count a, Count b) {
#if COUNT_MAX < INT_MAX
    return narrowed((Wide)(a - b));
#else
    Count result;
    return __builtin_sub_overflow(a, b, &result) ? limit(a < 0) : result;
#endif
}

HAND Power power_of(Count voltage, Current current) {
    const Wide product = (Wide)((Wide)voltage * current);
    return narrowed((Wide)((product + (product < 0 ? -VOLT / 2 : VOLT / 2)) / VOLT));
}

HAND Count voltage_of(Power power, Current current) {
    if (current == 0)
        return (Count)(power == 0 ? 0 : limit(power < 0));
    const Current half = (Current)((power ^ current) < 0 ? -(current / 2) : current / 2);
    return narrowed((Wide)(((Wide)power * VOLT + half) / current));
}

HAND Count multiple(Count a, int n) {
#if COUNT_MAX < INT_MAX
    /* A larger factor saturates just the same. */
    const int most = -COUNT_MIN;
    n = n > most ? most : n < -most ? -most : n;
#endif
    return narrowed((Wide)((Wide)a * n));
}

HAND Count share(Count a, int n) {
    if (n == 0)
        return (Count)(a == 0 ? 0 : limit(a < 0));
    const Magnitude dividend = a < 0 ? -(Magnitude)a : (Magnitude)a;
    const Magnitude divisor = n < 0 ? -(Magnitude)n : (Magnitude)n;
    const Magnitude quotient = (dividend + divisor / 2) / divisor;
    return (Count)((a ^ n) < 0 ? -quotient : quotient > COUNT_MAX ? COUNT_MAX : quotient);
}

HAND Count of_volts(Count volts) {
#if COUNT_MAX < INT_MAX
    return narrowed((Wide)(volts * VOLT));
#else
    if (volts > COUNT_MAX / VOLT || volts < COUNT_MIN / VOLT)
        return limit(volts < 0);
    return (Count)(volts * VOLT);
#endif
}

HAND Count of_microvolts(int32_t microvolts) {
    return clamped(ROUNDED(microvolts, MICROVOLTS));
}

/* 25.4 is 25 + 2/5, which keeps the product in a Count. */
HAND Count of_inches(Count inches) {
    const Count most = (Count)((COUNT_MAX * 5LL + 2) / 127);
    const Count least = (Count)((COUNT_MIN * 5LL - 2) / 127);
    if (inches > most || inches < least)
        return limit(inches < 0);
    return (Count)(inches * 25 + (inches * 2 + (inches < 0 ? -2 : 2)) / 5);
}

#else

HAND Count narrowed(Wide x) {
    return x > COUNT_MAX ? COUNT_MAX : (Count)x;
}

HAND Count sum(Count a, Count b) {
    const Count result = (Count)(a + b);
    return result < a ? COUNT_MAX : result;
}

HAND Count difference(Count a, Count b) {
    return (Count)(a > b ? a - b : 0);
}

#ifdef FOR_MIXED
HAND Power power_of(Count voltage, Current current) {
    const Wide product = (Wide)voltage * current;
    return ROUNDED(product, VOLT);
}

HAND Count voltage_of(Power power, Current current) {
    if (power == 0 || (power ^ current) < 0)
        return 0;
    const uint32_t dividend = power < 0 ? -(uint32_t)power : (uint32_t)power;
    const unsigned divisor = current < 0 ? -(unsigned)current : (unsigned)current;
    /* More power than this saturates at any current, so 32 bits are enough. */
    if (divisor == 0 || dividend > INT32_MAX / VOLT)
        return COUNT_MAX;
    const uint32_t quotient = (dividend * VOLT + divisor / 2) / divisor;
    return quotient > COUNT_MAX ? COUNT_MAX : (Count)quotient;
}
#else
HAND Power power_of(Count voltage, Current current) {
    return narrowed(((Wide)voltage * current + VOLT / 2) / VOLT);
}

HAND Count voltage_of(Power power, Current current) {
    if (current == 0)
        return power == 0 ? 0 : COUNT_MAX;
    return narrowed(((Wide)power * VOLT + current / 2u) / current);
}
#endif

HAND Count multiple(Count a, int n) {
    if (n < 0)
        return 0;
#if COUNT_MAX < INT_MAX
    /* A larger factor saturates just the same. */
    n = n > COUNT_MAX ? COUNT_MAX : n;
    const uint32_t product = a * (uint32_t)n;
    return product > COUNT_MAX ? COUNT_MAX : (Count)product;
#else
    const Count factor = (Count)n;
    return narrowed((Wide)a * factor);
#endif
}

HAND Count share(Count a, int n) {
    if (n < 0 || a == 0)
        return 0;
    if (n == 0)
        return COUNT_MAX;
    const Magnitude divisor = (Magnitude)n;
#if COUNT_MAX < INT_MAX
    return (Count)((a + divisor / 2) / divisor);
#else
    return (Count)(a / divisor + (a % divisor > (divisor - 1) / 2));
#endif
}

HAND Count of_volts(Count volts) {
    return (Count)(volts > COUNT_MAX / VOLT ? COUNT_MAX : volts * (Magnitude)VOLT);
}

HAND Count of_microvolts(int32_t microvolts) {
    if (microvolts < 0)
        return 0;
    return narrowed((Wide)(((uint32_t)microvolts + MICROVOLTS / 2) / MICROVOLTS));
}

/* 25.4 is 25 + 2/5, which keeps the product in a Count. */
HAND Count of_inches(Count inches) {
    const Count most = (Count)((COUNT_MAX * 5LL + 2) / 127);
    return (Count)(inches > most ? COUNT_MAX : inches * 25u + (inches * 2u + 2) / 5);
}

#endif

HAND Count of_adc_counts(uint16_t adc_counts) {
    const uint32_t counts = (adc_counts * (UINT32_C(33) * VOLT / 10) + 2048) / 4096;
    return counts > COUNT_MAX ? COUNT_MAX : (Count)counts;
}

HAND int32_t fine_of(Count voltage) {
#if COUNT_MAX > UINT16_MAX
    if (voltage > INT32_MAX / MICROVOLTS)
        return INT32_MAX;
#endif
#if COUNT_MIN < INT16_MIN
    if (voltage < INT32_MIN / MICROVOLTS)
        return INT32_MIN;
#endif
    return (int32_t)voltage * MICROVOLTS;
}

HAND float real_of(Count voltage) {
    return (float)voltage / VOLT;
}

#ifdef KELVIN
/* 0 degrees Celsius falls on a count of 1 mK, and midway between two of 0.1 K. */
#define ICE_BELOW ((Count)(27315L * KELVIN / 100))
#define ICE_ABOVE ((Count)((27315L * KELVIN + 99) / 100))

HAND Count of_celsius(int16_t degrees) {
#if COUNT_MIN == 0
    if (degrees < -273)
        return 0;
#elif COUNT_MIN == INT16_MIN
    if (degrees < (int16_t)((COUNT_MIN - (int32_t)ICE_BELOW) / KELVIN))
        return COUNT_MIN;
#endif
#if COUNT_MAX <= UINT16_MAX
    if (degrees > (int16_t)((COUNT_MAX - ICE_ABOVE) / KELVIN))
        return COUNT_MAX;
#endif
    const bool tie_goes_down = ICE_BELOW != ICE_ABOVE && degrees < -273;
    return (Count)((Magnitude)degrees * KELVIN + ICE_ABOVE - tie_goes_down);
}

HAND Degrees celsius_of(Count temperature) {
    const bool frost = temperature < ICE_ABOVE;
    const Magnitude counts = (Magnitude)temperature;
    const Magnitude distance = frost ? ICE_BELOW - counts : counts - ICE_ABOVE;
    const Magnitude degrees = (distance + KELVIN / 2) / KELVIN;
    return (Degrees)(frost ? -degrees : degrees);
}
#endif

/* ---- The cases ---- */

#ifdef LIBRARY
#include "library.h"
#define OURS(...) __VA_ARGS__
#else
#define OURS(...) /* The linter has no library. */
#endif

/* agree.c adds a test to each case. */
#ifndef TEST
#define TEST(name, A, B, arguments)
#endif

#define BOTH(name, Result, parameters, ours, hand)                                                 \
    OURS(Result ours_##name parameters { return ours; })                                           \
    Result hand_##name parameters {                                                                \
        return hand;                                                                               \
    }
#define UNARY(name, Result, A, ours, hand)                                                         \
    BOTH(name, Result, (A a), ours, hand) TEST(name, A, A, (a))
#define BINARY(name, Result, A, B, ours, hand)                                                     \
    BOTH(name, Result, (A a, B b), ours, hand) TEST(name, A, B, (a, b))

#define PASTE(a, b, c) a##b##c
#define JOIN(a, b, c) PASTE(a, b, c)
#define LIB(name) JOIN(LIBRARY, _, name)
#define CONVERT(to, from) JOIN(to, _from_, from)

#define VOLTAGE(x) LIB(voltage_make)(x)
#define CURRENT(x) LIB(current_make)(x)
#define POWER(x) LIB(power_make)(x)

BINARY(add, Count, Count, Count, LIB(add)(VOLTAGE(a), VOLTAGE(b)).value, sum(a, b))
BINARY(sub, Count, Count, Count, LIB(sub)(VOLTAGE(a), VOLTAGE(b)).value, difference(a, b))
BINARY(mul, Power, Count, Current, LIB(mul)(VOLTAGE(a), CURRENT(b)).value, power_of(a, b))
BINARY(div, Count, Power, Current, LIB(div)(POWER(a), CURRENT(b)).value, voltage_of(a, b))
BINARY(less, bool, Count, Count, LIB(lt)(VOLTAGE(a), VOLTAGE(b)), a < b)
BINARY(mul_int, Count, Count, int, LIB(mul)(VOLTAGE(a), b).value, multiple(a, b))
BINARY(div_int, Count, Count, int, LIB(div)(VOLTAGE(a), b).value, share(a, b))

BINARY(ops_add, Count, Count, Count, LIB(voltage_add)(VOLTAGE(a), VOLTAGE(b)).value, sum(a, b))
BINARY(ops_sub, Count, Count, Count, LIB(voltage_sub)(VOLTAGE(a), VOLTAGE(b)).value,
       difference(a, b))
BINARY(ops_mul, Power, Count, Current, LIB(voltage_mul_current)(VOLTAGE(a), CURRENT(b)).value,
       power_of(a, b))
BINARY(ops_div, Count, Power, Current, LIB(power_div_current)(POWER(a), CURRENT(b)).value,
       voltage_of(a, b))
BINARY(ops_less, bool, Count, Count, LIB(voltage_lt)(VOLTAGE(a), VOLTAGE(b)), a < b)

UNARY(from_volt, Count, Count, LIB(volt)(a).value, of_volts(a))
UNARY(from_microvolt, Count, int32_t, LIB(microvolt)(a).value, of_microvolts(a))
UNARY(from_adc, Count, uint16_t, LIB(adc_count)(a).value, of_adc_counts(a))
UNARY(in_volt, Count, Count, (Count)LIB(in_volt)(VOLTAGE(a)), (Count)ROUNDED(a, VOLT))
UNARY(in_microvolt, Microvolts, Count, (Microvolts)LIB(in_microvolt)(VOLTAGE(a)),
      (a * (Microvolts)MICROVOLTS))

/* The lengths of `mixed` are those of i32. */
#ifndef FOR_MIXED
UNARY(from_inch, Count, Count, LIB(inch)(a).value, of_inches(a))
#endif

#ifdef KELVIN
UNARY(from_celsius, Count, int16_t, LIB(celsius)(a).value, of_celsius(a))
UNARY(in_celsius, Degrees, Count, (Degrees)LIB(in_celsius)(LIB(temperature_point_make)(a)),
      celsius_of(a))
#endif

UNARY(to_fine, int32_t, Count, CONVERT(fine, LIBRARY)(VOLTAGE(a)).value, fine_of(a))
UNARY(from_fine, Count, int32_t, CONVERT(LIBRARY, fine)(fine_voltage_make(a)).value,
      of_microvolts(a))
UNARY(to_float, float, Count, CONVERT(real, LIBRARY)(VOLTAGE(a)).value, real_of(a))
