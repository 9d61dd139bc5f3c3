#include "base/map.h"

#include "base/hash.h"

/* Number keys share this text, and differ in their hash. */
static const char number_key[] = "";

/* Eight bytes at a time. It may differ between machines, as no map's order is ever used. */
static uint64_t hash_key(const char *key) {
    uint64_t hash = 0;
    uint64_t word = 0;
    size_t left = strlen(key);
    for (; left >= sizeof word; left -= sizeof word, key += sizeof word) {
        memcpy(&word, key, sizeof word);
        hash = hash_mix(hash ^ word);
    }
    for (word = 0; left > 0; left--)
        word = word << 8 | (unsigned char)*key++;
    return hash ^ word;
}

static MapSlot *find_slot(const Map *map, const char *key, uint64_t hash) {
    for (size_t i = (size_t)hash_mix(hash);; i++) {
        MapSlot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key || (slot->hash == hash && (slot->key == key || strcmp(slot->key, key) == 0)))
            return slot;
    }
}

static size_t get(const Map *map, const char *key, uint64_t hash) {
    if (map->count == 0)
        return MAP_MISSING;
    const MapSlot *slot = find_slot(map, key, hash);
    return slot->key ? slot->index : MAP_MISSING;
}

static void set(Map *map, Arena *arena, MapSlot entry) {
    if (2 * map->count >= map->capacity) {
        const Map old = *map;
        map->capacity = old.capacity ? 4 * old.capacity : 16;
        map->slots = ARENA_ARRAY(arena, MapSlot, map->capacity);
        for (size_t i = 0; i < old.capacity; i++)
            if (old.slots[i].key)
                *find_slot(map, old.slots[i].key, old.slots[i].hash) = old.slots[i];
    }
    MapSlot *slot = find_slot(map, entry.key, entry.hash);
    map->count += !slot->key;
    *slot = entry;
}

size_t map_get(const Map *map, const char *key) {
    return get(map, key, hash_key(key));
}

void map_set(Map *map, Arena *arena, const char *key, size_t index) {
    set(map, arena, (MapSlot){key, hash_key(key), index});
}

size_t map_get_number(const Map *map, uint64_t key) {
    return get(map, number_key, key);
}

void map_set_number(Map *map, Arena *arena, uint64_t key, size_t index) {
    set(map, arena, (MapSlot){number_key, key, index});
}
