#include "base/png.h"

#include <zlib.h>

#include "base/deflate.h"

enum { BIT_DEPTH = 8, COLOUR_TYPE_PALETTE = 3, FILTER_NONE = 0 };

static void add_big_endian(struct buffer *out, uint32_t value, unsigned size) {
    while (size--)
        buffer_add_byte(out, (uint8_t)(value >> 8 * size));
}

static void add_chunk(struct buffer *out, const char *type, struct bytes data) {
    add_big_endian(out, (uint32_t)data.size, 4);
    const size_t checked_from = out->size;
    buffer_add_text(out, type);
    buffer_add(out, data.data, data.size);
    const uLong check = crc32_z(0, out->data + checked_from, out->size - checked_from);
    add_big_endian(out, (uint32_t)check, 4);
}

struct bytes png_encode(const struct png_picture *picture, struct arena *arena) {
    struct buffer header = {.arena = arena};
    add_big_endian(&header, picture->width, 4);
    add_big_endian(&header, picture->height, 4);
    const uint8_t kind[] = {BIT_DEPTH, COLOUR_TYPE_PALETTE, 0, 0, 0};
    buffer_add(&header, kind, sizeof kind);

    struct buffer palette = {.arena = arena};
    for (size_t i = 0; i < picture->colours; i++)
        add_big_endian(&palette, picture->palette[i], 3);

    struct buffer rows = {.arena = arena}, packed = {.arena = arena};
    for (size_t y = 0; y < picture->height; y++) {
        buffer_add_byte(&rows, FILTER_NONE);
        buffer_add(&rows, picture->pixels + y * picture->width, picture->width);
    }
    deflate_bytes(buffer_bytes(&rows), &packed);

    struct buffer out = {.arena = arena};
    buffer_add_text(&out, "\x89PNG\r\n\x1A\n");
    add_chunk(&out, "IHDR", buffer_bytes(&header));
    add_chunk(&out, "PLTE", buffer_bytes(&palette));
    add_chunk(&out, "IDAT", buffer_bytes(&packed));
    add_chunk(&out, "IEND", (struct bytes){0});
    return buffer_bytes(&out);
}
