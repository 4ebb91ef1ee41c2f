/* tape_options.h: reading, choosing from and writing tapes as the command line asks. */
#ifndef CLI_TAPE_OPTIONS_H
#define CLI_TAPE_OPTIONS_H
#include "cli/command.h"
#include "tapewriter/format.h"

/* --program and --keep-damaged. */
extern const struct option tape_input_options[];
/* --turbo, --gap and the audio options. */
extern const struct option tape_output_options[];

/* tape_read, with progress on a terminal. Then --program cuts the tape down to that program and the
   files that follow it, and damage in what is left is an error (a warning with --keep-damaged). */
bool tape_options_read(const struct invocation *call, const char *path, struct tape_input *input);

/* The tape cut before each program but the first, for commands that take every program in turn. */
struct tape_parts {
    VECTOR(struct tape) tapes;
};
struct tape_parts tape_options_split(const struct tape *tape);
/* The first program's name as printable UTF-8; empty if it has none. */
const char *tape_options_name(const struct tape *tape);

/* Applies --turbo and --gap, and writes with the audio options and progress on a terminal. */
bool tape_options_write(const struct invocation *call, const struct tape *tape, const char *path,
                        enum tape_format format);
/* Writes each part as FOLDER/NN-NAME.EXTENSION, making the folder. With FORMAT_NONE each gets its
   machine's usual format. Give it a tape straight from tape_read: it reports the damage itself, and
   leaves out only the damaged parts. */
bool tape_options_extract(const struct invocation *call, const struct tape *tape, const char *file,
                          const char *folder, enum tape_format format);
/* Shows `label` and a percentage on standard error, if that is a terminal and the work is slow. */
struct tape_progress tape_options_progress(const struct invocation *call, const char *label);
#endif
