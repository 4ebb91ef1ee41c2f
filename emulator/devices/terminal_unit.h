/* terminal_unit.h: turns radio audio into a logic level. */
#ifndef EMULATOR_DEVICES_TERMINAL_UNIT_H
#define EMULATOR_DEVICES_TERMINAL_UNIT_H
#include <complex.h>
#include <stdbool.h>
#include <stdint.h>

enum { TONE_FILTER_SLICES = 32, CW_PITCHES = 24 };

/* Measures one pitch over a sliding window, which moves a slice at a time. Start with `{.hz}`. */
struct tone_filter {
    double hz;
    double amplitude; /* as a share of full scale */
    uint32_t rate;
    double complex oscillator, turn, gathering, slices[TONE_FILTER_SLICES];
    double filled; /* the share of a slice in `gathering` */
    unsigned oldest;
};

/* Start with each filter's `hz`. */
struct fsk_receiver {
    struct tone_filter mark, space;
};

/* True for mark, which is also what silence gives. The result lags by half a bit. */
bool fsk_receive(struct fsk_receiver *receiver, float sample, uint32_t rate, double baud);

/* Start zeroed. */
struct cw_receiver {
    struct tone_filter filters[CW_PITCHES];
    double strengths[CW_PITCHES], peak;
    bool keyed;
};

/* True while the strongest pitch from 300 to 2600 Hz is sounding. */
bool cw_receive(struct cw_receiver *receiver, float sample, uint32_t rate);
#endif
