/* renumber.h: new line numbers, written into a listing's own text so that all else stays. */
#ifndef TOKENIZER_RENUMBER_H
#define TOKENIZER_RENUMBER_H
#include "tokenizer/listing.h"

struct numbering {
    uint32_t start, step; /* each from 1 to 9999 */
};

/* Appends the text, as UTF-8 with the line ends that it had, with each of its programs renumbered.
   Line 0 keeps its number. A jump that is computed gets a warning; numbers past 9999 an error. */
bool renumber_listing(const struct listing *listing, struct numbering numbering, struct diag *diag,
                      struct buffer *out);
#endif
