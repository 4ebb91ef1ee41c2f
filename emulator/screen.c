/* screen.c: the screen as text, as a checksum and as a picture. */
#include "base/png.h"
#include "base/utf8.h"
#include "emulator/state.h"

#include <zlib.h>

enum { BORDER_PIXELS = 16, PICTURE_SCALE = 2 };

const struct screen *emulator_screen(struct emulator *emulator) {
    emulator->model->read_screen(emulator, &emulator->screen);
    return &emulator->screen;
}

void screen_add_row_text(const struct emulator *emulator, const struct screen_cell *cells,
                         size_t count, struct buffer *out) {
    while (count > 0 && cells[count - 1].character == ' ')
        count--;
    for (size_t i = 0; i < count; i++) {
        if (cells[i].inverse && emulator->machine->family == FAMILY_ZX81) buffer_add_byte(out, '%');
        utf8_add(out, cells[i].character ? cells[i].character : U'▒');
    }
    buffer_add_byte(out, '\n');
}

const char *emulator_screen_text(struct emulator *emulator, enum screen_part part) {
    const struct screen *screen = emulator_screen(emulator);
    emulator->text.size = 0;
    for (unsigned row = 0; row < (part == SCREEN_MAIN ? screen->main_rows : screen->rows); row++)
        screen_add_row_text(emulator, screen->cells[row], screen->columns, &emulator->text);
    return buffer_text(&emulator->text);
}

uint32_t emulator_screen_checksum(struct emulator *emulator) {
    if (emulator->model->checksum) return emulator->model->checksum(emulator);
    struct bytes text = bytes_of_text(emulator_screen_text(emulator, SCREEN_MAIN));
    return (uint32_t)crc32_z(0, text.data, text.size);
}

unsigned emulator_border(const struct emulator *emulator) {
    return emulator->border;
}

static uint32_t rgb_of(unsigned colour) {
    uint32_t level = colour & COLOUR_BRIGHT ? 0xFF : 0xD7;
    return (colour & COLOUR_RED ? level << 16 : 0) | (colour & COLOUR_GREEN ? level << 8 : 0) |
           (colour & COLOUR_BLUE ? level : 0);
}

/* Outside the screen, which wrapping makes of negative positions too, is the border. */
static uint8_t colour_at(const struct screen *screen, uint32_t x, uint32_t y) {
    if (x >= screen->columns * CELL_SIZE || y >= screen->rows * CELL_SIZE) return screen->border;
    const struct screen_cell *cell = &screen->cells[y / CELL_SIZE][x / CELL_SIZE];
    return cell->pixels[y % CELL_SIZE] & 0x80 >> x % CELL_SIZE ? cell->ink : cell->paper;
}

struct bytes emulator_screen_png(struct emulator *emulator) {
    const struct screen *screen = emulator_screen(emulator);
    uint32_t width = (screen->columns * CELL_SIZE + 2 * BORDER_PIXELS) * PICTURE_SCALE;
    uint32_t height = (screen->rows * CELL_SIZE + 2 * BORDER_PIXELS) * PICTURE_SCALE;
    uint8_t *pixels = arena_alloc(emulator->arena, height, width);
    for (uint32_t y = 0; y < height; y++)
        for (uint32_t x = 0; x < width; x++)
            pixels[y * width + x] = colour_at(screen, x / PICTURE_SCALE - BORDER_PIXELS,
                                              y / PICTURE_SCALE - BORDER_PIXELS);
    uint32_t palette[COLOUR_COUNT];
    for (unsigned colour = 0; colour < COLOUR_COUNT; colour++)
        palette[colour] = rgb_of(colour);
    return png_encode(&(struct png_picture){width, height, pixels, palette, COLOUR_COUNT},
                      emulator->arena);
}
