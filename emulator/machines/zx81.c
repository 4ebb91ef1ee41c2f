/* zx81.c: the ZX81 and the TS1000, whose processor makes the picture by running through it. */
#include "base/zx81_block.h"
#include "emulator/font.h"
#include "emulator/state.h"
#include "tokenizer/charset.h"

#include <string.h>

enum { ROM_SIZE = 0x2000, RAM_START = 0x4000, DISPLAY_ECHO = 0x8000, FONT = 0x1E00 };
enum { GLYPH_COUNT = 64, RUNS_AS_OPCODE = 0x40, REFRESH_A6 = 0x40 };
enum { LINE_TSTATES = 207, NMI_WAIT_TSTATES = 14 };

/* Places in the ROM, which our firmware shares. */
enum { ROM_LOAD = 0x0347, ROM_LOADED = 0x0207, ROM_LINE_START = 0x0692, ROM_REPORT = 0x06AE };
enum { ERR_NR = 0x4000, PPC = 0x4007, D_FILE = ZX81_IMAGE_START + ZX81_D_FILE };

struct board {
    bool nmi_on;
    uint64_t next_line;
};

/* Only A14 chooses between ROM and RAM, and each ignores the lines that it does not need. */
static uint16_t decode(const struct emulator *emulator, uint16_t address) {
    if (address & RAM_START) return (uint16_t)(RAM_START | (address & (emulator->ram_size - 1)));
    return address & (ROM_SIZE - 1);
}

static uint8_t peek(const struct emulator *emulator, uint16_t address) {
    return emulator->cpu.memory[decode(emulator, address)];
}

static uint8_t on_read(void *context, uint16_t address) {
    return peek(context, address);
}

static void on_write(void *context, uint16_t address, uint8_t value) {
    struct emulator *emulator = context;
    if (address & RAM_START) emulator->cpu.memory[decode(emulator, address)] = value;
}

/* MIC carries the video's vertical sync, which a read of the keyboard starts and any OUT ends. */
static uint8_t on_in(void *context, uint16_t port) {
    enum { KEY_BITS = 0x1F, UNUSED = 0x20, FIFTY_HERTZ = 0x40, EAR = 0x80 };
    struct emulator *emulator = context;
    const struct board *board = emulator->board;
    if (port & 1) return devices_in(emulator, port, 0xFF);
    if (!board->nmi_on) mic_set(emulator, false);
    unsigned keys = typist_read_rows(&emulator->typist, (uint8_t)(~port >> 8));
    return (uint8_t)((~keys & KEY_BITS) | UNUSED | (ear_is_high(emulator) ? EAR : 0) |
                     (emulator->machine->frames_per_second == 50 ? FIFTY_HERTZ : 0));
}

static void on_out(void *context, uint16_t port, uint8_t value) {
    struct emulator *emulator = context;
    struct board *board = emulator->board;
    struct z80 *cpu = &emulator->cpu;
    mic_set(emulator, true);
    if (!(port & 1) && !board->nmi_on) {
        board->nmi_on = true;
        board->next_line = cpu->clock - cpu->clock % LINE_TSTATES + LINE_TSTATES;
        cpu->deadline = 0;
    }
    if (!(port & 2)) board->nmi_on = false;
    devices_out(emulator, port, value);
}

static void install_font(struct emulator *emulator) {
    for (unsigned code = 0; code < GLYPH_COUNT; code++)
        font_draw(charset_unicode(FAMILY_ZX81, (uint8_t)code),
                  emulator->cpu.memory + FONT + code * CELL_SIZE);
}

static void build(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    emulator->board = ARENA_NEW(emulator->arena, struct board);
    cpu->bus = (struct z80_bus){emulator, on_read, on_write, on_in, on_out};
    z80_watch(cpu, 0, RAM_START, Z80_WATCH_WRITE);
    z80_watch(cpu, ROM_SIZE, RAM_START, Z80_WATCH_READ);
    z80_watch(cpu, RAM_START + emulator->ram_size, Z80_MEMORY_SIZE,
              Z80_WATCH_READ | Z80_WATCH_WRITE);
    z80_watch(cpu, DISPLAY_ECHO, Z80_MEMORY_SIZE, Z80_WATCH_STOP);
    cpu->watch[ROM_LOAD] |= Z80_WATCH_STOP;
    cpu->watch[ROM_LINE_START] |= Z80_WATCH_STOP;
    cpu->watch[ROM_REPORT] |= Z80_WATCH_STOP;
}

/* INT is wired to A6, so it is raised by any fetch whose refresh address has that bit low. This is
   the number of fetches, at least one, after which that is next so. */
static unsigned fetches_to_interrupt(const struct z80 *cpu) {
    return cpu->r & REFRESH_A6 ? 2 * REFRESH_A6 + 1 - cpu->r % (2 * REFRESH_A6) : 1;
}

static uint64_t interrupt(struct emulator *emulator) {
    struct board *board = emulator->board;
    struct z80 *cpu = &emulator->cpu;
    if (board->nmi_on && cpu->clock >= board->next_line) {
        while (board->next_line <= cpu->clock)
            board->next_line += LINE_TSTATES;
        z80_nmi(cpu);
        cpu->clock += NMI_WAIT_TSTATES;
    } else if (!((cpu->r - 1) & REFRESH_A6)) {
        z80_interrupt(cpu);
    }
    uint64_t next = board->nmi_on ? board->next_line : UINT64_MAX;
    if (!cpu->iff1) return next;
    uint64_t raised = cpu->clock + (cpu->halted ? 4 * fetches_to_interrupt(cpu) : 1);
    return raised < next ? raised : next;
}

