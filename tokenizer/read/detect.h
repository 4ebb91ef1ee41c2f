/* detect.h: works out a listing's machine and dialect by reading it in each way that could apply.
 */
#ifndef TOKENIZER_READ_DETECT_H
#define TOKENIZER_READ_DETECT_H
#include "tokenizer/dialect.h"
#include "tokenizer/read/outline.h"

/* `dialect` may be unstated. Sets `*guessed` if the text suits the other family about as well. */
enum family detect_family(const struct outline *outline, enum dialect dialect, struct arena *arena,
                          bool *guessed);
/* Warns, at the first difference, if another dialect suits as well and gives other bytes. */
enum dialect detect_dialect(const struct outline *outline, enum family family, struct arena *arena,
                            struct diag *diag);
/* Whether the dialects could disagree about this text. */
bool detect_is_sensitive(enum family family, struct bytes text);
#endif
