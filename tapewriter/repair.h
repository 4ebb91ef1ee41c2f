/* repair.h: makes what is left of damaged blocks usable. */
#ifndef TAPEWRITER_REPAIR_H
#define TAPEWRITER_REPAIR_H
#include "tapewriter/tape.h"

/* Fills out with zeros each damaged block that stops short of its stated size, so that the part
   that was read can be listed. The blocks keep their faults, and a Spectrum block still fails its
   checksum. */
void tape_pad_damaged(struct tape *tape);
#endif
