/* spectrum.c: the 16K and 48K ZX Spectrum. */
#include "tapewriter/spectrum.h"

#include "emulator/font.h"
#include "emulator/state.h"
#include "tokenizer/charset.h"

#include <string.h>
#include <zlib.h>

enum { ROM_SIZE = 0x4000, FONT = 0x3C00, PIXELS = 0x4000, ATTRIBUTES = 0x5800 };
enum { CONTENDED_START = 0x4000, CONTENDED_END = 0x8000 };
enum { FRAME_TSTATES = 69888, INTERRUPT_TSTATES = 32, FIRST_CONTENDED_TSTATE = 14335 };
enum { LINE_TSTATES = 224, DRAWN_TSTATES = 128, DRAWN_LINES = 192, PORT_TSTATES = 4 };
enum { RET_TSTATES = 10 };

/* Places in the ROM, which our firmware shares. */
enum { ROM_PRINT = 0x0010, ROM_LOADED = 0x053F, ROM_LOAD = 0x0556, ROM_LINE_START = 0x1BBF };
enum { LAST_K = 23560, ERR_NR = 23610, FLAGS = 23611, ERR_SP = 23613, PPC = 23621, SUBPPC = 23623 };

struct board {
    uint64_t frame_start;
    uint8_t last_out;
    bool reports_watched;
};

/* The ULA takes six of every eight T-states while it is drawing. */
static struct z80_contention tabulate_delays(struct arena *arena) {
    static const uint8_t pattern[] = {6, 5, 4, 3, 2, 1, 0, 0};
    uint8_t *delays = arena_alloc(arena, DRAWN_LINES, LINE_TSTATES);
    for (size_t line = 0; line < DRAWN_LINES; line++)
        for (size_t time = 0; time < DRAWN_TSTATES; time += sizeof pattern)
            memcpy(delays + line * LINE_TSTATES + time, pattern, sizeof pattern);
    return (struct z80_contention){delays, FIRST_CONTENDED_TSTATE, DRAWN_LINES * LINE_TSTATES};
}

/* An address that looks like contended memory can be delayed at each T-state of the cycle, except
   that the ULA's own port is delayed at its second and then runs on. */
static void contend_port(struct emulator *emulator, uint16_t port) {
    struct z80 *cpu = &emulator->cpu;
    bool looks_contended = cpu->watch[port] & Z80_WATCH_CONTEND, is_ula = !(port & 1);
    for (unsigned tstate = 0; tstate < PORT_TSTATES; tstate++, cpu->clock++)
        if (is_ula && tstate > 0 ? tstate == 1 : looks_contended)
            cpu->clock += z80_delay_at(&cpu->contention, cpu->clock);
    cpu->clock -= PORT_TSTATES;
}

static uint8_t on_in(void *context, uint16_t port) {
    enum { KEY_BITS = 0x1F, UNUSED = 0xA0, EAR = 0x40 };
    struct emulator *emulator = context;
    contend_port(emulator, port);
    if (port & 1) return devices_in(emulator, port, 0xFF);
    unsigned keys = typist_read_rows(&emulator->typist, (uint8_t)(~port >> 8));
    return (uint8_t)((~keys & KEY_BITS) | UNUSED | (ear_is_high(emulator) ? EAR : 0));
}

/* The loudspeaker's bit and MIC's drive the same pin, so that a change in either is an edge. */
static void on_out(void *context, uint16_t port, uint8_t value) {
    enum { BORDER = 0x07, SOUND = 0x18 };
    struct emulator *emulator = context;
    struct board *board = emulator->board;
    contend_port(emulator, port);
    devices_out(emulator, port, value);
    if (port & 1) return;
    if ((value ^ board->last_out) & SOUND) mic_set(emulator, !emulator->mic.high);
    board->last_out = value;
    emulator->border = value & BORDER;
}

static void install_font(struct emulator *emulator) {
    for (unsigned code = ' '; code < SPECTRUM_FIRST_BLOCK; code++)
        font_draw(charset_unicode(FAMILY_SPECTRUM, (uint8_t)code),
                  emulator->cpu.memory + FONT + code * CELL_SIZE);
}

