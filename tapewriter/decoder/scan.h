/* scan.h: goes through one channel, trying every machine's reader. */
#ifndef TAPEWRITER_DECODER_SCAN_H
#define TAPEWRITER_DECODER_SCAN_H
#include "tapewriter/decoder/findings.h"

/* The findings are in order of time, and belong to `arena`. */
struct findings scan_samples(struct sample_source source, struct arena *arena);
#endif
