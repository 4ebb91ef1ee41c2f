/* mz80k.c: the Sharp MZ-80K, whose keyboard and cassette are on an 8255 in the memory map. */
#include "tapewriter/mz80k.h"

#include "emulator/font.h"
#include "emulator/state.h"

enum { ROM_SIZE = 0x1000, VIDEO = 0xD000, VIDEO_END = 0xE000, ROWS = 25, COLUMNS = 40 };
enum { KEY_ROW_PORT = 0xE000, KEY_COLUMN_PORT, STATUS_PORT, CONTROL_PORT, TEMPO_PORT = 0xE008 };

/* The monitor's jump table and work area, which our firmware shares. */
enum { JUMP_READ_HEADER = 0x0027, JUMP_READ_BODY = 0x002A };
enum { HEADER = 0x10F0, HEADER_SIZE_FIELD = 0x1102, HEADER_ADDRESS_FIELD = 0x1104 };

/* The bits of the 8255's port C. */
enum {
    TAPE_OUT = 0x02,
    MOTOR_RUNNING = 0x10,
    TAPE_IN = 0x20,
    CURSOR_BLINK = 0x40,
    DRAWING = 0x80,
    OUTPUT_BITS = 0x0F
};
enum { BLINK_HZ = 2, TEMPO_HZ = 32, LINES_PER_FRAME = 262, DRAWN_LINES = 200 };

struct board {
    uint8_t key_row, outputs;
    struct bytes body; /* of the file whose header has just been loaded at once */
};

static bool square_wave(const struct emulator *emulator, unsigned hz) {
    return emulator->cpu.clock * 2 * hz / emulator->machine->clock_hz % 2;
}

static uint8_t read_status(struct emulator *emulator) {
    const struct board *board = emulator->board;
    const struct machine *machine = emulator->machine;
    uint64_t line =
        emulator->cpu.clock * machine->frames_per_second * LINES_PER_FRAME / machine->clock_hz;
    return (uint8_t)(board->outputs | MOTOR_RUNNING | (ear_is_high(emulator) ? TAPE_IN : 0) |
                     (square_wave(emulator, BLINK_HZ) ? CURSOR_BLINK : 0) |
                     (line % LINES_PER_FRAME < DRAWN_LINES ? DRAWING : 0));
}

static uint8_t on_read(void *context, uint16_t address) {
    struct emulator *emulator = context;
    const struct board *board = emulator->board;
    switch (address) {
    case KEY_ROW_PORT: return board->key_row;
    case KEY_COLUMN_PORT:
        return (uint8_t)~typist_read_rows(&emulator->typist, 1U << (board->key_row & 0x0F));
    case STATUS_PORT: return read_status(emulator);
    case TEMPO_PORT: return square_wave(emulator, TEMPO_HZ);
    default: return 0xFF;
    }
}

/* A control word either sets the mode, which clears the outputs, or changes one of them. */
static uint8_t controlled(uint8_t outputs, uint8_t word) {
    unsigned bit = 1U << (word >> 1 & 7);
    if (word & 0x80) return 0;
    return (uint8_t)(word & 1 ? outputs | bit : outputs & ~bit);
}

static void on_write(void *context, uint16_t address, uint8_t value) {
    struct emulator *emulator = context;
    struct board *board = emulator->board;
    if (address == KEY_ROW_PORT) board->key_row = value;
    if (address == STATUS_PORT) board->outputs = value;
    if (address == CONTROL_PORT) board->outputs = controlled(board->outputs, value);
    board->outputs &= OUTPUT_BITS;
    mic_set(emulator, board->outputs & TAPE_OUT);
}

static uint8_t on_in(void *context, uint16_t port) {
    return devices_in(context, port, 0xFF);
}

static void on_out(void *context, uint16_t port, uint8_t value) {
    devices_out(context, port, value);
}

static uint16_t target_of(const struct z80 *cpu, uint16_t jump) {
    return word_at(cpu->memory + jump + 1);
}

/* A program has started once the processor leaves the monitor. */
static void build(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    emulator->board = ARENA_NEW(emulator->arena, struct board);
    cpu->bus = (struct z80_bus){emulator, on_read, on_write, on_in, on_out};
    z80_watch(cpu, 0, ROM_SIZE, Z80_WATCH_WRITE);
    z80_watch(cpu, VIDEO_END, Z80_MEMORY_SIZE, Z80_WATCH_READ | Z80_WATCH_WRITE);
    z80_watch(cpu, emulator->machine->program_start, VIDEO, Z80_WATCH_STOP);
    cpu->watch[target_of(cpu, JUMP_READ_HEADER)] |= Z80_WATCH_STOP;
    cpu->watch[target_of(cpu, JUMP_READ_BODY)] |= Z80_WATCH_STOP;
}

