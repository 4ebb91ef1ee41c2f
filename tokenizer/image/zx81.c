
#include "tokenizer/image.h"

enum {
    PROGRAM_START = ZX81_IMAGE_START + ZX81_SYSTEM_SIZE,
    SLOW_MODE = 0x40,
    MARGIN_AT_50_HZ = 55,
    MARGIN_AT_60_HZ = 31
};

static void set_fresh_variables(uint8_t *system, const struct machine *machine) {
    word_put(system + ZX81_MEM, ZX81_IMAGE_START + ZX81_MEMBOT);
    system[ZX81_DF_SZ] = 2;
    word_put(system + ZX81_LAST_K, UINT16_MAX);
    system[ZX81_DEBOUNCE] = UINT8_MAX;
    system[ZX81_MARGIN] = machine->id == MACHINE_TS1000 ? MARGIN_AT_60_HZ : MARGIN_AT_50_HZ;
    word_put(system + ZX81_FRAMES, UINT16_MAX);
    system[ZX81_PR_CC] =
        (uint8_t)(ZX81_IMAGE_START + ZX81_PRBUFF) | 0x80; /* bit 7: the buffer is empty */
    system[ZX81_CDFLAG] = SLOW_MODE;
    system[ZX81_PRBUFF + ZX81_COLUMNS] = ZX81_NEWLINE;
}

size_t image_zx81_display_size(const struct program *program) {
    if (program->display.data) return program->display.size;
    return program->ram_kb < ZX81_FULL_DISPLAY_KB ? ZX81_COLLAPSED_SIZE : ZX81_DISPLAY_SIZE;
}

static void add_display(const struct program *program, struct buffer *image) {
    if (program->display.data) {
        buffer_add(image, program->display.data, program->display.size);
        return;
    }
    const bool full = image_zx81_display_size(program) == ZX81_DISPLAY_SIZE;
    for (size_t row = 0; row <= ZX81_ROWS; row++) {
        buffer_extend(image, row && full ? ZX81_COLUMNS : 0);
        buffer_add_byte(image, ZX81_NEWLINE);
    }
}

/* A loaded program runs on from the line that NXTLIN points at. */
static int32_t line_at(const struct program *program, uint16_t address) {
    struct program_line line;
    for (size_t offset = 0; program_next_line(program, &offset, &line);)
        if (PROGRAM_START + line.offset == address) return line.number;
    return PROGRAM_NO_START;
}

static uint16_t start_address(const struct program *program) {
    struct program_line line;
    size_t offset = 0;
    while (program->start_line != PROGRAM_NO_START && program_next_line(program, &offset, &line))
        if (line.number >= program->start_line) return (uint16_t)(PROGRAM_START + line.offset);
    return (uint16_t)(PROGRAM_START + program->lines.size);
}

/* Saved pointers are kept as long as nothing has moved, so that a tape comes back the same. */
static void set_pointers(const struct program *program, uint8_t *system, size_t image_size) {
    const uint16_t display = (uint16_t)(PROGRAM_START + program->lines.size);
    const uint16_t variables = (uint16_t)(display + image_zx81_display_size(program));
    const uint16_t end = (uint16_t)(ZX81_IMAGE_START + image_size);
    const bool moved = word_at(system + ZX81_D_FILE) != display ||
                       word_at(system + ZX81_VARS) != variables ||
                       word_at(system + ZX81_E_LINE) != end;
    if (moved || line_at(program, word_at(system + ZX81_NXTLIN)) != program->start_line)
        word_put(system + ZX81_NXTLIN, start_address(program));
    if (!moved) return;
    uint16_t cursor = (uint16_t)(word_at(system + ZX81_DF_CC) - word_at(system + ZX81_D_FILE));
    if (!program->display.data || !cursor || cursor >= program->display.size) {
        cursor = 1;
        system[ZX81_S_POSN] = ZX81_COLUMNS + 1;
        system[ZX81_S_POSN + 1] = ZX81_ROWS;
    }
    word_put(system + ZX81_D_FILE, display);
    word_put(system + ZX81_DF_CC, (uint16_t)(display + cursor));
    word_put(system + ZX81_VARS, variables);
    word_put(system + ZX81_E_LINE, end);
    word_put(system + ZX81_STKBOT, end);
    word_put(system + ZX81_STKEND, end);
    word_put(system + ZX81_CH_ADD,
             display); /* a newline, so that LOAD seems to have ended its line */
}

struct bytes image_write_zx81(const struct program *program, struct arena *arena) {
    struct buffer image = {.arena = arena};
    if (program->system_variables.size == ZX81_SYSTEM_SIZE)
        buffer_add(&image, program->system_variables.data, ZX81_SYSTEM_SIZE);
    else
        set_fresh_variables(buffer_extend(&image, ZX81_SYSTEM_SIZE), program->machine);
    buffer_add(&image, program->lines.data, program->lines.size);
    add_display(program, &image);
    buffer_add(&image, program->variables.data, program->variables.size);
    buffer_add_byte(&image, ZX81_VARIABLES_END);
    set_pointers(program, image.data, image.size);
    return buffer_bytes(&image);
}

static struct bytes between(struct bytes image, size_t start, size_t end) {
    return (struct bytes){image.data + (start - ZX81_IMAGE_START), end - start};
}

bool image_read_zx81(struct bytes image, const char *file, struct diag *diag,
                     struct program *program) {
    if (image.size < ZX81_SYSTEM_SIZE)
        return diag_error(diag, location_of_file(file), "too short to be a ZX81 program");
    const size_t display = word_at(image.data + ZX81_D_FILE);
    const size_t variables = word_at(image.data + ZX81_VARS);
    const size_t end = word_at(image.data + ZX81_E_LINE);
    if (display < PROGRAM_START || variables < display || end <= variables)
        return diag_error(diag, location_of_file(file),
                          "not a ZX81 BASIC program: D_FILE, VARS and E_LINE are out of order");
    if (end - ZX81_IMAGE_START > image.size)
        return diag_error(diag, location_of_file(file),
                          "the program is cut short: it has %zu of its %zu bytes", image.size,
                          end - ZX81_IMAGE_START);
    const struct machine *machine = machine_get(MACHINE_ZX81);
    *program = (struct program){.machine = machine,
                                .ram_kb = machine->default_ram_kb,
                                .file = file,
                                .system_variables = {image.data, ZX81_SYSTEM_SIZE},
                                .lines = between(image, PROGRAM_START, display),
                                .display = between(image, display, variables),
                                .variables = between(image, variables, end - 1)};
    program->start_line = line_at(program, word_at(image.data + ZX81_NXTLIN));
    return true;
}
