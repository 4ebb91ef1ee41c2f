/* launch.h: gets an input running on the built-in machine, with an original ROM or without. */
#ifndef CLI_MACHINE_LAUNCH_H
#define CLI_MACHINE_LAUNCH_H
#include "cli/input/input.h"
#include "emulator/emulator.h"

/* --rom. */
extern const struct option rom_options[];

struct launch {
    struct emulator_options options; /* the ROM is empty if none was found */
    bool stand_in;                   /* for want of a ROM, BASIC was compiled in order to run it */
};

/* Finds the ROM, by --rom or in $ZX_ROMS. If there is none and the input needs the interpreter, it
   is compiled in place, for more RAM if need be. */
bool launch_prepare(const struct invocation *call, struct input *input, struct launch *launch);
/* A machine that is not yet switched on, with the devices that the input needs. Null on error. */
struct emulator *launch_create(const struct invocation *call, const struct input *input,
                               const struct launch *launch);
/* Loads the first program on the input's tape, and returns as that starts. */
bool launch_load(const struct invocation *call, const struct input *input,
                 struct emulator *emulator);
#endif
