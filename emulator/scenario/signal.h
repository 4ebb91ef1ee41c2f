/* signal.h: Morse and RTTY as sound, for scenarios to play to a program and to copy from one. It
   shares no table with the Z80 routines, so that it can judge them. */
#ifndef EMULATOR_SCENARIO_SIGNAL_H
#define EMULATOR_SCENARIO_SIGNAL_H
#include "emulator/emulator.h"

enum { SIGNAL_RATE = 44100 };

enum signal_code { SIGNAL_MORSE, SIGNAL_BAUDOT, SIGNAL_ASCII, SIGNAL_CODE_COUNT };

struct signal {
    enum signal_code code;
    double wpm, tone_hz; /* of Morse; a tone of 0 is a logic level, high while the key is down */
    double jitter;       /* the most that a Morse element strays from its length, in per cent */
    double baud, mark_hz, space_hz;
    const char *text;
};

/* Reads `CODE [setting=value ...] [TEXT]`, where `\n` in the text is a new line. */
bool signal_read(const char *description, struct location where, struct arena *arena,
                 struct diag *diag, struct signal *signal);
struct sound_source signal_play(const struct signal *signal, struct arena *arena);

/* Start with `{.arena = arena}`. Keeps the time at which each cycle of a sound begins. */
struct signal_recording {
    struct arena *arena;
    VECTOR(uint64_t) cycles; /* in samples */
    uint64_t length;
    bool high;
};

struct sound_sink signal_record(struct signal_recording *recording);
/* The text in the recording, read at the signal's speed, with no spaces or line ends. What is
   unreadable, or Morse that is more than a quarter off that speed, gives `*`. */
const char *signal_copy(const struct signal *signal, const struct signal_recording *recording,
                        struct arena *arena);
#endif
