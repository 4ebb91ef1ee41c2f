#include "tokenizer/directives/block.h"

#include "tokenizer/charset.h"
#include "tokenizer/image.h"
#include "tokenizer/write/spell.h"

enum { FLAG_HEADER = 0x00, FLAG_DATA = 0xFF, FLAG_AND_CHECKSUM = 2, USUAL_PARAMETER = 0x8000 };

static uint8_t parity_of(struct bytes bytes) {
    uint8_t parity = 0;
    for (size_t i = 0; i < bytes.size; i++)
        parity ^= bytes.data[i];
    return parity;
}

static void add_spectrum_block(uint8_t flag, struct bytes contents, struct arena *arena,
                               struct block_list *blocks) {
    struct buffer block = {.arena = arena};
    buffer_add_byte(&block, flag);
    buffer_add(&block, contents.data, contents.size);
    buffer_add_byte(&block, flag ^ parity_of(contents));
    VECTOR_PUSH(arena, *blocks, buffer_bytes(&block));
}

void block_add_program(const struct program *program, struct arena *arena,
                       struct block_list *blocks) {
    if (program->machine->family == FAMILY_SPECTRUM) {
        const struct spectrum_image image = image_write_spectrum(program, arena);
        add_spectrum_block(FLAG_HEADER, image.header, arena, blocks);
        add_spectrum_block(FLAG_DATA, image.data, arena, blocks);
        return;
    }
    struct buffer block = {.arena = arena};
    const struct bytes image = image_write_zx81(program, arena);
    buffer_add(&block, program->name.data, program->name.size);
    if (!block.size) buffer_add_byte(&block, charset_of(FAMILY_ZX81)->space);
    block.data[block.size - 1] |= ZX81_INVERSE;
    buffer_add(&block, image.data, image.size);
    VECTOR_PUSH(arena, *blocks, buffer_bytes(&block));
}

static bool read_contents(struct value *value, struct buffer *contents) {
    return value_expect_bytes(value, contents) &&
           (contents->size <= UINT16_MAX || value_expected(value, "at most 65535 bytes"));
}

static void read_code(struct value *value, struct block_list *blocks) {
    struct arena *arena = value->typist->reader.arena;
    struct buffer name = {.arena = arena};
    struct buffer contents = {.arena = arena};
    uint32_t address = 0;
    uint32_t second = USUAL_PARAMETER;
    if (!value_expect_string(value, &name) ||
        (name.size > IMAGE_NAME_SIZE &&
         !value_expected(value, "a name of at most 10 characters")) ||
        !value_expect_whole(value, UINT16_MAX, &address) ||
        (value_take(value, ",") && !value_expect_whole(value, UINT16_MAX, &second)) ||
        !read_contents(value, &contents))
        return;
    const struct image_header header = {IMAGE_CODE, buffer_bytes(&name), (uint16_t)contents.size,
                                        (uint16_t)address, (uint16_t)second};
    add_spectrum_block(FLAG_HEADER, image_write_header(&header, arena), arena, blocks);
    add_spectrum_block(FLAG_DATA, buffer_bytes(&contents), arena, blocks);
}

void block_read(enum entry_kind kind, struct value *value, struct block_list *blocks) {
    struct arena *arena = value->typist->reader.arena;
    struct buffer contents = {.arena = arena};
    uint32_t flag = 0;
    if (kind == ENTRY_RAW_BLOCK) {
        if (value_expect_bytes(value, &contents))
            VECTOR_PUSH(arena, *blocks, buffer_bytes(&contents));
    } else if (value->typist->reader.family != FAMILY_SPECTRUM) {
        value_expected(value, "`#! raw-block`: only the Spectrum has this kind of block");
    } else if (kind == ENTRY_CODE) {
        read_code(value, blocks);
    } else if (value_expect_whole(value, UINT8_MAX, &flag) && read_contents(value, &contents)) {
        add_spectrum_block((uint8_t)flag, buffer_bytes(&contents), arena, blocks);
    }
}

static bool is_sound(struct bytes block) {
    return block.size >= FLAG_AND_CHECKSUM && block.size - FLAG_AND_CHECKSUM <= UINT16_MAX &&
           !parity_of(block);
}

static struct bytes contents_of(struct bytes block) {
    return (struct bytes){block.data + 1, block.size - FLAG_AND_CHECKSUM};
}

/* Whether a header and the data that it describes are at `index`. */
static bool find_file(const struct block_list *blocks, size_t index, struct spectrum_image *image,
                      struct image_header *header) {
    if (index + 1 >= blocks->count) return false;
    const struct bytes *pair = blocks->items + index;
    if (!is_sound(pair[0]) || *pair[0].data != FLAG_HEADER || !is_sound(pair[1]) ||
        *pair[1].data != FLAG_DATA)
        return false;
    *image = (struct spectrum_image){contents_of(pair[0]), contents_of(pair[1])};
    return image_read_header(image->header, header) && header->size == image->data.size;
}

static bool read_zx81_block(struct bytes block, struct diag *diag, struct program *program) {
    size_t size = 0;
    while (size < block.size && !(block.data[size++] & ZX81_INVERSE)) {
    }
    if (size == block.size || !image_read_zx81(bytes_from(block, size), NULL, diag, program))
        return false;
    uint8_t *name = arena_copy(diag->arena, block.data, size);
    name[size - 1] ^= ZX81_INVERSE;
    program->name = (struct bytes){name, size};
    return bytes_equal(image_write_zx81(program, diag->arena), bytes_from(block, size));
}

size_t block_take_program(const struct block_list *blocks, size_t index,
                          const struct machine *machine, struct arena *arena,
                          struct program *program) {
    struct diag ignored = {.arena = arena};
    if (machine->family == FAMILY_ZX81)
        return read_zx81_block(blocks->items[index], &ignored, program);
    struct spectrum_image image;
    struct image_header header;
    const bool found = machine->family == FAMILY_SPECTRUM &&
                       find_file(blocks, index, &image, &header) &&
                       image_read_spectrum(image, NULL, &ignored, program);
    return found && header.second <= header.size ? 2 : 0;
}

size_t block_write(const struct block_list *blocks, size_t index, enum family family,
                   struct buffer *out) {
    const struct bytes block = blocks->items[index];
    struct spectrum_image image;
    struct image_header header;
    if (family != FAMILY_SPECTRUM || !is_sound(block)) {
        buffer_format(out, "#! %s", entry_key(ENTRY_RAW_BLOCK));
        value_write_bytes(block, 0, out);
        return 1;
    }
    if (!find_file(blocks, index, &image, &header) || header.type != IMAGE_CODE) {
        buffer_format(out, "#! %s %u", entry_key(ENTRY_BLOCK), *block.data);
        value_write_bytes(contents_of(block), 0, out);
        return 1;
    }
    buffer_format(out, "#! %s ", entry_key(ENTRY_CODE));
    spell_string(family, DIALECT_FERRIC, header.name, out);
    buffer_format(out, " %u", header.first);
    if (header.second != USUAL_PARAMETER) buffer_format(out, ", %u", header.second);
    value_write_bytes(image.data, header.first, out);
    return 2;
}
