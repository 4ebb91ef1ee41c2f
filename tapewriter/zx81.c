#include "tapewriter/zx81.h"

static size_t played_name_size(const struct tape_block *block) {
    return block->name.size ? block->name.size : 1;
}

size_t zx81_stream_size(const struct tape_block *block) {
    return played_name_size(block) + block->data.size;
}

uint8_t zx81_stream_byte(const struct tape_block *block, size_t index) {
    const size_t name_size = played_name_size(block);
    if (index >= name_size) return block->data.data[index - name_size];
    const uint8_t code = block->name.size ? block->name.data[index] : 0;
    return (uint8_t)(index + 1 == name_size ? code | ZX81_NAME_END : code & ~ZX81_NAME_END);
}

void zx81_stream_add(const struct tape_block *block, struct buffer *out) {
    for (size_t i = 0; i < zx81_stream_size(block); i++)
        buffer_add_byte(out, zx81_stream_byte(block, i));
}

size_t zx81_name_size(struct bytes stream) {
    for (size_t i = 0; i < stream.size && i < ZX81_LONGEST_NAME; i++)
        if (stream.data[i] & ZX81_NAME_END) return i + 1;
    return 0;
}

/* Where a system variable points, as an offset in the image; negative if below it. */
static int32_t pointer(struct bytes image, uint16_t variable) {
    return word_at(image.data + variable) - ZX81_IMAGE_START;
}

size_t zx81_image_size(struct bytes image) {
    if (image.size < ZX81_E_LINE + 2) return 0;
    const int32_t end = pointer(image, ZX81_E_LINE);
    return end > ZX81_SYSTEM_SIZE ? (size_t)end : 0;
}

bool zx81_pointers_are_in_order(struct bytes image) {
    return pointer(image, ZX81_D_FILE) >= ZX81_SYSTEM_SIZE &&
           pointer(image, ZX81_D_FILE) < pointer(image, ZX81_VARS) &&
           pointer(image, ZX81_VARS) < pointer(image, ZX81_E_LINE);
}

bool zx81_image_is_sound(struct bytes image) {
    const size_t size = zx81_image_size(image);
    return size && size <= image.size && zx81_pointers_are_in_order(image) &&
           image.data[pointer(image, ZX81_D_FILE)] == ZX81_NEWLINE &&
           image.data[size - 1] == ZX81_VARIABLES_END;
}

bool zx81_lines_are_sound(struct bytes image) {
    enum { LINE_HEADER = 4 };
    if (!zx81_image_is_sound(image)) return false;
    const size_t end = (size_t)pointer(image, ZX81_D_FILE);
    size_t at = ZX81_SYSTEM_SIZE;
    while (at + LINE_HEADER <= end) {
        at += LINE_HEADER + (size_t)word_at(image.data + at + 2);
        if (at > end || image.data[at - 1] != ZX81_NEWLINE) return false;
    }
    return at == end;
}

/* Machine code sometimes does away with the usual marks, so an image that ends exactly where it
   says it does is let off those. */
static const char *image_fault(struct bytes image, struct arena *arena) {
    const size_t size = zx81_image_size(image);
    if (size > image.size && zx81_pointers_are_in_order(image))
        return arena_format(arena, "it stops after %zu of its %zu bytes", image.size, size);
    if (size && (size == image.size || zx81_image_is_sound(image))) return NULL;
    if (!size || !zx81_pointers_are_in_order(image))
        return "it does not start with a name and the system variables of a ZX81";
    return "its display and variables are not where its system variables say";
}

void zx81_take_stream(struct tape_block *block, struct bytes stream, struct arena *arena) {
    const size_t name_size = zx81_name_size(stream);
    uint8_t *copy = arena_copy(arena, stream.data, stream.size);
    if (name_size) copy[name_size - 1] &= (uint8_t)~ZX81_NAME_END;
    const bool is_nameless = name_size == 1 && !copy[0];
    block->kind = BLOCK_ZX81;
    block->name = (struct bytes){copy, is_nameless ? 0 : name_size};
    block->data = (struct bytes){copy + name_size, stream.size - name_size};
    const char *fault = image_fault(block->data, arena);
    if (fault)
        tape_block_add_fault(block, block->end, fault, arena);
    else
        block->data.size = zx81_image_size(block->data);
}
