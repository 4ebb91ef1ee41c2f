/* arena.h: memory that is released all at once. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H
#include <stdarg.h>
#include <stddef.h>

/* A zeroed struct is an empty arena. */
struct arena {
    struct arena_chunk *chunks;
    /* Called when the host has no more memory, and must not return. If null, the arena aborts. */
    void (*on_exhausted)(void);
};

/* Zeroed, suitably aligned room for `count` items. Never null. */
void *arena_alloc(struct arena *arena, size_t count, size_t item_size);
/* A copy of `size` bytes with a zero byte after it, so that text stays a C string. */
void *arena_copy(struct arena *arena, const void *data, size_t size);
char *arena_format(struct arena *arena, const char *format, ...)
    __attribute__((format(printf, 2, 3), returns_nonnull));
char *arena_vformat(struct arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0), returns_nonnull));
/* Returns `items`, moved if need be so that it has room for one more than `count`. */
void *arena_grow(struct arena *arena, void *items, size_t count, size_t *capacity,
                 size_t item_size);
void arena_release(struct arena *arena);

#define ARENA_NEW(arena, type) ((type *)arena_alloc(arena, 1, sizeof(type)))
#define ARENA_ARRAY(arena, type, count) ((type *)arena_alloc(arena, count, sizeof(type)))

/* A growing array in an arena; zeroed is empty. Pushing may move the items. */
#define VECTOR(type)                                                                               \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be parenthesised */      \
        size_t count, capacity;                                                                    \
    }
#define VECTOR_PUSH(arena, vector, ...)                                                            \
    do {                                                                                           \
        (vector).items = arena_grow(arena, (vector).items, (vector).count, &(vector).capacity,     \
                                    sizeof *(vector).items);                                       \
        (vector).items[(vector).count] = __VA_ARGS__;                                              \
        (vector).count++;                                                                          \
    } while (0)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#endif
