/* profile.h: where a compiled program's time goes. */
#ifndef CLI_MACHINE_PROFILE_H
#define CLI_MACHINE_PROFILE_H
#include "compiler/compile.h"
#include "emulator/emulator.h"

struct profile;

/* Counts from now on. */
struct profile *profile_start(struct emulator *emulator, const struct compilation *compilation,
                              struct arena *arena);
/* Appends a table of BASIC lines and one of routines, the costliest first. Call it once. */
void profile_write(struct profile *profile, struct buffer *out);
#endif
