#include "base/arena.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

/* Under AddressSanitizer every allocation is a chunk of its own, so that overruns are caught. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SEPARATE_ALLOCATIONS
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(SEPARATE_ALLOCATIONS)
enum { CHUNK_SIZE = 0 };
#else
enum { CHUNK_SIZE = 64 * 1024 };
#endif

struct arena_chunk {
    struct arena_chunk *next;
    size_t used, size;
    alignas(max_align_t) uint8_t data[];
};

static _Noreturn void exhausted(const struct arena *arena) {
    if (arena->on_exhausted) arena->on_exhausted();
    abort();
}

void *arena_alloc(struct arena *arena, size_t count, size_t item_size) {
    if (item_size && count > SIZE_MAX / 2 / item_size) exhausted(arena);
    const size_t size = count * item_size;
    const size_t padded = (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    struct arena_chunk *chunk = arena->chunks;
    /* Pages cost only once touched, so a shared chunk is cleared as it is handed out. */
    const bool alone = size > CHUNK_SIZE;
    if (!chunk || alone || chunk->used + padded > chunk->size) {
        chunk = alone ? calloc(1, sizeof *chunk + size) : malloc(sizeof *chunk + CHUNK_SIZE);
        if (!chunk) exhausted(arena);
        *chunk = (struct arena_chunk){.next = arena->chunks, .size = alone ? size : CHUNK_SIZE};
        arena->chunks = chunk;
    }
    void *memory = chunk->data + chunk->used;
    chunk->used += padded;
    return alone ? memory : memset(memory, 0, size);
}

void *arena_copy(struct arena *arena, const void *data, size_t size) {
    void *copy = arena_alloc(arena, size + 1, 1);
    if (size) memcpy(copy, data, size);
    return copy;
}

char *arena_vformat(struct arena *arena, const char *format, va_list arguments) {
    struct buffer text = {.arena = arena};
    buffer_vformat(&text, format, arguments);
    return buffer_text(&text);
}

char *arena_format(struct arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

void *arena_grow(struct arena *arena, void *items, size_t count, size_t *capacity,
                 size_t item_size) {
    if (count < *capacity) return items;
    *capacity = count < 4 ? 8 : count * 2;
    void *moved = arena_alloc(arena, *capacity, item_size);
    if (count) memcpy(moved, items, count * item_size);
    return moved;
}

void arena_release(struct arena *arena) {
    while (arena->chunks) {
        struct arena_chunk *next = arena->chunks->next;
        free(arena->chunks);
        arena->chunks = next;
    }
}