static void build(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    emulator->board = ARENA_NEW(emulator->arena, struct board);
    cpu->bus = (struct z80_bus){emulator, NULL, NULL, on_in, on_out};
    z80_watch(cpu, 0, ROM_SIZE, Z80_WATCH_WRITE);
    z80_watch(cpu, ROM_SIZE + emulator->ram_size, Z80_MEMORY_SIZE,
              Z80_WATCH_READ | Z80_WATCH_WRITE);
    if (!emulator->uncontended) {
        z80_watch(cpu, CONTENDED_START, CONTENDED_END, Z80_WATCH_CONTEND);
        cpu->contention = tabulate_delays(emulator->arena);
    }
    cpu->watch[ROM_LOAD] |= Z80_WATCH_STOP;
    cpu->watch[ROM_LINE_START] |= Z80_WATCH_STOP;
}

static uint64_t interrupt(struct emulator *emulator) {
    struct board *board = emulator->board;
    struct z80 *cpu = &emulator->cpu;
    while (cpu->clock - board->frame_start >= FRAME_TSTATES)
        board->frame_start += FRAME_TSTATES;
    cpu->contention.start = board->frame_start + FIRST_CONTENDED_TSTATE;
    bool raised = cpu->clock - board->frame_start < INTERRUPT_TSTATES;
    return raised && !z80_interrupt(cpu) ? cpu->clock + 1 : board->frame_start + FRAME_TSTATES;
}

/* LD-BYTES: A is the flag, IX the address and DE the length; with no carry it only verifies. */
static bool transfer_block(struct z80 *cpu, struct bytes block) {
    if (block.size == 0 || block.data[0] != cpu->a) return false;
    size_t at = 1;
    for (; cpu->de > 0 && at < block.size; at++, cpu->ix++, cpu->de--) {
        if (cpu->f & Z80_CARRY) {
            z80_poke(cpu, cpu->ix, block.data[at]);
        } else if (z80_peek(cpu, cpu->ix) != block.data[at]) {
            return false;
        }
    }
    return at < block.size && spectrum_checksum((struct bytes){block.data, at + 1}) == 0;
}

/* The name that follows a header is not printed, so that a program starts on a clean screen. */
static void load_at_once(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    const struct tape_block *block = emulator_next_block(emulator);
    cpu->watch[ROM_PRINT] = Z80_WATCH_WRITE;
    if (!block) return;
    bool loaded = transfer_block(cpu, block->data);
    if (loaded && cpu->a == SPECTRUM_FLAG_HEADER && cpu->de == 0 &&
        block->data.size == SPECTRUM_HEADER_SIZE + SPECTRUM_FRAMING)
        cpu->watch[ROM_PRINT] |= Z80_WATCH_STOP;
    cpu->af = loaded ? Z80_CARRY : 0;
    cpu->pc = ROM_LOADED;
}

/* ROMs differ in where they make reports, but during the first LOAD ERR_SP points to the place. */
static void watch_for_reports(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    struct board *board = emulator->board;
    if (!board->reports_watched)
        cpu->watch[z80_peek_word(cpu, z80_peek_word(cpu, ERR_SP))] |= Z80_WATCH_STOP;
    board->reports_watched = true;
}

static void at_stop(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    switch (cpu->pc) {
    case ROM_LOAD:
        watch_for_reports(emulator);
        load_at_once(emulator);
        break;
    case ROM_PRINT:
        cpu->pc = z80_pop(cpu);
        cpu->clock += RET_TSTATES;
        break;
    case ROM_LINE_START:
        cpu->watch[ROM_LINE_START] = Z80_WATCH_WRITE;
        emulator_note_start(emulator);
        break;
    default:
        cpu->watch[ROM_PRINT] = Z80_WATCH_WRITE;
        emulator_note_report(emulator, (uint8_t)(cpu->memory[ERR_NR] + 1), z80_peek_word(cpu, PPC),
                             cpu->memory[SUBPPC]);
        break;
    }
}

/* Some ROMs have no one-key keywords, so the keyword goes straight into the key buffer. */
static void begin_command(struct emulator *emulator, enum basic_command command) {
    enum { TOKEN_LOAD = 0xEF, TOKEN_RUN = 0xF7, NEW_KEY = 0x20 };
    emulator->cpu.memory[LAST_K] = command == COMMAND_LOAD ? TOKEN_LOAD : TOKEN_RUN;
    emulator->cpu.memory[FLAGS] |= NEW_KEY;
    typist_enter(emulator, "~");
}

