/* signal_play.c: text as keying, and keying as sound. */
#include <math.h>

#include "emulator/scenario/codes.h"
#include "emulator/scenario/signal.h"

static const double level = 0.8, idle_seconds = 0.5;

/* The key is down, or the line at mark, until a time in seconds. */
struct stretch {
    bool on;
    double end;
};

struct keyer {
    struct arena *arena;
    struct signal signal;
    VECTOR(struct stretch) stretches;
    double length, phase;
    size_t playing;
    uint64_t samples;
    uint32_t seed;
};

static void hold(struct keyer *keyer, bool on, double seconds) {
    keyer->length += seconds;
    VECTOR_PUSH(keyer->arena, keyer->stretches, (struct stretch){on, keyer->length});
}

static void hold_dots(struct keyer *keyer, bool on, int dots) {
    keyer->seed = keyer->seed * 1664525 + 1013904223;
    const double stray = keyer->signal.jitter / 100 * (2.0 * keyer->seed / UINT32_MAX - 1);
    hold(keyer, on, dots * (1 + stray) * MORSE_DOT_SECONDS / keyer->signal.wpm);
}

static void key_morse(struct keyer *keyer) {
    for (const char *text = keyer->signal.text; *text; text++) {
        const char *element = codes_morse_of(*text);
        if (!element) hold_dots(keyer, false, MORSE_WORD_GAP - MORSE_LETTER_GAP);
        for (; element && *element; element++) {
            hold_dots(keyer, true, *element == '-' ? MORSE_DASH : 1);
            hold_dots(keyer, false, element[1] ? 1 : MORSE_LETTER_GAP);
        }
    }
}

static void key_frame(struct keyer *keyer, unsigned code, unsigned bits, double stop_bits) {
    const double bit = 1 / keyer->signal.baud;
    hold(keyer, false, bit);
    for (unsigned i = 0; i < bits; i++)
        hold(keyer, code >> i & 1, bit);
    hold(keyer, true, stop_bits * bit);
}

/* A space is sent as a letter, since some receivers return to letters there. */
static void key_baudot(struct keyer *keyer) {
    unsigned shift = 0;
    for (const char *text = keyer->signal.text; *text; text++) {
        const bool figure = codes_baudot_of(*text, false) < 0;
        const unsigned wanted = figure ? BAUDOT_FIGURES : BAUDOT_LETTERS;
        if (shift != wanted) key_frame(keyer, wanted, BAUDOT_BITS, 1.5);
        shift = wanted;
        key_frame(keyer, (unsigned)codes_baudot_of(*text, figure), BAUDOT_BITS, 1.5);
    }
}

/* Mark parity looks like a third stop bit. */
static void key_ascii(struct keyer *keyer) {
    for (const char *text = keyer->signal.text; *text; text++)
        key_frame(keyer, (unsigned char)*text, ASCII_BITS, 3);
}

static float sound(struct keyer *keyer, bool on) {
    const struct signal *signal = &keyer->signal;
    const bool morse = signal->code == SIGNAL_MORSE;
    if (morse && signal->tone_hz == 0) return (float)(on ? level : -level);
    if (morse && !on) return 0;
    const double hz = morse ? signal->tone_hz : on ? signal->mark_hz : signal->space_hz;
    keyer->phase += hz / SIGNAL_RATE;
    keyer->phase -= floor(keyer->phase);
    return (float)(level * sin(2 * M_PI * keyer->phase));
}

static size_t read_samples(void *context, float *samples, size_t count) {
    struct keyer *keyer = context;
    size_t done = 0;
    while (done < count && keyer->playing < keyer->stretches.count) {
        const struct stretch *stretch = &keyer->stretches.items[keyer->playing];
        if ((double)keyer->samples >= stretch->end * SIGNAL_RATE) {
            keyer->playing++;
            continue;
        }
        samples[done++] = sound(keyer, stretch->on);
        keyer->samples++;
    }
    return done;
}

struct sound_source signal_play(const struct signal *signal, struct arena *arena) {
    static void (*const key[SIGNAL_CODE_COUNT])(struct keyer *) = {key_morse, key_baudot,
                                                                   key_ascii};
    struct keyer *keyer = ARENA_NEW(arena, struct keyer);
    *keyer = (struct keyer){.arena = arena, .signal = *signal};
    const bool idle = signal->code != SIGNAL_MORSE;
    hold(keyer, idle, idle_seconds);
    key[signal->code](keyer);
    hold(keyer, idle, idle_seconds);
    return (struct sound_source){keyer, SIGNAL_RATE, read_samples};
}
