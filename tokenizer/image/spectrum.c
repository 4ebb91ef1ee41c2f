
#include "tokenizer/image.h"

enum { AT_NAME = 1, AT_SIZE = 11, AT_FIRST = 13, AT_SECOND = 15 };

struct bytes image_write_header(const struct image_header *header, struct arena *arena) {
    uint8_t *bytes = arena_alloc(arena, IMAGE_HEADER_SIZE, 1);
    bytes[0] = header->type;
    for (size_t i = 0; i < IMAGE_NAME_SIZE; i++)
        bytes[AT_NAME + i] = i < header->name.size ? header->name.data[i] : ' ';
    word_put(bytes + AT_SIZE, header->size);
    word_put(bytes + AT_FIRST, header->first);
    word_put(bytes + AT_SECOND, header->second);
    return (struct bytes){bytes, IMAGE_HEADER_SIZE};
}

bool image_read_header(struct bytes bytes, struct image_header *header) {
    if (bytes.size != IMAGE_HEADER_SIZE) return false;
    struct bytes name = {bytes.data + AT_NAME, IMAGE_NAME_SIZE};
    while (name.size && name.data[name.size - 1] == ' ')
        name.size--;
    *header =
        (struct image_header){bytes.data[0], name, word_at(bytes.data + AT_SIZE),
                              word_at(bytes.data + AT_FIRST), word_at(bytes.data + AT_SECOND)};
    return true;
}

static struct bytes data_of(const struct program *program, struct arena *arena) {
    if (program->lines.size && !program->variables.size) return program->lines;
    struct buffer data = {.arena = arena};
    buffer_add(&data, program->lines.data, program->lines.size);
    buffer_add(&data, program->variables.data, program->variables.size);
    return (struct bytes){(const uint8_t *)buffer_text(&data), data.size};
}

struct spectrum_image image_write_spectrum(const struct program *program, struct arena *arena) {
    const struct bytes data = data_of(program, arena);
    const bool starts = program->start_line != PROGRAM_NO_START;
    const struct image_header header = {
        IMAGE_PROGRAM, program->name, (uint16_t)data.size,
        (uint16_t)(starts ? program->start_line : SPECTRUM_NO_START + program->no_start_excess),
        (uint16_t)program->lines.size};
    return (struct spectrum_image){image_write_header(&header, arena), data};
}

bool image_read_spectrum(struct spectrum_image image, const char *file, struct diag *diag,
                         struct program *program) {
    struct image_header header;
    if (!image_read_header(image.header, &header) || header.type != IMAGE_PROGRAM)
        return diag_error(diag, location_of_file(file), "the header is not a BASIC program's");
    if (image.data.size < header.size)
        return diag_error(diag, location_of_file(file),
                          "the program is cut short: it has %zu of its %u bytes", image.data.size,
                          header.size);
    const size_t lines = header.second < header.size ? header.second : header.size;
    const bool starts = header.first < SPECTRUM_NO_START;
    const struct machine *machine = machine_get(MACHINE_SPECTRUM);
    *program = (struct program){.machine = machine,
                                .ram_kb = machine->default_ram_kb,
                                .file = file,
                                .name = header.name,
                                .lines = {image.data.data, lines},
                                .variables = {image.data.data + lines, header.size - lines},
                                .start_line = starts ? header.first : PROGRAM_NO_START,
                                .no_start_excess =
                                    (uint16_t)(starts ? 0 : header.first - SPECTRUM_NO_START)};
    return true;
}
