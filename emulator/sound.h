/* sound.h: the EAR and MIC sockets, between sampled sound and the processor's clock. */
#ifndef EMULATOR_SOUND_H
#define EMULATOR_SOUND_H
#include "emulator/emulator.h"

enum { SOUND_CHUNK = 1024 };

/* The times of successive samples, kept free of accumulated rounding. */
struct sample_clock {
    uint64_t next;
    uint32_t rate, whole, remainder, error;
};

enum ear_state { EAR_SILENT, EAR_CUED, EAR_PLAYING };

struct ear {
    enum ear_state state;
    struct sound_source source;
    struct sample_clock clock;
    bool high;
    size_t count, taken, silent_samples;
    float samples[SOUND_CHUNK];
};

struct mic {
    bool high;
    void *watcher;
    void (*changed)(void *watcher, uint64_t tstates, bool high);

    struct sound_sink sink; /* `write` is null unless it is recording */
    struct sample_clock clock;
    uint64_t sample_began, rendered;
    int64_t area;   /* of the sample being made: T-states high less T-states low */
    double charge;  /* on the socket's capacitor */
    bool has_tones; /* a terminal unit's tones are recorded instead of the socket */
    double tone_hz, phase;
    size_t count;
    float samples[SOUND_CHUNK];
};

/* Starts sound that is waiting for LOAD. */
void ear_start_cued(struct emulator *emulator);
/* Plays, to the socket and the devices, the samples that have fallen due. */
void ear_advance(struct emulator *emulator);
bool ear_is_high(struct emulator *emulator);

void mic_set(struct emulator *emulator, bool high);
/* Changes the terminal unit's tone, without a jump in phase, at a time that has not yet been
   recorded. 0 is silence. */
void mic_set_tone(struct emulator *emulator, double hz, uint64_t when);
/* Sends the sink all that has been recorded. */
void mic_flush(struct emulator *emulator);
#endif
