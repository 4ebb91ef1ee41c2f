/* signal_copy.c: clean sound back to text, from the times of its cycles alone. */
#include <ctype.h>
#include <math.h>

#include "emulator/scenario/codes.h"
#include "emulator/scenario/signal.h"

enum {
    LONGEST_CYCLE = SIGNAL_RATE / 200, /* longer is silence, or a ZX81's frame pulses */
    FEWEST_CYCLES = 4,                 /* in a Morse element; fewer are a click */
    LOOKS_PER_BIT = 16
};

static const double speed_tolerance = 0.25;

static void write_samples(void *context, const float *samples, size_t count) {
    struct signal_recording *recording = context;
    for (size_t i = 0; i < count; i++, recording->length++) {
        const bool high = samples[i] > 0;
        if (high && !recording->high)
            VECTOR_PUSH(recording->arena, recording->cycles, recording->length);
        recording->high = high;
    }
}

struct sound_sink signal_record(struct signal_recording *recording) {
    return (struct sound_sink){recording, SIGNAL_RATE, write_samples};
}

static char element_of(double dots) {
    if (fabs(dots - 1) <= speed_tolerance) return '.';
    return fabs(dots / MORSE_DASH - 1) <= speed_tolerance ? '-' : '?';
}

static void end_letter(struct buffer *elements, struct buffer *text) {
    if (elements->size)
        buffer_add_byte(text, (uint8_t)codes_morse_character(buffer_text(elements)));
    elements->size = 0;
}

static void copy_morse(const struct signal *signal, const struct signal_recording *recording,
                       struct buffer *text) {
    const double dot = SIGNAL_RATE * MORSE_DOT_SECONDS / signal->wpm;
    const double letter_gap = dot * (1 + MORSE_LETTER_GAP) / 2;
    const uint64_t *cycles = recording->cycles.items;
    struct buffer elements = {.arena = text->arena};
    uint64_t quiet_since = 0;
    for (size_t first = 0, last = 0; first < recording->cycles.count; first = ++last) {
        while (last + 1 < recording->cycles.count &&
               cycles[last + 1] - cycles[last] < LONGEST_CYCLE)
            last++;
        if (last - first < FEWEST_CYCLES) continue;
        if ((double)(cycles[first] - quiet_since) > letter_gap) end_letter(&elements, text);
        buffer_add_byte(&elements,
                        (uint8_t)element_of((double)(cycles[last] - cycles[first]) / dot));
        quiet_since = cycles[last];
    }
    if ((double)(recording->length - quiet_since) > letter_gap) end_letter(&elements, text);
}

static size_t first_cycle_from(const struct signal_recording *recording, double time) {
    size_t low = 0;
    for (size_t high = recording->cycles.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if ((double)recording->cycles.items[middle] < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Judges half a bit around `time`. Anything but the space tone counts as mark, as an idle line. */
static bool is_mark(const struct signal *signal, const struct signal_recording *recording,
                    double time) {
    const double reach = SIGNAL_RATE / signal->baud / 4;
    const size_t first = first_cycle_from(recording, time - reach);
    const size_t end = first_cycle_from(recording, time + reach);
    if (end < first + 2) return true;
    const uint64_t span = recording->cycles.items[end - 1] - recording->cycles.items[first];
    const double hz = SIGNAL_RATE * (double)(end - 1 - first) / (double)span;
    return fabs(hz - signal->space_hz) > fabs(signal->mark_hz - signal->space_hz) / 2;
}

static void copy_frames(const struct signal *signal, const struct signal_recording *recording,
                        struct buffer *text) {
    const bool baudot = signal->code == SIGNAL_BAUDOT;
    const unsigned bits = baudot ? BAUDOT_BITS : ASCII_BITS;
    const double bit = SIGNAL_RATE / signal->baud;
    const double to_stop = bit * (bits + !baudot + 1.5); /* ASCII has a parity bit */
    bool figures = false;
    double time = 0;
    while (time + to_stop < (double)recording->length) {
        if (is_mark(signal, recording, time) || is_mark(signal, recording, time + bit / 2)) {
            time += bit / LOOKS_PER_BIT;
            continue;
        }
        unsigned code = 0;
        for (unsigned i = 0; i < bits; i++)
            code |= (unsigned)is_mark(signal, recording, time + bit * (i + 1.5)) << i;
        time += to_stop;
        if (code == BAUDOT_FIGURES || code == BAUDOT_LETTERS) figures = code == BAUDOT_FIGURES;
        if (baudot) code = (unsigned char)codes_baudot_character(code, figures);
        if (!is_mark(signal, recording, time)) code = '*';
        if (isgraph((int)code)) buffer_add_byte(text, (uint8_t)code);
    }
}

const char *signal_copy(const struct signal *signal, const struct signal_recording *recording,
                        struct arena *arena) {
    struct buffer text = {.arena = arena};
    (signal->code == SIGNAL_MORSE ? copy_morse : copy_frames)(signal, recording, &text);
    return buffer_text(&text);
}
