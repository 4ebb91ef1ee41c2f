/* spectrum.h: Spectrum blocks on a tape: their timing, and the files that they make up. */
#ifndef TAPEWRITER_SPECTRUM_H
#define TAPEWRITER_SPECTRUM_H
#include "base/spectrum_block.h"
#include "tapewriter/tape.h"

/* What the ROM plays a block with; the flag decides the length of its pilot tone. */
struct tape_timing spectrum_timing(uint8_t flag);
/* False if the block is not a header. */
bool spectrum_read_header(const struct tape_block *block, struct spectrum_header *header);
/* Whether `block` is the data that `before` is the header of, even if its size is wrong. */
bool spectrum_is_file(const struct tape_block *before, const struct tape_block *block);
/* Adds a header block and a data block. The header's size is that of `contents`. */
void spectrum_add_file(struct tape *tape, const struct spectrum_header *header,
                       struct bytes contents);
#endif
