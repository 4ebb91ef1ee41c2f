/* keyboard.h: which keys of a machine's matrix give a character. */
#ifndef EMULATOR_KEYBOARD_H
#define EMULATOR_KEYBOARD_H
#include "base/buffer.h"

#include <uchar.h>

enum { KEYBOARD_MAX_ROWS = 10 };

/* Keys that have no character go by these codes. */
#define KEY_NONE U"\1"
#define KEY_SHIFT U"\2"
#define KEY_SYMBOL U"\3"
#define KEY_BREAK U"\4"
#define KEY_DELETE U"\b"
#define KEY_INSERT U"\16"
#define KEY_HOME U"\25"
#define KEY_CLEAR U"\26"
#define KEY_LEFT U"\21"
#define KEY_RIGHT U"\22"
#define KEY_UP U"\23"
#define KEY_DOWN U"\24"

/* Each layer has a string for each row, with a character for each column from bit 0. Letters are
   small in the plain layer. */
struct keyboard {
    const char32_t *plain[KEYBOARD_MAX_ROWS], *shifted[KEYBOARD_MAX_ROWS];
    const char32_t *symbol[KEYBOARD_MAX_ROWS];
    bool shift_gives_capitals;
    bool shift_must_lead; /* the ROM can miss a SHIFT that goes down with its key */
};

/* The keys held down: a bit for each column of each row. */
struct chord {
    uint8_t rows[KEYBOARD_MAX_ROWS];
};

/* Reads one character or escape of typed text, as emulator_type describes it, and steps past it.
   False if the keyboard cannot give it. */
bool keyboard_read_chord(const struct keyboard *keyboard, struct bytes text, size_t *at,
                         struct chord *chord);
/* If SHIFT is held, lets go of every other key. */
void keyboard_keep_shift(const struct keyboard *keyboard, struct chord *chord);
#endif
