
#include "tokenizer/image.h"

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
    const struct spectrum_header header = {
        SPECTRUM_TYPE_PROGRAM, program->name, (uint16_t)data.size,
        (uint16_t)(starts ? program->start_line : SPECTRUM_NO_PARAMETER + program->no_start_excess),
        (uint16_t)program->lines.size};
    return (struct spectrum_image){spectrum_header_encode(&header, arena), data};
}

bool image_read_spectrum(struct spectrum_image image, const char *file, struct diag *diag,
                         struct program *program) {
    struct spectrum_header header;
    if (!spectrum_header_decode(image.header, &header) || header.type != SPECTRUM_TYPE_PROGRAM)
        return diag_error(diag, location_of_file(file), "the header is not a BASIC program's");
    if (image.data.size < header.size)
        return diag_error(diag, location_of_file(file),
                          "the program is cut short: it has %zu of its %u bytes", image.data.size,
                          header.size);
    const size_t lines = header.program_size < header.size ? header.program_size : header.size;
    const bool starts = header.start < SPECTRUM_NO_PARAMETER;
    const struct machine *machine = machine_get(MACHINE_SPECTRUM);
    *program = (struct program){.machine = machine,
                                .ram_kb = machine->default_ram_kb,
                                .file = file,
                                .name = header.name,
                                .lines = {image.data.data, lines},
                                .variables = {image.data.data + lines, header.size - lines},
                                .start_line = starts ? header.start : PROGRAM_NO_START,
                                .no_start_excess =
                                    (uint16_t)(starts ? 0 : header.start - SPECTRUM_NO_PARAMETER)};
    return true;
}
