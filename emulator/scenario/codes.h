/* codes.h: the Morse and Baudot alphabets. */
#ifndef EMULATOR_SCENARIO_CODES_H
#define EMULATOR_SCENARIO_CODES_H
#include <stdbool.h>

/* Lengths in dots. A word of 50 dots makes a dot last this many seconds at 1 word a minute. */
#define MORSE_DOT_SECONDS 1.2
enum { MORSE_DASH = 3, MORSE_LETTER_GAP = 3, MORSE_WORD_GAP = 7 };

/* Dots and dashes, or null if the character has none. */
const char *codes_morse_of(char character);
/* `*` if they are no character's. */
char codes_morse_character(const char *elements);

enum { BAUDOT_BITS = 5, BAUDOT_FIGURES = 27, BAUDOT_LETTERS = 31, ASCII_BITS = 7 };

/* The character's code in that shift, or -1. */
int codes_baudot_of(char character, bool figures);
/* 0 for a code that prints nothing. */
char codes_baudot_character(unsigned code, bool figures);
#endif
