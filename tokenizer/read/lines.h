/* lines.h: the BASIC lines of one program of a listing, typed in and put in order. */
#ifndef TOKENIZER_READ_LINES_H
#define TOKENIZER_READ_LINES_H
#include "tokenizer/listing.h"
#include "tokenizer/read/outline.h"
#include "tokenizer/read/typist.h"

/* The text of one program's lines; more would not fit a machine many times over. */
enum { LINES_MAX_TEXT = 2 << 20 };

/* The section's labels, and the routines' names that they leave free, as a typist takes them. */
struct labels lines_labels(const struct listing *listing, struct section section,
                           const struct listing_links *links, struct arena *arena,
                           struct diag *diag);
/* Sets the program's `lines` and `source`, if there are any. A line with an error becomes a REM. */
void lines_tokenize(const struct listing *listing, struct section section,
                    const struct labels *labels, struct arena *arena, struct diag *diag,
                    struct program *program);
#endif
