/* model.h: what each family of machines gives the rest of the emulator. */
#ifndef EMULATOR_MACHINES_MODEL_H
#define EMULATOR_MACHINES_MODEL_H
#include "base/buffer.h"

struct emulator;
struct keyboard;
struct screen;
struct screen_cell;

enum basic_command { COMMAND_LOAD, COMMAND_RUN };

struct machine_model {
    size_t rom_size;
    const struct keyboard *keyboard;
    /* Adds our font to our firmware. Null where the processor cannot see the font. */
    void (*install_font)(struct emulator *emulator);
    /* Maps memory and ports, and marks the addresses at which to call `at_stop`. */
    void (*build)(struct emulator *emulator);
    /* Offers whatever interrupt is due, and gives the clock by which to call again. */
    uint64_t (*interrupt)(struct emulator *emulator);
    /* The instruction at the stop runs next, unless this moves the program counter. */
    void (*at_stop)(struct emulator *emulator);
    /* Enters the first word of a command at the ROM's prompt. */
    void (*begin_command)(struct emulator *emulator, enum basic_command command);
    uint16_t first_save_pulse; /* T-states between the edges that begin a block */
    const char *name_quote;    /* goes round the name after LOAD */

    void (*read_screen)(const struct emulator *emulator, struct screen *screen);
    /* Null where the checksum is that of the screen's text. */
    uint32_t (*checksum)(const struct emulator *emulator);
    /* Names the character that a cell's pixels show. Null if no ZX Printer fits the machine. */
    void (*recognise)(const struct emulator *emulator, struct screen_cell *cell);
};

extern const struct machine_model zx81_model, spectrum_model, mz80k_model;
#endif
