#include "cli/machine/live_view.h"

#include "base/utf8.h"
#include "emulator/font.h"
#include "tokenizer/charset.h"

#include <string.h>

enum { BRAILLE_BLANK = 0x2800 };

/* A block graphic if it is exactly one, else Braille, whose dots are the finest that text has. */
static uint32_t likeness(const uint8_t *pixels) {
    static const uint8_t dots[][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    unsigned top = pixels[0], bottom = pixels[CELL_SIZE - 1];
    uint32_t block =
        charset_block(top >> 7 | (top & 1) << 1 | bottom >> 7 << 2 | (bottom & 1) << 3);
    uint8_t block_pixels[CELL_SIZE];
    font_draw(block, block_pixels);
    if (memcmp(block_pixels, pixels, CELL_SIZE) == 0) return block;
    uint32_t braille = BRAILLE_BLANK;
    for (size_t y = 0; y < CELL_SIZE; y++)
        braille |=
            (pixels[y] & 0xF0 ? dots[y / 2][0] : 0U) | (pixels[y] & 0x0F ? dots[y / 2][1] : 0U);
    return braille;
}

/* In the terminal's cube of 6 by 6 by 6 colours, which holds each of the Spectrum's exactly. */
static unsigned cube_colour(unsigned colour) {
    unsigned level = colour & COLOUR_BRIGHT ? 5 : 4;
    return 16 + level * ((colour & COLOUR_RED ? 36U : 0) + (colour & COLOUR_GREEN ? 6U : 0) +
                         (colour & COLOUR_BLUE ? 1U : 0));
}

struct pen {
    int ink, paper;
    bool reversed;
};

static void draw(const struct live_view *view, const struct screen_cell *cell, struct pen *held,
                 struct buffer *out) {
    struct pen pen = {cell->ink, cell->paper, cell->inverse != (cell->flashing && view->flashed)};
    if (pen.reversed != held->reversed) buffer_add_text(out, pen.reversed ? "\033[7m" : "\033[27m");
    if (view->coloured && (pen.ink != held->ink || pen.paper != held->paper))
        buffer_format(out, "\033[38;5;%u;48;5;%um", cube_colour(cell->ink),
                      cube_colour(cell->paper));
    *held = pen;
    utf8_add(out, cell->character ? cell->character : likeness(cell->pixels));
}

void live_view_row(const struct live_view *view, const struct screen *screen, unsigned row,
                   struct buffer *out) {
    const struct screen_cell border = {.character = ' ', .paper = screen->border};
    struct pen held = {.ink = -1};
    buffer_format(out, "\033[%u;1H", row + 1);
    draw(view, &border, &held, out);
    for (unsigned column = 0; column < screen->columns; column++)
        draw(view, &screen->cells[row][column], &held, out);
    draw(view, &border, &held, out);
    buffer_format(out, "\033[0m  %s\033[K", view->notes[row] ? view->notes[row] : "");
}
