/* inlay.h: the card that goes in a cassette's case. */
#ifndef CLI_TAPE_INLAY_H
#define CLI_TAPE_INLAY_H
#include "tapewriter/tape.h"

struct inlay {
    const char *title;
    const struct tape *tape; /* with its programs unwrapped from any fast loader */
    double lead_in;          /* seconds before the tape's own times start */
};

/* Each program's name, start time, length and how to load it. */
void inlay_write_text(const struct inlay *inlay, struct buffer *out);
/* The same as a card to print at full size, cut out and fold. */
void inlay_write_svg(const struct inlay *inlay, struct buffer *out);
#endif