/* Above 8000h the ULA takes each byte with bit 6 clear for the picture, and leaves a NOP. */
static void run_through_row(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    const struct board *board = emulator->board;
    unsigned most = board->nmi_on ? 1 : cpu->iff1 ? fetches_to_interrupt(cpu) : SINCLAIR_COLUMNS;
    if (most > Z80_MEMORY_SIZE - (unsigned)cpu->pc) most = Z80_MEMORY_SIZE - (unsigned)cpu->pc;
    unsigned count = 0;
    while (count < most && !(peek(emulator, (uint16_t)(cpu->pc + count)) & RUNS_AS_OPCODE))
        count++;
    cpu->pc = (uint16_t)(cpu->pc + count);
    z80_idle(cpu, count);
}

/* DE points at the name after LOAD, or has its top bit set if any will do. */
static bool is_wanted(const struct emulator *emulator, struct bytes name) {
    uint16_t wanted = emulator->cpu.de;
    if (wanted & 0x8000) return true;
    for (size_t i = 0; i < name.size; i++) {
        unsigned end_mark = i + 1 == name.size ? ZX81_NAME_END : 0;
        if (peek(emulator, wanted++) != (name.data[i] | end_mark)) return false;
    }
    return name.size > 0;
}

static void load_at_once(struct emulator *emulator) {
    const struct tape_block *block = emulator_next_block(emulator);
    while (block && !is_wanted(emulator, block->name))
        block = emulator_next_block(emulator);
    if (!block) return;
    for (size_t i = 0; i < block->data.size && ZX81_IMAGE_START + i < DISPLAY_ECHO; i++)
        z80_poke(&emulator->cpu, (uint16_t)(ZX81_IMAGE_START + i), block->data.data[i]);
    emulator->cpu.pc = ROM_LOADED;
}

static void at_stop(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    switch (cpu->pc) {
    case ROM_LOAD: load_at_once(emulator); break;
    case ROM_LINE_START:
        cpu->watch[ROM_LINE_START] = Z80_WATCH_WRITE;
        emulator_note_start(emulator);
        break;
    case ROM_REPORT:
        emulator_note_report(emulator, (uint8_t)(peek(emulator, ERR_NR) + 1),
                             z80_peek_word(cpu, PPC), 0);
        break;
    default: run_through_row(emulator); break;
    }
}

static void begin_command(struct emulator *emulator, enum basic_command command) {
    typist_enter(emulator, command == COMMAND_LOAD ? "j" : "r");
}

static struct screen_cell cell_of_code(const struct emulator *emulator, uint8_t code) {
    uint8_t glyph = code % GLYPH_COUNT, inverse = code & ZX81_INVERSE;
    struct screen_cell cell = {.character = charset_unicode(FAMILY_ZX81, glyph | inverse),
                               .ink = COLOUR_BLACK,
                               .paper = COLOUR_WHITE};
    if (!cell.character) {
        cell.character = charset_unicode(FAMILY_ZX81, glyph);
        cell.inverse = true;
    }
    memcpy(cell.pixels, emulator->cpu.memory + FONT + glyph * CELL_SIZE, CELL_SIZE);
    for (size_t y = 0; inverse && y < CELL_SIZE; y++)
        cell.pixels[y] ^= 0xFF;
    return cell;
}

/* A row of the display file ends early at its newline. */
static void read_screen(const struct emulator *emulator, struct screen *screen) {
    const struct screen_cell space = cell_of_code(emulator, 0);
    uint16_t at = z80_peek_word(&emulator->cpu, D_FILE);
    screen->rows = SINCLAIR_ROWS;
    screen->main_rows = SINCLAIR_MAIN_ROWS;
    screen->columns = SINCLAIR_COLUMNS;
    screen->border = COLOUR_WHITE;
    for (size_t row = 0; row < SINCLAIR_ROWS; row++) {
        at++;
        for (size_t column = 0; column < SINCLAIR_COLUMNS; column++) {
            uint8_t code = peek(emulator, at);
            screen->cells[row][column] =
                code == ZX81_NEWLINE || code == 0 ? space : cell_of_code(emulator, code);
            if (code != ZX81_NEWLINE) at++;
        }
    }
}

static void recognise(const struct emulator *emulator, struct screen_cell *cell) {
    for (unsigned i = 0; i < 2 * GLYPH_COUNT; i++) {
        unsigned code = i < GLYPH_COUNT ? i : i % GLYPH_COUNT | ZX81_INVERSE;
        struct screen_cell known = cell_of_code(emulator, (uint8_t)code);
        if (memcmp(known.pixels, cell->pixels, CELL_SIZE) == 0) {
            *cell = known;
            return;
        }
    }
}

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): a row is its keys joined */
static const struct keyboard keyboard = {.plain = {KEY_SHIFT U"zxcv", U"asdfg", U"qwert", U"12345",
                                                   U"09876", U"poiuy", U"\nlkjh", U" .mnb"},
                                         .shifted = {KEY_NONE U":;?/", U"", U"",
                                                     KEY_NONE KEY_NONE KEY_NONE KEY_NONE KEY_LEFT,
                                                     KEY_DELETE KEY_NONE KEY_RIGHT KEY_UP KEY_DOWN,
                                                     U"\")($", KEY_NONE U"=+-", U"£,><*"}};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

const struct machine_model zx81_model = {.rom_size = ROM_SIZE,
                                         .keyboard = &keyboard,
                                         .install_font = install_font,
                                         .build = build,
                                         .interrupt = interrupt,
                                         .at_stop = at_stop,
                                         .begin_command = begin_command,
                                         .first_save_pulse = 490,
                                         .name_quote = "\"",
                                         .read_screen = read_screen,
                                         .recognise = recognise};
