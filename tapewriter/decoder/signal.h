/* signal.h: a moving window on a stream of samples, with hum and offset filtered out.

   It keeps running sums, so the mean over any stretch costs the same and the ends may fall between
   samples. That is all the block readers use, which frees them from the sample rate. Times are in
   seconds. A reader may look ahead freely, and back by up to two seconds. */
#ifndef TAPEWRITER_DECODER_SIGNAL_H
#define TAPEWRITER_DECODER_SIGNAL_H
#include <complex.h>
#include <math.h>

#include "base/arena.h"
#include "base/buffer.h"

enum { SIGNAL_WINDOW = 1 << 18, SIGNAL_HIGHEST_RATE = 96000 };

struct sample_source {
    /* Gives fewer than `count` only at the end. */
    size_t (*read)(void *context, float *samples, size_t count);
    void *context;
    uint32_t rate;
};

struct tape_signal {
    struct sample_source source;
    uint32_t merged; /* source samples to each sum */
    double rate;     /* sums a second */
    float *sums;
    int64_t filled;
    double length; /* infinite until the end is met; silence follows it */
    float leak, lows[2];
};

void signal_start(struct tape_signal *signal, struct sample_source source, struct arena *arena);
void signal_fill(struct tape_signal *signal, int64_t index);

static inline float signal_sum(struct tape_signal *signal, double time) {
    const double position = time > 0 ? time * signal->rate : 0;
    const int64_t index = (int64_t)position;
    if (index + 1 >= signal->filled) signal_fill(signal, index + 1);
    const float before = signal->sums[index & (SIGNAL_WINDOW - 1)];
    const float after = signal->sums[(index + 1) & (SIGNAL_WINDOW - 1)];
    return before + (after - before) * (float)(position - (double)index);
}

/* The means of `count` equal stretches. */
static inline void signal_means(struct tape_signal *signal, double start, double each, size_t count,
                                float *means) {
    const float scale = (float)(1 / (each * signal->rate));
    float before = signal_sum(signal, start);
    for (size_t i = 0; i < count; i++) {
        const float after = signal_sum(signal, start + (double)(i + 1) * each);
        means[i] = (after - before) * scale;
        before = after;
    }
}

static inline float complex phasor(float real, float imaginary) {
    return real + imaginary * I;
}

/* How much the stretch is like one cycle of a square wave. A wave of amplitude 1 that goes high at
   `start` gives 1; the angle is positive if the wave is earlier than that. */
static inline float complex signal_cycle(struct tape_signal *signal, double start, double period) {
    float quarters[4];
    signal_means(signal, start, period / 4, 4, quarters);
    const float outer = quarters[0] - quarters[2], inner = quarters[1] - quarters[3];
    return phasor((outer + inner) / 4, (outer - inner) / 4);
}

static inline float power_of(float complex value) {
    return crealf(value) * crealf(value) + cimagf(value) * cimagf(value);
}

static inline float clamped(float value, float least, float most) {
    return value < least ? least : value > most ? most : value;
}

/* Far below one step of 24-bit audio: anything quieter is silence. */
#define SIGNAL_FAINTEST 1e-9F

struct tone {
    double period;
    float steadiness; /* 0 for noise, 1 for a pure tone */
    float share;      /* of the power in and near its band */
};

/* The strongest tone within about a quarter of `period`, over that many cycles. */
struct tone signal_find_tone(struct tape_signal *signal, double start, double period,
                             size_t cycles);
#endif
