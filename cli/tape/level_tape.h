/* level_tape.h: the test tape that says whether the volume is right. */
#ifndef CLI_TAPE_LEVEL_TAPE_H
#define CLI_TAPE_LEVEL_TAPE_H
#include "cli/command.h"
#include "tapewriter/tape.h"

/* Appends a small program and then the tone that it listens to. For the ZX81 or the Spectrum. */
bool level_tape_add(const struct invocation *call, const struct machine *machine,
                    struct tape *tape);
#endif
