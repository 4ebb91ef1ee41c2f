#include "tapewriter/decoder/signal.h"

#include <string.h>

enum { CHUNK_SAMPLES = 2048, HIGH_PASS_HZ = 150 };

void signal_start(struct tape_signal *signal, struct sample_source source, struct arena *arena) {
    const uint32_t merged = (source.rate + SIGNAL_HIGHEST_RATE - 1) / SIGNAL_HIGHEST_RATE;
    const double rate = (double)source.rate / merged;
    *signal = (struct tape_signal){.source = source,
                                   .merged = merged,
                                   .rate = rate,
                                   .sums = ARENA_ARRAY(arena, float, SIGNAL_WINDOW),
                                   .filled = 1,
                                   .length = INFINITY,
                                   .leak = (float)(1 - exp(-2 * M_PI * HIGH_PASS_HZ / rate))};
}

/* Returns how many samples there are at the signal's own rate. */
static size_t read_chunk(struct tape_signal *signal, float *samples) {
    const size_t merged = signal->merged, count = CHUNK_SAMPLES / merged;
    size_t got = 0;
    if (isinf(signal->length)) {
        got = signal->source.read(signal->source.context, samples, count * merged) / merged;
        if (got < count) signal->length = (double)(signal->filled + (int64_t)got) / signal->rate;
    }
    for (size_t i = 0; merged > 1 && i < got; i++) {
        float total = 0;
        for (size_t j = 0; j < merged; j++)
            total += samples[i * merged + j];
        samples[i] = total;
    }
    memset(samples + got, 0, (count - got) * sizeof *samples);
    return count;
}

/* Two high-pass stages. The second one's low-pass part is also, but for a constant factor, the
   running sum of what it lets through, so the sum cannot drift. The dither keeps silence from
   decaying into denormal numbers, which are slow. */
void signal_fill(struct tape_signal *signal, int64_t index) {
    const float leak = signal->leak, keep = 1 - leak, gain = 1 / leak;
    float samples[CHUNK_SAMPLES];
    while (signal->filled <= index) {
        const size_t count = read_chunk(signal, samples);
        float first = signal->lows[0], second = signal->lows[1], dither = 1e-14F;
        for (size_t i = 0; i < count; i++) {
            const float sample = samples[i] + (dither = -dither);
            second = keep * second + leak * (sample - first);
            first = keep * first + leak * sample;
            signal->sums[(signal->filled + (int64_t)i) & (SIGNAL_WINDOW - 1)] = second * gain;
        }
        signal->lows[0] = first;
        signal->lows[1] = second;
        signal->filled += (int64_t)count;
    }
}

/* Eighths of a cycle come near enough to a sine for a tone not to be taken for a third of itself.
 */
struct tone signal_find_tone(struct tape_signal *signal, double start, double period,
                             size_t cycles) {
    const float diagonal = (float)M_SQRT1_2;
    float complex turn = 0, before = 0;
    float tone_power = SIGNAL_FAINTEST * SIGNAL_FAINTEST, all_power = tone_power;
    for (size_t cycle = 0; cycle < cycles; cycle++) {
        float eighths[8], odd[4];
        signal_means(signal, start + (double)cycle * period, period / 8, 8, eighths);
        for (size_t i = 0; i < 4; i++) {
            odd[i] = eighths[i] - eighths[i + 4];
            all_power += 4 * (eighths[i] * eighths[i] + eighths[i + 4] * eighths[i + 4]);
        }
        const float complex now =
            phasor(odd[0] + diagonal * (odd[1] - odd[3]), -odd[2] - diagonal * (odd[1] + odd[3]));
        turn += now * conjf(before);
        tone_power += power_of(now);
        before = now;
    }
    return (struct tone){.period = period / (1 + cargf(turn) / (2 * M_PI)),
                         .steadiness = cabsf(turn) / tone_power,
                         .share = tone_power / all_power};
}
