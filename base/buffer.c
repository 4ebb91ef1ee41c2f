#include "base/buffer.h"

#include <stdio.h>
#include <string.h>

#include "base/arena.h"
#include "base/utf8.h"

struct bytes bytes_of_text(const char *text) {
    return (struct bytes){(const uint8_t *)text, strlen(text)};
}

bool bytes_equal(struct bytes left, struct bytes right) {
    return left.size == right.size && (!left.size || !memcmp(left.data, right.data, left.size));
}

bool bytes_start_with(struct bytes bytes, const char *text) {
    const struct bytes start = bytes_of_text(text);
    return bytes.size >= start.size && bytes_equal((struct bytes){bytes.data, start.size}, start);
}

/* Makes room for `size` more bytes and a terminator, and returns where they go. */
static uint8_t *reserve(struct buffer *buffer, size_t size) {
    const size_t needed = buffer->size + size + 1;
    if (!buffer->data || needed > buffer->capacity) {
        const size_t doubled = buffer->capacity ? buffer->capacity * 2 : 32;
        buffer->capacity = needed > doubled ? needed : doubled;
        uint8_t *moved = arena_alloc(buffer->arena, buffer->capacity, 1);
        if (buffer->data) memcpy(moved, buffer->data, buffer->size);
        buffer->data = moved;
    }
    return buffer->data + buffer->size;
}

uint8_t *buffer_extend(struct buffer *buffer, size_t size) {
    uint8_t *room = memset(reserve(buffer, size), 0, size);
    buffer->size += size;
    return room;
}

void buffer_add(struct buffer *buffer, const void *data, size_t size) {
    if (!size) return;
    memcpy(reserve(buffer, size), data, size);
    buffer->size += size;
}

void buffer_add_byte(struct buffer *buffer, uint8_t byte) {
    *reserve(buffer, 1) = byte;
    buffer->size++;
}

void buffer_add_word(struct buffer *buffer, uint16_t word) {
    word_put(buffer_extend(buffer, 2), word);
}

void buffer_add_text(struct buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

void buffer_format(struct buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_vformat(struct buffer *buffer, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char *room = (char *)reserve(buffer, 0);
    const size_t available = buffer->capacity - buffer->size;
    const int written = vsnprintf(room, available, format, arguments);
    const size_t size = written > 0 ? (size_t)written : 0;
    if (size >= available) vsnprintf((char *)reserve(buffer, size), size + 1, format, again);
    va_end(again);
    buffer->size += size;
}

static bool is_control(uint32_t code) {
    const bool reorders_text =
        (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || reorders_text;
}

void buffer_add_printable(struct buffer *buffer, struct bytes text) {
    for (size_t at = 0; at < text.size;) {
        uint32_t code = utf8_next(text, &at);
        if (code == '\t') code = ' ';
        utf8_add(buffer, code == UTF8_INVALID || is_control(code) ? 0xFFFD : code);
    }
}

char *bytes_printable(struct bytes text, struct arena *arena) {
    struct buffer printable = {.arena = arena};
    buffer_add_printable(&printable, text);
    return buffer_text(&printable);
}

char *buffer_text(struct buffer *buffer) {
    *reserve(buffer, 0) = 0;
    return (char *)buffer->data;
}

struct bytes buffer_bytes(const struct buffer *buffer) {
    return (struct bytes){buffer->data, buffer->size};
}
