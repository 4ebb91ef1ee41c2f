/* buffer.h: runs of bytes, fixed and growing. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct arena;

/* A view of bytes that something else owns. */
struct bytes {
    const uint8_t *data;
    size_t size;
};

struct bytes bytes_of_text(const char *text);
bool bytes_equal(struct bytes left, struct bytes right);
bool bytes_start_with(struct bytes bytes, const char *text);

/* What follows the first `offset` bytes; there must be that many. */
static inline struct bytes bytes_from(struct bytes bytes, size_t offset) {
    return (struct bytes){bytes.data + offset, bytes.size - offset};
}

/* The Z80's byte order: low byte first. */
static inline uint16_t word_at(const uint8_t *data) {
    return (uint16_t)(data[0] | data[1] << 8);
}
static inline void word_put(uint8_t *data, uint16_t word) {
    data[0] = (uint8_t)word;
    data[1] = (uint8_t)(word >> 8);
}

/* Start with `{.arena = arena}`. Appending may move `data`. */
struct buffer {
    struct arena *arena;
    uint8_t *data;
    size_t size, capacity;
};

/* Appends `size` zero bytes and returns the first. */
uint8_t *buffer_extend(struct buffer *buffer, size_t size);
void buffer_add(struct buffer *buffer, const void *data, size_t size);
void buffer_add_byte(struct buffer *buffer, uint8_t byte);
void buffer_add_word(struct buffer *buffer, uint16_t word);
void buffer_add_text(struct buffer *buffer, const char *text);
void buffer_format(struct buffer *buffer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void buffer_vformat(struct buffer *buffer, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
/* Appends untrusted text so that it is safe on a terminal: each control character, and each byte
   that is not UTF-8, becomes one U+FFFD; a tab becomes a space. */
void buffer_add_printable(struct buffer *buffer, struct bytes text);
/* The same as a C string of its own. */
char *bytes_printable(struct bytes text, struct arena *arena) __attribute__((returns_nonnull));
/* The contents as a C string, valid until the next append. */
char *buffer_text(struct buffer *buffer) __attribute__((returns_nonnull));
struct bytes buffer_bytes(const struct buffer *buffer);
#endif
