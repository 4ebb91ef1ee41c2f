/* level.h: the signal and the machine code of the level-setting test tape. */
#ifndef TAPEWRITER_LEVEL_H
#define TAPEWRITER_LEVEL_H
#include "tapewriter/tape.h"

enum { LEVEL_STEPS = 10, LEVEL_STEP_DB = 3 };

struct level_meter {
    struct bytes code;  /* for USR, at any address */
    uint16_t each_step; /* what it returns for each step that the machine hears */
};

/* For the ZX81 or the Spectrum. */
struct level_meter level_meter(enum family family, struct arena *arena);
/* Appends a minute of tone that steps down from the tape's usual level, over and over. */
void level_add_tone(struct tape *tape);
#endif
