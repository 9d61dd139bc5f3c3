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

#endif
