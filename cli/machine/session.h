/* session.h: a machine that `run` has loaded, with the files that are plugged into it. */
#ifndef CLI_MACHINE_SESSION_H
#define CLI_MACHINE_SESSION_H
#include "cli/input/input.h"
#include "emulator/emulator.h"

/* --load, --ear, --mic, --save and the other options that name those files. */
extern const struct option session_options[];

struct session {
    const struct invocation *call;
    struct input input;
    struct emulator *emulator;
    bool is_live;
    double ear_seconds; /* the length of the sound being played in */
    struct audio_reader *recording, *ear;
    struct audio_writer *mic;
    struct tape_input second_tape;
    struct tape saved;
    const char *saved_note; /* null, or printable words on the last SAVE */
};

/* Loads the command's operand and returns as the program starts. If that succeeds, call one of
   session_finish and session_abandon. */
bool session_start(struct session *session, const struct invocation *call, bool is_live);
/* Writes out anything that has been saved since the last call. */
void session_keep_saves(struct session *session);
/* Writes every file that the options ask for. */
bool session_finish(struct session *session);
void session_abandon(struct session *session);
#endif
