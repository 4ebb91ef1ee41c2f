/* printer.c: the ZX Printer, whose stylus sweeps the paper and burns a dot wherever it is on. */
#include "base/png.h"
#include "emulator/state.h"

#include <string.h>

enum { PORT = 0xFB };
enum { OUT_SLOW = 0x02, OUT_STOP = 0x04, OUT_STYLUS = 0x80 };
enum { IN_NEXT_DOT = 0x01, IN_ABSENT = 0x40, IN_NEW_LINE = 0x80 };

/* Places along a sweep, in dots. */
enum { NEAR_PAPER = 56, PAPER_START = 64, PAPER_DOTS = 256, SWEEP_DOTS = 384 };
enum { DOT_TSTATES = 220, LINE_BYTES = PAPER_DOTS / 8, ROLL_LINES = 65536 };

struct printer {
    uint8_t control; /* as last written */
    uint8_t latches; /* IN_NEXT_DOT and IN_NEW_LINE, which any write clears */
    unsigned position;
    uint64_t arrived; /* at that position */
    uint8_t line[LINE_BYTES];
    struct buffer paper;
};

static void burn(struct printer *printer) {
    unsigned dot = printer->position - PAPER_START;
    if ((printer->control & OUT_STYLUS) && dot < PAPER_DOTS)
        printer->line[dot / 8] |= (uint8_t)(0x80 >> dot % 8);
}

static void feed(struct printer *printer) {
    if (printer->paper.size < ROLL_LINES * LINE_BYTES)
        buffer_add(&printer->paper, printer->line, LINE_BYTES);
    memset(printer->line, 0, LINE_BYTES);
    printer->position = 0;
}

static void advance(void *state, uint64_t now) {
    struct printer *printer = state;
    unsigned dot_tstates = printer->control & OUT_SLOW ? 2 * DOT_TSTATES : DOT_TSTATES;
    if (printer->control & OUT_STOP) printer->arrived = now;
    for (; printer->arrived + dot_tstates <= now; printer->arrived += dot_tstates) {
        burn(printer);
        if (++printer->position == SWEEP_DOTS) feed(printer);
        if (printer->position == NEAR_PAPER) printer->latches = IN_NEW_LINE;
        if (printer->position >= PAPER_START) printer->latches |= IN_NEXT_DOT;
    }
}

static void on_in(void *state, uint8_t port, uint8_t *value) {
    const struct printer *printer = state;
    if (port == PORT)
        *value = (uint8_t)((*value & ~(IN_NEXT_DOT | IN_ABSENT | IN_NEW_LINE)) | printer->latches);
}

static void on_out(void *state, uint8_t port, uint8_t value, uint64_t now) {
    struct printer *printer = state;
    (void)now;
    if (port != PORT) return;
    if ((value & OUT_STOP) && printer->position >= PAPER_START) {
        burn(printer);
        feed(printer);
    }
    printer->control = value;
    printer->latches = 0;
}

struct device printer_create(struct emulator *emulator, const double *settings) {
    struct printer *printer = emulator->printer = ARENA_NEW(emulator->arena, struct printer);
    (void)settings;
    printer->control = OUT_STOP;
    printer->paper.arena = emulator->arena;
    return (struct device){.state = printer, .in = on_in, .out = on_out, .advance = advance};
}

static struct bytes paper_of(const struct emulator *emulator) {
    return emulator->printer ? buffer_bytes(&emulator->printer->paper) : (struct bytes){0};
}

const char *emulator_printer_text(struct emulator *emulator) {
    enum { ROW_BYTES = CELL_SIZE * LINE_BYTES };
    struct bytes paper = paper_of(emulator);
    struct buffer text = {.arena = emulator->arena};
    for (size_t row = 0; row + ROW_BYTES <= paper.size; row += ROW_BYTES) {
        struct screen_cell cells[LINE_BYTES] = {0};
        for (size_t column = 0; column < LINE_BYTES; column++) {
            for (size_t y = 0; y < CELL_SIZE; y++)
                cells[column].pixels[y] = paper.data[row + y * LINE_BYTES + column];
            emulator->model->recognise(emulator, &cells[column]);
        }
        screen_add_row_text(emulator, cells, LINE_BYTES, &text);
    }
    return buffer_text(&text);
}

struct bytes emulator_printer_png(struct emulator *emulator) {
    static const uint32_t silver_and_black[] = {0xD8D8D8, 0x000000};
    struct bytes paper = paper_of(emulator);
    if (paper.size == 0) return paper;
    uint8_t *dots = arena_alloc(emulator->arena, paper.size, 8);
    for (size_t i = 0; i < paper.size * 8; i++)
        dots[i] = paper.data[i / 8] >> (7 - i % 8) & 1;
    struct png_picture picture = {PAPER_DOTS, (uint32_t)(paper.size / LINE_BYTES), dots,
                                  silver_and_black, COUNT_OF(silver_and_black)};
    return png_encode(&picture, emulator->arena);
}
