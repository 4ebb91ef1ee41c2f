
#include "tokenizer/charset.h"
#include "tokenizer/image.h"

/* System variables, by their offsets in the image. */
enum {
    D_FILE = 0x400C - ZX81_IMAGE_START,
    DF_CC = 0x400E - ZX81_IMAGE_START,
    VARS = 0x4010 - ZX81_IMAGE_START,
    E_LINE = 0x4014 - ZX81_IMAGE_START,
    CH_ADD = 0x4016 - ZX81_IMAGE_START,
    STKBOT = 0x401A - ZX81_IMAGE_START,
    STKEND = 0x401C - ZX81_IMAGE_START,
    MEM = 0x401F - ZX81_IMAGE_START,
    DF_SZ = 0x4022 - ZX81_IMAGE_START,
    LAST_K = 0x4025 - ZX81_IMAGE_START,
    DEBOUNCE = 0x4027 - ZX81_IMAGE_START,
    MARGIN = 0x4028 - ZX81_IMAGE_START,
    NXTLIN = 0x4029 - ZX81_IMAGE_START,
    FRAMES = 0x4034 - ZX81_IMAGE_START,
    PR_CC = 0x4038 - ZX81_IMAGE_START,
    S_POSN = 0x4039 - ZX81_IMAGE_START,
    CDFLAG = 0x403B - ZX81_IMAGE_START,
    PRBUFF = 0x403C - ZX81_IMAGE_START,
    MEMBOT = 0x405D - ZX81_IMAGE_START
};

enum {
    PROGRAM_START = ZX81_IMAGE_START + ZX81_SYSTEM_SIZE,
    END_OF_VARIABLES = 0x80,
    SLOW_MODE = 0x40,
    MARGIN_AT_50_HZ = 55,
    MARGIN_AT_60_HZ = 31,
    SMALLEST_FULL_DISPLAY_KB = 4
};

static void set_fresh_variables(uint8_t *system, const struct machine *machine) {
    word_put(system + MEM, ZX81_IMAGE_START + MEMBOT);
    system[DF_SZ] = 2;
    word_put(system + LAST_K, UINT16_MAX);
    system[DEBOUNCE] = UINT8_MAX;
    system[MARGIN] = machine->id == MACHINE_TS1000 ? MARGIN_AT_60_HZ : MARGIN_AT_50_HZ;
    word_put(system + FRAMES, UINT16_MAX);
    system[PR_CC] = (uint8_t)(ZX81_IMAGE_START + PRBUFF) | 0x80; /* bit 7: the buffer is empty */
    system[CDFLAG] = SLOW_MODE;
    system[PRBUFF + ZX81_COLUMNS] = charset_of(FAMILY_ZX81)->newline;
}

size_t image_zx81_display_size(const struct program *program) {
    if (program->display.data) return program->display.size;
    return program->ram_kb < SMALLEST_FULL_DISPLAY_KB ? ZX81_COLLAPSED_SIZE : ZX81_DISPLAY_SIZE;
}

static void add_display(const struct program *program, struct buffer *image) {
    if (program->display.data) {
        buffer_add(image, program->display.data, program->display.size);
        return;
    }
    const bool full = image_zx81_display_size(program) == ZX81_DISPLAY_SIZE;
    for (size_t row = 0; row <= ZX81_ROWS; row++) {
        buffer_extend(image, row && full ? ZX81_COLUMNS : 0);
        buffer_add_byte(image, charset_of(FAMILY_ZX81)->newline);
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
    const bool moved = word_at(system + D_FILE) != display || word_at(system + VARS) != variables ||
                       word_at(system + E_LINE) != end;
    if (moved || line_at(program, word_at(system + NXTLIN)) != program->start_line)
        word_put(system + NXTLIN, start_address(program));
    if (!moved) return;
    uint16_t cursor = (uint16_t)(word_at(system + DF_CC) - word_at(system + D_FILE));
    if (!program->display.data || !cursor || cursor >= program->display.size) {
        cursor = 1;
        system[S_POSN] = ZX81_COLUMNS + 1;
        system[S_POSN + 1] = ZX81_ROWS;
    }
    word_put(system + D_FILE, display);
    word_put(system + DF_CC, (uint16_t)(display + cursor));
    word_put(system + VARS, variables);
    word_put(system + E_LINE, end);
    word_put(system + STKBOT, end);
    word_put(system + STKEND, end);
    word_put(system + CH_ADD, display); /* a newline, so that LOAD seems to have ended its line */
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
    buffer_add_byte(&image, END_OF_VARIABLES);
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
    const size_t display = word_at(image.data + D_FILE);
    const size_t variables = word_at(image.data + VARS);
    const size_t end = word_at(image.data + E_LINE);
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
    program->start_line = line_at(program, word_at(image.data + NXTLIN));
    return true;
}
