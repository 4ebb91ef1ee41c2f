#include "tokenizer/directives/block.h"

#include "tokenizer/image.h"
#include "tokenizer/write/spell.h"

static void add_spectrum_block(uint8_t flag, struct bytes contents, struct arena *arena,
                               struct block_list *blocks) {
    VECTOR_PUSH(arena, *blocks, spectrum_block_make(flag, contents, arena));
}

void block_add_program(const struct program *program, struct arena *arena,
                       struct block_list *blocks) {
    if (program->machine->family == FAMILY_SPECTRUM) {
        const struct spectrum_image image = image_write_spectrum(program, arena);
        add_spectrum_block(SPECTRUM_FLAG_HEADER, image.header, arena, blocks);
        add_spectrum_block(SPECTRUM_FLAG_DATA, image.data, arena, blocks);
        return;
    }
    VECTOR_PUSH(arena, *blocks,
                zx81_block_make(program->name, image_write_zx81(program, arena), arena));
}

static bool read_contents(struct directive_value *value, struct buffer *contents) {
    return value_expect_bytes(value, contents) &&
           (contents->size <= UINT16_MAX || value_expected(value, "at most 65535 bytes"));
}

static void read_code(struct directive_value *value, struct block_list *blocks) {
    struct arena *arena = value->typist->reader.arena;
    struct buffer name = {.arena = arena};
    struct buffer contents = {.arena = arena};
    uint32_t address = 0;
    uint32_t second = SPECTRUM_NO_PARAMETER;
    if (!value_expect_string(value, &name) ||
        (name.size > SPECTRUM_NAME_SIZE &&
         !value_expected(value, "a name of at most 10 characters")) ||
        !value_expect_whole(value, UINT16_MAX, &address) ||
        (value_take(value, ",") && !value_expect_whole(value, UINT16_MAX, &second)) ||
        !read_contents(value, &contents))
        return;
    const struct spectrum_header header = {SPECTRUM_TYPE_CODE, buffer_bytes(&name),
                                           (uint16_t)contents.size, (uint16_t)address,
                                           (uint16_t)second};
    add_spectrum_block(SPECTRUM_FLAG_HEADER, spectrum_header_encode(&header, arena), arena, blocks);
    add_spectrum_block(SPECTRUM_FLAG_DATA, buffer_bytes(&contents), arena, blocks);
}

void block_read(enum entry_kind kind, struct directive_value *value, struct block_list *blocks) {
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
    return block.size >= SPECTRUM_FRAMING && block.size - SPECTRUM_FRAMING <= UINT16_MAX &&
           !spectrum_checksum(block);
}

/* Whether a header and the data that it describes are at `index`. */
static bool find_file(const struct block_list *blocks, size_t index, struct spectrum_image *image,
                      struct spectrum_header *header) {
    if (index + 1 >= blocks->count) return false;
    const struct bytes *pair = blocks->items + index;
    if (!is_sound(pair[0]) || *pair[0].data != SPECTRUM_FLAG_HEADER || !is_sound(pair[1]) ||
        *pair[1].data != SPECTRUM_FLAG_DATA)
        return false;
    *image =
        (struct spectrum_image){spectrum_block_contents(pair[0]), spectrum_block_contents(pair[1])};
    return spectrum_header_decode(image->header, header) && header->size == image->data.size;
}

static bool read_zx81_block(struct bytes block, struct diag *diag, struct program *program) {
    const struct bytes name = zx81_block_name(block, diag->arena);
    if (name.size == block.size) return false;
    const struct bytes image = bytes_from(block, name.size);
    if (!image_read_zx81(image, NULL, diag, program)) return false;
    program->name = name;
    return bytes_equal(image_write_zx81(program, diag->arena), image);
}

size_t block_take_program(const struct block_list *blocks, size_t index,
                          const struct machine *machine, struct arena *arena,
                          struct program *program) {
    struct diag ignored = {.arena = arena};
    if (machine->family == FAMILY_ZX81)
        return read_zx81_block(blocks->items[index], &ignored, program);
    struct spectrum_image image;
    struct spectrum_header header;
    const bool found = machine->family == FAMILY_SPECTRUM &&
                       find_file(blocks, index, &image, &header) &&
                       image_read_spectrum(image, NULL, &ignored, program);
    return found && header.program_size <= header.size ? 2 : 0;
}

size_t block_write(const struct block_list *blocks, size_t index, enum family family,
                   struct buffer *out) {
    const struct bytes block = blocks->items[index];
    struct spectrum_image image;
    struct spectrum_header header;
    if (family != FAMILY_SPECTRUM || !is_sound(block)) {
        buffer_format(out, "#! %s", entry_key(ENTRY_RAW_BLOCK));
        value_write_bytes(block, 0, out);
        return 1;
    }
    if (!find_file(blocks, index, &image, &header) || header.type != SPECTRUM_TYPE_CODE) {
        buffer_format(out, "#! %s %u", entry_key(ENTRY_BLOCK), *block.data);
        value_write_bytes(spectrum_block_contents(block), 0, out);
        return 1;
    }
    buffer_format(out, "#! %s ", entry_key(ENTRY_CODE));
    spell_string(family, DIALECT_FERRIC, header.name, out);
    buffer_format(out, " %u", header.start);
    if (header.program_size != SPECTRUM_NO_PARAMETER)
        buffer_format(out, ", %u", header.program_size);
    value_write_bytes(image.data, header.start, out);
    return 2;
}