static const uint8_t *pixel_line(const struct emulator *emulator, unsigned y) {
    return emulator->cpu.memory + (PIXELS | (y & 0xC0) << 5 | (y & 0x07) << 8 | (y & 0x38) << 2);
}

static void recognise(const struct emulator *emulator, struct screen_cell *cell) {
    uint64_t shown, glyph;
    memcpy(&shown, cell->pixels, sizeof shown);
    for (unsigned code = ' '; code < SPECTRUM_FIRST_BLOCK; code++) {
        memcpy(&glyph, emulator->cpu.memory + FONT + code * CELL_SIZE, sizeof glyph);
        if (shown != glyph && shown != ~glyph) continue;
        bool solid = code == ' ' && shown != glyph;
        cell->character = solid ? U'█' : charset_unicode(FAMILY_SPECTRUM, (uint8_t)code);
        cell->inverse = shown != glyph && !solid;
        return;
    }
}

static struct screen_cell cell_at(const struct emulator *emulator, unsigned row, unsigned column) {
    enum { BRIGHT = 0x40, FLASH = 0x80 };
    uint8_t attribute = emulator->cpu.memory[ATTRIBUTES + row * SINCLAIR_COLUMNS + column];
    uint8_t bright = attribute & BRIGHT ? COLOUR_BRIGHT : 0;
    struct screen_cell cell = {.ink = (uint8_t)((attribute & 7) | bright),
                               .paper = (uint8_t)((attribute >> 3 & 7) | bright),
                               .flashing = attribute & FLASH};
    for (unsigned y = 0; y < CELL_SIZE; y++)
        cell.pixels[y] = pixel_line(emulator, row * CELL_SIZE + y)[column];
    recognise(emulator, &cell);
    return cell;
}

static void read_screen(const struct emulator *emulator, struct screen *screen) {
    screen->rows = SINCLAIR_ROWS;
    screen->main_rows = SINCLAIR_MAIN_ROWS;
    screen->columns = SINCLAIR_COLUMNS;
    screen->border = emulator->border;
    for (unsigned row = 0; row < SINCLAIR_ROWS; row++)
        for (unsigned column = 0; column < SINCLAIR_COLUMNS; column++)
            screen->cells[row][column] = cell_at(emulator, row, column);
}

/* Of the attributes, and then of the lines of pixels from the top down. */
static uint32_t checksum(const struct emulator *emulator) {
    uint8_t lines[SINCLAIR_MAIN_ROWS * CELL_SIZE][SINCLAIR_COLUMNS];
    for (unsigned y = 0; y < COUNT_OF(lines); y++)
        memcpy(lines[y], pixel_line(emulator, y), SINCLAIR_COLUMNS);
    uLong sum = crc32(0, emulator->cpu.memory + ATTRIBUTES, SINCLAIR_MAIN_ROWS * SINCLAIR_COLUMNS);
    return (uint32_t)crc32(sum, (const Bytef *)lines, sizeof lines);
}

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): a row is its keys joined */
static const struct keyboard keyboard = {
    .plain = {KEY_SHIFT U"zxcv", U"asdfg", U"qwert", U"12345", U"09876", U"poiuy", U"\nlkjh",
              U" " KEY_SYMBOL U"mnb"},
    .shifted = {U"", U"", U"", KEY_NONE KEY_NONE KEY_NONE KEY_NONE KEY_LEFT,
                KEY_DELETE KEY_NONE KEY_RIGHT KEY_UP KEY_DOWN, U"", U"", KEY_BREAK},
    .symbol = {KEY_NONE U":£?/", U"", KEY_NONE KEY_NONE KEY_NONE U"<>", U"!@#$%", U"_)('&", U"\";",
               KEY_NONE U"=+-^", KEY_NONE KEY_NONE U".,*"},
    .shift_gives_capitals = true,
    .shift_must_lead = true};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

const struct machine_model spectrum_model = {.rom_size = ROM_SIZE,
                                             .keyboard = &keyboard,
                                             .install_font = install_font,
                                             .build = build,
                                             .interrupt = interrupt,
                                             .at_stop = at_stop,
                                             .begin_command = begin_command,
                                             .first_save_pulse = 2168,
                                             .name_quote = "\"",
                                             .read_screen = read_screen,
                                             .checksum = checksum,
                                             .recognise = recognise};
