#include "base/arena.h"

#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Blocks grow with the arena, since many arenas are tiny. */
enum { MIN_BLOCK_BYTES = 1 << 10, MAX_BLOCK_BYTES = 1 << 20 };

struct ArenaBlock {
    ArenaBlock *previous;
    max_align_t bytes[];
};

_Noreturn void out_of_memory(void) {
    fputs("unitgen: error: out of memory\n", stderr);
    _Exit(1);
}

static char *add_block(Arena *arena, size_t size) {
    ArenaBlock *block = calloc(1, sizeof *block + size);
    if (!block)
        out_of_memory();
    block->previous = arena->blocks;
    arena->blocks = block;
    return (char *)block->bytes;
}

void *arena_alloc(Arena *arena, size_t size) {
    size = (size + (size == 0) + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    arena->used += size;
    if (size > arena->left) {
        if (size > MAX_BLOCK_BYTES / 16)
            return add_block(arena, size);
        arena->left =
            arena->used < MAX_BLOCK_BYTES ? arena->used + MIN_BLOCK_BYTES : MAX_BLOCK_BYTES;
        arena->next = add_block(arena, arena->left);
    }
    char *memory = arena->next;
    arena->next += size;
    arena->left -= size;
    return memory;
}

void *arena_grow(Arena *arena, const void *old, size_t old_size, size_t new_size) {
    void *memory = arena_alloc(arena, new_size);
    if (old)
        memcpy(memory, old, old_size);
    return memory;
}

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *previous = arena->blocks->previous;
        free(arena->blocks);
        arena->blocks = previous;
    }
    *arena = (Arena){0};
}
