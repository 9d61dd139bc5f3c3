/*
 * Prints a digest of many results of one integer system. A chip, whose int and whose instructions
 * differ, must print what the host does, where the same operations are compared with GMP.
 */
#include "../support/random.h"
#include "../support/system.h"

#include <stdio.h>

enum { ROUNDS = 300 };

static Random generator = {7};
static uint32_t digest;

static void take(uint64_t result) {
    digest = (digest ^ (uint32_t)result ^ (uint32_t)(result >> 32) * 3) * 16777619;
}
#define TAKE(quantity) take((uint64_t)(quantity).value)

/* Of every size, and of both signs. */
static uint64_t any(void) {
    const uint64_t size = random_next(&generator) >> random_below(&generator, 64);
    return random_below(&generator, 2) ? size : 0 - size;
}

static void take_round(void) {
    const OUR(voltage) u = MADE(voltage, any());
    const OUR(voltage) v = MADE(voltage, any());
    const OUR(current) i = MADE(current, any());
    const OUR(power) p = MADE(power, any());
    const OUR(length) l = MADE(length, any());
    const int16_t n = (int16_t)any();
    const int32_t wide = (int32_t)any();
    const OUR(length_vec3) r = {l, MADE(length, n), MADE(length, wide)};
    const OUR(voltage) items[] = {u, v, v};
    TAKE(OUR(add)(u, v));
    TAKE(OUR(sub)(u, v));
    TAKE(OUR(mul)(u, i));
    TAKE(OUR(mul)(u, n));
    TAKE(OUR(mul)(u, wide));
    TAKE(OUR(div)(p, i));
    TAKE(OUR(div)(u, n));
    TAKE(OUR(div_floor)(p, i));
    TAKE(OUR(scale_ratio)(u, 3, 7));
    TAKE(OUR(round)(u, v));
    TAKE(OUR(wrap)(u, OUR(zero), v));
    TAKE(OUR(max)(u, v));
    TAKE(OUR(mean)(items, 3));
    TAKE(OUR(norm)(r));
    TAKE(OUR(pow)(l, 3));
    TAKE(OUR(volt)(n));
    TAKE(OUR(microvolt)(wide));
    TAKE(OUR(inch)(n));
    TAKE(OUR(radian)(n));
    TAKE(OUR(fahrenheit)(n));
    TAKE(OUR(volt)((float)n / 64));
    take((uint64_t)OUR(in_foot)(l));
    take(OUR(lt)(u, v));
}

int main(void) {
    for (int round = 0; round < ROUNDS; round++)
        take_round();
    printf("digest %lu\n", (unsigned long)digest);
    return 0;
}
