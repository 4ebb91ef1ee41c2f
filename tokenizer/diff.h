/* diff.h: a unified diff of two texts from list_tape. */
#ifndef TOKENIZER_DIFF_H
#define TOKENIZER_DIFF_H
#include "base/buffer.h"

struct diff_side {
    const char *file;
    struct bytes text; /* every row ends with a newline */
};

/* Appends nothing, and returns false, if the texts are the same. */
bool diff_write(struct diff_side old, struct diff_side new, bool colour, struct buffer *out);
#endif
