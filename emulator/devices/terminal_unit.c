#include "emulator/devices/terminal_unit.h"

#include <math.h>
#include <stddef.h>

/* Below this share of full scale there is no signal. */
static const double SQUELCH = 0.002;

enum { CW_LOWEST_HZ = 300, CW_STEP_HZ = 100 };
/* A window of 1/80 s is well inside a dot at 40 words a minute, and wide enough to hear a pitch
   that falls between two filters. */
static const double CW_WINDOWS_PER_SECOND = 80, CW_MEMORY_SECONDS = 3;
static const double CW_KEY_DOWN = 0.55, CW_KEY_UP = 0.40; /* as shares of the recent peak */

static void tune(struct tone_filter *filter, uint32_t rate) {
    double angle = 2 * M_PI * filter->hz / rate;
    filter->rate = rate;
    filter->oscillator = 1;
    filter->turn = cos(angle) + I * sin(angle);
}

/* True if the amplitude has been measured afresh. */
static bool listen(struct tone_filter *filter, float sample, uint32_t rate,
                   double windows_per_second) {
    if (filter->rate != rate) tune(filter, rate);
    filter->gathering += sample * filter->oscillator;
    filter->oscillator *= filter->turn;
    filter->filled += TONE_FILTER_SLICES * windows_per_second / rate;
    if (filter->filled < 1) return false;
    for (; filter->filled >= 1; filter->filled--) {
        filter->slices[filter->oldest] = filter->gathering;
        filter->oldest = (filter->oldest + 1) % TONE_FILTER_SLICES;
        filter->gathering = 0;
    }
    double complex sum = 0;
    for (size_t i = 0; i < TONE_FILTER_SLICES; i++)
        sum += filter->slices[i];
    filter->amplitude = 2 * cabs(sum) * windows_per_second / rate;
    return true;
}

/* A window of one bit is the matched filter, which copies best in noise. */
bool fsk_receive(struct fsk_receiver *receiver, float sample, uint32_t rate, double baud) {
    listen(&receiver->mark, sample, rate, baud);
    listen(&receiver->space, sample, rate, baud);
    return receiver->space.amplitude <= fmax(receiver->mark.amplitude, SQUELCH);
}

bool cw_receive(struct cw_receiver *receiver, float sample, uint32_t rate) {
    const double kept = 1 - 1 / (CW_MEMORY_SECONDS * CW_WINDOWS_PER_SECOND * TONE_FILTER_SLICES);
    size_t best = 0;
    bool measured = false;
    for (size_t i = 0; i < CW_PITCHES; i++) {
        struct tone_filter *filter = &receiver->filters[i];
        filter->hz = (double)(CW_LOWEST_HZ + i * CW_STEP_HZ);
        measured = listen(filter, sample, rate, CW_WINDOWS_PER_SECOND);
        if (measured)
            receiver->strengths[i] =
                receiver->strengths[i] * kept + filter->amplitude * filter->amplitude;
        if (receiver->strengths[i] > receiver->strengths[best]) best = i;
    }
    if (!measured) return receiver->keyed;
    double amplitude = receiver->filters[best].amplitude;
    receiver->peak = fmax(receiver->peak * kept, amplitude);
    double threshold = receiver->peak * (receiver->keyed ? CW_KEY_UP : CW_KEY_DOWN);
    return receiver->keyed = amplitude > fmax(threshold, SQUELCH);
}
