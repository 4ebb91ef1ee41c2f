/* typist.h: presses the keys of queued text, at a pace that every machine can follow. */
#ifndef EMULATOR_TYPIST_H
#define EMULATOR_TYPIST_H
#include "base/arena.h"
#include "emulator/keyboard.h"

struct emulator;

struct stroke {
    struct chord chord;
    unsigned ticks; /* from this press to the next */
    bool waits;     /* for the screen to stand still */
};

struct typist {
    VECTOR(struct stroke) strokes;
    size_t next;
    unsigned phase; /* ticks into the stroke */
    struct chord held;
    bool polled; /* the keyboard has been read since the last tick */

    uint64_t settle_ticks, still_ticks;
    uint32_t last_checksum;
    bool watching; /* the screen, even with nothing to type */
};

void typist_tick(struct emulator *emulator);
/* Types at once, for the emulator's own commands. False if the keyboard lacks a key. */
bool typist_enter(struct emulator *emulator, const char *text);
bool typist_is_waiting(const struct emulator *emulator);
/* The columns held in each row that has its bit set in `rows`. */
uint8_t typist_read_rows(struct typist *typist, unsigned rows);
#endif
