/* Hash maps to indexes of the caller's own typed list. Zeroed, they are empty. */
#ifndef UNITGEN_BASE_MAP_H
#define UNITGEN_BASE_MAP_H

#include "base/arena.h"

#include <stdint.h>

#define MAP_MISSING SIZE_MAX

typedef struct MapSlot {
    const char *key;
    uint64_t hash;
    size_t index;
} MapSlot;

typedef struct Map {
    MapSlot *slots;
    size_t count;
    size_t capacity;
} Map;

size_t map_get(const Map *map, const char *key);
/* The key must outlive the map. */
void map_set(Map *map, Arena *arena, const char *key, size_t index);

size_t map_get_number(const Map *map, uint64_t key);
void map_set_number(Map *map, Arena *arena, uint64_t key, size_t index);

/* A map of numbers with a bit filter in front, for loops in which nearly every look-up misses. */
enum { SIEVE_BITS = 1 << 18 };

typedef struct Sieve {
    Map map;
    uint64_t bits[SIEVE_BITS / 64];
} Sieve;

static inline size_t sieve_bit(uint64_t key) {
    return (size_t)((key ^ key >> 32) % SIEVE_BITS);
}

static inline void sieve_add(Sieve *sieve, Arena *arena, uint64_t key, size_t index) {
    sieve->bits[sieve_bit(key) / 64] |= UINT64_C(1) << sieve_bit(key) % 64;
    map_set_number(&sieve->map, arena, key, index);
}

static inline size_t sieve_get(const Sieve *sieve, uint64_t key) {
    return sieve->bits[sieve_bit(key) / 64] >> sieve_bit(key) % 64 & 1
               ? map_get_number(&sieve->map, key)
               : MAP_MISSING;
}

#endif
