/* tape_options.h: reading, choosing from and writing tapes as the command line asks. */
#ifndef CLI_TAPE_TAPE_OPTIONS_H
#define CLI_TAPE_TAPE_OPTIONS_H
#include "cli/command.h"
#include "tapewriter/catalogue.h"
#include "tapewriter/format.h"

/* --program and --keep-damaged. */
extern const struct option tape_input_options[];
/* --turbo, --gap, --pause and the audio options. */
extern const struct option tape_output_options[];

/* tape_read, with progress on a terminal. Then --program cuts the tape down to that program and the
   files that follow it, and damage in what is left is an error (a warning with --keep-damaged). */
bool tape_options_read(const struct invocation *call, const char *path, struct tape_input *input);

/* As printable UTF-8; empty if it has none. */
const char *tape_entry_name(const struct tape_entry *entry, struct arena *arena);

/* The audio options, with progress on a terminal. False, with a failure, if one is out of range. */
bool tape_options_output(const struct invocation *call, const char *path, enum tape_format format,
                         struct tape_output *output);
/* Applies --turbo, --gap and --pause. */
bool tape_options_arrange(const struct invocation *call, const char *path, enum tape_format format,
                          struct tape *tape);
/* Arranges it and writes it. */
bool tape_options_write(const struct invocation *call, const struct tape *tape, const char *path,
                        enum tape_format format);
/* Writes each program, with the files that follow it, as FOLDER/NN-NAME.EXTENSION, making the
   folder. With FORMAT_NONE each gets its machine's usual format. Give it a tape straight from
   tape_read: it reports the damage itself, and leaves out only the damaged programs. */
bool tape_options_extract(const struct invocation *call, const struct tape *tape, const char *file,
                          const char *folder, enum tape_format format);
#endif
