/* turbo.h: programs behind our own fast loaders, whose source is in loaders/. */
#ifndef TAPEWRITER_TURBO_H
#define TAPEWRITER_TURBO_H
#include "tapewriter/tape.h"

enum {
    TURBO_FRAMING = 4,        /* two zero bytes before a block's contents, and a CRC after */
    TURBO_LOWEST_RATE = 32000 /* below it, a sample is too much of a pulse */
};

/* A copy of the tape in which each BASIC program is a loader of the same name, at the ROM's speed,
   and then a turbo block. A program that would gain nothing, or that leaves no room for the
   loader, stays as it is with a note. So do other blocks. */
struct tape turbo_wrap(const struct tape *tape, const char *file, struct diag *diag);
/* The reverse. The program's times cover its loader too. */
struct tape turbo_unwrap(const struct tape *tape);

/* For the ZX81 or the Spectrum. */
const struct tape_timing *turbo_timing(enum family family) __attribute__((returns_nonnull));
/* Whether a block has the timing and the first bytes of one of ours. */
bool turbo_recognises(const struct tape_block *block);
bool turbo_is_sound(const struct tape_block *block);
/* Gives it a fault unless it is sound. */
void turbo_check(struct tape_block *block, struct arena *arena);
#endif
