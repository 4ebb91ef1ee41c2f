#include "tapewriter/waveform.h"

#include <math.h>
#include <string.h>

#include "base/png.h"
#include "tapewriter/catalogue.h"

enum colour { PAPER, INK, SOUND_PAPER, SOUND_BAR, DAMAGED_PAPER, DAMAGED_BAR, FAULT, WAVE };

static const uint32_t palette[] = {
    [PAPER] = 0xFFFFFF,     [INK] = 0x202020,           [SOUND_PAPER] = 0xDFF3DF,
    [SOUND_BAR] = 0x2E9E44, [DAMAGED_PAPER] = 0xFDEBC8, [DAMAGED_BAR] = 0xE69500,
    [FAULT] = 0xE00000,     [WAVE] = 0x35507A};

/* From the top: the programs' numbers, the blocks' bars, the signal and the scale. */
enum { WIDTH = 1280, HEIGHT = 300, MARGIN = 24, PLOT_WIDTH = WIDTH - 2 * MARGIN };
enum { NUMBER_TOP = 6, BAR_TOP = 20, PLOT_TOP = 30, PLOT_BOTTOM = 270, TICK = 5, MOST_TICKS = 16 };
enum { GLYPH_WIDTH = 3, GLYPH_HEIGHT = 5, DOT = 2, ADVANCE = (GLYPH_WIDTH + 1) * DOT };

/* 0 to 9 and the colon, which follows them in ASCII. Each octal digit is a row. */
static const uint16_t glyphs[] = {075557, 026227, 071747, 071317, 055711, 074717,
                                  074757, 071122, 075757, 075717, 002020};

struct canvas {
    uint8_t *pixels;
    double seconds;
};

/* The bounds are inclusive. */
static void fill(const struct canvas *canvas, int left, int top, int right, int bottom,
                 enum colour colour) {
    for (int y = top < 0 ? 0 : top; y <= bottom && y < HEIGHT; y++)
        for (int x = left < 0 ? 0 : left; x <= right && x < WIDTH; x++)
            canvas->pixels[y * WIDTH + x] = (uint8_t)colour;
}

static void draw_digits(const struct canvas *canvas, int left, int top, const char *text) {
    for (; *text; text++, left += ADVANCE)
        for (int dot = 0; dot < GLYPH_WIDTH * GLYPH_HEIGHT; dot++) {
            const int x = left + dot % GLYPH_WIDTH * DOT, y = top + dot / GLYPH_WIDTH * DOT;
            if (glyphs[*text - '0'] >> (GLYPH_WIDTH * GLYPH_HEIGHT - 1 - dot) & 1)
                fill(canvas, x, y, x + DOT - 1, y + DOT - 1, INK);
        }
}

static int x_of(const struct canvas *canvas, double time) {
    return MARGIN + (int)(fmin(time / canvas->seconds, 1) * PLOT_WIDTH);
}

static int y_of(float level) {
    return (PLOT_TOP + PLOT_BOTTOM) / 2 -
           (int)lroundf(fminf(fmaxf(level, -1), 1) * (PLOT_BOTTOM - PLOT_TOP) / 2);
}

static void draw_blocks(const struct canvas *canvas, const struct tape *tape, bool with_signal) {
    const float usual_level = 0.9F;
    for (size_t i = 0; i < tape->blocks.count; i++) {
        const struct tape_block *block = &tape->blocks.items[i];
        const int left = x_of(canvas, block->start), right = x_of(canvas, block->end);
        fill(canvas, left, BAR_TOP, right, PLOT_TOP - 1,
             block->faults.count ? DAMAGED_BAR : SOUND_BAR);
        fill(canvas, left, PLOT_TOP, right, PLOT_BOTTOM,
             block->faults.count ? DAMAGED_PAPER : SOUND_PAPER);
        if (with_signal) fill(canvas, left, y_of(usual_level), right, y_of(-usual_level), WAVE);
    }
}

static void draw_envelope(const struct canvas *canvas, const struct envelope *envelope) {
    const double each = canvas->seconds / PLOT_WIDTH;
    for (int x = 0; x < PLOT_WIDTH; x++) {
        const struct extent extent = envelope_extent(envelope, x * each, (x + 1) * each);
        fill(canvas, MARGIN + x, y_of(extent.high), MARGIN + x, y_of(extent.low), WAVE);
    }
}

static void draw_marks(const struct canvas *canvas, const struct tape *tape, struct arena *arena) {
    struct tape_entry entry;
    int free_from = 0;
    for (size_t at = 0, number = 0; tape_next_entry(tape, &at, &entry);) {
        if (!tape_entry_is_program(&entry)) continue;
        const char *label = arena_format(arena, "%zu", ++number);
        const int left = x_of(canvas, entry.start);
        if (left < free_from) continue;
        draw_digits(canvas, left, NUMBER_TOP, label);
        free_from = left + ((int)strlen(label) + 1) * ADVANCE;
    }
    for (size_t i = 0; i < tape->blocks.count; i++)
        for (size_t j = 0; j < tape->blocks.items[i].faults.count; j++) {
            const int x = x_of(canvas, tape->blocks.items[i].faults.items[j].time);
            fill(canvas, x, BAR_TOP, x + 1, PLOT_BOTTOM, FAULT);
        }
}

static void draw_scale(const struct canvas *canvas, struct arena *arena) {
    static const int steps[] = {1, 2, 5, 10, 30, 60, 120, 300, 600, 1800};
    size_t step = 0;
    while (step + 1 < COUNT_OF(steps) && canvas->seconds > steps[step] * MOST_TICKS)
        step++;
    fill(canvas, MARGIN, y_of(0), MARGIN + PLOT_WIDTH, y_of(0), WAVE);
    fill(canvas, MARGIN, PLOT_BOTTOM + 1, MARGIN + PLOT_WIDTH, PLOT_BOTTOM + 1, INK);
    for (int time = 0; time <= canvas->seconds; time += steps[step]) {
        const char *label = arena_format(arena, "%d:%02d", time / 60, time % 60);
        const int x = x_of(canvas, time);
        fill(canvas, x, PLOT_BOTTOM + 1, x, PLOT_BOTTOM + TICK, INK);
        draw_digits(canvas, x - (int)strlen(label) * ADVANCE / 2, PLOT_BOTTOM + 2 * TICK, label);
    }
}

struct bytes waveform_png(const struct tape *tape, const struct envelope *envelope,
                          struct arena *arena) {
    const struct canvas canvas = {ARENA_ARRAY(arena, uint8_t, (size_t)WIDTH * HEIGHT),
                                  fmax(envelope ? envelope_seconds(envelope) : tape->length, 1)};
    draw_blocks(&canvas, tape, !envelope);
    if (envelope) draw_envelope(&canvas, envelope);
    draw_marks(&canvas, tape, arena);
    draw_scale(&canvas, arena);
    return png_encode(
        &(struct png_picture){WIDTH, HEIGHT, canvas.pixels, palette, COUNT_OF(palette)}, arena);
}
