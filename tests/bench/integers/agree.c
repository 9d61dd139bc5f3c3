/* Both versions of each case give the same result, on edge values and seeded random ones. */
#include "support/random.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { SWEEP = 70000, RANDOM_PAIRS = 300000, EDGES = 33 * 2 * 5 };

typedef bool Agrees(int64_t first, int64_t second);

static int cases, failures;

/* Within two of a power of two, of either sign. */
static int64_t edge(int index) {
    const int64_t magnitude = (INT64_C(1) << index / 10) + index % 5 - 2;
    return index / 5 % 2 ? -magnitude : magnitude;
}

/* Every length is as likely, or nearly all products would saturate. */
static int64_t any(Random *random) {
    const int64_t magnitude = (int64_t)(random_next(random) >> random_between(random, 32, 63));
    return random_below(random, 2) ? -magnitude : magnitude;
}

static bool holds(const char *name, Agrees *agrees, int64_t first, int64_t second) {
    if (agrees(first, second))
        return true;
    printf("%s differs on %" PRId64 ", %" PRId64 "\n", name, first, second);
    failures++;
    return false;
}

static inline void try_case(const char *name, Agrees *agrees) {
    /* Around these, a conversion of 32 bits starts to saturate or changes sign. */
    static const int64_t centres[] = {0,        273150,   2147483,  4294967,  12750000,
                                      32767500, 65535500, 84546600, 169093200};
    Random random = {1};
    bool good = true;
    cases++;
    for (int i = 0; good && i < EDGES * EDGES; i++)
        good = holds(name, agrees, edge(i / EDGES), edge(i % EDGES));
    for (size_t i = 0; i < sizeof centres / sizeof *centres; i++)
        for (int64_t x = centres[i] - SWEEP; good && x <= centres[i] + SWEEP; x++)
            good = holds(name, agrees, x, any(&random)) && holds(name, agrees, -x, any(&random));
    for (int i = 0; good && i < RANDOM_PAIRS; i++) {
        const int64_t first = any(&random);
        good = holds(name, agrees, first, any(&random));
    }
}

#ifdef LIBRARY
#define TEST(name, A, B, arguments)                                                                \
    static bool name##_agrees(int64_t first, int64_t second) {                                     \
        const A a = (A)first;                                                                      \
        const B b = (B)second;                                                                     \
        (void)b;                                                                                   \
        return ours_##name arguments == hand_##name arguments;                                     \
    }                                                                                              \
    __attribute__((constructor)) static void try_##name(void) {                                    \
        try_case(#name, name##_agrees);                                                            \
    }

#include "cases.c"
#endif

#ifdef METER
#include "meter.h"
#include "meter_by_hand.c"

static bool meter_agrees(int64_t first, int64_t second) {
    const uint16_t load = (uint16_t)first, shunt = (uint16_t)second;
    return load_power(load, shunt).value == hand_load_power(load, shunt);
}
#endif

int main(void) {
#ifdef METER
    try_case("load_power", meter_agrees);
#endif
    printf("%d of %d cases agree\n", cases - failures, cases);
    return cases > 0 && failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
