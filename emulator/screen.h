/* screen.h: what a machine shows, as a grid of 8 by 8 cells. */
#ifndef EMULATOR_SCREEN_H
#define EMULATOR_SCREEN_H
#include "base/buffer.h"

struct emulator;

enum { SCREEN_MAX_ROWS = 25, SCREEN_MAX_COLUMNS = 40, CELL_SIZE = 8 };
enum { SINCLAIR_ROWS = 24, SINCLAIR_MAIN_ROWS = 22, SINCLAIR_COLUMNS = 32 };

/* A colour is the sum of some of these, as on the Spectrum. */
enum {
    COLOUR_BLACK = 0,
    COLOUR_BLUE = 1,
    COLOUR_RED = 2,
    COLOUR_GREEN = 4,
    COLOUR_BRIGHT = 8,
    COLOUR_WHITE = COLOUR_BLUE | COLOUR_RED | COLOUR_GREEN | COLOUR_BRIGHT,
    COLOUR_COUNT = 16
};

struct screen_cell {
    uint8_t pixels[CELL_SIZE]; /* the top row first, with bit 7 on the left and 1 for ink */
    uint32_t character;        /* Unicode, or 0 if the pixels are no character */
    bool inverse;              /* the pixels are the character's negative */
    bool flashing;
    uint8_t ink, paper;
};

struct screen {
    unsigned rows, main_rows, columns;
    uint8_t border;
    struct screen_cell cells[SCREEN_MAX_ROWS][SCREEN_MAX_COLUMNS];
};

/* Valid until the next call on the emulator. */
const struct screen *emulator_screen(struct emulator *emulator);
/* Appends a row of cells as emulator_screen_text gives it. */
void screen_add_row_text(const struct emulator *emulator, const struct screen_cell *cells,
                         size_t count, struct buffer *out);
#endif
