/* cycles.h: reads bits that are each one cycle, a 1 about twice as long as a 0. The Spectrum, the
   MZ-80K and our turbo blocks all work this way. */
#ifndef TAPEWRITER_DECODER_CYCLES_H
#define TAPEWRITER_DECODER_CYCLES_H
#include "tapewriter/decoder/leader.h"

/* In seconds, at the right speed. */
struct cycle_code {
    double leader, bit[2];
    double sync;         /* one cycle between the leader and the bits; 0 if there is none */
    size_t zeros_to_end; /* so many in a row are the next leader; 0 if any number may be data */
};

struct heard_bit {
    float time; /* of its end, from the start of the run */
    uint8_t value;
    uint8_t strength;  /* BIT_FULL_STRENGTH if it was as loud as expected */
    uint8_t certainty; /* the natural logarithm of the odds that it is right, times the scale */
};

enum { BIT_FULL_STRENGTH = 100, BIT_CERTAINTY_SCALE = 4, CYCLES_MOST_BITS = 1 << 21 };

struct bit_run {
    const struct heard_bit *bits;
    size_t count; /* up to where the signal seems to stop */
    size_t spare; /* more that follow, in case the last real ones were faint */
    double start, end;
};

/* Reads what follows a leader. `room` holds CYCLES_MOST_BITS, and the run points into it. */
struct bit_run cycles_read(struct tape_signal *signal, const struct cycle_code *code,
                           const struct leader *leader, struct heard_bit *room);
#endif
