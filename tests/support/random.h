/* Seeded random numbers, the same on every machine. */
#ifndef UNITGEN_TESTS_RANDOM_H
#define UNITGEN_TESTS_RANDOM_H

#include <assert.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Random {
    uint64_t state;
} Random;

/* A linear congruential step, with its weak low bits mixed from the high ones. */
static inline uint64_t random_next(Random *random) {
    random->state = random->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    const uint64_t mixed = (random->state ^ random->state >> 32) * UINT64_C(0xd6e8feb86659fd93);
    return mixed ^ mixed >> 32;
}

static inline size_t random_below(Random *random, size_t limit) {
    assert(limit > 0);
    return (size_t)(random_next(random) % limit);
}

static inline int random_between(Random *random, int low, int high) {
    return low + (int)random_below(random, (size_t)high - (size_t)low + 1);
}

#endif
