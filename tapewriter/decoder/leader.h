/* leader.h: finds the steady tone that comes before a block, and follows it to its end. */
#ifndef TAPEWRITER_DECODER_LEADER_H
#define TAPEWRITER_DECODER_LEADER_H
#include "tapewriter/decoder/signal.h"

struct leader {
    double start;
    double end;    /* to within a cycle or two */
    double period; /* near its end */
    double mean_period;
    float amplitude;
};

/* False unless a tone near `period` is sounding at `time`, and lasts long enough to be a leader. */
bool leader_follow(struct tape_signal *signal, double time, double period, struct leader *leader);
/* When the tone began, if one of just this period is sounding at `time`; else 0. */
double leader_onset(struct tape_signal *signal, double time, double period);
#endif
