/* list.h: a tape's program and other blocks as text. */
#ifndef TOKENIZER_LIST_H
#define TOKENIZER_LIST_H
#include "tokenizer/listing.h"

struct list_request {
    const struct machine *machine;
    const struct program *program; /* null for a tape with no BASIC */
    struct other_blocks blocks;
    enum dialect dialect; /* must serve the machine */
    bool unchecked;       /* write `#! check off` */
    /* Leave out what does not tell programs apart: names, RAM, the ZX81's screen and state. */
    bool for_comparison;
};

/* In our own dialect the text builds back to the same bytes, whatever they are. In another's,
   what the dialect cannot say gets a warning. */
void list_tape(const struct list_request *request, struct diag *diag, struct buffer *out);
#endif
