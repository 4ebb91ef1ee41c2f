/* binary.h: raw machine code and screens as tapes, with a loader. */
#ifndef CLI_TAPE_BINARY_H
#define CLI_TAPE_BINARY_H
#include "cli/command.h"
#include "tapewriter/tape.h"

/* --code, --entry, --screen and --no-loader. */
extern const struct option binary_options[];

/* Whether the input is raw bytes: --code was given, or it is named .bin or .scr and is no tape. */
bool binary_wanted(const struct invocation *call, const char *path);
/* Appends its blocks. A null machine means the Spectrum. */
bool binary_to_tape(const struct invocation *call, const char *path, const struct machine *machine,
                    struct tape *tape);
#endif
