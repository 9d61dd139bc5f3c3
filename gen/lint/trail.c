#include "lint/trail.h"

const Trail *trail_new(Arena *arena, const Origin *origin, unsigned marks) {
    Trail *trail = ARENA_NEW(arena, Trail);
    *trail = (Trail){{origin}, origin != NULL, marks};
    return trail;
}

/* Inferences never crowd out the units that were stated. */
static bool has_room_for(const Trail *trail, const Origin *origin) {
    const bool inferred = origin->authority == BY_INFERENCE;
    size_t alike = 0;
    for (size_t i = 0; i < trail->count; i++) {
        if (trail->origins[i] == origin)
            return false;
        alike += (trail->origins[i]->authority == BY_INFERENCE) == inferred;
    }
    return alike < (inferred ? TRAIL_ORIGINS - TRAIL_STATED : TRAIL_STATED);
}

const Trail *trail_join(Arena *arena, const Trail *a, const Trail *b) {
    if (!a || !b || a == b)
        return a ? a : b;
    Trail joined = *a;
    joined.marks |= b->marks;
    for (size_t i = 0; i < b->count; i++)
        if (has_room_for(&joined, b->origins[i]))
            joined.origins[joined.count++] = b->origins[i];
    return joined.count == a->count && joined.marks == a->marks
               ? a
               : arena_grow(arena, &joined, sizeof joined, sizeof joined);
}

const Trail *trail_through(Arena *arena, const Trail *trail, const Symbol *symbol, Site site,
                           unsigned marks) {
    if (!trail || trail->count == 0)
        return trail;
    Origin *origin = ARENA_NEW(arena, Origin);
    *origin =
        (Origin){.authority = BY_INFERENCE, .name = symbol->name, .symbol = symbol, .site = site};
    return trail_join(arena, trail_new(arena, origin, marks), trail);
}

bool trails_share_a_source(const Trail *a, const Trail *b) {
    for (size_t i = 0; a && i < a->count; i++)
        for (size_t j = 0; b && j < b->count; j++)
            if (a->origins[i] == b->origins[j] && a->origins[i]->authority != BY_INFERENCE)
                return true;
    return false;
}
