/* basic_tape.h: the small BASIC programs that the commands write for themselves. */
#ifndef CLI_TAPE_BASIC_TAPE_H
#define CLI_TAPE_BASIC_TAPE_H
#include "cli/command.h"
#include "tapewriter/tape.h"

struct basic_text {
    const struct machine *machine;
    struct bytes name; /* in the machine's codes */
    const char *lines; /* it starts itself at line 10 */
    struct bytes code; /* for a REM before them, if any */
};

/* Appends it to the tape. False, with an error that names `file`, if it does not fit. */
bool basic_tape_add(const struct invocation *call, const char *file, const struct basic_text *text,
                    struct tape *tape);
#endif
