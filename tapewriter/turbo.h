/* turbo.h: programs behind our own fast loader. */
#ifndef TAPEWRITER_TURBO_H
#define TAPEWRITER_TURBO_H
#include "tapewriter/tape.h"

/* A copy of the tape in which each BASIC program is a loader of the same name, at the ROM's speed,
   and then a turbo block. Other blocks stay as they are. */
struct tape turbo_wrap(const struct tape *tape);
/* The reverse. */
struct tape turbo_unwrap(const struct tape *tape);
#endif
