/* start.h: finds just where a leader ends and its bits begin. */
#ifndef TAPEWRITER_DECODER_START_H
#define TAPEWRITER_DECODER_START_H
#include "tapewriter/decoder/search.h"

struct start {
    struct path path;
    uint8_t certainty; /* against the best start that would give a different number of bits */
};

/* Uses the search for its trials, so that must be started afresh. */
struct start start_find(struct search *search, const struct leader *leader);
#endif