/* Only the clock's 8253 can interrupt, and it is not fitted. */
static uint64_t interrupt(struct emulator *emulator) {
    (void)emulator;
    return UINT64_MAX;
}

static void return_with(struct z80 *cpu, uint16_t address, struct bytes data, size_t wanted) {
    for (size_t i = 0; i < data.size && i < wanted; i++)
        z80_poke(cpu, address++, data.data[i]);
    cpu->af = data.size < wanted ? Z80_CARRY : Z80_ZERO;
    cpu->pc = z80_pop(cpu);
}

static void load_header_at_once(struct emulator *emulator) {
    struct board *board = emulator->board;
    const struct tape_block *block = emulator_next_block(emulator);
    board->body = (struct bytes){0};
    if (!block) return;
    if (block->data.size >= MZ80K_HEADER_SIZE)
        board->body = (struct bytes){block->data.data + MZ80K_HEADER_SIZE,
                                     block->data.size - MZ80K_HEADER_SIZE};
    return_with(&emulator->cpu, HEADER, block->data, MZ80K_HEADER_SIZE);
}

static void at_stop(struct emulator *emulator) {
    struct z80 *cpu = &emulator->cpu;
    const struct board *board = emulator->board;
    if (cpu->pc == target_of(cpu, JUMP_READ_HEADER)) {
        load_header_at_once(emulator);
    } else if (cpu->pc != target_of(cpu, JUMP_READ_BODY)) {
        for (size_t address = emulator->machine->program_start; address < VIDEO; address++)
            cpu->watch[address] = 0;
        emulator_note_start(emulator);
    } else if (board->body.data) {
        return_with(cpu, z80_peek_word(cpu, HEADER_ADDRESS_FIELD), board->body,
                    z80_peek_word(cpu, HEADER_SIZE_FIELD));
    }
}

/* The monitor starts what it loads, so that it never needs RUN. */
static void begin_command(struct emulator *emulator, enum basic_command command) {
    if (command == COMMAND_LOAD) typist_enter(emulator, "load");
}

/* The screen holds display codes. Those that are left out, or shown as `·`, are graphics. */
static uint32_t character_of(uint8_t code) {
    static const char32_t characters[] = U" ABCDEFGHIJKLMNOPQRSTUVWXYZ£····"
                                         U"0123456789-=;/.,················"
                                         U"···█·····?·····:^<[·]@·>·\\······"
                                         U"·!\"#$%&'()+*····················"
                                         U" abcdefghijklmnopqrstuvwxyz";
    return code < COUNT_OF(characters) && characters[code] != U'·' ? characters[code] : 0;
}

/* The monitor's blinking cursor reads as a space, so that a prompt counts as a still screen. */
static struct screen_cell cell_of_code(uint8_t code) {
    enum { CURSOR = 0xEF };
    struct screen_cell cell = {.character = code == CURSOR ? ' ' : character_of(code),
                               .ink = COLOUR_WHITE,
                               .inverse = code == CURSOR};
    if (code != 0)
        font_draw(code == CURSOR || !cell.character ? U'▒' : cell.character, cell.pixels);
    return cell;
}

static void read_screen(const struct emulator *emulator, struct screen *screen) {
    const uint8_t *code = emulator->cpu.memory + VIDEO;
    screen->rows = screen->main_rows = ROWS;
    screen->columns = COLUMNS;
    screen->border = COLOUR_BLACK;
    for (size_t row = 0; row < ROWS; row++)
        for (size_t column = 0; column < COLUMNS; column++)
            screen->cells[row][column] = cell_of_code(*code++);
}

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): a row is its keys joined */
static const struct keyboard keyboard = {
    .plain = {U"13579-", U"24680", U"qetuo=", U"wryip", U"adgjl£", U"sfhk;", U"zcbm.", U"xvn,/",
              KEY_SHIFT KEY_DELETE KEY_NONE KEY_RIGHT U"\n", KEY_HOME U" " KEY_DOWN},
    .shifted = {U"!#%')+", U"\"$&(", U"<" KEY_NONE U"]@:*", U">[\\?^", U"", U"", U"", U"",
                KEY_NONE KEY_INSERT KEY_NONE KEY_LEFT, KEY_CLEAR KEY_NONE KEY_UP KEY_BREAK},
    .shift_must_lead = true};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

const struct machine_model mz80k_model = {.rom_size = ROM_SIZE,
                                          .keyboard = &keyboard,
                                          .build = build,
                                          .interrupt = interrupt,
                                          .at_stop = at_stop,
                                          .begin_command = begin_command,
                                          .first_save_pulse = 500,
                                          .name_quote = "",
                                          .read_screen = read_screen};
