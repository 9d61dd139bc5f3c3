/* Memory that is freed all at once. Running out of memory ends the program. */
#ifndef UNITGEN_BASE_ARENA_H
#define UNITGEN_BASE_ARENA_H

#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

typedef struct Arena {
    ArenaBlock *blocks;
    char *next;
    size_t left;
    size_t used;
} Arena;

/* Zeroed, and aligned for any type. */
void *arena_alloc(Arena *arena, size_t size) __attribute__((returns_nonnull));
void *arena_grow(Arena *arena, const void *old, size_t old_size, size_t new_size)
    __attribute__((returns_nonnull));
void arena_free(Arena *arena);
_Noreturn void out_of_memory(void);

#define ARENA_NEW(arena, type) ((type *)arena_alloc(arena, sizeof(type)))
#define ARENA_ARRAY(arena, type, count) ((type *)arena_alloc(arena, (count) * sizeof(type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* A growable array in an arena. Zeroed, it is empty. */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

#define LIST_PUSH(arena, list, ...)                                                                \
    do {                                                                                           \
        if ((list).count == (list).capacity) {                                                     \
            (list).capacity = 2 * (list).capacity + 2;                                             \
            (list).items = arena_grow(arena, (list).items, (list).count * sizeof *(list).items,    \
                                      (list).capacity * sizeof *(list).items);                     \
        }                                                                                          \
        (list).items[(list).count] = __VA_ARGS__;                                                  \
        (list).count++;                                                                            \
    } while (0)

/* Declares `item` as a copy of each element in turn. The list may grow meanwhile. */
#define LIST_EACH(type, item, list)                                                                \
    for (size_t item##_index = 0, item##_more = 1; item##_more && item##_index < (list).count;     \
         item##_index++)                                                                           \
        for (type item = (item##_more = 0, (list).items[item##_index]); !item##_more;              \
             item##_more = 1)

typedef LIST(const char *) StringList;

#endif
