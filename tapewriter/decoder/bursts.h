/* bursts.h: hears the ZX81's bits, which are bursts of four or nine cycles with gaps between. */
#ifndef TAPEWRITER_DECODER_BURSTS_H
#define TAPEWRITER_DECODER_BURSTS_H
#include "tapewriter/decoder/signal.h"

struct burst_reader {
    struct tape_signal *signal;
    double period, gap; /* seconds; tools and tapes differ in both */
    float amplitude;
    float noise;  /* the variance of one cycle's measured amplitude */
    int wary_for; /* more bursts, after an odd one */
    double end;   /* of the last burst */
};

struct burst {
    double start;
    double silence; /* before it, beyond the usual gap; 0 if it came on time */
    bool value;
    bool doubtful;
    float doubt; /* the chance that it is wrong */
};

/* False unless bursts are sounding at `time`. The reader is left at the first of them, going back
   no further than `earliest`. */
bool bursts_start(struct burst_reader *reader, struct tape_signal *signal, double time,
                  double earliest);
/* False if none comes within `patience` seconds of when it is due. */
bool bursts_next(struct burst_reader *reader, double patience, struct burst *burst);
#endif
